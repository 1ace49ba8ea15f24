//! The lexicographic path order.

use super::precedence::{Difference, Precedence, Question, Truth};
use super::{Budget, Equation, Exhausted, Term};
use std::cmp::Ordering;

/// Whether the rule's left side is greater than its right.
pub fn decreases(
    precedence: &Precedence,
    rule: &Equation,
    budget: &mut Budget,
) -> Result<Truth, Exhausted> {
    let pairs = rule.left.size() * rule.right.size();
    budget.spend(4 * pairs)?;
    let mut comparison = Comparison {
        precedence,
        known: vec![None; pairs],
        columns: rule.right.size(),
    };
    Ok(comparison.greater(
        Part {
            term: &rule.left,
            position: 0,
        },
        Part {
            term: &rule.right,
            position: 0,
        },
    ))
}

/// A subterm, with its position among the `subterms` of its side.
#[derive(Clone, Copy)]
struct Part<'a> {
    term: &'a Term,
    position: usize,
}

impl Part<'_> {
    fn arguments(self) -> Vec<Self> {
        let mut next = self.position + 1;
        let place = |term| {
            let part = Self {
                term,
                position: next,
            };
            next += term.size();
            part
        };
        self.term.arguments().iter().map(place).collect()
    }
}

struct Comparison<'a> {
    precedence: &'a Precedence,
    /// The answer for each pair of positions. Without it the definition takes exponential time.
    known: Vec<Option<Truth>>,
    columns: usize,
}

impl Comparison<'_> {
    fn greater(&mut self, left: Part<'_>, right: Part<'_>) -> Truth {
        let cell = left.position * self.columns + right.position;
        if let Some(truth) = self.known[cell] {
            return truth;
        }
        let truth = self.work_out(left, right);
        self.known[cell] = Some(truth);
        truth
    }

    fn work_out(&mut self, left: Part<'_>, right: Part<'_>) -> Truth {
        let heads = match (left.term, right.term) {
            (Term::Variable(_), _) => return Truth::No,
            (_, Term::Variable(variable)) => return left.term.contains(*variable).into(),
            (Term::Apply(left), Term::Apply(right)) => [left.symbol, right.symbol],
        };
        let (lefts, rights) = (left.arguments(), right.arguments());
        let mut truth = match self.precedence.rank(heads[0], heads[1]) {
            None => Truth::Depends(Question::Rank(heads[0], heads[1])),
            Some(Ordering::Greater) => Truth::Yes,
            Some(Ordering::Less) => Truth::No,
            Some(Ordering::Equal) => {
                match self.precedence.difference(
                    heads,
                    left.term.arguments(),
                    right.term.arguments(),
                ) {
                    Difference::At(a, b) => self.greater(lefts[a], rights[b]),
                    Difference::Settled(truth) => truth,
                }
            }
        };
        for argument in rights {
            if !matches!(truth, Truth::No) {
                truth = truth.and(self.greater(left, argument));
            }
        }
        for argument in lefts {
            if matches!(truth, Truth::Yes) || argument.term == right.term {
                return Truth::Yes;
            }
            truth = truth.or(self.greater(argument, right));
        }
        truth
    }
}
