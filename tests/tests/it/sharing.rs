//! Rules take time in the distinct nodes of their arguments, and keep nothing afterwards.

use crate::support::{is_alone, panic_message};
use gom_tests::sharing::*;

const LEVELS: u32 = 3_000;

/// Each node is over the two before it.
fn ladder(levels: u32, first: N, second: N) -> N {
    (0..levels)
        .fold((first, second), |(a, b), _| (two(&a, &b), a))
        .0
}

/// The result, if it took a bounded number of rules for each level.
#[track_caller]
fn linear(call: impl FnOnce() -> N) -> N {
    FIRED.set(0);
    let result = call();
    assert!(
        FIRED.get() < 100 * u64::from(LEVELS),
        "{} rules",
        FIRED.get()
    );
    result
}

#[test]
fn a_map_over_a_shared_term_is_linear() {
    let term = ladder(LEVELS, leaf(0), leaf(1));
    let flipped = linear(|| flip(&term));
    assert_ne!(flipped, term);
    assert_eq!(linear(|| flip(&flipped)), term);
    assert_eq!(
        linear(|| rename(&term, 1, Some(7))),
        ladder(LEVELS, leaf(0), leaf(7))
    );
    assert_eq!(linear(|| rename(&term, 1, None)), term);
}

#[test]
fn mutual_recursion_and_sequences_are_linear() {
    assert!(linear(|| even(ladder(LEVELS, leaf(0), leaf(1)))).is_two());
    let (term, _) = (0..LEVELS).fold((yes(), no()), |(a, b), _| (many([&a, &b]), a));
    assert!(linear(|| wide(&term)).is_two());
}

#[test]
fn tail_calls_into_one_long_spine_are_linear() {
    // Each left child is a place on one spine, which only tail calls walk.
    let comb = |end: N| {
        let spine = (0..LEVELS).scan(leaf(0), |rest, _| {
            *rest = two(leaf(0), &*rest);
            Some(rest.clone())
        });
        spine.fold(end, |rest, place| two(place, rest))
    };
    assert_eq!(linear(|| has(comb(leaf(1)), 1)), yes());
    assert_eq!(linear(|| has(comb(leaf(1)), 2)), no());
    assert_eq!(linear(|| seek(comb(yes()))), yes());
    assert_eq!(linear(|| seek(comb(no()))), no());
}

#[test]
fn results_last_while_a_caller_goes_through_a_list() {
    let big = ladder(LEVELS, leaf(0), leaf(1));
    let list = |big: &N| (0..500).fold(no(), |rest, _| one(two(big, rest)));
    let expected = list(&flip(&big));
    assert_eq!(linear(|| each(list(&big))), expected);
}

#[test]
fn a_panic_leaves_no_result_behind() {
    let spine = (0..500).fold(leaf(13), |rest, _| two(no(), rest));
    let attempt = || risky(&spine);
    assert_eq!(panic_message(attempt), "unlucky");
    // The tail calls that the first panic cuts short must not get the result of the call around them.
    let caught = two(&spine, no());
    assert_eq!(
        panic_message(|| risky(two(two(&caught, no()), &spine))),
        "unlucky"
    );
    assert_eq!(risky(&caught), no());
}

#[test]
fn little_is_kept_during_a_long_call_and_nothing_after_it() {
    if !is_alone() {
        return;
    }
    let live = || {
        gom_rt::collect();
        gom_rt::stats().nodes
    };
    let before = live();
    drop(flip(ladder(LEVELS, leaf(0), leaf(1))));
    assert_eq!(run(900_000, no()), one(leaf(2)));
    // Keeping all would take about one node for each step.
    assert!(PEAK.get() < 400_000, "{} nodes", PEAK.get());
    assert_eq!(live(), before);
}

#[test]
fn rules_that_keep_results_have_three_times_the_stack() {
    if is_alone() {
        const LIMIT: usize = 32 << 20;
        gom_rt::set_stack_limit(LIMIT);
        let deepest_frame = |levels: usize| {
            let _ = flip((0..levels).fold(yes(), |rest, _| two(rest, no())));
            FRAME.get()
        };
        let [_, upper, lower] = [1, 2, 3].map(deepest_frame);
        let levels = LIMIT / upper.abs_diff(lower);
        deepest_frame(levels * 5 / 2);
        assert!(panic_message(|| deepest_frame(levels * 4)).contains("`flip` went past"));
    }
}
