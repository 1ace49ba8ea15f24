//! Modules whose only data are constants and records of them, so that their operators get tables. Some rules are missing,
//! which leaves terms that no table has an entry for.

use super::{Condition, Expr, Module, Op, Pattern, Rule, Sort, Step, Variable};
use fastrand::Rng;

const CONSTANTS: [Op; 3] = [Op::A, Op::B, Op::C];
/// Each calls only those before it.
const GATES: [Op; 3] = [Op::F, Op::G, Op::H];
/// The constants neither start at the first tag nor follow one another.
const SIGNATURE: [Op; 9] = {
    use Op::*;
    [F, A, B, G, C, H, X, R, U]
};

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
    rules.extend(record_rules(&mut rng));
    Module {
        seed,
        signature: &SIGNATURE,
        steps: vec![Step::Rules(rules)],
    }
}

/// `U` makes a record from two, with enough work for a large table. `X` leaves most records to be seen.
fn record_rules(rng: &mut Rng) -> [Rule; 2] {
    let bound: Vec<_> = (0..8)
        .map(|number| Variable::Plain(Sort::T, number))
        .collect();
    let record = |slots: &[Variable]| {
        Pattern::Node(
            Op::R,
            slots.iter().copied().map(Pattern::Variable).collect(),
        )
    };
    let combine = Rule {
        head: Op::U,
        arguments: bound.chunks(4).map(record).collect(),
        condition: None,
        right: Expr::Node(
            Op::R,
            (0..4).map(|_| term(rng, &GATES, &bound, 3)).collect(),
        ),
    };
    let [first, second, last] = [0, 1, 3].map(|slot| Expr::Variable(bound[slot]));
    let take = Rule {
        head: Op::X,
        arguments: vec![record(&bound[..4])],
        condition: Some(Condition::Equal(first, second.clone())),
        right: Expr::Node(Op::G, vec![second, last]),
    };
    [combine, take]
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

/// Records are few, so that the same pair comes again.
fn record(rng: &mut Rng) -> Expr {
    let mut rng = Rng::with_seed(rng.u64(..6));
    let depth = rng.u32(..4) / 3;
    Expr::Node(
        Op::R,
        (0..4).map(|_| term(&mut rng, &GATES, &[], depth)).collect(),
    )
}

pub fn input(rng: &mut Rng) -> Expr {
    match rng.u32(..6) {
        depth @ 1..4 => term(rng, &GATES, &[], depth),
        0 => Expr::Node(Op::X, vec![record(rng)]),
        _ => Expr::Node(
            Op::X,
            vec![Expr::Node(Op::U, vec![record(rng), record(rng)])],
        ),
    }
}
