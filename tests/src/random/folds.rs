//! Modules whose rules recurse on subterms, and inputs in which subterms repeat. They reach the
//! results that are kept during a call, which the other modules seldom do.

use super::{Condition, Expr, Module, Op, Pattern, Rule, Sort, Step, Theory, Variable};
use fastrand::Rng;

const FOLDS: [Op; 3] = [Op::F, Op::G, Op::H];

fn variable(number: u8) -> Variable {
    Variable::Plain(Sort::T, number)
}

fn node(op: Op, slots: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::Node(op, slots.into_iter().collect())
}

pub fn module(seed: u64) -> Module {
    let (mut rng, mut rules) = (Rng::with_seed(seed), Vec::new());
    for head in FOLDS {
        // Enough of them to be set apart in groups.
        let guarded = if head == Op::G && seed % 2 == 0 {
            64
        } else {
            1
        };
        let plain = [Op::P, Op::S, Op::A].map(|shape| (shape, false));
        for (shape, is_guarded) in [(Op::P, true)].repeat(guarded).into_iter().chain(plain) {
            let mut writer = Writer {
                rng: &mut rng,
                subterms: shape.arity() as u8,
                others: head.arity() as u8 - 1,
            };
            rules.push(writer.rule(head, shape, is_guarded));
        }
    }
    let steps = vec![Step::Theory(Theory::Free), Step::Rules(rules)];
    Module {
        seed,
        signature: &Op::OF_T,
        steps,
    }
}

/// Writes one rule. Variables from 0 on are subterms of the first argument, and from 2 on the others.
struct Writer<'r> {
    rng: &'r mut Rng,
    subterms: u8,
    others: u8,
}

impl Writer<'_> {
    fn rule(&mut self, head: Op, shape: Op, is_guarded: bool) -> Rule {
        let bound = |number| Pattern::Variable(variable(number));
        let first = Pattern::Node(shape, (0..self.subterms).map(bound).collect());
        let others = (2..2 + self.others).map(bound);
        let wanted = node(Op::N, [Expr::Int(self.rng.i32(0..40))]);
        let tested = match self.rng.u8(..8) {
            0 => self.call(1),
            _ => self.leaf(),
        };
        Rule {
            head,
            arguments: [first].into_iter().chain(others).collect(),
            condition: is_guarded.then_some(Condition::Equal(tested, wanted)),
            right: match self.rng.u8(..3) {
                0 => node(Op::P, [self.call(0), self.call(0)]),
                1 if shape == Op::S => node(Op::S, [self.call(0)]),
                _ => self.call(1),
            },
        }
    }

    fn leaf(&mut self) -> Expr {
        let all = (0..self.subterms)
            .chain(2..2 + self.others)
            .collect::<Vec<_>>();
        match self.rng.choice(all) {
            Some(number) if self.rng.u8(..4) > 0 => Expr::Variable(variable(number)),
            _ => node(Op::B, []),
        }
    }

    fn call(&mut self, depth: u32) -> Expr {
        if self.subterms == 0 {
            return self.leaf();
        }
        let op = FOLDS[self.rng.usize(..FOLDS.len())];
        let mut slots = vec![Expr::Variable(variable(self.rng.u8(..self.subterms)))];
        while slots.len() < op.arity() {
            slots.push(if depth > 0 {
                self.call(depth - 1)
            } else {
                self.leaf()
            });
        }
        node(op, slots)
    }
}

pub fn input(rng: &mut Rng) -> Expr {
    let mut made = vec![node(Op::N, [Expr::Int(rng.i32(0..40))]), node(Op::A, [])];
    for _ in 0..rng.usize(3..8) {
        let op = if rng.u8(..4) == 0 { Op::S } else { Op::P };
        let recent = |_| made[made.len() - rng.usize(1..3)].clone();
        made.push(node(op, (0..op.arity()).map(recent).collect::<Vec<_>>()));
    }
    let op = FOLDS[rng.usize(..FOLDS.len())];
    let others = (1..op.arity()).map(|_| made[rng.usize(..2)].clone());
    node(op, made.last().cloned().into_iter().chain(others))
}
