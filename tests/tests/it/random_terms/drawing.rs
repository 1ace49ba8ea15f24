use super::{abortion, exprs, samples, with_externs};
use crate::support::{is_alone, on_small_stack, panic_message};
use gom_rt::{AnyTerm, Extern, Subject, Term};
use gom_tests::drawn::{self, Any, Around, Endless, Even, Odd, Picky, Spinner};
use gom_tests::slots::Expr;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use std::collections::BTreeSet;
use std::num::NonZeroU16;

fn operators(terms: &[impl Term]) -> BTreeSet<&'static str> {
    terms.iter().map(Term::operator_name).collect()
}

/// Every `T` in `terms`.
fn values<T: Subject + ?Sized>(terms: &[impl Term]) -> Vec<T::Owned> {
    let subterms = terms.iter().flat_map(Term::subterms);
    (subterms.filter_map(|it| it.to_term().downcast::<T>().ok())).collect()
}

fn largest(terms: &[impl Term]) -> usize {
    (terms.iter().map(|it| it.subterms().count()).max()).unwrap()
}

#[test]
fn every_operator_comes_up_in_canonical_form() {
    let terms = samples(exprs());
    assert_eq!(operators(&terms).len(), 22);
    for term in samples(exprs().without("Wait")) {
        assert_eq!(term.to_string().parse(), Ok(term));
    }
    assert_eq!(terms, samples(exprs()), "one seed gives the same terms");
}

#[test]
fn builtin_values_are_small_and_extreme() {
    let terms = samples(vec(any::<Any>().max_size(8), 5)).concat();
    for int in [0, 1, -1, i32::MIN, i32::MAX] {
        assert!(values::<i32>(&terms).contains(&int), "{int}");
    }
    assert!((values::<i64>(&terms).iter()).any(|&long| long > 1 << 40));
    assert!(values::<f32>(&terms).iter().any(|real| real.is_nan()));
    assert!(values::<f64>(&terms).contains(&f64::NEG_INFINITY));
    assert_eq!(BTreeSet::from_iter(values::<bool>(&terms)).len(), 2);
    assert!(values::<char>(&terms).iter().any(|c| !c.is_ascii()));
    assert!(values::<str>(&terms).iter().any(|text| !text.is_ascii()));
    assert_eq!(operators(&samples(any::<gom_rt::ATerm>())).len(), 8);
    let wide = values::<i128>(&samples(vec(exprs(), 5)).concat());
    assert!(wide.iter().any(|&value| value < i128::from(i64::MIN)));
}

#[test]
fn the_size_is_bounded_even_where_rules_make_terms_grow() {
    for most in [1, 2, 7] {
        assert_eq!(largest(&samples(exprs().max_size(most))), most);
    }
    assert!((50..=64).contains(&largest(&samples(exprs()))));
    assert_eq!(largest(&samples(any::<Odd>().max_size(20))), 20);
    assert_eq!(
        abortion(any::<Odd>().max_size(1)),
        "the smallest Odd has 2 subterms, but `max_size` is 1"
    );
}

#[test]
fn a_deep_term_takes_no_stack() {
    on_small_stack(|| {
        let numbers = any::<Even>().without("Product").max_size(20_000);
        let mut runner = TestRunner::deterministic();
        let terms = [(); 5].map(|()| numbers.new_tree(&mut runner).unwrap().current());
        assert!(largest(&terms) > 5_000);
    });
}

#[test]
fn a_sort_without_a_term_is_avoided_or_reported() {
    let texts = samples(any::<Around>().prop_map(|term| term.to_string()));
    let expected = ["Hollow(None(),[])", "Nothings()"].map(String::from);
    assert_eq!(BTreeSet::from_iter(texts), expected.into());
    assert_eq!(
        abortion(any::<Endless>()),
        "the sort Endless has no finite term"
    );
    assert_eq!(
        abortion(any::<Even>().without("Zero")),
        "the sort Even has no finite term without Zero"
    );
}

#[test]
fn a_hook_that_panics_refuses_its_arguments() {
    let terms = samples(any::<Picky>());
    assert_eq!(operators(&terms), ["Pair", "Positive"].into());
    assert!(largest(&terms) > 40);
    let reason = abortion(any::<Picky>().with(Just(-5)).without("Broken"));
    assert!(
        reason.starts_with("cannot draw a random Picky: Positive(-5) panics: it is not positive\n"),
        "{reason}"
    );
}

#[test]
fn only_refusals_are_kept_from_the_panic_hook() {
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
    static PANICS: AtomicUsize = AtomicUsize::new(0);
    if is_alone() {
        std::panic::set_hook(Box::new(|_| _ = PANICS.fetch_add(1, Relaxed)));
        samples(any::<Picky>());
        assert_eq!(PANICS.load(Relaxed), 0);
        assert_eq!(panic_message(drawn::broken), "it is broken");
        assert_eq!(PANICS.load(Relaxed), 1);
    }
}

#[test]
fn endless_steps_are_reported_at_once() {
    if is_alone() {
        gom_rt::set_stack_limit(1 << 20);
        let reason = abortion(any::<Spinner>());
        assert!(
            reason.contains("`Spin` went past the recursion limit"),
            "{reason}"
        );
        let report = panic_message(|| any::<Spinner>().with(Just(7_u8)).check_hooks());
        assert!(
            report.starts_with("Spin(7) panics: the rules and hooks"),
            "{report}"
        );
    }
}

#[test]
fn a_strategy_replaces_every_value_of_its_type() {
    let terms = samples(exprs().with(10..20).with("v[0-9]"));
    let (ints, names) = (values::<i32>(&terms), values::<str>(&terms));
    let ports = values::<Extern<NonZeroU16>>(&terms);
    assert_eq!(BTreeSet::from_iter(ints), (10..20).collect());
    assert!(!names.is_empty() && names.iter().all(|name| name.starts_with('v')));
    assert!(!ports.is_empty() && ports.iter().all(|port| (1000..2000).contains(&port.get())));

    let ones = any::<Odd>().with(Just(drawn::zero()));
    assert_eq!(
        BTreeSet::from_iter(samples(ones)),
        [drawn::after_even(drawn::zero())].into()
    );
}

#[test]
fn each_missing_strategy_is_named() {
    let some = any::<Expr>().with_extern("[a-z]").without("Wait");
    assert_eq!(
        abortion(some),
        "`Host` takes the extern type Slots.Address, which has no strategy: \
         add `.with_extern(strategy)` to `any::<Expr>()`\n\
         `Ports` takes the extern type Slots.Port, which has no strategy: \
         add `.with_extern(strategy)` to `any::<Expr>()`"
    );
}

#[test]
fn a_setting_that_would_do_nothing_is_reported() {
    assert_eq!(
        abortion(any::<Picky>().with(0..9_i64)),
        "a strategy gives values of the type long, which the sort Picky cannot hold"
    );
    assert_eq!(
        abortion(any::<Picky>().without("pair")),
        "the sort Picky can hold no operator `pair`"
    );
    assert!(abortion(any::<Any>().commutative("Gom")).starts_with("`Gom` cannot be commutative"));
    let mixed = prop_oneof![Just(AnyTerm::from(1)), Just(AnyTerm::from("one"))];
    let mixed = std::panic::AssertUnwindSafe(any::<Any>().with(mixed));
    assert!(
        panic_message(|| samples({ mixed }.0)).starts_with("one strategy gives values of both")
    );
}

#[test]
fn sorts_and_extern_types_of_another_crate_are_drawn() {
    use crate::slots::imported::generated::importer::Job;
    use gom_tests::values::Holder;
    let jobs = with_externs(any::<Job>()).without("Watch");
    let jobs = jobs.with_extern(Just(Holder(Vec::new())));
    let terms = samples(&jobs);
    assert_eq!(operators(&terms), ["Keep", "Ping", "Run"].into());
    assert!(!values::<Expr>(&terms).is_empty());
}
