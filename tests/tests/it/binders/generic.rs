//! Scopes in the generic interface, strategies and `gom_match!`.

use super::{expr, fun};
use gom_rt::strategy::{self, Strategy, memo, rule};
use gom_rt::{AnyTerm, Term, gom_match};
use gom_tests::scoped::{
    self, ArmView, Expr, ExprView, FunView, Id, PatView, neg, num, pair, use_,
};
use std::cell::RefCell;
use std::collections::BTreeSet;

fn nested(body: &str) -> Expr {
    expr(&format!(
        r#"Fun(lambda("a",Base,Fun(lambda("b",Base,{body}))))"#
    ))
}

#[test]
fn a_position_leads_to_the_same_atoms_each_time() {
    let (term, position) = (nested(r#"Pair(Use("a"),Use("b"))"#), [0, 0, 2, 0, 0, 2]);
    let scope = term.at(&[0]).unwrap();
    assert_eq!(
        (scope.sort_name(), scope.is_list(), scope.children().count()),
        ("<Fun>", false, 1)
    );
    let body = term.at(&position).unwrap().downcast::<Expr>().unwrap();
    assert_eq!(
        term.replace_at(&position, neg(body)).unwrap(),
        nested(r#"Neg(Pair(Use("a"),Use("b")))"#)
    );
    let atoms: BTreeSet<_> = term
        .subterms()
        .filter_map(|it| it.downcast::<Id>())
        .collect();
    assert!(atoms.len() == 2 && atoms.iter().all(|atom| atom.name().is_none()));
    let error = scope.with_children(Vec::<AnyTerm>::new()).unwrap_err();
    assert_eq!(error.to_string(), "a scope takes one child, but got 0");
}

#[test]
fn strategies_rewrite_under_binders() {
    let term = nested(r#"Sum(Neg(Neg(Use("a"))),Use("b"))"#);
    let step = |term: &Expr| {
        gom_match!(match term {
            ExprView::Neg(ExprView::Neg(inside)) => Some(inside.clone()),
            _ => None,
        })
    };
    let strategies: [Box<dyn Strategy>; 8] = [
        Box::new(strategy::innermost(rule(step))),
        Box::new(strategy::outermost(rule(step))),
        Box::new(strategy::topmost(rule(step))),
        Box::new(strategy::once_bottom_up(rule(step))),
        Box::new(memo::once_top_down(rule(step))),
        Box::new(memo::bottom_up(strategy::try_(rule(step)))),
        Box::new(strategy::recursive(move |again| {
            rule(step).or(strategy::one(again))
        })),
        Box::new(strategy::recursive(move |again| {
            rule(step).or(strategy::all(again))
        })),
    ];
    let expected = nested(r#"Sum(Use("a"),Use("b"))"#);
    for strategy in strategies {
        assert_eq!(strategy.apply(&term).as_ref(), Some(&expected));
    }
    assert!(strategy::rewrites(&term, step).eq([expected]));
}

#[test]
fn a_strategy_captures_no_atom_of_an_earlier_run() {
    let (term, seen) = (nested(r#"Pair(Use("b"),Num(0))"#), RefCell::new(None));
    let spy = rule(|id: &Id| seen.replace(Some(id.clone())).and(None));
    assert_eq!(strategy::once_top_down(spy).apply(&term), None);
    let stray = use_(seen.take().unwrap());
    let plant = || rule(|term: &Expr| term.is_num().then(|| stray.clone()));
    let expected = fun(&"a".into(), &fun(&"b".into(), &pair(use_("b"), &stray)));
    assert_eq!(
        strategy::once_top_down(plant()).apply(&term).as_ref(),
        Some(&expected)
    );
    assert_eq!(strategy::topmost(plant()).apply(&term), Some(expected));
}

#[test]
fn memoized_searches_cross_a_shared_scope_once() {
    let level = |half: Expr, _| pair(fun(&"a".into(), &half), fun(&"a".into(), &neg(&half)));
    let tower = (0..100).fold(num(0), level);
    assert_eq!(
        memo::once_top_down(strategy::when(Expr::is_goto)).apply(&tower),
        None
    );
    assert_eq!(
        memo::bottom_up(strategy::identity()).apply(&tower),
        Some(tower)
    );
}

#[test]
fn patterns_open_scopes() {
    use {ArmView::Arm, ExprView::*, FunView::Lambda, PatView::Bind};
    let kind = |term: &Expr| {
        gom_match!(match term {
            Fun(Lambda(x, _, Use(x))) => "identity",
            Fun(Lambda(x, _, Fun(Lambda(_, _, Use(x))))) => "first",
            Pair(Fun(same), Fun(same)) => "twins",
            Fun(scope) if scope.instantiate(&num(1)) == neg(num(1)) => "negation",
            _ => "other",
        })
    };
    let identity = fun(&"a".into(), &use_("a"));
    assert_eq!(kind(&identity), "identity");
    assert_eq!(kind(&nested(r#"Use("a")"#)), "first");
    assert_eq!(kind(&nested(r#"Use("b")"#)), "other");
    assert_eq!(kind(&pair(&identity, &identity)), "twins");
    assert_eq!(kind(&fun(&"a".into(), &neg(use_("a")))), "negation");

    let arms =
        scoped::arms((0..20).map(|n| scoped::arm(scoped::bind("a"), pair(use_("a"), num(n)))));
    let mut found = Vec::new();
    gom_match!(
        for scoped::ArmsView::Arms([.., Arm(Bind(x), Pair(Use(x), Num(n))), ..]) in arms {
            found.push((x.clone(), n));
        }
    );
    assert!(found.is_sorted_by(|a, b| a.0 < b.0 && a.1 + 1 == b.1) && found.len() == 20);
}
