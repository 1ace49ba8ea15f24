//! The promises of the runtime, each with a test that would fail without it.

use crate::support::{is_alone, on_small_stack, panic_message};
use gom_tests::trees::*;
use std::cell::RefCell;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::{Barrier, mpsc};
use std::thread;

const MILLION: usize = 1_000_000;

fn nest(times: usize, seed: Tree, wrap: impl Fn(&Tree) -> Tree) -> Tree {
    (0..times).fold(seed, |tree, _| wrap(&tree))
}

fn doubled(seed: Tree) -> Tree {
    nest(64, seed, |tree| fork(tree, tree))
}

fn hash(tree: &Tree) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(tree)
}

#[test]
fn a_term_is_one_word_and_crosses_threads() {
    fn word_sized<T: Send + Sync>() -> bool {
        size_of::<T>() == size_of::<usize>()
    }
    assert!(word_sized::<Tree>() && word_sized::<Option<Tree>>());
}

#[test]
fn every_way_to_a_term_runs_its_hooks() {
    let once = checked(leaf());
    assert_eq!(checked(&once), once);
    assert_eq!("checked(checked(leaf))".parse::<Tree>().unwrap(), once);
    assert_eq!(checked(other()).with_inner(&once), Some(once));
}

/// Compares, prints, reads and reclaims a term a million deep, which `deep` builds over a seed.
fn check_depth(deep: fn(Tree) -> Tree) {
    on_small_stack(move || {
        let (first, second) = (deep(leaf()), deep(other()));
        assert!(first < second);
        assert!(first.to_string().parse::<Tree>().unwrap() == first);
        assert!(format!("{first:?}{first:#?}").len() < MILLION);
        drop((first, second));
        gom_rt::collect();
    });
}

#[test]
fn a_million_levels_fit_a_small_stack() {
    check_depth(|seed| nest(MILLION, seed, |tree| next(tree)));
}

#[test]
fn a_million_levels_of_two_sorts_fit_a_small_stack() {
    check_depth(|seed| nest(MILLION / 3, seed, |tree| grove(trees([tree]))));
}

#[test]
fn a_million_elements_fit_a_small_stack() {
    check_depth(|last| grove(trees(std::iter::repeat_n(leaf(), MILLION).chain([last]))));
}

#[test]
fn shared_subterms_are_visited_once() {
    let (first, second) = (doubled(leaf()), doubled(other()));
    assert!(first < second && hash(&first) != hash(&second));
    assert_eq!(first, doubled(leaf()));
    let message = panic_message(|| assert_eq!(first, second));
    assert!(message.contains("fork(fork(") && message.ends_with('…'));
}

#[test]
fn order_is_by_declaration_and_then_by_slots() {
    let reals = |short, real| scalars(0, 'a', false, short, real);
    let mut ascending = vec![
        leaf(),
        other(),
        number(-2),
        number(1),
        label("a"),
        label("ab"),
        label("b"),
    ];
    ascending.extend([
        next(other()),
        next(number(0)),
        fork(leaf(), other()),
        fork(other(), leaf()),
    ]);
    ascending.extend(
        [vec![], vec![leaf()], vec![leaf(), leaf()], vec![other()]].map(|list| grove(trees(list))),
    );
    ascending.extend([
        scalars(-1, 'b', true, 0.0, 0.0),
        reals(-1.0, 9.0),
        reals(-0.0, 0.0),
        reals(0.0, -2.0),
    ]);
    ascending.extend([
        reals(0.0, -1.0),
        reals(0.0, f64::INFINITY),
        reals(0.0, f64::NAN),
    ]);
    for (i, left) in ascending.iter().enumerate() {
        for (j, right) in ascending.iter().enumerate() {
            assert_eq!(left.cmp(right), i.cmp(&j), "{left} and {right}");
        }
    }
    assert_eq!(
        reals(f32::NAN, f64::NAN),
        reals(-f32::NAN, f64::from_bits(u64::MAX))
    );
}

#[test]
fn a_hash_depends_on_nothing_but_the_term() {
    struct Recorder(u64);
    impl std::hash::Hasher for Recorder {
        fn write(&mut self, bytes: &[u8]) {
            self.0 = u64::from_ne_bytes(bytes.try_into().unwrap());
        }
        fn finish(&self) -> u64 {
            self.0
        }
    }
    let mut recorder = Recorder(0);
    std::hash::Hash::hash(&fork(label("a"), next(number(7))), &mut recorder);
    assert_eq!(
        recorder.0, 18_135_656_393_503_985_144,
        "it differs between processes"
    );
}

#[test]
fn threads_that_build_and_drop_the_same_terms_share_them() {
    const THREADS: usize = 8;
    let build = |round: i32| {
        fork(
            label(&round.to_string()),
            nest(8, number(round), |tree| next(tree)),
        )
    };
    let barrier = Barrier::new(THREADS);
    let work = || {
        let mut kept = Vec::new();
        for batch in 0..20 {
            barrier.wait();
            (0..1000).for_each(|round| drop(build(batch * 500 + round)));
            kept.push(build(batch * 500));
        }
        kept
    };
    let results = thread::scope(|scope| {
        [(); THREADS]
            .map(|()| scope.spawn(work))
            .map(|thread| thread.join().unwrap())
    });
    let expected: Vec<_> = (0..20).map(|batch| build(batch * 500)).collect();
    assert!(results.iter().all(|kept| *kept == expected));
}

#[test]
fn dead_terms_and_strings_are_reclaimed_without_a_call() {
    if is_alone() {
        let text = "x".repeat(200);
        for round in 0..500_000 {
            drop(fork(number(round), label(&format!("{text}{round}"))));
        }
        let stats = gom_rt::stats();
        assert!(
            stats.nodes < 200_000 && stats.reserved_bytes < 16 << 20,
            "{stats:?}"
        );
    }
}

#[test]
fn collecting_leaves_exactly_the_live_nodes() {
    if is_alone() {
        let (live, dead) = (
            doubled(label("live")),
            nest(100_000, leaf(), |tree| next(tree)),
        );
        let before = gom_rt::stats();
        drop(dead);
        gom_rt::collect();
        let after = gom_rt::stats();
        assert_eq!((before.nodes, after.nodes), (100_066, 66));
        assert!(after.bytes < before.bytes && after.reserved_bytes < before.reserved_bytes);
        assert_eq!(live, doubled(label("live")));
    }
}

#[test]
fn a_panic_in_a_hook_leaves_everything_usable() {
    assert_eq!(panic_message(|| checked(number(13))), "unlucky");
    assert_eq!(
        panic_message(|| "next(checked(number(13)))".parse::<Tree>()),
        "unlucky"
    );
    let elsewhere = thread::spawn(|| checked(number(14))).join().unwrap();
    assert_eq!(checked(checked(number(14))), elsewhere);
}

#[test]
fn a_thread_local_may_build_and_drop_terms_as_it_is_destroyed() {
    struct Last(Option<Tree>, mpsc::Sender<Tree>);
    impl Drop for Last {
        fn drop(&mut self) {
            let seed = self.0.take().unwrap_or_else(leaf);
            self.1
                .send(checked(nest(50_000, seed, |tree| next(tree))))
                .unwrap();
        }
    }
    thread_local! {
        static BEFORE: RefCell<Option<Last>> = const { RefCell::new(None) };
        static AFTER: RefCell<Option<Last>> = const { RefCell::new(None) };
    }
    let (sender, receiver) = mpsc::channel();
    // One is set before the runtime's own thread-locals and one after, so either order is tried.
    thread::spawn(move || {
        BEFORE.set(Some(Last(None, sender.clone())));
        AFTER.set(Some(Last(
            Some(checked(leaf()).inner().unwrap().clone()),
            sender,
        )));
    });
    let expected = checked(nest(50_000, leaf(), |tree| next(tree)));
    assert!(receiver.iter().collect::<Vec<_>>() == [expected.clone(), expected]);
}
