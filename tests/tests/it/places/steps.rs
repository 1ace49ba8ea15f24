//! Where places go when steps rewrite a call.

use super::{At, Ref, parts, places, show, x, y};
use crate::support::{is_alone, panic_message};
use gom_rt::Term;
use gom_tests::sited::{self as plain, T, located::*};
use std::net::Ipv4Addr;

#[track_caller]
fn check(term: At, expected: &str) {
    assert_eq!(show(&term), expected);
}

#[test]
fn rules_tell_equal_terms_apart() {
    check(add(3, n(1, 0), n(2, 0)), "n2");
    check(swap(3, x(1), x(2)), "pair3(x2 x1)");
    check(when(3, true, x(1), x(2)), "x1");
    check(when(3, false, x(1), x(2)), "x2");
    check(twice(2, x(1)), "pair2(x1 x1)");
    check(last(6, pair(5, x(1), pair(4, x(2), x(3)))), "x3");
    check(neg(5, add(4, neg(2, x(1)), x(3))), "add5(neg5(x3) x1)");
    check(minus(4, x(1), box_(3, x(2))), "seq4(box3(x2) box4(x1))");
    check(less(3, x(1), x(2)), "pair3(x2 x1)");
}

#[test]
fn a_new_node_takes_the_place_of_the_call_though_an_argument_equals_it() {
    check(same(3, v(1, "same"), v(2, "same")), "same3");
    check(same(3, v(1, "skip"), n(2, 1)), "pair3(n3 n2)");
    check(fold(3, n(1, 0), n(2, 5)), "n3");
    check(
        hooked(5, pair(3, n(1, 1), x(2)), y(4)),
        "pair5(y4 pair5(n5 pair3(n1 x2)))",
    );
}

#[test]
fn rules_on_sequences_and_options() {
    check(apply(4, x(1), [x(2), x(3)]), "pair4(pair4(x1 x2) x3)");
    let choice = |host| {
        slots(
            3,
            1,
            Some(x(1)),
            [x(2)],
            Ipv4Addr::new(10, 0, 0, host),
            [],
            Some("x"),
        )
    };
    check(choice(1), "x1");
    check(choice(2), "x2");
    check(unwrap(2, Some(x(1))), "x1");
    for len in 2..6 {
        let whole = rotate(9, (1..=len).map(x));
        let TView::Nested(rows, gaps, Some(middle)) = whole.view() else {
            panic!()
        };
        let first = [len].into_iter().chain(2..len).collect();
        assert_eq!(
            Vec::from_iter(rows.iter().map(places)),
            [first, vec![], vec![1]]
        );
        assert_eq!(places(middle), Vec::from_iter(2..len));
        assert_eq!(*gaps.last().flatten().unwrap().place(), len);
    }
}

#[test]
fn conditions_list_patterns_and_hooks() {
    let sorted = pair(5, x(1), pair(4, x(2), nil(3)));
    check(
        insert(7, y(6), sorted),
        "pair7(x1 pair7(x2 pair7(y6 nil3)))",
    );
    check(tuple(5, [x(1), nil(2), x(3), x(4)]), "tuple5(x1 x3 x4)");
    check(hooked(3, x(1), y(2)), "pair3(y2 pair3(n3 x1))");
    check(dropped(2, x(1)), "dropped2");
    check(
        both(4, box_(3, box_(2, x(1)))),
        "pair4(box3(box2(x1)) box2(x1))",
    );
}

#[test]
fn theories_and_laws() {
    check(seq(5, [seq(2, [x(1)]), seq(4, [x(3)])]), "seq5(x1 x3)");
    check(
        bag(6, [y(1), bag(4, [y(2), x(3)]), x(5)]),
        "bag6(x3 x5 y1 y2)",
    );
    check(word(3, [x(1), empty_word(2)]), "x1");
    check(set(4, [y(1), x(2), y(3)]), "set4(x2 y1)");
    check(meet(3, y(1), x(2)), "meet3(x2 y1)");
    let (left, right) = (cat(3, x(1), x(2)), cat(6, x(4), x(5)));
    check(cat(7, left, right), "cat7(x1 cat7(x2 cat6(x4 x5)))");
    check(sum(6, sum(3, y(1), x(2)), inv(5, x(4))), "y1");
    check(sum(3, x(1), x(2)), "times3(x1)");
}

#[test]
fn a_runaway_panics_as_it_does_without_places() {
    if is_alone() {
        gom_rt::set_stack_limit(8 << 20);
        assert!(panic_message(|| spin(2, x(1))).contains("`spin` went past the recursion limit"));
    }
}

type Binary = (fn(u32, At, At) -> At, fn(T, T) -> T);

/// Builds random terms over few leaves, each call at a place of its own.
struct Random {
    random: fastrand::Rng,
    /// By place, the term that was built there.
    built: Vec<T>,
    leaves: Vec<u32>,
}

impl Random {
    fn term(&mut self, depth: u32, operators: &[Binary]) -> At {
        let term = if depth == 0 || self.random.u8(..5) == 0 {
            let place = self.built.len() as u32;
            self.leaves.push(place);
            [x(place), y(place), n(place, 0)][self.random.usize(..3)].clone()
        } else {
            let [left, right] = [(); 2].map(|()| self.term(depth - 1, operators));
            let (located, plain) = operators[self.random.usize(..operators.len())];
            let expected = plain(left.term().clone(), right.term().clone());
            let term = located(self.built.len() as u32, left, right);
            assert_eq!(term.term(), &expected);
            term
        };
        self.built.push(term.term().clone());
        term
    }

    /// The term, and the places of its variables from left to right.
    fn run(seed: u64, operators: &[Binary]) -> (Self, At, Vec<u32>) {
        let random = fastrand::Rng::with_seed(seed);
        let mut this = Self {
            random,
            built: Vec::new(),
            leaves: Vec::new(),
        };
        let whole = this.term(5, operators);
        let (mut stack, mut variables): (Vec<Ref<'_>>, _) = (vec![whole.as_ref()], Vec::new());
        while let Some(term) = stack.pop() {
            let origin = &this.built[*term.place() as usize];
            assert!(
                origin
                    .distinct_subterms()
                    .any(|it| it == term.term().as_any())
            );
            variables.extend(term.term().is_v().then_some(*term.place()));
            stack.extend(parts(term).into_iter().rev());
        }
        (this, whole, variables)
    }
}

const ORDERED: [Binary; 6] = [
    (pair, plain::pair),
    (cat, plain::cat),
    (cons_seq, plain::cons_seq),
    (|at, a, b| seq(at, [a, b]), |a, b| plain::seq([a, b])),
    (|at, a, b| word(at, [a, b]), |a, b| plain::word([a, b])),
    (|at, a, b| tuple(at, [a, b]), |a, b| plain::tuple([a, b])),
];
const REORDERING: [Binary; 7] = [
    (swap, plain::swap),
    (meet, plain::meet),
    (insert, plain::insert),
    (minus, plain::minus),
    (cons_bag, plain::cons_bag),
    (|at, a, b| bag(at, [a, b]), |a, b| plain::bag([a, b])),
    (
        |at, a, b| neg(at, add(at, a, b)),
        |a, b| plain::neg(plain::add(a, b)),
    ),
];

#[test]
fn steps_that_drop_no_variable_keep_the_place_of_each() {
    for seed in 0..600 {
        let pool = if seed % 2 == 0 {
            &ORDERED[..]
        } else {
            &REORDERING
        };
        let pick = |step| pool[(seed / step) as usize % pool.len()];
        let (random, whole, mut found) = Random::run(seed, &[pick(2), pick(14)]);
        if seed % 2 == 1 {
            found.sort();
        }
        let is_leaf =
            |&place: &u32| random.leaves.contains(&place) && random.built[place as usize].is_v();
        let expected = Vec::from_iter((0..random.built.len() as u32).filter(is_leaf));
        assert_eq!(found, expected, "{seed}: {}", show(&whole));
    }
}

#[test]
fn steps_that_drop_and_copy_give_a_variable_the_place_of_an_equal_one() {
    let operators: [Binary; 5] = [
        (sum, plain::sum),
        (
            |at, a, b| sum(at, a, inv(at, b)),
            |a, b| plain::sum(a, plain::inv(b)),
        ),
        (|at, a, b| set(at, [a, b]), |a, b| plain::set([a, b])),
        (cons_set, plain::cons_set),
        (hooked, plain::hooked),
    ];
    for seed in 0..300 {
        let pick = |step| operators[(seed / step) as usize % operators.len()];
        let (random, whole, found) = Random::run(seed, &[pick(1), pick(5)]);
        assert!(
            found.iter().all(|it| random.leaves.contains(it)),
            "{seed}: {}",
            show(&whole)
        );
    }
}
