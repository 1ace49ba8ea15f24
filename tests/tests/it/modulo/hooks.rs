//! `make_all`.

use super::{counted, shuffled};
use gom_rt::strategy::{self, Strategy};
use gom_rt::{Term, binary, taf};
use gom_tests::wholes::*;

#[test]
fn the_hook_sees_a_whole_list_once() {
    let inner = sum([atom(1), num(4)]);
    let (total, calls) = counted(|| sum([num(3), atom(2), zero(), inner, num(-5)]));
    assert_eq!(
        (total.to_string().as_str(), calls),
        ("Sum(Num(2l),Atom(1),Atom(2))", 1)
    );
    assert_eq!(
        counted(|| total.to_string().parse()),
        (Ok(total.clone()), 1)
    );
    assert_eq!(
        counted(|| binary::from_slice(&binary::to_vec(&total)).ok()),
        (Some(total), 1)
    );
    assert_eq!(
        counted(|| sum(shuffled((1..=10_000).map(num)))),
        (num(50_005_000), 1)
    );
}

#[test]
fn real_make_keeps_to_the_theory() {
    assert_eq!(sum([num(1), num(-1)]), zero());
    assert_eq!(sum([num(1), atom(1), num(-1)]), atom(1));
}

#[test]
fn the_hook_sees_short_lists_too() {
    assert_eq!((sum([num(0)]), count([zero()])), (zero(), num(1)));
    assert_eq!((empty_count(), "Count()".parse()), (num(0), Ok(num(0))));
    assert_eq!(count([empty_count(), atom(1)]), num(2));
}

#[test]
fn the_hook_sees_what_later_rules_leave() {
    assert_eq!(
        carry(vec![num(1); 7]).to_string(),
        "Carry(Num(1l),Num(2l),Num(4l))"
    );
    assert_eq!(carry(vec![num(1); 65]), false_());
}

#[test]
fn a_list_needs_no_theory() {
    let [a, b, z] = ["a", "b", "z"].map(field);
    let (list, calls) = counted(|| fields([&b, &a, &b]));
    assert_eq!(
        (list.to_string().as_str(), calls),
        (r#"fields(field("a"),field("b"))"#, 1)
    );
    assert_eq!(cons_fields(&b, &list), list);
    let (twice, calls) = counted(|| twice(&list));
    assert_eq!((twice.fields(), calls), (Some(&fields([a, b, z])), 1));
    assert_eq!(names(["A", "b"]).to_string(), r#"names("a","b")"#);
    assert_eq!(
        (cons_bytes(1, bytes([2, 3])), bytes([2, 3]).is_bytes()),
        (too_long(), true)
    );
}

#[test]
fn a_list_variable_goes_through_the_hook() {
    assert_eq!(rest(pairs((1..=3).map(atom))), pair(atom(2), atom(3)));
    let list = sum([atom(1), atom(2), num(1)]);
    assert_eq!(counted(|| rest(&list)), (sum([atom(2), num(1)]), 1));
}

#[test]
fn a_shared_suffix_is_never_built_on_its_own() {
    let list = |first| pairs([first, 2, 3].map(atom));
    let term = pair(list(0), list(1));
    assert_eq!(
        binary::from_slice(&binary::to_vec(&term)).ok(),
        Some(term.clone())
    );
    assert_eq!(
        taf::from_str(&taf::to_string(&term)).ok(),
        Some(term.clone())
    );
    assert_eq!(E::from_aterm(&term.to_aterm()).ok(), Some(term.clone()));

    let renumber = strategy::rule(|term: &E| (term.id() == Some(3)).then(|| atom(4)));
    let list = |first| pairs([first, 2, 4].map(atom));
    let renumbered = strategy::bottom_up(strategy::try_(renumber)).apply(&term);
    assert_eq!(renumbered, Some(pair(list(0), list(1))));
}
