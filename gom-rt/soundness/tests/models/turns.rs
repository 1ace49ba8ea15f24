//! Stops that callers ask for, and the one before a fork.

use crate::store::world::World;
use crate::{User, model, race};
use loom::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::Arc;

#[test]
fn two_threads_ask_for_stops() {
    let ask = |user: User<'_>, ()| user.0.usage().nodes + user.0.usage().nodes;
    race(|_| ((), ()), ask, ask, |_, a, b| assert_eq!(a + b, 0));
}

#[test]
fn a_thread_that_waited_for_one_stop_enters_before_the_next() {
    model().check(|| {
        let shared = Arc::new((World::new(), AtomicBool::new(false)));
        let (theirs, (world, has_entered)) = (Arc::clone(&shared), &*shared);
        let first = world.stop(None);
        let thread = loom::thread::spawn(move || {
            let member = theirs.0.join(|| ());
            // SAFETY: this thread holds the member.
            let _inside = unsafe { theirs.0.enter(&member) };
            theirs.1.store(true, SeqCst);
        });
        // Only a waiting thread can do the second task, so it is waiting once both are done.
        let helped = AtomicBool::new(false);
        let leader = loom::thread::current().id();
        first.share(vec![0..1, 1..2], &|_| {
            if loom::thread::current().id() != leader {
                helped.store(true, SeqCst);
            }
            while !helped.load(SeqCst) {
                loom::thread::yield_now();
            }
        });
        assert!(!has_entered.load(SeqCst));
        drop(first);
        let second = world.stop(None);
        assert!(has_entered.load(SeqCst));
        drop(second);
        thread.join().unwrap();
    });
}

#[test]
fn a_thread_without_a_member_freezes_the_world_under_a_builder() {
    race(
        |_| ((), ()),
        |user, ()| user.number(1),
        |user, ()| drop(user.0.store.world.stop(None).freeze()),
        |user, one, ()| assert!(one == user.number(1) && user.live_nodes() == 1),
    );
}
