//! Makes the modules and their inputs. Names come from small pools, so that they often repeat.

use super::{Condition, Expr, Module, Op, Pattern, Rule, Sort, Step, Theory, Variable};
use fastrand::Rng;

const DATA: [Op; 10] = [
    Op::A,
    Op::A,
    Op::B,
    Op::N,
    Op::S,
    Op::S,
    Op::S,
    Op::P,
    Op::M,
    Op::W,
];
const DEFINED: [Op; 7] = [Op::F, Op::F, Op::G, Op::G, Op::G, Op::H, Op::K];
const THEORIES: [Theory; 7] = [
    Theory::Free,
    Theory::Fl,
    Theory::Ac,
    Theory::Au { has_neutral: false },
    Theory::Au { has_neutral: true },
    Theory::Acu { has_neutral: false },
    Theory::Acu { has_neutral: true },
];

pub fn module(seed: u64) -> Module {
    let mut generator = Generator {
        rng: Rng::with_seed(seed),
        bound: Vec::new(),
    };
    // Without rules on the lists, their theory takes its fast paths.
    let rare_heads: &[Op] = match seed % 3 {
        0 => &[Op::P, Op::W, Op::C],
        _ => &[Op::M, Op::M, Op::M, Op::Li, Op::Li, Op::W],
    };
    let mut block = |count| Step::Rules((0..count).map(|_| generator.rule(rare_heads)).collect());
    let mut steps = vec![block(14), block(6)];
    let theory = THEORIES[seed as usize % THEORIES.len()];
    steps.insert(
        generator.rng.usize(..4).saturating_sub(1),
        Step::Theory(theory),
    );
    Module {
        seed,
        signature: &Op::OF_T,
        steps,
    }
}

/// A term without variables.
pub fn input(rng: &mut Rng) -> Expr {
    let mut generator = Generator {
        rng: rng.fork(),
        bound: Vec::new(),
    };
    let op = generator.pick(&[&DEFINED[..], &[Op::M, Op::M, Op::W]].concat());
    generator.node(op, 3)
}

struct Generator {
    rng: Rng,
    bound: Vec<Variable>,
}

impl Generator {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    fn one_in(&mut self, odds: u32) -> bool {
        self.rng.u32(..odds) == 0
    }

    fn rule(&mut self, rare_heads: &[Op]) -> Rule {
        self.bound.clear();
        let heads = if self.one_in(5) { rare_heads } else { &DEFINED };
        let head = self.pick(heads);
        let mut arguments = self.arguments(head, 2);
        // A rule that matches everything hides the others, and on a list it seldom ends.
        let is_selective =
            |pattern: &Pattern| matches!(pattern, Pattern::Node(..) | Pattern::Alias(..));
        while head != Op::C && !arguments.iter().any(is_selective) {
            if head == Op::M && arguments.is_empty() && self.one_in(3) {
                return Rule {
                    head,
                    arguments,
                    condition: None,
                    right: Expr::Node(Op::B, Vec::new()),
                };
            }
            self.bound.clear();
            arguments = self.arguments(head, 2);
        }
        let condition = self.one_in(3).then(|| self.condition(2));
        let right = match head {
            Op::Li => self.expr(Sort::L, 1),
            _ if DEFINED.contains(&head) && self.one_in(2) => {
                let callee = if self.one_in(2) {
                    head
                } else {
                    self.pick(&DEFINED)
                };
                let depth = self.rng.u32(..2);
                self.node(callee, depth)
            }
            _ => self.expr(Sort::T, 2),
        };
        Rule {
            head,
            arguments,
            condition,
            right,
        }
    }

    fn bind(&mut self, variable: Variable) -> Variable {
        self.bound.push(variable);
        variable
    }

    fn arguments(&mut self, op: Op, depth: u32) -> Vec<Pattern> {
        if let Some(slots) = op.slots() {
            return slots
                .iter()
                .map(|&sort| self.pattern(sort, depth, None))
                .collect();
        }
        let item = |this: &mut Self| match (this.rng.u32(..7), this.rng.u8(..5)) {
            (0, _) => Pattern::AnySlice,
            (1 | 2, number) => Pattern::Variable(this.bind(Variable::Slice(op, number))),
            _ => this.pattern(Sort::T, depth.min(1), Some(op)),
        };
        (0..self.rng.u32(..5)).map(|_| item(self)).collect()
    }

    /// Its operator is not `parent`, whose pattern would absorb it.
    fn pattern(&mut self, sort: Sort, depth: u32, parent: Option<Op>) -> Pattern {
        let variable = Variable::Plain(sort, self.rng.u8(..7));
        let op = if sort == Sort::L {
            Op::Li
        } else {
            self.pick(&DATA)
        };
        match self.rng.u32(..20) {
            0 | 1 => Pattern::Any,
            2..=8 => Pattern::Variable(self.bind(variable)),
            _ if sort == Sort::Int => Pattern::Int(self.rng.i32(0..3)),
            _ if depth == 0 || Some(op) == parent => Pattern::Variable(self.bind(variable)),
            9 | 10 => Pattern::Alias(
                self.bind(variable),
                Box::new(Pattern::Node(op, self.arguments(op, depth - 1))),
            ),
            11 | 12 => {
                let outside = self.bound.len();
                let arguments = self.arguments(op, depth - 1);
                self.bound.truncate(outside);
                Pattern::Not(Box::new(Pattern::Node(op, arguments)))
            }
            _ => Pattern::Node(op, self.arguments(op, depth - 1)),
        }
    }

    fn condition(&mut self, depth: u32) -> Condition {
        match self.rng.u32(..if depth == 0 { 5 } else { 9 }) {
            0 => Condition::Equal(self.expr(Sort::T, 1), self.expr(Sort::T, 0)),
            1 => Condition::Different(self.expr(Sort::T, 1), self.expr(Sort::T, 0)),
            2 => Condition::Less(self.expr(Sort::Int, 0), self.expr(Sort::Int, 0)),
            3 | 4 => {
                let (subject, op) = (self.expr(Sort::T, 1), self.pick(&DATA));
                Condition::Match(Pattern::Node(op, self.arguments(op, 1)), subject)
            }
            5 | 6 => Condition::And(
                Box::new(self.condition(depth - 1)),
                Box::new(self.condition(depth - 1)),
            ),
            7 => {
                let (first, second) = (self.expr(Sort::T, 0), self.expr(Sort::T, 1));
                let inner = Pattern::Variable(self.bind(Variable::Plain(Sort::T, 7)));
                let search = vec![Pattern::AnySlice, inner.clone(), Pattern::AnySlice];
                let left = Condition::Match(Pattern::Node(Op::M, search), first);
                Condition::Or(
                    Box::new(left),
                    Box::new(Condition::Match(Pattern::Node(Op::S, vec![inner]), second)),
                )
            }
            _ => {
                // What only one side binds is not bound afterwards, and its names are not used again.
                let mut side = || {
                    let relation = self.pick(&[Condition::Equal, Condition::Different]);
                    Box::new(relation(self.expr(Sort::T, 1), self.expr(Sort::T, 0)))
                };
                Condition::Or(side(), side())
            }
        }
    }

    fn variable(&mut self, accepts: impl Fn(Variable) -> bool) -> Option<Variable> {
        let choices: Vec<_> = self
            .bound
            .iter()
            .copied()
            .filter(|&variable| accepts(variable))
            .collect();
        self.rng.choice(choices)
    }

    fn expr(&mut self, sort: Sort, depth: u32) -> Expr {
        let variable = self.variable(|variable| match variable {
            Variable::Plain(of, _) => of == sort,
            Variable::Slice(op, _) => sort == if op == Op::M { Sort::T } else { Sort::L },
        });
        let op = match (variable, sort) {
            (Some(variable), _) if depth == 0 || self.one_in(3) => return Expr::Variable(variable),
            (_, Sort::Int) => return Expr::Int(self.rng.i32(0..3)),
            (_, Sort::L) => Op::Li,
            _ if depth == 0 => self.pick(&[Op::A, Op::A, Op::B, Op::B, Op::C, Op::N]),
            _ if self.one_in(5) => self.pick(&DEFINED),
            _ => self.pick(&DATA),
        };
        self.node(op, depth.saturating_sub(1))
    }

    fn node(&mut self, op: Op, depth: u32) -> Expr {
        let element = |this: &mut Self| match this
            .variable(|variable| matches!(variable, Variable::Slice(of, _) if of == op))
        {
            Some(slice) if this.one_in(2) => Expr::Splice(slice),
            _ => this.expr(Sort::T, depth.min(2)),
        };
        let arguments = match op.slots() {
            Some(slots) => slots.iter().map(|&sort| self.expr(sort, depth)).collect(),
            None => (0..self.rng.u32(..5)).map(|_| element(self)).collect(),
        };
        Expr::Node(op, arguments)
    }
}
