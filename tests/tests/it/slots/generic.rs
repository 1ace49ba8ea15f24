//! Strategies, positions and the generic interface.

use super::{everything, expr};
use gom_rt::strategy::{Strategy, bottom_up, innermost, map, memo, rewrites, rule, top_down};
use gom_rt::{AnyRef, AnyTerm, Extern, Seq, Term};
use gom_tests::slots::*;
use std::cell::Cell;
use std::net::Ipv4Addr;

#[test]
fn a_container_is_a_child_whose_children_are_its_elements() {
    let term = expr(r#"Block([Keys([None,Some(Skip)]),Via(["1.1.1.1"]),Wides(1)])"#);
    let describe = |it: AnyRef<'_>| (it.sort_name(), it.operator_name(), it.is_list());
    assert_eq!(
        term.subterms().skip(1).map(describe).collect::<Vec<_>>(),
        [
            ("Expr*", None, true),
            ("Expr", Some("Keys"), false),
            ("Expr?*", None, true),
            ("Expr?", Some("None"), false),
            ("Expr?", Some("Some"), false),
            ("Expr", Some("Skip"), false),
            ("Expr", Some("Via"), false),
            ("Address*", None, true),
            ("Address", None, false),
            ("Expr", Some("Wides"), true),
            ("i128", None, false),
        ]
    );
    let hop = term.at(&[0, 1, 0, 0]).unwrap();
    assert_eq!(hop.module_name(), "Slots");
    assert_eq!(
        hop.downcast::<Extern<Ipv4Addr>>(),
        Some(&Ipv4Addr::new(1, 1, 1, 1))
    );
    assert_eq!(hop.downcast::<Extern<String>>(), None);
    let gap = term.at(&[0, 0, 0, 1]).unwrap();
    assert_eq!(gap.downcast::<Option<Expr>>(), Some(Some(&skip())));
    assert_eq!(gap.downcast::<Expr>(), None);
    assert_eq!(term.at(&[0]).unwrap().downcast::<Seq<Expr>>(), term.body());
    assert_eq!(
        [term.at(&[0, 3]), term.at(&[0, usize::MAX]), gap.at(&[1])],
        [None; 3]
    );
}

#[test]
fn every_subterm_is_at_its_position_and_rebuilds_from_its_children() {
    let term = everything();
    let mut subterms = term.subterms();
    while let Some(subterm) = subterms.next() {
        assert_eq!(term.at(&subterms.current_position()), Some(subterm));
        assert_eq!(
            subterm.with_children(subterm.children()),
            Ok(subterm.to_term())
        );
    }
}

#[test]
fn replacing_runs_the_rules_and_checks_the_sorts() {
    let term = block([num(1), return_(None), host(Ipv4Addr::BROADCAST, None)]);
    let replaced = |position: &[usize], new: AnyTerm| match term.replace_at(position, new) {
        Ok(term) => term.to_string(),
        Err(error) => error.to_string(),
    };
    let local = || Extern::new(Ipv4Addr::LOCALHOST).into();
    assert_eq!(
        replaced(&[0, 2, 0], local()),
        "Block([Num(1),Return(None())])"
    );
    assert_eq!(
        replaced(&[0], Seq::from_iter([skip(), num(2)]).into()),
        "Block([Num(2)])"
    );
    assert!(replaced(&[0, 1, 0], Some(num(3)).into()).contains("Return(Some(Num(3)))"));
    assert_eq!(
        replaced(&[0, 1, 0], num(3).into()),
        "position [0, 1, 0] must be of the sort Expr?, not Expr"
    );

    let (sequence, option) = (term.at(&[0]).unwrap(), term.at(&[0, 1, 0]).unwrap());
    assert_eq!(
        sequence.with_children([num(4)]).unwrap().to_string(),
        "[Num(4)]"
    );
    assert_eq!(
        option.with_children([num(4)]).unwrap().to_string(),
        "Some(Num(4))"
    );
    assert_eq!(
        option
            .with_children([num(4), num(5)])
            .unwrap_err()
            .to_string(),
        "an option takes one child or none, but got 2"
    );
    assert_eq!(
        sequence.with_children([4]).unwrap_err().to_string(),
        "child 0 of `Expr*` must be of the sort Expr, not int"
    );
}

#[test]
fn rules_take_every_kind_of_slot() {
    let check = |strategy: &dyn Strategy, before: &str, after: &str| {
        assert_eq!(top_down(strategy).apply(&expr(before)), Some(expr(after)));
        assert_eq!(
            memo::bottom_up(strategy).apply(&expr(before)),
            Some(expr(after))
        );
    };
    check(
        &map(|n: &i32| n + 1),
        "Table([[Keys([Some(Num(1))])]])",
        "Table([[Keys([Some(Num(2))])]])",
    );
    check(&map(|n: &u8| n + 1), "Rows([1,2],[])", "Rows([2,3],[])");
    check(&map(|n: &i128| -n), "Wides(1,-2)", "Wides(-1,2)");
    check(
        &map(|text: &str| text.repeat(2)),
        r#"Call(["a"],[])"#,
        r#"Call(["aa"],[])"#,
    );
    check(
        &map(|_: &Option<Expr>| None),
        "Maybes(Some(Skip),None)",
        "Maybes(None,None)",
    );
    let reverse = map(|row: &Seq<Expr>| row.iter().rev().cloned().collect());
    check(
        &reverse,
        "Table([[Num(1),Num(2)],[]])",
        "Table([[Num(2),Num(1)],[]])",
    );
    let shout = map(|label: &Extern<String>| label.to_uppercase().into());
    check(
        &shout,
        r#"Block([Note("a",["b"]),Var("c")])"#,
        r#"Block([Note("A",["B"]),Var("c")])"#,
    );
}

#[test]
fn traversals_rebuild_through_the_rules() {
    let erase = || rule(|term: &Expr| (term.value()? == 0).then(skip));
    let term = expr("Return(Some(Block([Num(0),Num(1),Num(0)])))");
    assert_eq!(
        innermost(erase()).apply(&term),
        Some(expr("Return(Some(Block([Num(1)])))"))
    );
    assert_eq!(bottom_up(erase()).apply(&term), None);
    let steps: Vec<_> = rewrites(&data([1, 5]), |n: &u8| [n + 1]).collect();
    assert_eq!(steps, [data([2, 5]), data([1, 6])]);
}

#[test]
fn memoized_traversals_visit_a_shared_container_once() {
    let huge = |n| {
        (0..64).fold(num(n), |x, _| {
            block([keys([Some(&x), Some(&x)]), table([[&x], [&x]])])
        })
    };
    let visits = Cell::new(0);
    let count = map(|row: &Seq<Expr>| {
        visits.set(visits.get() + 1);
        row.clone()
    });
    let strategy = memo::bottom_up(count.then(map(|n: &i32| n + 1)));
    assert_eq!(strategy.apply(&huge(1)), Some(huge(2)));
    assert_eq!(visits.get(), 2 * 64);
    assert_eq!(huge(1).distinct_subterms().count(), 2 + 8 * 64);
}
