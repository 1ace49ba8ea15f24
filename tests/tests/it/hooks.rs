//! Hooks, with `%match` and backquotes in their Rust.

use crate::support::panic_message;
use gom_tests::hooks::*;
use gom_tests::trees;

fn logged<T>(call: impl FnOnce() -> T) -> Vec<String> {
    take_log();
    call();
    take_log()
}

fn numbers(values: &[i32]) -> Items {
    values.iter().map(|&value| num(value)).collect()
}

#[test]
fn before_hooks_run_first_and_after_hooks_see_the_finished_term() {
    let log = logged(|| traced(pair(num(1), num(2)), "a", 5));
    assert_eq!(
        log,
        [
            "before",
            "num(2)",
            "make",
            r#"after num(1) A 6: traced(num(1),"A",6)"#
        ]
    );
    let log = logged(|| assert_eq!(traced(nil(), "", 1), nil()));
    assert_eq!(log, ["before", "make", "after nil()  1: nil()"]);
}

#[test]
fn insert_hooks_run_on_each_suffix() {
    let expected = [
        "num(1) on stack() is stack(num(1))",
        "num(0) on stack(num(1)) is stack(num(0),num(1))",
    ];
    assert_eq!(logged(|| stack([nil(), num(1)])), expected);
    assert_eq!(logged(|| "stack(nil,num(1))".parse::<Probe>()), expected);
}

#[test]
fn an_arm_runs_for_every_solution_in_order() {
    let expected = [
        "items() 1 items(num(2),num(1))",
        "items(num(1)) 2 items(num(1))",
        "items(num(1),num(2)) 1 items()",
        "twice num(1)",
    ];
    assert_eq!(logged(|| splits(numbers(&[1, 2, 1]))), expected);
    assert_eq!(
        logged(|| both(numbers(&[2, 1]), numbers(&[6, 3, 4, 0]))),
        ["2<6", "2<4", "1<3"]
    );
}

#[test]
fn conditions_bind_branch_and_call_rust() {
    let twins = pair(num(1), num(2));
    assert_eq!(
        logged(|| either(&twins)),
        ["num(1)", "num(2)", "first pair(num(1),num(2))"]
    );
    assert_eq!(
        logged(|| either(word("long"))),
        ["long", r#"first word("long")"#]
    );
    assert_eq!(logged(|| either(word("no"))), [r#"first word("no")"#]);
    assert_eq!(logged(|| either(nested([nil(), twins]))), ["first nil()"]);
    assert!(logged(|| either(empty_nested())).is_empty());
}

#[test]
fn every_builtin_has_literal_patterns() {
    assert_eq!(
        logged(|| literals(-3, '`', true, 1.5, "x")),
        ["wide", "glyph", "real"]
    );
    assert!(logged(|| literals(3, '`', false, 1.5, "")).is_empty());
}

#[test]
fn a_final_expression_is_the_result() {
    assert_eq!([tail(pair(nil(), num(1))), tail(num(2))], [nil(), num(1)]);
    assert_eq!(tail(num(0)).to_string(), "tail(num(0))");
    assert_eq!(panic_message(|| tail(nil())), "not yet implemented");
}

#[test]
fn bodies_are_lexed_as_rust() {
    assert_eq!(lexed("`"), word("%match { \"`\" }"));
    assert_eq!(lexed("lines"), word("one }\n  two"));
    assert_eq!(lexed("plain"), wrap(trees::label("plain")));
}

#[test]
fn rust_code_in_a_list_is_spliced_by_its_type() {
    let expected = ["items(nil(),num(1),num(1),nil())", r#"words("w","x","y")"#];
    assert_eq!(logged(|| joined(nil(), numbers(&[1]))), expected);
}

#[test]
fn items_may_match_and_build() {
    fn marked(item: &(impl Marked + ToString)) -> String {
        item.to_string()
    }
    let item = pair(twin(num(1), num(2)), pair(num(3), nil()));
    assert_eq!(marked(leftmost(&item)), "num(1)");
    assert!(rightmost(&item).is_bare() && !item.is_bare());
}

#[test]
fn a_before_hook_may_move_its_parameters_about() {
    assert_eq!(
        ordered(num(2), num(1)).to_string(),
        "ordered(num(1),num(2))"
    );
    let log = logged(|| assert_eq!(ordered(nil(), num(1)).to_string(), "ordered(num(1),nil())"));
    assert!(log.is_empty());
}

#[test]
fn later_steps_see_what_a_make_hook_assigns() {
    let text = |item: Item, note| scaled(item, note, 1).to_string();
    assert_eq!(text(pair(nil(), num(1)), ""), r#"scaled(nil(),"none",4)"#);
    assert_eq!(text(twin(nil(), nil()), "a"), r#"scaled(nil(),"a",10)"#);
    assert_eq!(scaled(word("w"), "a", 1), word("w"));
    assert_eq!(scaled(nil(), "", -1), nil());
}

#[test]
fn the_branches_of_a_return_may_be_owned_or_borrowed() {
    assert_eq!(chosen(pair(num(1), num(2))), num(1));
    assert_eq!(chosen(pair(num(2), num(1))), twin(num(2), num(1)));
    assert_eq!((chosen(nil()), chosen(num(3))), (num(0), num(3)));
}

#[test]
fn a_result_takes_its_type_from_the_hook() {
    assert_eq!((reread(""), reread("num(2)")), (nil(), num(2)));
    assert!(reread("(").is_reread());
}
