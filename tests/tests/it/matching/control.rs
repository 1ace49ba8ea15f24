use super::expr;
use crate::support::panic_message;
use gom_rt::gom_match;
use gom_tests::matching::ExprView::{Ints, Neg, Num, Var, Zero};
use gom_tests::matching::ExprsView::Conc;
use gom_tests::matching::{Expr, conc, ints, num, var, zero};
use std::num::ParseIntError;

#[test]
fn break_and_continue_belong_to_the_users_loop() {
    let mut seen = Vec::new();
    for list in [ints([1, 0, 0]), ints([2]), ints([3, 9, 9]), ints([4])] {
        gom_match!(match list {
            Ints([.., 0, ..]) => continue,
            Ints(bag![9, ..]) => break,
            _ => {}
        });
        seen.push(list);
    }
    assert_eq!(seen, [ints([2])]);
}

#[test]
fn return_and_question_marks_leave_the_function() {
    fn value(term: &Expr) -> Result<i32, ParseIntError> {
        let positive = gom_match!(match term {
            Var(digits) if digits.parse::<i32>()? < 0 => return Ok(0),
            Neg(Var(digits)) | Var(digits) => digits.parse()?,
            _ => 1,
        });
        Ok(positive * 2)
    }
    assert_eq!(value(&var("4")), Ok(8));
    assert_eq!(value(&var("-4")), Ok(0));
    assert!(value(&var("x")).is_err());
    assert!(value(&expr(r#"neg(var("x"))"#)).is_err());
}

#[test]
fn the_for_form_is_one_loop() {
    let (term, mut seen) = (ints([1, 2, 3, 4]), Vec::new());
    gom_match!('pairs: for Ints([.., a, .., b, ..]) in term {
        if b == 3 {
            continue;
        }
        for _ in 0..a {
            if a == 1 && b == 4 {
                continue 'pairs;
            }
        }
        seen.push((a, b));
        if a == 2 {
            break;
        }
    });
    assert_eq!(seen, [(1, 2), (2, 4)]);
}

#[test]
fn no_match_panics_with_the_subject() {
    let message = panic_message(|| {
        gom_match!(match conc([zero()]) {
            Conc([]) => 0,
            Conc([_, _, ..]) => 2,
        })
    });
    assert_eq!(
        message,
        format!("no arm of `gom_match!` matches {:?}", conc([zero()]))
    );
}

#[test]
fn the_subject_is_evaluated_once() {
    let mut terms = [num(1), num(2)].into_iter();
    let n = gom_match!(match terms.next() {
        Some(Zero) | None => 0,
        Some(Num(mut n)) if n > 0 => {
            n += 10;
            n
        }
        _ => -1,
    });
    assert_eq!((n, terms.len()), (11, 1));
}

#[test]
fn arms_are_written_as_in_a_match() {
    let pick = |term: &Expr| -> Box<dyn Fn(i32, i32) -> i32> {
        gom_match!(match term {
            #[cfg(any())]
            Missing(x) => x,
            #[allow(unused_variables)]
            Num(unused) if Result::<i32, i32>::Ok(1).is_ok() => Box::new(|a, b| a + b),
            Zero =>
                if term.is_zero() {
                    Box::new(i32::min)
                } else {
                    Box::new(i32::max)
                },
            Neg(inner) => gom_match!(match inner {
                Num(n) => Box::new(move |_, _| n),
                _ => Box::new(|a, _| a),
            }),
            _ => Box::new(i32::max),
        })
    };
    let terms = ["num(0)", "Zero", "neg(num(7))", "neg(Zero)", "ints()"];
    assert_eq!(terms.map(|term| pick(&expr(term))(2, 3)), [5, 2, 7, 2, 3]);
}

#[test]
fn the_users_names_and_macros_do_not_interfere() {
    macro_rules! value_of {
        ($subject:expr, $pattern:pat, $guard:expr, $value:expr) => {
            gom_match!(match $subject {
                $pattern if $guard => $value,
                _ => 0,
            })
        };
    }
    #[allow(dead_code, non_snake_case)]
    fn Some() {}
    #[allow(dead_code)]
    mod core {}
    #[allow(clippy::used_underscore_binding)]
    let shadowed = {
        let (__gom0, __gom1) = (10, 20);
        value_of!(ints([1, 2]), Ints([_, n, ..]), n < __gom0, n + __gom1)
    };
    assert_eq!(shadowed, 22);
}
