//! Rules and arms that are very deep or very long.

use crate::support::on_small_stack;
use gom_tests::large_module::large::*;

fn nest(operator: fn(T) -> T, depth: usize, inner: T) -> T {
    (0..depth).fold(inner, |term, _| operator(term))
}

fn numbers_then(rest: &[T]) -> T {
    all((0..300).map(num).chain(rest.iter().cloned()))
}

#[test]
fn deep_patterns_match_in_written_order() {
    assert_eq!(deep(nest(s, 1_000, num(1))), num(1));
    assert_eq!(deep(nest(s, 1_001, zero())), s(zero()));
    assert!(deep(nest(s, 999, zero())).is_deep());
}

#[test]
fn long_list_patterns_match_every_element() {
    assert_eq!(long(numbers_then(&[zero(), num(0)])), zero());
    assert!(long(numbers_then(&[zero(), zero()])).is_long());
    assert_eq!(
        hooked(numbers_then(&[zero(), s(num(7)), s(zero())])),
        num(7)
    );
    assert!(hooked(numbers_then(&[zero()])).is_hooked());
    assert_eq!(
        search(all((0..128).map(|_| zero()).chain([num(1)]))),
        num(1)
    );
}

#[test]
fn long_conditions_and_many_literals_are_all_tested() {
    assert_eq!(outside(300), zero());
    assert!(outside(299_000).is_outside());
    assert!((0..300).all(|n| code(n) == num(-n)));
    assert!(code(300).is_code());
}

#[test]
fn large_ground_terms_are_built_on_a_small_stack() {
    on_small_stack(|| {
        assert_eq!(literal(), numbers_then(&[]));
        assert_eq!(tower(), nest(same, 1_000, zero()));
    });
}

#[test]
fn a_term_goes_through_a_long_chain_of_sorts() {
    let text = (0..140).rfold("last()".to_owned(), |next, n| format!("link{n}({next})"));
    assert_eq!(text.parse::<Link0>().unwrap().to_string(), text);
}

#[test]
fn a_call_goes_through_a_long_chain_of_memos() {
    assert_eq!(memo0(nest(s, 139, zero())), memo139(zero()));
}

#[test]
fn many_rules_on_one_operator_loop_and_call_from_any_group() {
    for n in [0, 117, 237] {
        let expected = all([s(s(zero())), same(zero()), wide(num(-1), zero())]);
        assert_eq!(wide(num(n), zero()), expected);
    }
    assert!(wide(num(240), zero()).is_wide());
}

#[test]
fn a_stack_frame_does_not_grow_with_the_rules() {
    // The term ends in the address of a local at the deepest level.
    let deepest = |levels| {
        let mut term = wide(nest(s, levels, zero()), zero());
        while let TView::S(inner) = term.view() {
            term = inner.clone();
        }
        term.other().and_then(T::address).unwrap()
    };
    let frame = gom_rt::with_stack(|| deepest(1).abs_diff(deepest(2)));
    assert!(frame < 6_000, "{frame} bytes");
}
