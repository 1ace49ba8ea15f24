//! What rules have worked out during one outermost call, so that they take time in distinct nodes.
//!
//! Only a call that took [`WORTH`] others is kept, and it then counts as one. So few are kept, and a
//! call that is made again takes fewer than that many.

use super::stack::{grow_stack, is_stack_low};
use crate::hash::IdMap;
use crate::sort::Sort;
use crate::store::{Args, LooseSlots, Node, Op, Slots, from_node, into_node, usage};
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
    /// A node over the arguments, which keeps their addresses from being reused.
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

impl Key {
    fn new(slots: LooseSlots<'_>, sort: usize) -> Self {
        Self {
            fingerprint: slots.fingerprint(sort),
            sort,
            call: slots.into_node(),
        }
    }
}

// None of the larger methods is inlined, so each is compiled once for operators with the same slots.
impl<S: Sort, T: Slots> Op<S, T> {
    /// The result that an earlier call kept, or else that of `anew`, which is kept if that is worthwhile.
    #[inline(never)]
    pub fn recalled<A: Args<T> + Copy>(self, arguments: A, anew: fn(A) -> S) -> S {
        if has_results() {
            if let Some(known) = self.look_up(arguments, false) {
                return known;
            }
        }
        self.run(arguments, anew)
    }

    /// The same for steps that start with [`Self::recall_round`].
    #[inline(never)]
    pub fn kept<A: Args<T> + Copy>(self, arguments: A, anew: fn(A) -> S) -> S {
        self.run(arguments, anew)
    }

    /// The kept result of a call that may be a tail call. One in [`WORTH`] of those is kept too.
    #[inline(always)]
    pub fn recall_round(self, arguments: impl Args<T>) -> Option<S> {
        if !count_round() {
            return None;
        }
        self.look_up(arguments, true)
    }

    /// Its frame is on the stack at every level, so what is rare has functions of its own.
    #[inline(always)]
    fn run<A: Args<T> + Copy>(self, arguments: A, anew: fn(A) -> S) -> S {
        if is_stack_low() {
            return self.run_elsewhere(arguments, anew);
        }
        let call = Call::begin();
        let result = anew(arguments);
        if is_brief_and_inner(call.start) {
            std::mem::forget(call);
            return result;
        }
        self.end(call, arguments, result)
    }

    #[cold]
    #[inline(never)]
    fn run_elsewhere<A: Args<T> + Copy>(self, arguments: A, anew: fn(A) -> S) -> S {
        let operator = S::constructors()[usize::from(self.shape.tag())].name();
        grow_stack(operator, || self.kept(arguments, anew))
    }

    #[inline(never)]
    fn end(self, call: Call, arguments: impl Args<T>, result: S) -> S {
        let result = into_node(result);
        from_node(self.loose(arguments, |slots| call.end(slots, sort_of::<S>(), result)))
    }

    #[inline(never)]
    fn look_up(self, arguments: impl Args<T>, is_round: bool) -> Option<S> {
        self.loose(arguments, |slots| look_up(slots, sort_of::<S>(), is_round))
            .map(from_node)
    }
}

/// Whether this thread is inside a call that keeps or holds results.
pub fn is_running() -> bool {
    METER.with(|meter| meter.work.get() > 0)
}

#[inline]
fn has_results() -> bool {
    METER.with(|meter| meter.has_results.get())
}

/// Tells whether the round has more to do.
#[inline(always)]
fn count_round() -> bool {
    METER.with(|meter| {
        (meter.rounds.replace(meter.rounds.get() + 1) >= WORTH) | meter.has_results.get()
    })
}

#[inline(never)]
fn look_up(slots: LooseSlots<'_>, sort: usize, is_round: bool) -> Option<Node> {
    let find = |kept: &mut Kept| {
        let entry = kept.results.get(&slots.fingerprint(sort))?;
        kept.hits += 1;
        (entry.key.sort == sort).then(|| (entry.key.call.clone(), entry.result.clone()))
    };
    let may_be_kept = has_results() && slots.may_have_node();
    if let Some((call, result)) = may_be_kept.then(|| with_kept(find)).flatten().flatten() {
        // Building a node may drop dead `extern` values, whose code may come back here.
        return (slots.into_node() == call).then_some(result);
    }
    if is_round && METER.with(|meter| meter.rounds.get()) > WORTH {
        wait(Key::new(slots, sort));
    }
    None
}

#[cold]
fn wait(key: Key) {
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
    #[inline]
    pub fn begin() -> Self {
        Self {
            start: METER.with(|meter| meter.work.replace(meter.work.get() + 1)),
            of_this_thread: PhantomData,
        }
    }

    #[inline(never)]
    fn end(self, slots: LooseSlots<'_>, sort: usize, result: Node) -> Node {
        if self.start > 0 {
            keep(self.start, Key::new(slots, sort), &result);
        }
        result
    }
}

#[inline]
fn is_brief_and_inner(start: u64) -> bool {
    (start > 0) & (METER.with(|meter| meter.work.get()) - start <= WORTH)
}

#[cold]
fn keep(start: u64, key: Key, result: &Node) {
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
    #[inline(always)]
    fn drop(&mut self) {
        leave(self.start);
    }
}

/// Its calling convention tells the compiler that it does not unwind, which keeps callers lean.
#[inline(never)]
extern "C" fn leave(start: u64) {
    METER.with(|meter| {
        if meter.has_waiting.get() || start == 0 && meter.has_results.get() {
            forget(start);
        }
        if start == 0 {
            meter.work.set(0);
        }
    });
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
