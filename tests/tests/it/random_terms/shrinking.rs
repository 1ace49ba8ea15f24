use super::exprs;
use gom_rt::{AnyRef, Term};
use gom_tests::drawn::{Any, Even, Picky};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, TestError, TestRunner};
use std::fmt::Debug;

/// Checks what proptest reports of ten tests that fail where `is_bad`.
#[track_caller]
pub fn shrinks_to<T: Debug>(
    values: impl Strategy<Value = T>,
    is_bad: impl Fn(&T) -> bool,
    text: &str,
) {
    let config = Config {
        cases: 10_000,
        max_shrink_iters: 1024,
        failure_persistence: None,
        ..Config::default()
    };
    let mut seeds = TestRunner::deterministic();
    for _ in 0..10 {
        let mut runner = TestRunner::new_with_rng(config.clone(), seeds.new_rng());
        let result = runner.run(&values, |value| match is_bad(&value) {
            true => Err(TestCaseError::fail("bad")),
            false => Ok(()),
        });
        let Err(TestError::Fail(_, smallest)) = result else {
            panic!("the test gave {result:?}");
        };
        assert_eq!(format!("{smallest:?}"), text);
    }
}

/// Whether a term has a subterm of this operator, for which `is_bad` holds.
fn has<S: Term>(operator: &str, is_bad: impl Fn(AnyRef<'_>) -> bool) -> impl Fn(&S) -> bool {
    move |term| (term.subterms()).any(|it| it.operator_name() == Some(operator) && is_bad(it))
}

fn slot<T: gom_rt::Subject + ?Sized>(term: AnyRef<'_>, index: usize) -> T::Owned {
    let child = term.children().nth(index).unwrap();
    child.to_term().downcast::<T>().unwrap()
}

#[test]
fn only_what_fails_is_left() {
    shrinks_to(exprs(), |_| true, "Skip()");
    shrinks_to(
        exprs(),
        has("Num", |it| slot::<i32>(it, 0) > 100),
        "Num(101)",
    );
    shrinks_to(
        exprs(),
        has("Num", |it| slot::<i32>(it, 0) < -100),
        "Num(-101)",
    );
    shrinks_to(
        exprs(),
        has("Var", |it| slot::<str>(it, 0).chars().count() > 2),
        r#"Var("aaa")"#,
    );
    shrinks_to(
        exprs(),
        has("Words", |it| it.children().count() > 2),
        "Words(0,0,0)",
    );
    shrinks_to(
        exprs(),
        has("Set", |it| it.children().count() > 1),
        "Set(Skip(),Skip())",
    );
    shrinks_to(
        exprs(),
        has("Broad", |it| slot::<u128>(it, 4) > 1 << 70),
        "Broad(0,0,0,0,1180591620717411303425)",
    );
    let is_large = |it: AnyRef<'_>| (10.0..1e9).contains(&slot::<f64>(it, 3));
    shrinks_to(
        any::<Any>(),
        has("Gom", is_large),
        r#"Gom(0,0l,0.0,10.0,false,'a',"")"#,
    );
}

#[test]
fn equal_subterms_shrink_together() {
    let has_twins = has("Pair", |it| {
        it.at(&[0]) == it.at(&[1]) && it.subterms().count() > 5
    });
    let expected = "Pair(Pair(Positive(1),Positive(1)),Pair(Positive(1),Positive(1)))";
    shrinks_to(any::<Picky>(), has_twins, expected);
}

#[test]
fn a_normal_form_shrinks_below_what_built_it() {
    let is_six = |term: &Even| term.subterms().count() > 6;
    let six = format!(
        "{}Zero(){}",
        "AfterOdd(AfterEven(".repeat(3),
        "))".repeat(3)
    );
    shrinks_to(any::<Even>(), is_six, &six);
}

#[test]
fn a_users_values_shrink_within_their_strategy() {
    let has_port = has("Ports", |it| it.children().count() > 0);
    shrinks_to(exprs(), has_port, "Ports(1000)");
    shrinks_to(
        exprs().with(50..500),
        has("Num", |it| slot::<i32>(it, 0) > 99),
        "Num(100)",
    );
}

#[test]
fn a_term_never_grows() {
    let mut runner = TestRunner::deterministic();
    let mut offers = 0;
    for _ in 0..100 {
        let mut tree = any::<Even>().new_tree(&mut runner).unwrap();
        let first = tree.current();
        let mut is_offering = tree.simplify();
        while is_offering {
            assert!(tree.current().subterms().count() <= first.subterms().count());
            offers += 1;
            is_offering = tree.complicate();
        }
        assert_eq!(tree.current(), first);
    }
    assert!(offers > 100);
}

#[test]
fn it_works_with_other_strategies() {
    let pairs = (
        any::<Even>(),
        any::<Picky>().prop_filter("a pair", Picky::is_pair),
    );
    shrinks_to(
        pairs,
        |(even, _)| !even.is_zero(),
        "(AfterOdd(AfterEven(Zero())), Pair(Positive(1),Positive(1)))",
    );
}
