//! What rules modulo a theory mean at the edges, and how much work they take.
//!
//! The long lists here would take minutes if their rules were quadratic.

use super::{counted, shuffled};
use crate::support::{is_alone, on_small_stack, panic_message};
use gom_rt::Term;
use gom_tests::wholes::*;

const MANY: i32 = 30_000;

#[test]
fn a_rule_finds_its_elements_anywhere() {
    let (p, q) = (atom(1), atom(2));
    assert_eq!(both([&p, &q, &not(&p)]), false_());
    assert_eq!(cons_both(not(&q), both([&p, &q])), false_());
    assert_eq!(
        "Both(Atom(1),Both(Atom(2),Not(Atom(1))))".parse(),
        Ok(false_())
    );
    assert_eq!(both([&p, &q]).with_children([&p, &not(&p)]), Ok(false_()));
    assert_eq!(
        both([&p, &q, &atom(3)]).replace_at(&[2], not(&q)),
        Ok(false_())
    );
}

#[test]
fn a_bound_variable_is_looked_up() {
    let literals = || (0..MANY).map(|id| if id % 2 == 0 { atom(id) } else { not(atom(id)) });
    let all = both(shuffled(literals().chain(literals())));
    assert_eq!(all.children().count(), MANY as usize);
    assert_eq!(both([all, atom(MANY - 1)]), false_());

    let negated = plain((MANY - 1..2 * MANY).map(|id| not(atom(id))));
    assert_eq!(common(plain((0..MANY).map(atom)), negated), atom(MANY - 1));
}

#[test]
fn patterns_that_share_a_variable_are_joined() {
    let (path, tries) = counted(|| graph(shuffled((0..MANY).map(|at| edge(at, at + 1)))));
    assert_eq!((path, tries), (edge(0, MANY), MANY as usize - 1));
}

#[test]
fn merging_tries_no_pair_within_a_normal_list() {
    let (evens, odds) = (
        apart((0..30).map(|id| atom(2 * id))),
        apart((0..20).map(|id| atom(2 * id + 1))),
    );
    assert_eq!(counted(|| apart([&evens, &odds])).1, 2 * 30 * 20);
    assert_eq!(counted(|| cons_apart(atom(-1), &evens)).1, 2 * 30);

    let word = row((0..30).map(atom));
    assert_eq!(counted(|| row([&word, &word, &word])).1, 2);
}

#[test]
fn a_word_grows_at_the_front_and_cancels_from_the_middle() {
    let word = (0..MANY).fold(empty_row(), |word, id| cons_row(atom(id), word));
    let opposite = row((0..MANY).map(|id| not(atom(id))));
    assert_eq!(row([word, opposite]), empty_row());
}

#[test]
fn a_recursive_rule_merges_its_pieces_once() {
    on_small_stack(|| {
        let (up, down) = (
            || (0..MANY).map(atom),
            || (0..MANY).rev().map(|id| atom(-id)),
        );
        assert_eq!(flip(row(up())), row(down()));
        assert_eq!(flip(both(up())), both(down()));
        assert_eq!(flip(plain(up())), plain(down()));
    });
}

#[test]
fn a_condition_reads_the_other_elements_as_they_stand() {
    assert_eq!(least(shuffled((3..60).map(num))), num(3));
    assert_eq!((least([num(1)]), empty_least()), (num(1), zero()));
}

#[test]
fn a_question_mark_at_the_top_lets_a_rule_see_one_element() {
    assert_eq!(lone([not(atom(1))]), atom(1));
    assert_eq!(both([not(atom(1))]), not(atom(1)));
}

#[test]
fn a_commutative_rule_tries_the_lesser_argument_first() {
    assert_eq!(
        (minus(num(2), num(5)), minus(num(5), num(2))),
        (num(3), num(3))
    );
}

#[test]
fn an_endless_rewrite_stops_in_bounded_memory() {
    if is_alone() {
        gom_rt::set_stack_limit(8 << 20);
        let message = panic_message(|| grow([num(0), atom(0)]));
        assert!(
            message.contains("`Grow` went past the recursion limit"),
            "{message}"
        );
        assert!(gom_rt::stats().nodes < 100_000);
    }
}
