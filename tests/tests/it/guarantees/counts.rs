//! `multiple`: its normal forms, and counts that are large or have no meaning.

use crate::support::panic_message;
use gom_tests::guarantees::counted_ring::{T, a, add, b, c, mul, neg, one, power, times, zero};
use gom_tests::guarantees::{
    counted_binary_ring, counted_group, counted_monoid, counted_semigroup,
};
use num_bigint::BigInt;

fn int(value: i32) -> BigInt {
    value.into()
}

#[test]
fn a_count_takes_the_place_of_repetition() {
    assert_eq!(
        add(a(), add(b(), a())).to_string(),
        r#"add(times("2",a()),b())"#
    );
    assert_eq!(mul(a(), neg(a())).to_string(), r#"neg(power(a(),"2"))"#);
    assert_eq!(neg(add(a(), a())).to_string(), r#"times("-2",a())"#);
    assert_eq!((times(int(1), a()), times(int(-1), a())), (a(), neg(a())));
    assert_eq!((times(int(0), a()), power(zero(), int(0))), (zero(), one()));
}

#[test]
fn binomial_coefficients_have_no_limit() {
    let (mut expected, mut binomial) = (zero(), int(1));
    for k in 0..=200 {
        let monomial = mul(power(a(), int(200 - k)), power(neg(b()), int(k)));
        expected = add(expected, times(&binomial, monomial));
        binomial = binomial * (200 - k) / (k + 1);
    }
    assert_eq!(power(add(a(), neg(b())), int(200)), expected);
}

#[test]
fn exponents_have_no_limit() {
    let huge = int(10).pow(50);
    assert_eq!(power(neg(a()), &huge + 1), neg(mul(a(), power(a(), &huge))));
    assert_eq!(
        power(times(int(3), a()), int(100)),
        times(int(3).pow(100), power(a(), int(100)))
    );
    // These take too many bits to be multiplied as packed integers.
    for exponent in [int(1 << 20), int(2).pow(60), huge] {
        let sum =
            |factor: T| (1..=5).fold(zero(), |sum, k| add(sum, mul(&factor, power(a(), int(k)))));
        let (x, y) = (power(mul(a(), b()), &exponent), power(c(), &exponent));
        let square = power(sum(one()), int(2));
        assert_eq!(mul(sum(x.clone()), sum(y.clone())), mul(mul(x, y), square));
    }
}

#[test]
fn a_sum_whose_repeats_cancel_is_raised_by_squaring() {
    use counted_binary_ring::{a, add, b, power};
    assert_eq!(
        power(1 << 40, add(a(), b())),
        add(power(1 << 40, a()), power(1 << 40, b()))
    );
}

#[test]
fn a_count_that_overflows_names_its_operator() {
    use counted_group::{a, add, neg, times};
    let message = "a count of `times` overflows its slot, of the sort `int`";
    assert_eq!(panic_message(|| add(times(i32::MAX, a()), a())), message);
    assert_eq!(panic_message(|| neg(times(i32::MIN, a()))), message);
    assert_eq!(
        panic_message(|| times(1 << 16, times(1 << 16, a()))),
        message
    );
    assert_eq!(add(times(i32::MIN, a()), times(i32::MAX, a())), neg(a()));

    let most = counted_monoid::times(counted_monoid::a(), u128::MAX - 1);
    let most = counted_monoid::add(most, counted_monoid::a());
    assert_eq!(most.n(), Some(u128::MAX));
    assert!(panic_message(|| counted_monoid::add(&most, &most)).contains("`times` overflows"));
}

#[test]
fn a_count_that_the_laws_give_no_meaning_is_refused() {
    assert_eq!(
        panic_message(|| power(a(), int(-1))),
        "`power` was given a negative count, but `mul` has no inverse"
    );
    assert_eq!(
        panic_message(|| counted_semigroup::times(0, counted_semigroup::a())),
        "`times` was given a count of zero, but `add` has no neutral"
    );
}
