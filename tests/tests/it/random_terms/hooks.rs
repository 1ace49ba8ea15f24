use super::exprs;
use crate::support::panic_message;
use gom_rt::RandomTerms;
use gom_tests::drawn::Picky;
use gom_tests::mistaken::{self, Archive, Podium, Prop, Ranking, Signed};
use proptest::prelude::*;
use std::panic::AssertUnwindSafe;

#[track_caller]
fn reports<S>(terms: RandomTerms<S>, expected: &[&str]) {
    let report = panic_message(AssertUnwindSafe(|| terms.check_hooks()));
    assert_eq!(report.lines().collect::<Vec<_>>(), expected, "{report}");
}

#[test]
fn a_node_that_skipped_its_steps_is_found() {
    reports(
        any::<Prop>(),
        &[
            "a node of `Not` changes when it is rebuilt from its own children",
            "",
            "Not(And(Yes(),Not(Yes()))) gives Or(Not(Yes()),Not(Not(Yes())))",
            "  spec/Mistaken.gom:9: Not(And(Yes(),Not(Yes()))) => Or(Not(Yes()),Not(Not(Yes())))",
            "",
            "but Not(Not(Yes())) gives Yes()",
            "  spec/Mistaken.gom:9: Not(Not(Yes())) => Yes()",
        ],
    );
}

#[test]
fn a_list_that_depends_on_the_order_is_found() {
    let report = panic_message(|| any::<Signed>().check_hooks());
    let calls: Vec<_> = report
        .lines()
        .filter(|line| !line.starts_with(' '))
        .collect();
    let expected = [
        "`Total` depends on the order of its arguments",
        "",
        "Total(Minus(Unit()),Unit()) gives Total(Unit(),Minus(Unit()))",
        "",
        "but Total(Unit(),Minus(Unit())) gives Total()",
    ];
    assert_eq!(calls, expected);
    assert!(
        report.contains("  spec/Mistaken.gom:19: Total(Unit(),"),
        "{report}"
    );
}

#[test]
fn so_is_an_operator_that_is_said_to_be_commutative() {
    any::<Podium>().check_hooks();
    reports(
        any::<Podium>().commutative("Top"),
        &[
            "`Top` depends on the order of its arguments",
            "",
            "Top(1,-1) gives Top(1,-1)",
            "",
            "but Top(-1,1) gives Top(-1,1)",
        ],
    );
}

#[test]
fn a_list_that_is_sorted_by_halves_is_found() {
    reports(
        any::<Ranking>(),
        &[
            "a node of `Ranked` changes when it is rebuilt from its own children",
            "",
            "Ranked(1,0,0) gives Ranked(0,1,0)",
            "  spec/Mistaken.gom:29: Ranked(1,Ranked(0,0)) => Ranked(0,1,0)",
            "",
            "but Ranked(0,1,0) gives Ranked(0,0,1)",
            "  spec/Mistaken.gom:29: Ranked(1,Ranked(0)) => Ranked(0,1)",
        ],
    );
}

#[test]
fn a_fault_in_another_sort_is_found() {
    reports(
        any::<Archive>(),
        &[
            "a node of `Years` changes when it is rebuilt from its own children",
            "",
            "Years(21) gives Years(101)",
            "  spec/Mistaken.gom:46: Years(21) => Years(101)",
            "",
            "but Years(101) panics: too old",
        ],
    );
}

#[test]
fn a_users_terms_are_checked() {
    let bad = mistaken::not(mistaken::and(
        mistaken::yes(),
        mistaken::not(mistaken::yes()),
    ));
    reports(
        any::<Prop>().with(Just(bad)),
        &[
            "a node of `Not` changes when it is rebuilt from its own children",
            "",
            "Not(Not(Yes())) gives Yes()",
            "  spec/Mistaken.gom:9: Not(Not(Yes())) => Yes()",
        ],
    );
}

#[test]
fn an_operator_that_refuses_every_call_is_reported() {
    reports(
        any::<Picky>(),
        &[
            "`Broken` is untested, because every try failed. In the last, Broken() panics: it is broken",
            "Choose the arguments with `.with(strategy)`, or leave the operator out with `.without(name)`.",
        ],
    );
    any::<Picky>().without("Broken").check_hooks();
}

#[test]
fn the_manual_shows_a_real_report() {
    let report = panic_message(|| any::<gom_tests::manual::negation::Claim>().check_hooks());
    let lines = report.lines().map(|line| match line.split_once(".gom:") {
        Some((_, step)) => format!("  spec/Negation.gom:{step}\n"),
        None => format!("{line}\n"),
    });
    let page = include_str!("../../../../docs/editors.md");
    assert!(
        page.contains(&format!("```text\n{}```", lines.collect::<String>())),
        "{report}"
    );
}

#[test]
fn right_hooks_pass() {
    use gom_tests::conformance::*;
    exprs().check_hooks();
    any::<folding::Calc>().check_hooks();
    any::<sorted_set::Numbers>().check_hooks();
    any::<staging::Job>().check_hooks();
    any::<file_path::Path>().check_hooks();
}

#[test]
fn every_theory_passes() {
    use gom_tests::conformance::*;
    any::<symbolic::Datum>().check_hooks();
    any::<layout::Doc>().check_hooks();
    any::<pattern::Regex>().check_hooks();
    any::<basket::Goods>().check_hooks();
    any::<poly_sum::Poly>().check_hooks();
    any::<sets::Set>().check_hooks();
}

#[test]
fn laws_pass() {
    use gom_tests::guarantees::{commutative_ring, ring};
    let commutative = any::<commutative_ring::T>().commutative("add");
    commutative.commutative("mul").check_hooks();
    let report = panic_message(|| any::<ring::T>().commutative("mul").check_hooks());
    assert!(report.starts_with("`mul` depends on the order"), "{report}");
}
