use super::{expr, solutions};
use gom_rt::gom_match;
use gom_tests::matching::ExprView::{self, Ints, Neg, Num, Real, Sub, Sum, Var, Zero};
use gom_tests::matching::ExprsView::Conc;
use gom_tests::matching::{Expr, neg, num, zero};

const LIMIT: i32 = 100;

fn describe(term: &Expr) -> String {
    gom_match!(match term {
        Zero | Num(0) => "zero".to_owned(),
        Num(LIMIT | i32::MAX) => "limit".to_owned(),
        Num(n @ (1..=9 | -9..0)) => format!("digit {n}"),
        Num(..-9) => "low".to_owned(),
        Num(LIMIT..) => "high".to_owned(),
        Var("x" | "y") => "coordinate".to_owned(),
        Real(0.5) => "half".to_owned(),
        Neg(ExprView::Neg(inner @ !Zero)) => format!("twice {inner}"),
        Sub(x, x) => "same".to_owned(),
        Sub(Num(a), Num(b)) if a > b => format!("positive {}", a - b),
        Sub(..) => "difference".to_owned(),
        other => other.to_string(),
    })
}

#[test]
fn the_first_arm_that_matches_wins() {
    for (term, expected) in [
        ("Zero", "zero"),
        ("num(0)", "zero"),
        ("num(100)", "limit"),
        ("num(2147483647)", "limit"),
        ("num(-3)", "digit -3"),
        ("num(9)", "digit 9"),
        ("num(-10)", "low"),
        ("num(101)", "high"),
        ("num(10)", "num(10)"),
        (r#"var("y")"#, "coordinate"),
        (r#"var("z")"#, r#"var("z")"#),
        ("real(0.5)", "half"),
        ("neg(neg(num(1)))", "twice num(1)"),
        ("neg(neg(Zero))", "neg(neg(Zero()))"),
        ("sub(num(2),num(2))", "same"),
        ("sub(num(5),num(2))", "positive 3"),
        ("sub(num(2),num(5))", "difference"),
    ] {
        assert_eq!(describe(&expr(term)), expected);
    }
}

#[test]
fn variables_borrow_for_as_long_as_the_subject() {
    fn strip(term: &Expr) -> &Expr {
        gom_match!(match term {
            Neg(Neg(inner)) | Sub(inner, Zero) => strip(inner),
            _ => term,
        })
    }
    assert_eq!(*strip(&expr("neg(neg(sub(num(1),Zero)))")), num(1));
}

#[test]
fn a_subject_may_be_owned_temporary_mutable_optional_or_a_view() {
    let mut term = neg(num(1));
    let one = |n| assert_eq!(n, 1);
    gom_match!(match neg(num(1)) {
        Neg(Num(n)) => one(n),
        _ => panic!(),
    });
    gom_match!(match &&term {
        Neg(Num(n)) => one(n),
        _ => panic!(),
    });
    gom_match!(match term.view() {
        Neg(Num(n)) => one(n),
        _ => panic!(),
    });
    gom_match!(match term.operand() {
        Some(Num(n)) => one(n),
        Some(_) | None => panic!(),
    });
    let place = &mut term;
    gom_match!(match place {
        Neg(inner) => *place = inner.clone(),
        _ => panic!(),
    });
    let moved = gom_match!(match term {
        Neg(inner) => inner.clone(),
        _ => term,
    });
    assert_eq!(moved, num(1));
}

#[test]
fn a_tuple_of_subjects_is_not_moved() {
    let (left, right) = (neg(num(1)), num(1));
    let opposite = gom_match!(match (left, right, 7) {
        (Neg(x), x, 7) | (x, Neg(x), ..) => true,
        _ => false,
    });
    assert!(opposite);
    assert_eq!(left, neg(right));
}

#[test]
#[should_panic(expected = "no arm of `gom_match!` matches (Zero(), num(1))")]
fn a_tuple_of_subjects_is_checked_only_when_it_is_matched() {
    gom_match!(match (zero(), num(1)) {
        (Zero, Zero) | (Num(_), _) => {}
    });
}

#[test]
fn a_failed_guard_tries_the_next_alternative() {
    let even = gom_match!(match expr("sub(num(1),num(2))") {
        Sub(Num(n), _) | Sub(_, Num(n)) if n % 2 == 0 => n,
        _ => 0,
    });
    assert_eq!(even, 2);
}

#[test]
fn alternatives_give_their_solutions_in_order() {
    let term = expr("sub(ints(1,2),ints(3,2))");
    assert_eq!(
        solutions!(term, [Sub(Ints([.., n, ..]), _) | Sub(_, Ints([n, ..]))] => n),
        [1, 2, 3]
    );
    assert_eq!(
        solutions!(term, [Sub(Ints([a, b] | [b, a]), Ints([_, b]))] => (a, b)),
        [(1, 2)]
    );
    // With nothing to bind, alternatives are one test.
    assert_eq!(solutions!(term, [Sub(_, _) | Sub(Ints(_), _)] => 0), [0]);
}

#[test]
fn a_negation_sees_variables_bound_on_either_side() {
    let term = expr("ints(1,2,1,3)");
    assert_eq!(solutions!(term, [Ints([.., x, !x, ..] )] => x), [1, 2, 1]);
    let pair = expr("sub(ints(1,2),ints(2,3,1,4))");
    assert_eq!(
        solutions!(pair, [Sub(!Ints([.., x, ..]), Ints([.., x, ..]))] => x),
        [3, 4]
    );
    assert_eq!(
        solutions!(pair, [Sub(Zero | Ints([!x, !x]), Ints([.., x, ..]))] => x),
        [3, 4]
    );
}

#[test]
fn a_variable_that_is_only_negated_is_local() {
    let all_differ = |text| {
        gom_match!(match expr(text) {
            Sum(Conc(![.., x, .., x, ..])) => true,
            _ => false,
        })
    };
    assert!(all_differ("sum(conc(Zero,num(1)))"));
    assert!(!all_differ("sum(conc(Zero,num(1),Zero))"));
    assert_eq!(solutions!(zero(), [!!Zero] => 0), [0]);
}
