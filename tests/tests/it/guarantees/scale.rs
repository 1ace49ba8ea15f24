//! Long chains: laws run in loops, and merge rather than insert.

use crate::support::on_small_stack;
use gom_tests::guarantees::group;
use gom_tests::guarantees::mixed::{Expr, add, mul, neg, num};

/// Built from the greatest down, so that each step is at the front.
fn sum(values: impl DoubleEndedIterator<Item = i32>) -> Expr {
    values.rfold(num(0), |sum, value| add(num(value), sum))
}

/// Inserting one term at a time would take 10^10 steps here.
#[test]
fn long_sums_merge_on_a_small_stack() {
    const END: i32 = 300_000;
    on_small_stack(|| {
        let (evens, odds) = (sum((2..END).step_by(2)), sum((3..END).step_by(2)));
        let all = add(&evens, &odds);
        assert_eq!(all, sum(2..END));
        assert_eq!(add(&all, neg(&odds)), evens);
        assert_eq!(mul(&odds, neg(num(1))), neg(&odds));
    });
}

#[test]
fn long_words_cancel_on_a_small_stack() {
    on_small_stack(|| {
        let word = (0..18).fold(group::add(group::a(), group::b()), |word, _| {
            group::add(&word, &word)
        });
        assert_eq!(
            group::add(&word, group::add(group::neg(&word), group::c())),
            group::c()
        );
    });
}
