//! Scopes in rules, hooks, attributes and other crates.

use super::{expr, fun};
use gom_rt::Nominal;
use gom_tests::reducing::{self, COUNTED, Name, Term, abs, counted, lam, node, var, zero};
use gom_tests::scoped::Id;

mod importer {
    include!(concat!(env!("OUT_DIR"), "/importer/mod.rs"));
}

#[track_caller]
fn check(text: &str, expected: &str) {
    let normal = text
        .replace('\'', "\"")
        .parse::<Term>()
        .unwrap()
        .to_string();
    assert_eq!(normal.replace('"', "'"), expected);
}

#[test]
fn substitution_runs_the_rules_under_binders() {
    let twice = "Lam(abs('f',Lam(abs('x',App(Var('f'),App(Var('f'),Var('x')))))))";
    check(
        &format!("App({twice},{twice})"),
        "Lam(abs('x1',Lam(abs('x2',App(Var('x1'),App(Var('x1'),App(Var('x1'),App(Var('x1'),Var('x2')))))))))",
    );
}

#[test]
fn a_rule_opens_a_scope_with_fresh_atoms() {
    check("Eta(abs('x',App(Var('f'),Var('x'))))", "Var('f')");
    check(
        "Eta(abs('x',App(Var('x'),Var('x'))))",
        "Eta(abs('x1',App(Var('x1'),Var('x1'))))",
    );
    check(
        "Unwrap(Node(Lam(abs('x',Var('x'))),Lam(abs('x',Var('x')))))",
        "Lam(abs('x1',Lam(abs('x2',Node(Var('x1'),Var('x2'))))))",
    );
    check(
        "Pick(options(abs('x',Zero),abs('y',Var('y'))))",
        "Lam(abs('x1',Var('x1')))",
    );
}

#[test]
fn a_variable_stands_for_a_closed_scope() {
    check(
        "Twins(abs('x',Var('x')),abs('y',Var('y')))",
        "Lam(abs('x1',Var('x1')))",
    );
    check("Twins(abs('x',Var('x')),abs('y',Zero))", "Zero()");
    check(
        "Unwrap(Unwrap(Lam(abs('x',Var('x')))))",
        "Lam(abs('x1',Var('x1')))",
    );
    let unwrap = || reducing::unwrap(lam(abs("x", var("x"))));
    assert_ne!(unwrap(), unwrap());
}

#[test]
fn rules_make_atoms() {
    check("Constant(Global)", "Lam(abs('x1',Var('global')))");
}

#[test]
fn hooks_see_their_scopes_open() {
    check("Strict(abs('x',Var('y')))", "Zero()");
    check("Strict(abs('x',Var('x')))", "Strict(abs('x1',Var('x1')))");
    check(
        "Padded(abs('x',Var('x')),'y')",
        "Padded(abs('x1',Node(Var('x1'),Zero())),'padded')",
    );
    check(
        "Lam(abs('x',Host('10.0.0.1')))",
        "Lam(abs('x1',Host('10.0.0.1')))",
    );
}

#[test]
fn binders_are_numbered_again_when_steps_drop_one() {
    let lets = |first: &str| format!("Lets(lets(bindings({first}binding('b',Var('c'))),Var('b')))");
    let applied = format!(
        "App(Lam(abs('v',Lam(abs('c',{})))),Zero)",
        lets("binding('a',Var('v')),")
    );
    let expected = format!("Lam(abs('c',{}))", lets(""));
    let [applied, expected] =
        [applied, expected].map(|it| it.replace('\'', "\"").parse::<Term>().unwrap());
    assert_eq!(applied, expected);
}

#[test]
fn steps_run_once_for_each_node_that_changes() {
    let tower = |leaf: Term| (0..50).fold(leaf, |half, _| counted(node(&half, &half)));
    let term = lam(abs(
        "y",
        node(
            tower(node(var("x"), var("y"))),
            tower(node(var("z"), var("y"))),
        ),
    ));
    let runs = |name: &str| {
        COUNTED.set(0);
        let _ = term.substitute(&Name::new(name), &zero());
        COUNTED.get()
    };
    assert_eq!([runs("x"), runs("y"), runs("absent")], [50, 0, 0]);
    COUNTED.set(0);
    assert_eq!(lam(&*term.abs().unwrap()), term);
    assert_eq!(COUNTED.get(), 0);
}

#[test]
fn a_located_term_closes_its_scopes() {
    use reducing::located;
    let identity = located::lam(1, located::abs(2, "x", located::var(3, "x")));
    assert_eq!(*identity.term(), lam(abs("y", var("y"))));
    let applied = located::app(4, identity, located::global(5));
    assert_eq!(*applied.term(), var("global"));
}

#[test]
fn an_attribute_looks_under_binders() {
    let id = Id::new("a");
    assert_eq!(fun(&id, &fun(&id, &expr(r#"Use("a")"#))).binders(), 2);
}

#[test]
fn another_crate_binds_our_atoms() {
    let item = |text: &str| text.parse::<importer::binding::Item>().unwrap();
    assert_eq!(
        item(r#"Generic(scheme(Two(Bind("a"),Bind("b")),Sum(Use("a"),Neg(Use("b")),Use("b"))))"#),
        item(r#"Generic(scheme(Two(Bind("b"),Bind("a")),Sum(Use("a"),Neg(Use("a")),Use("b"))))"#),
    );
    assert_eq!(
        item(r#"Function("f",lambda("a",Base,Use("a")))"#),
        item(r#"Plain(Let(binding("b",Num(0),Use("b"))))"#),
    );
}
