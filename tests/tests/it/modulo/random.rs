//! Compiled rules against the brute-force matcher, on terms that nearly fit their patterns.

use super::brute_force::{Bindings, build, elements, first_matches, results, solve_at_top};
use fastrand::Rng;
use gom_rt::AnyRef;
use gom_tests::modulo::{Theory, Tree, probes, systems};
use gom_tests::modulo_modules::{READERS, Reader, take_seen};
use std::collections::BTreeSet;

/// Enough for a list to be searched through an index.
const LONG: usize = 30;

fn tree(term: AnyRef<'_>) -> Tree {
    build(
        term.operator_name().unwrap(),
        term.children().map(tree).collect(),
    )
}

fn normalize(read: Reader, term: &Tree) -> Tree {
    tree(read(&term.to_string()).as_any())
}

fn noise(random: &mut Rng) -> Tree {
    match random.usize(..12) {
        0 | 1 => Tree::apply("f", [noise(random)]),
        2 => build(
            random.choice(["g", "k", "S", "W"]).unwrap(),
            vec![noise(random), noise(random)],
        ),
        _ => Tree::apply(random.choice(["a", "b", "c"]).unwrap(), []),
    }
}

/// A term that the pattern is likely to match. Each list variable takes up to `spare` elements.
fn near(random: &mut Rng, pattern: &Tree, spare: usize, bindings: &mut Bindings) -> Vec<Tree> {
    match pattern {
        _ if random.usize(..25) == 0 => vec![noise(random)],
        Tree::Variable("_") | Tree::Not(_) => vec![noise(random)],
        Tree::Variable(name) => vec![
            bindings
                .entry(name)
                .or_insert_with(|| noise(random))
                .clone(),
        ],
        Tree::Slice(name) => {
            let some = Tree::apply("g", (0..random.usize(..=spare)).map(|_| noise(random)));
            match *name {
                "_" => elements("g", &some),
                _ => elements("g", bindings.entry(name).or_insert(some)),
            }
        }
        Tree::Apply(operator, parts) | Tree::Lenient(operator, parts) => {
            let mut parts: Vec<_> = (parts
                .iter()
                .flat_map(|part| near(random, part, spare, bindings)))
            .collect();
            if Theory::of(operator).sorts() {
                random.shuffle(&mut parts);
            }
            vec![Tree::apply(operator, parts)]
        }
    }
}

/// At least `len` elements for a list, in which the left sides are likely to match.
fn pieces(random: &mut Rng, lefts: &[&Tree], len: usize) -> Vec<Tree> {
    let mut pieces = Vec::new();
    while pieces.len() < len {
        let (Tree::Apply(_, items), mut bindings) =
            (random.choice(lefts).unwrap(), Bindings::new())
        else {
            unreachable!("a rule starts with an operator");
        };
        pieces.extend(
            items
                .iter()
                .flat_map(|item| near(random, item, 2, &mut bindings)),
        );
        pieces.extend(random.bool().then(|| noise(random)));
    }
    pieces
}

fn flat(term: &Tree) -> Tree {
    let Tree::Apply(operator, parts) = term else {
        unreachable!("a term has no variable");
    };
    build(operator, parts.iter().map(flat).collect())
}

#[test]
fn a_rule_is_tried_on_every_solution_and_no_other() {
    let (mut solved, mut total) = (0, 0);
    for &(seed, read) in READERS {
        let random = &mut Rng::with_seed(seed);
        for left in probes(seed) {
            let Tree::Apply(operator, items) = &left else {
                unreachable!()
            };
            for round in 0..20 {
                let len = if round == 0 { LONG } else { 3 };
                let arguments = match Theory::of(operator).is_list() {
                    true => pieces(random, &[&left], len),
                    false => {
                        let bindings = &mut Bindings::new();
                        items
                            .iter()
                            .flat_map(|item| near(random, item, len, bindings))
                            .collect()
                    }
                };
                let term = Tree::apply(operator, arguments);
                assert_eq!(normalize(read, &term), flat(&term));
                let seen = take_seen();
                let seen = seen
                    .iter()
                    .map(|values| values.iter().map(|value| tree(value.as_any())).collect());
                let solutions = solve_at_top(&left, &flat(&term), ["_"; 2]).into_iter();
                let expected: BTreeSet<Vec<_>> = solutions
                    .map(|found| found.into_values().collect())
                    .collect();
                assert_eq!(
                    BTreeSet::from_iter(seen),
                    expected,
                    "seed {seed}: {left} on {term}"
                );
                (solved, total) = (solved + usize::from(!expected.is_empty()), total + 1);
            }
        }
    }
    assert!(solved * 4 > total, "{solved} of {total} terms match");
}

#[test]
fn a_result_is_one_that_the_rules_reach_in_their_order() {
    let (mut rewritten, mut total) = (0, 0);
    for &(seed, read) in READERS {
        let random = &mut Rng::with_seed(seed);
        for system in systems(seed) {
            let operator = &*system.operator;
            let lefts: Vec<_> = system.rules.iter().map(|rule| &rule.left).collect();
            for _ in 0..40 {
                let mut pieces = pieces(random, &lefts, 4);
                pieces.truncate(6);
                // Some go in as lists that are normal already.
                for _ in 0..random.usize(..3) {
                    let end = random.usize(..=pieces.len());
                    let part: Vec<_> = pieces.drain(random.usize(..=end)..end).collect();
                    pieces.insert(end - part.len(), Tree::apply(operator, part));
                }
                let term = Tree::apply(operator, pieces.clone());
                let normal: Vec<_> = pieces.iter().map(|piece| normalize(read, piece)).collect();
                let (result, allowed) = (normalize(read, &term), results(&system, normal));
                assert!(
                    allowed.contains(&result),
                    "seed {seed}: {term} gives {result} under {}",
                    show(&system.rules)
                );
                (rewritten, total) = (rewritten + usize::from(result != flat(&term)), total + 1);
            }
        }
    }
    assert!(rewritten * 2 > total, "{rewritten} of {total} terms change");
}

#[test]
fn a_long_list_ends_normal_whatever_the_order_of_its_arguments() {
    for &(seed, read) in READERS {
        let random = &mut Rng::with_seed(seed);
        for system in systems(seed) {
            let operator = &*system.operator;
            let lefts: Vec<_> = system.rules.iter().map(|rule| &rule.left).collect();
            for lists in 0..3 {
                let mut all = pieces(random, &lefts, LONG);
                all.extend(
                    (0..lists).map(|_| Tree::apply(operator, pieces(random, &lefts, LONG / 2))),
                );
                let term = Tree::apply(operator, all.clone());
                let result = normalize(read, &term);
                let rules = show(&system.rules);
                assert!(
                    first_matches(&system, &result).is_none(),
                    "seed {seed}: {term} gives {result} under {rules}"
                );
                if Theory::of(operator).sorts() {
                    random.shuffle(&mut all);
                    assert_eq!(
                        normalize(read, &Tree::apply(operator, all)),
                        result,
                        "seed {seed}: {term} under {rules}"
                    );
                }
            }
        }
    }
}

fn show(rules: &[impl ToString]) -> String {
    Vec::from_iter(rules.iter().map(ToString::to_string)).join("; ")
}
