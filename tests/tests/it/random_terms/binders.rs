use super::samples;
use super::shrinking::shrinks_to;
use gom_rt::{Scope, Term};
use gom_tests::drawn_binders::{Abs, Code, Name};
use proptest::prelude::*;
use std::collections::BTreeSet;

fn uses_its_binder(scope: &Scope<Abs>) -> bool {
    let pattern = scope.open();
    let binder = pattern.at(&[0]);
    pattern.subterms().filter(|&it| Some(it) == binder).count() > 1
}

#[test]
fn atoms_have_a_few_names_so_that_scopes_capture_them() {
    let names = samples(any::<Name>().prop_map(|name| name.to_string()));
    assert_eq!(
        BTreeSet::from_iter(names),
        ["x", "y", "z"].map(String::from).into()
    );
    let scopes = samples(any::<Scope<Abs>>());
    assert!((100..450).contains(&scopes.into_iter().filter(uses_its_binder).count()));
}

#[test]
fn terms_with_scopes_are_canonical_and_bounded() {
    for term in samples(any::<Code>().max_size(30)) {
        assert!(term.subterms().count() <= 30);
        assert_eq!(term.to_string().parse(), Ok(term));
    }
}

#[test]
fn they_shrink_under_binders() {
    shrinks_to(
        any::<Scope<Abs>>(),
        uses_its_binder,
        r#"abs("x1",Use("x1"))"#,
    );
}

#[test]
fn hooks_are_checked_under_binders() {
    any::<Code>().check_hooks();
}
