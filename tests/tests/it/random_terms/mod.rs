//! The feature `proptest`.

mod binders;
mod drawing;
mod hooks;
mod shrinking;

use gom_rt::RandomTerms;
use gom_tests::slots::Expr;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{TestError, TestRunner};
use std::net::Ipv4Addr;
use std::num::NonZeroU16;
use std::time::Duration;

fn samples<S: Strategy>(values: S) -> Vec<S::Value> {
    let mut runner = TestRunner::deterministic();
    let draw = |_| values.new_tree(&mut runner).unwrap().current();
    (0..500).map(draw).collect()
}

/// Why `values` aborts a test.
fn abortion(values: impl Strategy) -> String {
    match TestRunner::deterministic().run(&values, |_| Ok(())) {
        Err(TestError::Abort(reason)) => reason.to_string(),
        other => panic!("the test gave {other:?}"),
    }
}

/// With the `extern` types of `Slots.gom`.
fn with_externs<S>(terms: RandomTerms<S>) -> RandomTerms<S> {
    (terms.with_extern(any::<Ipv4Addr>()))
        .with_extern((1000..2000_u16).prop_map(|port| NonZeroU16::new(port).unwrap()))
        .with_extern("[A-Z]{2}")
        .with_extern(any::<u64>().prop_map(Duration::from_millis))
}

fn exprs() -> RandomTerms<Expr> {
    with_externs(any::<Expr>())
}
