//! The store's races, in every interleaving up to a bound on preemptions.

#[allow(dead_code)]
#[path = "../../../src/hash.rs"]
mod hash;
mod limits;
#[allow(dead_code)]
mod store;
mod turns;

use loom::sync::atomic::Ordering::Relaxed;
use std::sync::Arc;
use store::cell::{Address, FREE, Shape, Word};
use store::key::{AsShaped, SlotsKey};
use store::state::{Access, Local, Store};

/// What the store reports its usage in.
#[allow(dead_code)]
struct Stats {
    nodes: usize,
    bytes: usize,
    reserved_bytes: usize,
}

/// A node that the model holds one count of.
#[derive(PartialEq)]
struct Held(Address);

// SAFETY: as for the real handle, a node is immutable but for its atomics.
unsafe impl Send for Held {}

impl Held {
    /// The count, which shows that the node is still allocated.
    fn count(&self) -> u32 {
        // SAFETY: a cell has a header as long as its chunk is in use, freed or not.
        let count = unsafe { self.0.header() }.count.load(Relaxed);
        assert!(
            count != 0 && count != FREE,
            "a node was freed under its handle"
        );
        count
    }
}

impl Clone for Held {
    fn clone(&self) -> Self {
        // SAFETY: this handle keeps the node allocated.
        unsafe { self.0.retain() };
        Self(self.0)
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            // SAFETY: the handle owns one count.
            unsafe { self.0.release() }
        }
    }
}

/// One thread's use of a store.
#[derive(Clone, Copy)]
struct User<'a>(Access<'a>);

impl User<'_> {
    fn with<R>(store: &Store, work: impl FnOnce(User<'_>) -> R) -> R {
        let member = store.world.join(Local::new);
        // SAFETY: this thread holds the member, and never gives it up.
        work(User(unsafe { Access::new(store, &member) }))
    }

    fn build(self, children: usize, word: Word) -> Held {
        let shape = Shape::new(0, children, 1 - children);
        // SAFETY: the callers pass one scalar, or one child that they hold.
        let key = unsafe { SlotsKey::<AsShaped>::new(shape, &raw const word) };
        Held(self.0.intern(key))
    }

    /// Lives in the table.
    fn number(self, bits: u64) -> Held {
        self.build(0, Word::scalar(bits))
    }

    /// Lives in its child's parent link, if that is vacant.
    fn over(self, child: &Held) -> Held {
        self.build(1, Word::child(child.0))
    }

    fn live_nodes(self) -> usize {
        self.0.collect();
        self.0.usage().nodes
    }
}

fn model() -> loom::model::Builder {
    let mut model = loom::model::Builder::new();
    model.preemption_bound.get_or_insert(2);
    model.max_branches = 100_000;
    model
}

/// Runs `prepare`, then `other` beside `own`, and then `check` on what the two returned.
fn race<P: Send + 'static, Q, A: Send + 'static, B>(
    prepare: fn(User<'_>) -> (P, Q),
    other: fn(User<'_>, P) -> A,
    own: fn(User<'_>, Q) -> B,
    check: fn(User<'_>, A, B),
) where
    Q: 'static,
    B: 'static,
{
    model().check(move || {
        let store = Arc::new(Store::new());
        User::with(&store, |user| {
            let ((theirs, ours), shared) = (prepare(user), Arc::clone(&store));
            let builder = loom::thread::Builder::new().stack_size(1 << 16);
            let thread = builder
                .spawn(move || User::with(&shared, |user| other(user, theirs)))
                .unwrap();
            let result = own(user, ours);
            check(user, thread.join().unwrap(), result);
        });
    });
}

#[test]
fn two_threads_add_one_node_to_the_table() {
    race(
        |_| ((), ()),
        |user, ()| user.number(1),
        |user, ()| user.number(1),
        |user, a, b| {
            assert!(a == b && a.count() == 2);
            assert_eq!(user.live_nodes(), 1);
        },
    );
}

#[test]
fn two_threads_add_one_node_to_a_link() {
    let build = |user: User<'_>, child: Held| user.over(&child);
    race(
        |user| (user.number(1), user.number(1)),
        build,
        build,
        |user, a, b| {
            assert!(a == b && a.count() == 2 && user.number(1).count() == 2);
            assert_eq!(user.live_nodes(), 2);
        },
    );
}

#[test]
fn the_last_drop_and_a_sweep_race_with_building_the_node_again() {
    race(
        |user| (user.over(&user.number(1)), ()),
        |user, last| {
            drop(last);
            user.0.collect();
        },
        |user, ()| user.over(&user.number(1)),
        |user, (), again| {
            assert!(again.count() == 1 && again == user.over(&user.number(1)));
            assert_eq!(user.live_nodes(), 2);
        },
    );
}

#[test]
fn a_sweep_releases_a_child_that_another_thread_clones_and_drops() {
    race(
        |user| {
            let child = user.number(1);
            drop(user.over(&child));
            (child, ())
        },
        |_, child| {
            let copy = child.clone();
            drop(child);
            copy.count();
        },
        |user, ()| user.0.collect(),
        |user, (), ()| assert_eq!(user.live_nodes(), 0),
    );
}

#[test]
fn a_lookup_passes_the_entry_that_a_sweep_removes() {
    race(
        |user| {
            drop(user.number(1));
            ((), user.number(2))
        },
        |user, ()| user.0.collect(),
        |user, kept| assert!(user.number(2) == kept),
        |user, (), ()| assert_eq!(user.live_nodes(), 0),
    );
}

#[test]
fn the_table_grows_and_the_nursery_fills_under_two_threads() {
    race(
        |user| ((), [user.number(1), user.number(2)]),
        |user, ()| [user.number(3), user.number(1)],
        |user, old| (user.number(3), old),
        |user, [three, one], (same, old)| {
            assert!(three == same && one == old[0] && user.number(2) == old[1]);
            assert_eq!((three.count(), user.live_nodes()), (2, 3));
        },
    );
}

#[test]
fn a_remembered_node_is_swept_by_another_thread() {
    race(
        |user| {
            // The second lookup is a hit, which the thread remembers.
            drop([user.number(1), user.number(1)]);
            ((), ())
        },
        |user, ()| user.0.collect(),
        |user, ()| user.number(1),
        |user, (), again| assert_eq!((again.count(), user.live_nodes()), (1, 1)),
    );
}
