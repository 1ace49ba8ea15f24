//! One binary operator with its laws: semigroups, monoids and groups, commutative or not.
//!
//! A normal form is the neutral, the absorbent, or a chain `op(a, op(b, c))` of operands that are
//! none of the three. With an inverse, an operand is `x` or `inverse(x)`, and never stands next to
//! its opposite. With commutativity, operands ascend by their `x`.

use super::count::Count;
use super::multiple::Multiple;
use super::{normal, sealed};
use crate::sort::Sort;
use crate::store::{Op, Raw};
use std::cmp::Ordering;

/// What becomes of `op(x, x)`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Repeats {
    Stay,
    Merge,
    Cancel,
}

/// A binary operator and its laws.
pub struct Operation<S> {
    operator: Op<S, (S, S)>,
    associative: bool,
    commutative: bool,
    pub(super) repeats: Repeats,
    pub(super) neutral: Option<S>,
    pub(super) absorbent: Option<S>,
    pub(super) inverse: Option<Op<S, S>>,
    pub(super) multiple: Option<Multiple>,
}

impl<S: Sort + Ord> Operation<S> {
    /// An operator with no law yet.
    #[inline]
    #[must_use]
    pub fn new(operator: Op<S, (S, S)>) -> Self {
        Self {
            operator,
            associative: false,
            commutative: false,
            repeats: Repeats::Stay,
            neutral: None,
            absorbent: None,
            inverse: None,
            multiple: None,
        }
    }

    /// Nesting does not matter.
    #[inline]
    #[must_use]
    pub fn associative(self) -> Self {
        Self {
            associative: true,
            ..self
        }
    }

    /// Order does not matter.
    #[inline]
    #[must_use]
    pub fn commutative(self) -> Self {
        Self {
            commutative: true,
            ..self
        }
    }

    /// `op(x, x) = x`, for a commutative operator.
    #[inline]
    #[must_use]
    pub fn idempotent(self) -> Self {
        Self {
            repeats: Repeats::Merge,
            ..self
        }
    }

    /// `op(x, x)` is the neutral, for a commutative operator.
    #[inline]
    #[must_use]
    pub fn nilpotent(self) -> Self {
        Self {
            repeats: Repeats::Cancel,
            ..self
        }
    }

    /// `op(x, neutral) = op(neutral, x) = x`
    #[inline]
    #[must_use]
    pub fn neutral(self, neutral: S) -> Self {
        Self {
            neutral: Some(neutral),
            ..self
        }
    }

    /// `op(x, absorbent) = op(absorbent, x) = absorbent`
    #[inline]
    #[must_use]
    pub fn absorbent(self, absorbent: S) -> Self {
        Self {
            absorbent: Some(absorbent),
            ..self
        }
    }

    /// `op(x, inverse(x))` and `op(inverse(x), x)` are the neutral.
    #[inline]
    #[must_use]
    pub fn inverse(self, inverse: Op<S, S>) -> Self {
        Self {
            inverse: Some(inverse),
            ..self
        }
    }

    /// The normal form of `op(left, right)`, in time linear in the number of operands.
    #[inline]
    pub fn apply(&self, left: &S, right: &S) -> Raw<S> {
        sealed(self.combine(left, right))
    }

    /// The normal form of `inverse(term)`.
    pub fn invert(&self, term: &S) -> Raw<S> {
        let opposite = |operand| {
            let (base, inverted) = self.signed(operand);
            self.with_sign(base, !inverted)
        };
        sealed(if self.stores_counts() {
            self.scale(term, &Count::Small(-1))
        } else if self.commutative && self.operator.is(term) {
            let operands: Vec<_> = self.operands(term).collect();
            self.chain(operands.into_iter().rev().map(opposite))
        } else {
            self.chain(self.operands(term).map(opposite))
        })
    }

    pub(super) fn combine(&self, left: &S, right: &S) -> S {
        let (neutral, absorbent) = (self.neutral.as_ref(), self.absorbent.as_ref());
        if neutral == Some(right) || absorbent == Some(left) {
            left.clone()
        } else if neutral == Some(left) || absorbent == Some(right) {
            right.clone()
        } else if !self.associative {
            let pair = if self.commutative && left > right {
                (right, left)
            } else {
                (left, right)
            };
            normal(self.operator.raw(pair))
        } else if self.stores_counts() {
            self.merge_counts(left, right)
        } else if self.commutative {
            self.merge(left, right)
        } else {
            self.concatenate(left, right)
        }
    }

    fn concatenate(&self, left: &S, right: &S) -> S {
        let mut front = Front::default();
        self.operands(left).for_each(|operand| front.push(operand));
        let mut rest = Some(right);
        while let (Some(last), Some(chain)) = (front.last, rest) {
            let (first, others) = self.split(chain);
            let (base, inverted) = self.signed(first);
            if self.signed(last) != (base, !inverted) {
                break;
            }
            front.last = front.earlier.pop();
            rest = others;
        }
        self.prepend(front, rest)
    }

    /// Stops at the end of either chain, and shares what is left of the other.
    fn merge(&self, left: &S, right: &S) -> S {
        let mut front = Front::default();
        let (mut left, mut right) = (Some(left), Some(right));
        while let (Some(left_chain), Some(right_chain)) = (left, right) {
            let ((a, after_a), (b, after_b)) = (self.split(left_chain), self.split(right_chain));
            match self.signed(a).0.cmp(self.signed(b).0) {
                Ordering::Less => {
                    front.push(a);
                    left = after_a;
                }
                Ordering::Greater => {
                    front.push(b);
                    right = after_b;
                }
                Ordering::Equal => {
                    let copies = match self.repeats {
                        Repeats::Stay if a == b => 2,
                        Repeats::Merge => 1,
                        Repeats::Stay | Repeats::Cancel => 0,
                    };
                    (0..copies).for_each(|_| front.push(a));
                    (left, right) = (after_a, after_b);
                }
            }
        }
        self.prepend(front, left.or(right))
    }

    fn prepend(&self, front: Front<'_, S>, rest: Option<&S>) -> S {
        let mut operands = front
            .last
            .into_iter()
            .chain(front.earlier.into_iter().rev());
        let Some(end) = rest.or_else(|| operands.next()) else {
            return self.empty();
        };
        operands.fold(end.clone(), |chain, operand| {
            normal(self.operator.raw((operand, chain)))
        })
    }

    /// The chain of these operands, given from last to first.
    pub(super) fn chain(&self, operands: impl Iterator<Item = S>) -> S {
        let chain = operands.reduce(|chain, operand| normal(self.operator.raw((operand, chain))));
        chain.unwrap_or_else(|| self.empty())
    }

    pub(super) fn name(&self) -> &'static str {
        S::constructors()[usize::from(self.operator.shape.tag())].name()
    }

    /// Whether a chain is told by how many times it has each operand.
    pub(super) fn is_multiset(&self) -> bool {
        self.associative && self.commutative && self.repeats == Repeats::Stay
    }

    pub(super) fn empty(&self) -> S {
        self.neutral
            .clone()
            .expect("operands cancel only where there is a neutral")
    }

    /// The first operand of a term that is not the neutral, and the chain of the others.
    pub(super) fn split<'a>(&self, term: &'a S) -> (&'a S, Option<&'a S>) {
        self.operator
            .of(term)
            .map_or((term, None), |(first, others)| (first, Some(others)))
    }

    /// The operands of a normal form. The neutral has none.
    pub(super) fn operands<'a>(&self, term: &'a S) -> impl Iterator<Item = &'a S> {
        let mut rest = Some(term).filter(|&term| self.neutral.as_ref() != Some(term));
        std::iter::from_fn(move || {
            let first;
            (first, rest) = self.split(rest?);
            Some(first)
        })
    }

    /// An operand without its inverse, and whether it had one.
    pub(super) fn signed<'a>(&self, operand: &'a S) -> (&'a S, bool) {
        self.inverse
            .and_then(|inverse| inverse.of(operand))
            .map_or((operand, false), |base| (base, true))
    }

    pub(super) fn with_sign(&self, base: &S, inverted: bool) -> S {
        match self.inverse {
            Some(inverse) if inverted => normal(inverse.raw(base)),
            _ => base.clone(),
        }
    }
}

/// The operands that go before a shared rest. One alone, the commonest case, needs no allocation.
struct Front<'a, S> {
    earlier: Vec<&'a S>,
    last: Option<&'a S>,
}

impl<S> Default for Front<'_, S> {
    fn default() -> Self {
        Self {
            earlier: Vec::new(),
            last: None,
        }
    }
}

impl<'a, S> Front<'a, S> {
    fn push(&mut self, operand: &'a S) {
        self.earlier.extend(self.last.replace(operand));
    }
}
