//! The rules for a seed, and their module.

use super::{NEUTRAL, Rule, System, Theory, Tree};
use fastrand::Rng;
use std::fmt::Write;

const PROBES: usize = 30;
const SYSTEMS: usize = 16;
/// The letter of each theory, with the sorted ones twice.
const LISTS: [&str; 6] = ["S", "M", "W", "S", "M", "L"];

fn pick<T: Copy>(random: &mut Rng, choices: &[T]) -> T {
    choices[random.usize(..choices.len())]
}

/// `around` is the list that it is an element of, which cannot hold one of its own.
fn pattern(random: &mut Rng, depth: usize, around: &str) -> Tree {
    let inner = |random: &mut Rng| pattern(random, depth - 1, "");
    match random.usize(..if depth == 0 { 6 } else { 16 }) {
        0..=3 => Tree::Variable(pick(random, &["x", "x", "y", "y", "z", "_"])),
        4 | 5 => Tree::apply(pick(random, &["a", "b"]), []),
        6 | 7 => Tree::apply("f", [inner(random)]),
        8..=10 => Tree::apply(
            pick(random, &["g", "k", "k"]),
            [inner(random), inner(random)],
        ),
        11 => Tree::Not(Box::new(pattern(random, depth - 1, around))),
        _ => match pick(random, &LISTS) {
            same if same == around => Tree::apply("f", [inner(random)]),
            operator => {
                let items = items(random, operator, depth - 1);
                match Theory::of(operator).has_unit() && random.usize(..3) == 0 {
                    true => Tree::Lenient(operator.to_owned(), items),
                    false => Tree::apply(operator, items),
                }
            }
        },
    }
}

fn elements(random: &mut Rng, operator: &str, depth: usize) -> Vec<Tree> {
    let count = pick(random, &[1, 2, 2, 2, 3]);
    (0..count)
        .map(|_| pattern(random, depth, operator))
        .collect()
}

fn items(random: &mut Rng, operator: &str, depth: usize) -> Vec<Tree> {
    let mut items = elements(random, operator, depth);
    let most = if Theory::of(operator).sorts() { 1 } else { 2 };
    for _ in 0..pick(random, &[0, 1, most, most]) {
        let slice = Tree::Slice(pick(random, &["r", "s", "_"]));
        items.insert(random.usize(..=items.len()), slice);
    }
    items
}

/// The left sides of the probes. Each has an operator of its own.
pub fn probes(seed: u64) -> Vec<Tree> {
    let random = &mut Rng::with_seed(seed);
    let probe = |number| {
        let list = LISTS[number % LISTS.len()];
        let [first, second] = [(); 2].map(|()| Tree::apply(list, items(random, list, 1)));
        match random.usize(..5) {
            0 => Tree::apply(&format!("kp{number}"), [first, pattern(random, 2, "")]),
            1 => Tree::apply(&format!("p{number}"), [pattern(random, 2, ""), first]),
            2 => Tree::apply(&format!("p{number}"), [first, second]),
            _ => Tree::apply(&format!("{list}p{number}"), elements(random, "", 2)),
        }
    };
    (0..PROBES).map(probe).collect()
}

fn term(random: &mut Rng, variables: &[&'static str]) -> Tree {
    let leaf = match random.choice(variables) {
        Some(name) if random.usize(..4) > 0 => Tree::Variable(name),
        _ => Tree::apply(pick(random, &["a", "b", "c"]), []),
    };
    match random.usize(..3) {
        0 => Tree::apply("f", [leaf]),
        _ => leaf,
    }
}

fn rule(random: &mut Rng, operator: &str) -> Rule {
    let mut left = elements(random, "", 1);
    let variables = Tree::apply("g", left.clone()).variables();
    let mut right: Vec<_> = (0..random.usize(..left.len()))
        .map(|_| term(random, &variables))
        .collect();
    let mut condition = (random.choice(&variables).filter(|_| random.usize(..4) == 0))
        .map(|&name| (Tree::Not(Box::new(pattern(random, 0, ""))), name));
    let sorts = Theory::of(operator).sorts();
    let surround = |items: &mut Vec<Tree>, [before, after]: [&'static str; 2]| {
        items.splice(..0, (!sorts).then_some(Tree::Slice(before)));
        items.push(Tree::Slice(after));
    };
    let shape = random.usize(..12);
    match shape {
        0..=5 => {}
        6 => surround(&mut left, ["_", "_"]),
        7..=9 => surround(&mut left, ["u", "v"]),
        _ => left.push(Tree::Slice("v")),
    }
    let right = match shape {
        0..=3 | 6 if left.len() > 1 => term(random, &variables),
        7 | 8 => {
            surround(&mut right, ["u", "v"]);
            Tree::apply(operator, right)
        }
        9 | 10 => Tree::apply("g", [term(random, &variables), Tree::Variable("v")]),
        11 => {
            let member = [Tree::Slice("_"), term(random, &variables), Tree::Slice("_")];
            condition = Some((Tree::Lenient(operator.to_owned(), member.into()), "v"));
            right.push(Tree::Slice("v"));
            Tree::apply(operator, right)
        }
        _ => Tree::apply(operator, right),
    };
    Rule {
        left: Tree::apply(operator, left),
        condition,
        right,
    }
}

pub fn systems(seed: u64) -> Vec<System> {
    let random = &mut Rng::with_seed(!seed);
    let system = |number| {
        let operator = format!("{}{number}", LISTS[number % LISTS.len()]);
        let rules = (0..random.usize(1..=3)).map(|_| rule(random, &operator));
        System {
            rules: rules.collect(),
            operator,
        }
    };
    (0..SYSTEMS).map(system).collect()
}

pub fn source(seed: u64) -> Result<String, std::fmt::Error> {
    let (mut operators, mut rules) = (
        ["S", "M", "W", "L", "k"].map(String::from).to_vec(),
        String::new(),
    );
    for left in probes(seed) {
        let variables = left.variables().join(", ");
        writeln!(rules, "  {left} -> a() if {{ see::<T>(&[{variables}]) }}")?;
        if let Tree::Apply(operator, _) = left {
            operators.push(operator);
        }
    }
    for system in systems(seed) {
        (system.rules.iter()).try_for_each(|rule| writeln!(rules, "  {rule}"))?;
        operators.push(system.operator);
    }
    let (mut signature, mut theories) = (String::new(), String::new());
    for name in operators {
        let theory = Theory::of(&name);
        let slots = if theory.is_list() { "T*" } else { "l:T, r:T" };
        writeln!(signature, "  | {name}({slots})")?;
        match theory {
            Theory::Free => {}
            Theory::Commutative => writeln!(theories, "{name}:laws() {{ commutative }}")?,
            Theory::Fl => writeln!(theories, "{name}:FL() {{}}")?,
            Theory::Ac => writeln!(theories, "{name}:AC() {{}}")?,
            Theory::Au => writeln!(theories, "{name}:AU() {{ `{NEUTRAL}() }}")?,
            Theory::Acu => writeln!(theories, "{name}:ACU() {{ `{NEUTRAL}() }}")?,
        }
    }
    Ok(format!(
        "module Modulo{seed}
abstract syntax
T = a() | {NEUTRAL}() | f(l:T) | b() | g(l:T, r:T) | c()
{signature}{theories}
module Modulo{seed}:import() {{ use crate::modulo_modules::see; }}
module Modulo{seed}:rules(modulo) {{
{rules}}}
"
    ))
}
