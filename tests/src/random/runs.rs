//! Modules whose rules rebuild a run of one constructor, or just fail to, and inputs with long runs.

use super::{Expr, Module, Op, Pattern, Rule, Sort, Step, Theory, Variable};
use fastrand::Rng;

const HEADS: [Op; 3] = [Op::F, Op::G, Op::H];
const LINKS: [Op; 2] = [Op::S, Op::P];

/// Variables from 0 on are the arguments, and from 3 on the slots of the one that is matched.
fn variable(number: usize) -> Variable {
    Variable::Plain(Sort::T, number as u8)
}

fn read(number: usize) -> Expr {
    Expr::Variable(variable(number))
}

fn constant(op: Op) -> Expr {
    Expr::Node(op, Vec::new())
}

pub fn module(seed: u64) -> Module {
    let mut rng = Rng::with_seed(seed);
    let rules = HEADS.into_iter().flat_map(|head| rules(&mut rng, head));
    Module {
        seed,
        signature: &Op::OF_T,
        steps: vec![Step::Theory(Theory::Free), Step::Rules(rules.collect())],
    }
}

fn rules(rng: &mut Rng, head: Op) -> Vec<Rule> {
    let (subject, link) = (rng.usize(..head.arity()), LINKS[rng.usize(..2)]);
    let bind = |number| Pattern::Variable(variable(number));
    let rule = |pattern, right| {
        let mut arguments: Vec<_> = (0..head.arity()).map(bind).collect();
        arguments[subject] = pattern;
        Rule {
            head,
            arguments,
            condition: None,
            right,
        }
    };
    let slots = 3..3 + link.arity();
    let mut arguments: Vec<_> = (0..head.arity()).map(read).collect();
    arguments[subject] = read(rng.usize(slots.clone()));
    if rng.u8(..6) == 0 {
        arguments.reverse();
    }
    let known: Vec<_> = (0..head.arity())
        .filter(|&at| at != subject)
        .chain(slots.clone())
        .collect();
    let mut right = Expr::Node(head, arguments);
    for _ in 0..rng.usize(1..4) {
        let beside = read(known[rng.usize(..known.len())]);
        right = match rng.u8(..3) {
            0 => Expr::Node(Op::S, vec![right]),
            1 => Expr::Node(Op::P, vec![beside, right]),
            _ => Expr::Node(
                Op::P,
                vec![right, Expr::Node(Op::P, vec![beside, constant(Op::C)])],
            ),
        };
    }
    let a = || Pattern::Node(Op::A, Vec::new());
    let mut rules = vec![
        rule(a(), constant(Op::B)),
        rule(Pattern::Node(link, slots.map(bind).collect()), right),
    ];
    if rng.u8(..4) == 0 {
        let last = Pattern::Node(link, vec![a(); link.arity()]);
        rules.insert(rng.usize(..3), rule(last, constant(Op::C)));
    }
    rules
}

/// Its lengths lie about the most that one call takes.
fn run(rng: &mut Rng) -> Expr {
    let (link, side) = (LINKS[rng.usize(..2)], rng.usize(..2));
    let leaf = |rng: &mut Rng| constant([Op::A, Op::A, Op::B][rng.usize(..3)]);
    let mut term = leaf(rng);
    for _ in 0..[0, 1, 2, 31, 32, 33, 70][rng.usize(..7)] {
        let mut slots: Vec<_> = (1..link.arity()).map(|_| leaf(rng)).collect();
        slots.insert(side.min(slots.len()), term);
        term = Expr::Node(link, slots);
    }
    term
}

pub fn input(rng: &mut Rng) -> Expr {
    let head = HEADS[rng.usize(..HEADS.len())];
    Expr::Node(head, (0..head.arity()).map(|_| run(rng)).collect())
}
