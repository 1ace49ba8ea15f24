//! Laws and equations among everything else that a module can have.

use gom_tests::guarantees::mixed::{Expr, Pair, add, num, reals, var};
use gom_tests::guarantees::sequences::{Seq, Size};

#[track_caller]
fn check<T: std::str::FromStr<Err: std::fmt::Debug> + ToString>(cases: &[(&str, &str)]) {
    let spell = |text: &str| {
        ["X", "Y", "Z"].iter().fold(text.to_owned(), |text, name| {
            text.replace(name, &format!("var({name:?})"))
        })
    };
    for (text, normal) in cases {
        assert_eq!(
            spell(text).parse::<T>().unwrap().to_string(),
            spell(normal),
            "{text}"
        );
    }
}

#[test]
fn normal_forms_nest_to_the_right_in_ascending_order() {
    check::<Expr>(&[
        ("add(add(Z,neg(Y)),add(X,Z))", "add(X,add(neg(Y),add(Z,Z)))"),
        (
            "mul(add(Y,num(1)),neg(mul(Z,X)))",
            "add(neg(mul(X,Z)),neg(mul(X,mul(Y,Z))))",
        ),
    ]);
}

#[test]
fn families_see_each_other_as_atoms() {
    check::<Expr>(&[
        ("add(max(X,Y),neg(max(Y,max(X,X))))", "num(0)"),
        ("max(add(X,neg(X)),add(Y,X))", "add(X,Y)"),
        ("mul(Z,max(add(X,Y),num(0)))", "add(mul(X,Z),mul(Y,Z))"),
        ("mul(Z,max(X,Y))", "mul(Z,max(X,Y))"),
        ("neg(conj(conj(neg(abs(abs(X))))))", "abs(X)"),
        ("conj(add(X,Y))", "conj(add(X,Y))"),
        ("add(num(2),num(-2))", "add(num(-2),num(2))"),
    ]);
}

#[test]
fn two_products_share_a_sum() {
    check::<Expr>(&[
        (
            "tensor(mul(X,add(Y,num(1))),neg(Z))",
            "add(neg(tensor(X,Z)),neg(tensor(mul(X,Y),Z)))",
        ),
        ("tensor(tensor(Y,X),num(1))", "tensor(tensor(Y,X),num(1))"),
        ("mul(X,tensor(Y,num(0)))", "num(0)"),
    ]);
}

#[test]
fn hooks_rules_and_setters_go_through_the_laws() {
    check::<Expr>(&[
        ("add(twice(X),neg(X))", "X"),
        ("square(neg(X))", "mul(X,X)"),
    ]);
    assert_eq!(add(var("X"), var("Y")).with_laws(num(0)), Some(var("X")));
}

#[test]
fn commutativity_needs_only_two_slots_of_one_sort() {
    check::<Pair>(&[
        ("same(Y,X)", "same(X,Y)"),
        ("ints(3,-4)", "ints(-4,3)"),
        (r#"names("b","a")"#, r#"names("a","b")"#),
    ]);
    let values = [0.0, -0.0, 1.5, f64::NAN, -f64::NAN];
    for x in values {
        for y in values {
            assert_eq!(reals(x, y), reals(y, x));
        }
    }
    assert_eq!(reals(1.5, f64::NAN), reals(1.5, -f64::NAN));
}

#[test]
fn completion_takes_in_other_sorts_and_existing_rules() {
    check::<Seq>(&[
        ("reverse(cons(1,cons(2,nil)))", "cons(2,cons(1,nil()))"),
        (
            "reverse(append(reverse(opaque),cons(1,nil)))",
            "cons(1,opaque())",
        ),
    ]);
    check::<Size>(&[
        ("length(cons(7,opaque))", "size(suc(suc(suc(zero()))))"),
        ("padded(zero)", "size(suc(zero()))"),
    ]);
}
