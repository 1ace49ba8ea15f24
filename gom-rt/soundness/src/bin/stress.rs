//! Threads build, exchange, check and drop terms, for a sanitizer or valgrind to watch.
//!
//! The argument is the number of rounds for each thread. ThreadSanitizer does not see waiting inside
//! the prebuilt standard library, so this never waits for a lock, a `Once` or the end of a scope.

#![forbid(unsafe_code)]

use fastrand::Rng;
use gom_rt::ATerm;
use std::sync::Mutex;
use std::thread;

const THREADS: u64 = 4;
const GENERATIONS: u64 = 3;

/// The same seed gives the same term. Seeds are few, so threads often build one at the same time.
fn build(seed: u64) -> ATerm {
    let mut rng = Rng::with_seed(seed);
    let mut term = ATerm::string(&"text".repeat(rng.usize(..40)));
    for _ in 0..rng.u32(..12) {
        term = match rng.u32(..4) {
            0 => ATerm::application("twice", [&term, &term]),
            1 => ATerm::list([ATerm::long(rng.i64(..)), term]),
            2 => ATerm::quoted(&rng.u32(..5000).to_string(), [term]),
            _ => ATerm::list([term, ATerm::int(rng.i32(0..8))]),
        };
    }
    term
}

fn work(mut rng: Rng, rounds: u64, shelf: &[Mutex<Option<(u64, ATerm)>>]) {
    for round in 0..rounds {
        let seed = round / 8 + rng.u64(..64);
        let mine = Some((seed, build(seed)));
        let theirs = match shelf[rng.usize(..shelf.len())].try_lock() {
            Ok(mut place) => std::mem::replace(&mut *place, mine),
            Err(_) => mine,
        };
        if let Some((seed, term)) = theirs {
            assert!(term == build(seed), "equal terms are two nodes");
            if round % 64 == 0 {
                assert!(term.to_string().parse() == Ok(term), "a term has changed");
            }
        }
        match rng.u32(..10_000) {
            0 => gom_rt::collect(),
            1..4 => assert!(gom_rt::stats().reserved_bytes > 0),
            _ => {}
        }
    }
}

fn main() {
    let rounds = std::env::args()
        .nth(1)
        .map_or(100_000, |text| text.parse().expect("a number of rounds"));
    let shelf: Vec<_> = (0..4096).map(|_| Mutex::new(None)).collect();
    // Every `Once` runs now.
    (0..64).for_each(|seed| drop(build(seed).to_string().parse::<ATerm>()));
    // New threads take over the state of those that have exited.
    for generation in 0..GENERATIONS {
        thread::scope(|scope| {
            let rngs = (0..THREADS).map(|thread| Rng::with_seed(generation * THREADS + thread));
            let threads: Vec<_> = rngs
                .map(|rng| scope.spawn(|| work(rng, rounds, &shelf)))
                .collect();
            threads
                .into_iter()
                .for_each(|thread| thread.join().unwrap());
        });
    }
    drop(shelf);
    gom_rt::collect();
    assert_eq!(gom_rt::stats().nodes, 0, "a count is wrong");
    println!(
        "{} rounds on {THREADS} threads at a time: no fault",
        rounds * THREADS * GENERATIONS
    );
}
