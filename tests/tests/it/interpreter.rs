//! The language reference, run as it is written: plain trees, no sharing, no shortcut.

use gom_tests::random::{Condition, Expr, Module, Op, Pattern, Rule, Step, Theory, Variable};
use std::fmt;
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Fixed,
    Empty,
    Cons,
}

/// The derived order is the structural one.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Term(Value);

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Value {
    Int(i32),
    Node(Op, Kind, Rc<[Term]>),
}

impl Term {
    fn node(op: Op, kind: Kind, slots: &[Term]) -> Self {
        Self(Value::Node(op, kind, slots.into()))
    }

    fn slots(&self, op: Op, kind: Kind) -> Option<&[Term]> {
        match &self.0 {
            Value::Node(own, own_kind, slots) if (*own, *own_kind) == (op, kind) => Some(slots),
            _ => None,
        }
    }

    fn is_empty(&self, op: Op) -> bool {
        self.slots(op, Kind::Empty).is_some()
    }

    fn split(&self, op: Op) -> Option<(&Term, &Term)> {
        self.slots(op, Kind::Cons)
            .map(|slots| (&slots[0], &slots[1]))
    }

    fn is_list(&self, op: Op) -> bool {
        self.is_empty(op) || self.split(op).is_some()
    }

    /// Whether it has at most `budget` nodes as a tree.
    fn fits(&self, budget: &mut usize) -> bool {
        *budget = budget.saturating_sub(1);
        *budget > 0
            && !matches!(&self.0, Value::Node(.., slots) if !slots.iter().all(|slot| slot.fits(budget)))
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (op, mut parts) = match &self.0 {
            Value::Int(value) => return write!(f, "{value}"),
            Value::Node(op, _, slots) => (*op, slots.to_vec()),
        };
        while let Some(tail) = parts
            .last()
            .filter(|tail| self.is_list(op) && tail.is_list(op))
            .cloned()
        {
            parts.pop();
            let Some((head, rest)) = tail.split(op) else {
                break;
            };
            parts.extend([head.clone(), rest.clone()]);
        }
        write!(
            f,
            "{op}({})",
            parts
                .iter()
                .map(Term::to_string)
                .collect::<Vec<_>>()
                .join(",")
        )
    }
}

/// The rules may not end, or the terms grow too large to compare as trees.
pub struct GaveUp;

type Result<T> = std::result::Result<T, GaveUp>;

#[derive(Clone, Default)]
struct Solution<'r> {
    values: Vec<(Variable, Term)>,
    negations: Vec<(&'r Pattern, Term)>,
}

impl Solution<'_> {
    fn get(&self, variable: Variable) -> Option<&Term> {
        self.values
            .iter()
            .find(|entry| entry.0 == variable)
            .map(|entry| &entry.1)
    }

    fn bind(mut self, variable: Variable, value: &Term) -> Option<Self> {
        match self.get(variable) {
            Some(earlier) if earlier != value => return None,
            Some(_) => {}
            None => self.values.push((variable, value.clone())),
        }
        Some(self)
    }
}

pub struct Interpreter<'r> {
    module: &'r Module,
    fuel: usize,
    pub rewrites: usize,
}

impl<'r> Interpreter<'r> {
    pub fn new(module: &'r Module) -> Self {
        Self {
            module,
            fuel: 1500,
            rewrites: 0,
        }
    }

    pub fn normalize(&mut self, term: &Expr) -> Result<Term> {
        self.eval(term, &Solution::default())
    }

    fn eval(&mut self, expr: &Expr, solution: &Solution<'r>) -> Result<Term> {
        match expr {
            Expr::Int(value) => Ok(Term(Value::Int(*value))),
            Expr::Variable(variable) | Expr::Splice(variable) => {
                Ok(solution.get(*variable).unwrap().clone())
            }
            Expr::Node(op, arguments) => {
                let values = arguments
                    .iter()
                    .map(|argument| self.eval(argument, solution));
                let values = values.collect::<Result<Vec<_>>>()?;
                if op.slots().is_some() {
                    return self.make(*op, Kind::Fixed, &values);
                }
                let empty = self.make(*op, Kind::Empty, &[])?;
                arguments
                    .iter()
                    .zip(&values)
                    .try_rfold(empty, |rest, (argument, value)| match argument {
                        Expr::Splice(_) => self.splice(*op, value, &rest),
                        _ => self.insert(*op, value, &rest),
                    })
            }
        }
    }

    fn insert(&mut self, op: Op, head: &Term, tail: &Term) -> Result<Term> {
        self.make(op, Kind::Cons, &[head.clone(), tail.clone()])
    }

    fn list(&mut self, op: Op, elements: &[Term]) -> Result<Term> {
        let empty = self.make(op, Kind::Empty, &[])?;
        elements
            .iter()
            .try_rfold(empty, |rest, element| self.insert(op, element, &rest))
    }

    fn splice(&mut self, op: Op, list: &Term, rest: &Term) -> Result<Term> {
        let is_flat = |step: &Step| matches!(step, Step::Theory(Theory::Fl | Theory::Ac));
        match list.split(op) {
            _ if list.is_empty(op) => Ok(rest.clone()),
            None if self.module.steps.iter().any(is_flat) => self.insert(op, list, rest),
            _ if rest.is_empty(op) => Ok(list.clone()),
            Some((head, tail)) => self
                .splice(op, tail, rest)
                .and_then(|rest| self.insert(op, head, &rest)),
            None => self.insert(op, list, rest),
        }
    }

    fn make(&mut self, op: Op, kind: Kind, slots: &[Term]) -> Result<Term> {
        let mut slots = slots.to_vec();
        self.fuel = self
            .fuel
            .checked_sub(1)
            .filter(|_| Term::node(op, kind, &slots).fits(&mut 300))
            .ok_or(GaveUp)?;
        for step in &self.module.steps {
            match step {
                Step::Theory(theory) if op == Op::M => {
                    if let Some(term) = self.theory(*theory, &mut slots)? {
                        return Ok(term);
                    }
                }
                Step::Theory(_) => {}
                Step::Rules(rules) => {
                    let applies = |rule: &&Rule| {
                        rule.head == op
                            && (kind == Kind::Fixed
                                || rule.arguments.is_empty() == slots.is_empty())
                    };
                    for rule in rules.iter().filter(applies) {
                        if let Some(term) = self.rewrite(rule, &Term::node(op, kind, &slots))? {
                            return Ok(term);
                        }
                    }
                }
            }
        }
        Ok(Term::node(op, kind, &slots))
    }

    fn theory(&mut self, theory: Theory, slots: &mut Vec<Term>) -> Result<Option<Term>> {
        const M: Op = Op::M;
        let (has_unit, sorts, has_neutral) = match theory {
            Theory::Free => return Ok(None),
            Theory::Fl => (false, false, false),
            Theory::Ac => (false, true, false),
            Theory::Au { has_neutral } => (true, false, has_neutral),
            Theory::Acu { has_neutral } => (true, true, has_neutral),
        };
        let neutral = has_neutral.then(|| Term::node(Op::A, Kind::Fixed, &[]));
        let [head, tail] = &slots.clone()[..] else {
            return Ok(neutral);
        };
        let empty = Term::node(M, Kind::Empty, &[]);
        let result = match head.split(M) {
            _ if Some(head) == neutral.as_ref() => tail.clone(),
            _ if Some(tail) == neutral.as_ref() => head.clone(),
            _ if *head == empty => tail.clone(),
            _ if *tail == empty && has_unit => head.clone(),
            Some((first, rest)) => self
                .insert(M, rest, tail)
                .and_then(|rest| self.insert(M, first, &rest))?,
            None if !has_unit && !tail.is_list(M) => {
                let raw = Term::node(M, Kind::Cons, &[tail.clone(), empty.clone()]);
                let rest = if sorts {
                    raw
                } else {
                    self.insert(M, tail, &empty)?
                };
                self.insert(M, head, &rest)?
            }
            None => {
                match tail.split(M) {
                    Some((first, rest)) if sorts && head > first => {
                        *slots = vec![first.clone(), self.list(M, &[head.clone(), rest.clone()])?];
                    }
                    None if sorts && has_unit && head > tail => slots.reverse(),
                    _ => {}
                }
                return Ok(None);
            }
        };
        Ok(Some(result))
    }

    fn rewrite(&mut self, rule: &'r Rule, subject: &Term) -> Result<Option<Term>> {
        let solutions = self.node(rule.head, &rule.arguments, subject, Solution::default())?;
        for solution in self.settle(solutions)? {
            let solutions = match &rule.condition {
                Some(condition) => self.condition(condition, solution)?,
                None => vec![solution],
            };
            if let Some(solution) = solutions.first() {
                self.rewrites += 1;
                return self.eval(&rule.right, solution).map(Some);
            }
        }
        Ok(None)
    }

    /// Continues each solution in turn.
    fn then(
        &mut self,
        solutions: Vec<Solution<'r>>,
        mut next: impl FnMut(&mut Self, Solution<'r>) -> Result<Vec<Solution<'r>>>,
    ) -> Result<Vec<Solution<'r>>> {
        Ok(solutions
            .into_iter()
            .map(|solution| next(self, solution))
            .collect::<Result<Vec<_>>>()?
            .concat())
    }

    fn condition(
        &mut self,
        condition: &'r Condition,
        solution: Solution<'r>,
    ) -> Result<Vec<Solution<'r>>> {
        let holds = match condition {
            Condition::Equal(left, right) => {
                self.eval(left, &solution)? == self.eval(right, &solution)?
            }
            Condition::Different(left, right) => {
                self.eval(left, &solution)? != self.eval(right, &solution)?
            }
            Condition::Less(left, right) => {
                self.eval(left, &solution)? < self.eval(right, &solution)?
            }
            Condition::Match(pattern, subject) => {
                let subject = self.eval(subject, &solution)?;
                return self
                    .pattern(pattern, &subject, solution)
                    .and_then(|found| self.settle(found));
            }
            Condition::And(left, right) => {
                let found = self.condition(left, solution)?;
                return self.then(found, |this, solution| this.condition(right, solution));
            }
            Condition::Or(left, right) => {
                return Ok([
                    self.condition(left, solution.clone())?,
                    self.condition(right, solution)?,
                ]
                .concat());
            }
        };
        Ok(holds.then_some(solution).into_iter().collect())
    }

    /// Keeps the solutions whose negated patterns have none.
    fn settle(&mut self, solutions: Vec<Solution<'r>>) -> Result<Vec<Solution<'r>>> {
        self.then(solutions, |this, mut solution| {
            for (pattern, subject) in std::mem::take(&mut solution.negations) {
                let found = this.pattern(pattern, &subject, solution.clone())?;
                if !this.settle(found)?.is_empty() {
                    return Ok(Vec::new());
                }
            }
            Ok(vec![solution])
        })
    }

    fn pattern(
        &mut self,
        pattern: &'r Pattern,
        subject: &Term,
        mut solution: Solution<'r>,
    ) -> Result<Vec<Solution<'r>>> {
        match pattern {
            Pattern::Any | Pattern::AnySlice => Ok(vec![solution]),
            Pattern::Variable(variable) => {
                Ok(solution.bind(*variable, subject).into_iter().collect())
            }
            Pattern::Int(value) => Ok((subject.0 == Value::Int(*value))
                .then_some(solution)
                .into_iter()
                .collect()),
            Pattern::Alias(variable, inner) => match solution.bind(*variable, subject) {
                Some(solution) => self.pattern(inner, subject, solution),
                None => Ok(Vec::new()),
            },
            Pattern::Not(inner) => {
                solution.negations.push((inner, subject.clone()));
                Ok(vec![solution])
            }
            Pattern::Node(op, arguments) => self.node(*op, arguments, subject, solution),
        }
    }

    fn node(
        &mut self,
        op: Op,
        arguments: &'r [Pattern],
        subject: &Term,
        solution: Solution<'r>,
    ) -> Result<Vec<Solution<'r>>> {
        match subject.slots(op, Kind::Fixed) {
            Some(slots) => {
                arguments
                    .iter()
                    .zip(slots)
                    .try_fold(vec![solution], |found, (pattern, slot)| {
                        self.then(found, |this, solution| {
                            this.pattern(pattern, slot, solution)
                        })
                    })
            }
            None if subject.is_list(op) => self.items(op, arguments, subject, solution),
            None => Ok(Vec::new()),
        }
    }

    /// The next element of a list, and what follows it.
    fn uncons(&mut self, op: Op, rest: &Term) -> Result<Option<(Term, Term)>> {
        if rest.is_list(op) {
            return Ok(rest
                .split(op)
                .map(|(head, tail)| (head.clone(), tail.clone())));
        }
        let end = self.make(op, Kind::Empty, &[])?;
        Ok((*rest != end).then(|| (rest.clone(), end)))
    }

    fn items(
        &mut self,
        op: Op,
        items: &'r [Pattern],
        rest: &Term,
        solution: Solution<'r>,
    ) -> Result<Vec<Solution<'r>>> {
        let Some((item, others)) = items.split_first() else {
            return Ok(self
                .uncons(op, rest)?
                .is_none()
                .then_some(solution)
                .into_iter()
                .collect());
        };
        let mut cuts = Vec::new();
        if !matches!(
            item,
            Pattern::AnySlice | Pattern::Variable(Variable::Slice(..))
        ) {
            cuts.extend(self.uncons(op, rest)?);
        } else if others.is_empty() {
            return self.pattern(item, rest, solution);
        } else {
            let (mut elements, mut next) = (Vec::new(), Some(rest.clone()));
            while let Some(rest) = next.take() {
                let slice = if let Pattern::AnySlice = item {
                    rest.clone()
                } else {
                    self.list(op, &elements)?
                };
                if let Some((head, tail)) = self.uncons(op, &rest)? {
                    elements.push(head);
                    next = Some(tail);
                }
                cuts.push((slice, rest));
            }
        }
        let mut solutions = Vec::new();
        for (value, rest) in cuts {
            let found = self.pattern(item, &value, solution.clone())?;
            solutions.extend(self.then(found, |this, solution| {
                this.items(op, others, &rest, solution)
            })?);
        }
        Ok(solutions)
    }
}
