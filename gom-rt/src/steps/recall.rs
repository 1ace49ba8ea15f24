//! What rules have worked out during one outermost call, so that they take time in distinct nodes.
//!
//! Only a call that took [`WORTH`] others is kept, and it then counts as one. So few are kept, and a
//! call that is made again takes fewer than that many.

use crate::hash::IdMap;
use crate::sort::Sort;
use crate::store::{Args, Node, Op, Slots, as_node, from_node, usage};
use std::cell::{Cell, RefCell};
use std::marker::PhantomData;

/// A call is dearer in a debug build, beside keeping it.
const WORTH: u64 = if cfg!(debug_assertions) { 6 } else { 48 };
/// How many results are kept before the heap's size is asked for.
const FIRST_LIMIT: usize = 4096;
/// The limit allows for this many distinct calls on each node of the heap.
const CALLS_ON_A_NODE: usize = 12;

/// What every call reads. It has no destructor, so it takes no test to reach.
struct Meter {
    /// The calls so far. It is zero outside the outermost.
    work: Cell<u64>,
    rounds: Cell<u64>,
    has_results: Cell<bool>,
    has_waiting: Cell<bool>,
}

thread_local! {
    static METER: Meter = const {
        Meter {
            work: Cell::new(0),
            rounds: Cell::new(0),
            has_results: Cell::new(false),
            has_waiting: Cell::new(false),
        }
    };
    static KEPT: RefCell<Kept> = RefCell::default();
}

/// Nothing is kept while a thread's locals are being destroyed.
fn with_kept<R>(work: impl FnOnce(&mut Kept) -> R) -> Option<R> {
    KEPT.try_with(|kept| work(&mut kept.borrow_mut())).ok()
}

struct Key {
    fingerprint: u64,
    /// Two sorts may share a node.
    sort: usize,
    /// The raw node of the arguments, which keeps their addresses from being reused.
    call: Node,
}

struct Entry {
    key: Key,
    result: Node,
}

#[derive(Default)]
struct Kept {
    results: IdMap<u64, Entry>,
    /// Tail calls, whose result will be that of the call that they are in, each with the work before it.
    waiting: Vec<(u64, Key)>,
    /// How many of each there may be, once that is known.
    limit: Option<usize>,
    hits: usize,
}

impl Kept {
    /// Whether `count` is below the limit. A computation that never repeats a call must not keep all
    /// that it ever built, so the limit grows only with the heap at the start, and with use.
    fn has_room(&mut self, count: usize) -> bool {
        if count < FIRST_LIMIT {
            return true;
        }
        let limit =
            (self.limit).get_or_insert_with(|| usage().nodes / WORTH as usize * CALLS_ON_A_NODE);
        if count >= *limit && self.hits >= count / 4 {
            (*limit, self.hits) = (2 * count, 0);
        }
        count < *limit
    }

    fn keep(&mut self, key: Key, result: &Node) {
        if !self.has_room(self.results.len()) {
            self.results.clear();
            self.hits = 0;
        }
        let result = result.clone();
        self.results.insert(key.fingerprint, Entry { key, result });
    }

    fn take_waiting(&mut self, since: u64) -> Vec<(u64, Key)> {
        let first = self.waiting.partition_point(|waiting| waiting.0 <= since);
        METER.with(|meter| meter.has_waiting.set(first > 0));
        self.waiting.split_off(first)
    }
}

fn sort_of<S: Sort>() -> usize {
    std::ptr::from_ref(S::sort_info()).addr()
}

impl<S: Sort, T: Slots> Op<S, T> {
    #[inline(always)]
    fn key(self, arguments: impl Args<T> + Copy) -> Key {
        // The node comes first, so that it holds any argument that has to be boxed.
        let call = self.raw(arguments).0;
        Key {
            fingerprint: self.fingerprint(arguments, sort_of::<S>()),
            sort: sort_of::<S>(),
            call,
        }
    }

    /// The result of an earlier call with these arguments, if it was kept.
    #[inline(always)]
    pub fn recall(self, arguments: impl Args<T> + Copy) -> Option<S> {
        if !METER.with(|meter| meter.has_results.get()) {
            return None;
        }
        let fingerprint = self.fingerprint(arguments, sort_of::<S>());
        look_up(fingerprint, sort_of::<S>(), &|| self.raw(arguments).0).map(from_node)
    }

    /// Like `recall`, for a call that may be a tail call. One in [`WORTH`] of those is kept too.
    #[inline(always)]
    pub fn recall_round(self, arguments: impl Args<T> + Copy) -> Option<S> {
        let known = self.recall(arguments);
        let is_due = |meter: &Meter| meter.rounds.replace(meter.rounds.get() + 1) >= WORTH;
        if known.is_none() && METER.with(is_due) {
            wait(&|| self.key(arguments));
        }
        known
    }
}

#[inline(never)]
fn look_up(fingerprint: u64, sort: usize, call: &dyn Fn() -> Node) -> Option<Node> {
    let (kept_call, result) = with_kept(|kept| {
        let entry = kept.results.get(&fingerprint)?;
        kept.hits += 1;
        (entry.key.sort == sort).then(|| (entry.key.call.clone(), entry.result.clone()))
    })??;
    // Building a node may drop dead `extern` values, whose code may come back here.
    (call() == kept_call).then_some(result)
}

#[cold]
#[inline(never)]
fn wait(key: &dyn Fn() -> Key) {
    let key = key();
    METER.with(|meter| {
        meter.rounds.set(0);
        meter.has_waiting.set(true);
        let before = meter.work.replace(meter.work.get() + WORTH);
        with_kept(|kept| {
            if kept.has_room(kept.waiting.len()) {
                kept.waiting.push((before, key));
            }
        });
    });
}

/// A call that is running. Results are kept until the outermost is dropped.
#[must_use]
pub struct Call {
    /// The work before it.
    start: u64,
    of_this_thread: PhantomData<*const ()>,
}

impl Call {
    /// Counts the call.
    #[inline(always)]
    pub fn begin() -> Self {
        Self {
            start: METER.with(|meter| meter.work.replace(meter.work.get() + 1)),
            of_this_thread: PhantomData,
        }
    }

    /// Returns the result, and keeps it if that is worthwhile.
    #[inline(always)]
    pub fn end<S: Sort, T: Slots>(
        self,
        op: Op<S, T>,
        arguments: impl Args<T> + Copy,
        result: S,
    ) -> S {
        if self.start > 0 {
            if METER.with(|meter| meter.work.get()) - self.start > WORTH {
                keep(self.start, &|| op.key(arguments), as_node(&result));
            }
            std::mem::forget(self);
        }
        result
    }
}

#[cold]
#[inline(never)]
fn keep(start: u64, key: &dyn Fn() -> Key, result: &Node) {
    let key = key();
    METER.with(|meter| {
        with_kept(|kept| {
            if meter.has_waiting.get() {
                (kept.take_waiting(start).into_iter()).for_each(|(_, key)| kept.keep(key, result));
            }
            kept.keep(key, result);
        });
        meter.has_results.set(true);
        meter.work.set(start + 1);
    });
}

impl Drop for Call {
    #[inline]
    fn drop(&mut self) {
        METER.with(|meter| {
            if meter.has_waiting.get() || self.start == 0 && meter.has_results.get() {
                forget(self.start);
            }
            if self.start == 0 {
                meter.work.set(0);
            }
        });
    }
}

/// Forgets everything after the outermost call, and the tail calls of one that gave no result.
#[cold]
#[inline(never)]
fn forget(start: u64) {
    if start > 0 {
        with_kept(|kept| kept.take_waiting(start));
        return;
    }
    with_kept(std::mem::take);
    METER.with(|meter| {
        meter.has_results.set(false);
        meter.has_waiting.set(false);
    });
}
