//! The places in which users write the macro.

use super::expr;
use gom_rt::{Anchor, List, gom_match};
use gom_tests::matching::ExprView::{self, Ints, Neg, Num, Sub, Sum, Var, Words, Zero};
use gom_tests::matching::ExprsView::Conc;
use gom_tests::matching::{Expr, conc, ints, num, zero};

#[test]
fn in_generic_functions() {
    fn repeated<T: PartialEq>(elements: &[T]) -> Option<&T> {
        gom_match!(match elements {
            [.., x, .., x, ..] => Some(x),
            _ => None,
        })
    }
    fn number<'a, T: Anchor<View<'a> = ExprView<'a>>>(term: &'a T) -> Option<i32> {
        gom_match!(match term {
            Num(n) | Neg(Neg(Num(n))) => Some(n),
            _ => None,
        })
    }
    assert_eq!(repeated(&["a", "b", "c", "b"]), Some(&"b"));
    assert_eq!(number(&Box::new(expr("neg(neg(num(3)))"))), Some(3));
}

#[test]
fn in_methods_that_change_or_move_the_subject() {
    struct Machine {
        term: Expr,
        steps: usize,
    }
    impl Machine {
        fn step(&mut self) {
            gom_match!(match self.term {
                Neg(inner) if self.steps < 9 => self.term = inner.clone(),
                Ints(bag![0, rest @ ..]) => self.term = ints(rest),
                _ => return,
            });
            self.steps += 1;
        }

        fn finish(self) -> Expr {
            gom_match!(match self.term {
                Ints(bag![n, rest @ ..]) if rest.is_empty() => num(n),
                _ => self.term,
            })
        }
    }
    let term = expr("neg(ints(4,0))");
    let mut machine = Machine { term, steps: 0 };
    (0..3).for_each(|_| machine.step());
    assert_eq!((machine.steps, machine.finish()), (2, num(4)));
}

#[test]
fn in_closures_over_references_to_references() {
    let terms = [r#"sub(var("x"),words("y","x"))"#, "Zero", "sum(conc(Zero))"].map(expr);
    let kept = terms.iter().filter(|term| {
        gom_match!(match term {
            Sub(Var(name), Words([.., name, ..])) if name.len() == 1 => true,
            Sum(list @ Conc([Zero])) => *list == conc([zero()]),
            _ => false,
        })
    });
    assert!(kept.eq([&terms[0], &terms[2]]));
}

#[test]
fn on_a_borrowed_list() {
    let term = ints([1, 2, 1]);
    let Ints(list) = term.view() else { panic!() };
    let describe = |list: &List<'_, i32>| {
        gom_match!(match (list, list) {
            ([x, .., x], bag![y, y, z]) => Some((x, y, z)),
            _ => None,
        })
    };
    assert_eq!(describe(&list), Some((1, 1, 2)));
}

#[test]
fn in_a_future_that_is_sent() {
    use std::task::{Context, Poll, Waker};
    let future = async {
        let (term, mut total) = (ints([1, 2, 3]), 0);
        gom_match!(for Ints(bag![a, b, ..]) in term {
            total += std::future::ready(a * b).await;
        });
        total
    };
    let poll = || std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop()));
    assert_eq!(std::thread::spawn(poll).join().unwrap(), Poll::Ready(22));
}

#[test]
fn with_patterns_from_another_macro() {
    macro_rules! holds {
        ($subject:expr, $variant:path, $name:ident, $inner:pat, $limit:literal) => {
            gom_match!(match $subject {
                $variant($name @ $inner, $name) => !$name.is_zero(),
                Num($limit) => true,
                Neg(!$inner) => true,
                _ => false,
            })
        };
    }
    let holds = |text| holds!(expr(text), ExprView::Sub, x, Num(_) | Var(_), -1);
    assert!(holds(r#"sub(var("a"),var("a"))"#) && holds("num(-1)"));
    assert!(!holds(r#"sub(var("a"),num(1))"#) && !holds("num(1)"));
    assert!(holds("neg(Zero)") && !holds(r#"neg(var("a"))"#));
}
