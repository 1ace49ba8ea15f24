//! The process's one store, and each thread's access to it.

use super::cell::{Address, Shape, Word};
use super::key::{AsShaped, Fixed, Key, SlotsKey, TextKey};
use super::state::{Access, Local, Store};
use super::world::Member;
use crate::Stats;
use std::cell::Cell;
use std::sync::{Arc, LazyLock};

thread_local! {
    /// Has no destructor, so it can be read at any point in a thread's life.
    static CURRENT: Cell<Option<Access<'static>>> = const { Cell::new(None) };
    static MEMBERSHIP: Membership = Membership::new();
}

pub fn store() -> &'static Store {
    static STORE: LazyLock<Store> = LazyLock::new(|| {
        super::threads::ask_the_system();
        Store::new()
    });
    #[cfg(all(unix, not(miri), not(target_os = "emscripten")))]
    super::fork::watch();
    &STORE
}

/// The calling thread's access, if it has one yet.
#[inline(always)]
pub fn current() -> Option<Access<'static>> {
    CURRENT.get()
}

/// Makes a member the thread's own for as long as it lives.
struct Membership(Access<'static>);

impl Membership {
    fn new() -> Self {
        let store = store();
        let member: *const Member<Local> = Arc::as_ptr(&store.world.join(Local::new));
        // SAFETY: the static world keeps its members for ever, and this thread holds this one until
        // `drop`, which also clears `CURRENT`.
        let access = unsafe { Access::new(store, &*member) };
        CURRENT.set(Some(access));
        Self(access)
    }
}

impl Drop for Membership {
    fn drop(&mut self) {
        CURRENT.set(None);
        // SAFETY: the only other copy of the access was in `CURRENT`.
        unsafe { self.0.store.world.quit(self.0.member) };
    }
}

/// Runs `retry` with `CURRENT` set: from now on, or only meanwhile if the thread is exiting.
#[cold]
#[inline(never)]
fn join<R>(retry: impl FnOnce() -> R) -> R {
    let _brief = MEMBERSHIP.try_with(|_| ()).is_err().then(Membership::new);
    retry()
}

/// The node with these slots, with a count for the caller. `shape` has `children` children among
/// `slots` slots, and with `words` is as `SlotsKey::new` requires.
#[inline(always)]
pub unsafe fn intern(shape: Shape, children: usize, slots: usize, words: *const Word) -> Address {
    // SAFETY: the caller's contract is theirs.
    unsafe {
        match (children, slots) {
            (0, 1) => intern_scalar(shape, words),
            (0, 2) => intern_two_scalars(shape, words),
            (1, 1) => intern_child(shape, words),
            (1, 2) => intern_child_and_scalar(shape, words),
            (2, 2) => intern_two_children(shape, words),
            (3, 3) => intern_three_children(shape, words),
            _ => intern_any(shape, words),
        }
    }
}

/// None is generic, so that each is compiled once, here.
macro_rules! lookups {
    ($($name:ident: $arity:ty;)*) => {$(
        #[inline(never)]
        unsafe fn $name(shape: Shape, words: *const Word) -> Address {
            // SAFETY: `intern` passes on its own contract, and picked the arity from the shape.
            intern_key(unsafe { SlotsKey::<$arity>::new(shape, words) })
        }
    )*};
}

lookups! {
    intern_scalar: Fixed<0, 1>;
    intern_two_scalars: Fixed<0, 2>;
    intern_child: Fixed<1, 1>;
    intern_child_and_scalar: Fixed<1, 2>;
    intern_two_children: Fixed<2, 2>;
    intern_three_children: Fixed<3, 3>;
    intern_any: AsShaped;
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn intern_key(key: impl Key) -> Address {
    #[cold]
    #[inline(never)]
    fn join_first(key: impl Key) -> Address {
        with_access(|access| Access::intern_slowly(key, access))
    }
    match CURRENT.get() {
        Some(access) => access.intern(key),
        None => join_first(key),
    }
}

/// The node of this text, with a count for the caller.
pub fn intern_text(text: &str) -> Address {
    with_access(|access| access.intern(TextKey::new(text, &access.store.seeds)))
}

/// Runs `work` at a time when no thread forks, so that a child never finds a lock taken by a thread
/// that it does not have. It holds up sweeps, so it must be brief, and should build no term.
#[inline]
pub fn between_forks<R>(work: impl FnOnce() -> R) -> R {
    let Some(access) = current() else {
        return between_forks_of_new_thread(work);
    };
    // SAFETY: an `Access` holds its member. Should `work` enter again, it only ends this stay early,
    // which does not use the member's state.
    let _inside = unsafe { access.store.world.enter(access.member) };
    work()
}

#[cold]
fn between_forks_of_new_thread<R>(work: impl FnOnce() -> R) -> R {
    join(|| between_forks(work))
}

/// Runs `work` with the calling thread's access.
#[inline(always)]
pub fn with_access<R>(work: impl FnOnce(Access<'static>) -> R) -> R {
    match CURRENT.get() {
        Some(access) => work(access),
        None => join(|| work(CURRENT.get().expect("the thread has joined"))),
    }
}

pub fn collect() {
    with_access(Access::collect);
}

pub fn usage() -> Stats {
    with_access(Access::usage)
}

#[test]
fn every_arity_finds_what_the_general_lookup_does() {
    use super::node::Node;
    let texts = ["a", "b", "c", "d"].map(|text| Node(intern_text(text)));
    for (children, slots) in (1..=4).flat_map(|slots| (0..=slots).map(move |some| (some, slots))) {
        let word = |at: usize| match at < children {
            true => Word::child(texts[at].0),
            false => Word::scalar(at as u64),
        };
        let words: Vec<_> = (0..slots).map(word).collect();
        for tag in [0, 1, 2, 0] {
            let shape = Shape::new(tag, children, slots - children);
            // SAFETY: the words fit the shape, and `texts` holds the children.
            let [own, general] = unsafe {
                [
                    intern(shape, children, slots, words.as_ptr()),
                    intern_any(shape, words.as_ptr()),
                ]
            }
            .map(Node);
            assert!(own == general && own.shape() == shape);
            collect();
        }
    }
}
