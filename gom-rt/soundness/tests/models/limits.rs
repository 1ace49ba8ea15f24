//! The end of the heap, which here is sixteen nodes away.

use crate::store::cell::Word;
use crate::{Held, User, race};
use std::mem::ManuallyDrop;
use std::panic::{AssertUnwindSafe, catch_unwind};

const CAPACITY: usize = 16;

/// Each node takes over the count of the last, as the arguments of a constructor may.
fn chain(user: User<'_>, first: u64, nodes: usize) -> Held {
    (1..nodes).fold(user.number(first), |last, _| {
        user.build(1, Word::owned(ManuallyDrop::new(last).0))
    })
}

#[test]
fn two_threads_find_the_heap_full_of_dead_nodes() {
    race(
        |user| (drop(chain(user, 0, CAPACITY)), ()),
        |user, ()| user.number(1),
        |user, ()| user.number(2),
        |user, a, b| assert_eq!((a.count(), b.count(), user.live_nodes()), (1, 1, 2)),
    );
}

#[test]
fn a_heap_full_of_live_nodes_panics_and_loses_no_count() {
    race(
        |user| {
            let overflow = catch_unwind(AssertUnwindSafe(|| chain(user, 0, CAPACITY + 1)));
            assert!(overflow.is_err());
            ((), ())
        },
        |_, ()| (),
        |user, ()| chain(user, 1, CAPACITY),
        |user, (), _full| assert_eq!(user.live_nodes(), CAPACITY),
    );
}
