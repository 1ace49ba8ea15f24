//! Modules whose only data are constants, so that their operators get tables. Some rules are missing,
//! which leaves terms that no table has an entry for.

use super::{Condition, Expr, Module, Op, Pattern, Rule, Sort, Step, Variable};
use fastrand::Rng;

const CONSTANTS: [Op; 3] = [Op::A, Op::B, Op::C];
/// Each calls only those before it.
const GATES: [Op; 3] = [Op::F, Op::G, Op::H];
/// The constants neither start at the first tag nor follow one another.
const SIGNATURE: [Op; 6] = [Op::F, Op::A, Op::B, Op::G, Op::C, Op::H];

fn constant(rng: &mut Rng) -> Op {
    CONSTANTS[rng.usize(..CONSTANTS.len())]
}

pub fn module(seed: u64) -> Module {
    let (mut rng, mut rules) = (Rng::with_seed(seed), Vec::new());
    for (position, head) in GATES.into_iter().enumerate() {
        for _ in 0..2 + 4 * position {
            rules.push(rule(&mut rng, head, &GATES[..position]));
        }
    }
    Module {
        seed,
        signature: &SIGNATURE,
        steps: vec![Step::Rules(rules)],
    }
}

fn rule(rng: &mut Rng, head: Op, callees: &[Op]) -> Rule {
    let (selective, mut bound) = (rng.usize(..head.arity()), Vec::new());
    let argument = |position| {
        if position == selective || rng.u8(..3) == 0 {
            return Pattern::Node(constant(rng), Vec::new());
        }
        let variable = Variable::Plain(Sort::T, rng.u8(..3));
        bound.push(variable);
        Pattern::Variable(variable)
    };
    let arguments = (0..head.arity()).map(argument).collect();
    let condition = (!bound.is_empty() && rng.u8(..4) == 0)
        .then(|| Condition::Different(term(rng, callees, &bound, 1), term(rng, &[], &bound, 0)));
    Rule {
        head,
        arguments,
        condition,
        right: term(rng, callees, &bound, 2),
    }
}

fn term(rng: &mut Rng, gates: &[Op], bound: &[Variable], depth: u32) -> Expr {
    match (rng.choice(gates), rng.choice(bound)) {
        (Some(&gate), _) if depth > 0 && rng.u8(..4) > 0 => {
            let slots = (0..gate.arity()).map(|_| term(rng, gates, bound, depth - 1));
            Expr::Node(gate, slots.collect())
        }
        (_, Some(&variable)) if rng.bool() => Expr::Variable(variable),
        _ => Expr::Node(constant(rng), Vec::new()),
    }
}

pub fn input(rng: &mut Rng) -> Expr {
    let depth = rng.u32(1..4);
    term(rng, &GATES, &[], depth)
}
