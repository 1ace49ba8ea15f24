//! Reals are equal when their bits are, with one NaN, wherever a pattern compares them.

use super::solutions;
use gom_rt::gom_match;
use gom_tests::matching::ExprView::{Real, Reals, Sub};
use gom_tests::matching::{real, reals, sub};

const ZERO: f64 = 0.0;
const MINUS_ZERO: f64 = -0.0;
const ODD: [f64; 4] = [0.0, -0.0, f64::NAN, -f64::NAN];

macro_rules! is {
    ($subject:expr, $($pattern:tt)*) => {
        !solutions!($subject, [$($pattern)*] => ()).is_empty()
    };
}

#[test]
fn a_literal_or_a_constant_matches_one_real() {
    macro_rules! forwarded {
        ($subject:expr, $literal:literal) => {
            is!($subject, Real($literal))
        };
    }
    for (index, value) in ODD.into_iter().enumerate() {
        let term = real(value);
        let plus = [
            is!(term, Real(0.0)),
            is!(term, Real(0f64)),
            is!(term, Real(ZERO)),
            is!(term, Real(1.0 | 0e0)),
            !is!(term, Real(!0.0)),
            forwarded!(term, 0.0),
            is!(term.approximation(), Some(0.0)),
            is!(reals([1.0, value]), Reals([.., 0.0])),
            is!(vec![value], [0.0]),
        ];
        assert_eq!(plus, [index == 0; 9]);
        let minus = [
            is!(term, Real(-0.0)),
            is!(term, Real(self::MINUS_ZERO)),
            forwarded!(term, -0.0),
            is!(reals([0.0, value]), Reals(bag![-0.0, ..])),
            is!([0.0, value], bag![-0.0, ..]),
        ];
        assert_eq!(minus, [index == 1; 5]);
        assert_eq!(is!(term, Real(f64::NAN)), index > 1);
        assert_eq!(is!(term, Real(0.0..=1.0)), index <= 1);
    }
    assert!(!is!(-0.0_f32, 0.0));
    assert!(is!(0.5, 0.5) && is!([0.5, 0.5], [x, x]) && is!([1, 1], [x, x]));
}

#[test]
fn a_repeated_variable_compares_reals_as_slots_do() {
    for (a, b) in ODD.into_iter().flat_map(|a| ODD.map(|b| (a, b))) {
        let found = [
            is!(sub(real(a), real(b)), Sub(Real(x), Real(x))),
            is!(reals([a, b]), Reals([x, x])),
            is!(reals([a, 1.0, b, 1.0]), Reals([_x @ .., _x @ ..])),
            is!(reals([a, b]), Reals(bag![_x @ .., _x @ ..])),
            is!((&a, &Box::new(b)), (x, x)),
            is!((Some(a), Some(b)), (x, x)),
            is!((vec![a], vec![b]), (x, x)),
            is!([a, b], [x, x]),
            is!([a, b], [_x @ .., _x @ ..]),
            is!([a, b], bag![x, x]),
            is!([a, b], bag![_x @ .., _x @ ..]),
        ];
        assert_eq!(found, [real(a) == real(b); 11], "{a} {b}");
    }
}

#[test]
fn a_bag_picks_each_distinct_real_once() {
    assert_eq!(
        solutions!(ODD, [bag![x, ..]] => x.to_string()),
        ["0", "-0", "NaN"]
    );
}

#[test]
fn other_constants_match_as_in_rust() {
    enum Tree<T> {
        E,
        Leaf(T),
    }
    const NAME: &str = "name";
    let depth = |tree: &&Tree<u8>| {
        gom_match!(match tree {
            Tree::E => 0,
            Tree::Leaf(&n) => n,
        })
    };
    assert_eq!([depth(&&Tree::E), depth(&&Tree::Leaf(1))], [0, 1]);
    assert!(is!(String::from("name"), NAME) && !is!("other", NAME));
}
