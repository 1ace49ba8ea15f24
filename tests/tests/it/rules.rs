//! What compiled rules promise besides their results: how much work they do, and how deep they go.

use crate::support::{is_alone, on_small_stack, panic_message};
use gom_tests::rewriting::*;

const MILLION: i32 = 1_000_000;

fn number(value: i32) -> Nat {
    (0..value).fold(zero(), |pred, _| s(pred))
}

fn ticks<T>(call: impl FnOnce() -> T) -> usize {
    TICKS.set(0);
    call();
    TICKS.get()
}

#[test]
fn rules_and_hooks_recurse_a_million_deep_on_a_small_stack() {
    on_small_stack(|| {
        assert!(plus(number(MILLION), number(2)) == number(MILLION + 2));
        assert!(slow(MILLION) == number(MILLION));
    });
}

#[test]
fn tail_calls_take_no_stack() {
    if is_alone() {
        // One segment, which a million frames would not fit.
        gom_rt::set_stack_limit(33 << 20);
        let million = number(MILLION);
        assert!(count(&million, zero()) == million);
        assert_eq!([even(&million), odd(&million)], [number(1), zero()]);
        assert_eq!(
            swap(number(2), number(1)).to_string(),
            "swap(zero(),s(zero()))"
        );
        assert!(panic_message(|| plus(&million, zero())).contains("`plus`"));
    }
}

#[test]
fn endless_rules_panic_with_the_operator() {
    if is_alone() {
        gom_rt::set_stack_limit(1 << 20);
        assert_eq!(gom_rt::stack_limit(), 1 << 20);
        assert!(
            panic_message(|| grow(zero()))
                .contains("`grow` went past the recursion limit of 1 MiB")
        );
        assert!(panic_message(|| spin(zero())).contains("`spin`"));
        assert!(panic_message(|| ping(zero())).contains("`ping`"));
        assert!(panic_message(again).contains("`again`"));
        assert_eq!(plus(number(5000), zero()), number(5000));
    }
}

#[test]
fn a_repeated_subterm_is_built_once() {
    assert_eq!(ticks(|| twice(number(1))), 1);
    assert_eq!(ticks(|| choose(number(1))), 1);
}

#[test]
fn a_ground_subterm_is_built_once_for_the_process() {
    assert_eq!(
        ticks(|| [fixed(zero()), fixed(number(1)), also_fixed(zero())]),
        1
    );
}

#[test]
fn more_slots_than_a_tuple_holds_match_and_build() {
    let of = |n, h: &Nat, m| {
        wide(
            number(1),
            zero(),
            zero(),
            zero(),
            zero(),
            zero(),
            zero(),
            n,
            h,
            m,
        )
    };
    let inner = of(0, &number(1), 7);
    assert_eq!((inner.h(), inner.m()), (Some(&number(1)), Some(7)));
    assert_eq!(of(7, &inner, 1), number(1));
    assert_eq!(of(7, &inner, 2).with_m(1), Some(number(1)));
    assert_eq!(inner.to_string().parse(), Ok(inner));
}

#[test]
fn a_memoized_operator_visits_a_shared_subterm_once() {
    let doubled = |join: fn(&Formula) -> Formula, seed| (0..64).fold(seed, |term, _| join(&term));
    assert_eq!(
        not(doubled(|x| and(x, x), yes())),
        doubled(|x| or(x, x), not(yes()))
    );
}

#[test]
fn a_memo_is_bounded_and_keeps_what_is_in_use() {
    if is_alone() {
        let mut term = zero();
        let calls = ticks(|| {
            for _ in 0..300_000 {
                term = s(&term);
                assert!(cached(&term) == term && cached(zero()) == zero());
            }
        });
        assert_eq!(calls, 300_001);
        assert_eq!(ticks(|| cached(&term)), 0);
        assert_eq!(ticks(|| cached(number(1))), 1);
        drop(term);
        gom_rt::collect();
        assert_eq!(gom_rt::stats().nodes, 0);
    }
}
