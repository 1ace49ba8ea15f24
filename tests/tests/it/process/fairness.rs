//! No thread shuts out another. The tests count work, and not time.

use super::{churn, wide};
use crate::support::{is_alone, tower};
use gom_tests::trees::leaf;
use std::sync::Barrier;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::thread;

/// How many times two threads ran `looped` while a new one ran `work`. They give up at `most`.
fn calls_during(work: impl FnOnce() + Send, looped: impl Fn() + Sync, most: usize) -> usize {
    let (calls, is_done) = (AtomicUsize::new(0), AtomicBool::new(false));
    let start = Barrier::new(3);
    thread::scope(|scope| {
        for _ in 0..2 {
            scope.spawn(|| {
                looped();
                start.wait();
                while !is_done.load(Relaxed) && calls.fetch_add(1, Relaxed) < most {
                    looped();
                }
            });
        }
        scope.spawn(|| {
            start.wait();
            work();
            is_done.store(true, Relaxed);
        });
    });
    calls.into_inner()
}

#[test]
fn a_loop_of_collections_leaves_time_to_build() {
    if is_alone() {
        let _slow_to_sweep = tower(leaf(), 1_000_000);
        let calls = calls_during(|| churn(0..100_000), gom_rt::collect, 1000);
        assert!(calls < 1000);
    }
}

#[test]
fn a_loop_of_measurements_leaves_time_to_build_and_to_collect() {
    if is_alone() {
        let work = || {
            churn(0..300_000);
            (0..20).for_each(|_| gom_rt::collect());
        };
        let measure = || assert!(gom_rt::stats().nodes <= 300_000);
        assert!(calls_during(work, measure, 10_000_000) < 10_000_000);
    }
}

#[test]
fn builders_leave_time_to_collect() {
    if is_alone() {
        let next = AtomicUsize::new(0);
        let build = || {
            let first = next.fetch_add(1000, Relaxed) as i64;
            churn(first..first + 1000);
        };
        let work = || (0..20).for_each(|_| gom_rt::collect());
        assert!(calls_during(work, build, 100_000) < 100_000);
    }
}

#[test]
fn each_of_many_threads_gets_a_part() {
    const THREADS: usize = 64;
    const MEAN_BATCHES: usize = 200;
    if is_alone() {
        let (start, total) = (Barrier::new(THREADS), AtomicUsize::new(0));
        let work = || {
            drop(wide(-1));
            start.wait();
            let batches = std::iter::repeat_with(|| total.fetch_add(1, Relaxed));
            let mine = batches.take_while(|&batch| batch < THREADS * MEAN_BATCHES);
            mine.map(|batch| churn((batch as i64 * 1000..).take(1000)))
                .count()
        };
        let counts = thread::scope(|scope| {
            [(); THREADS]
                .map(|()| scope.spawn(work))
                .map(|thread| thread.join().unwrap())
        });
        assert!(
            counts.iter().all(|count| count * 20 > MEAN_BATCHES),
            "{counts:?}"
        );
    }
}
