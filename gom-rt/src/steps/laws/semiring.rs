//! A product that distributes over a commutative sum: semirings, rings and lattices.
//!
//! A normal form is a sum of monomials, and a monomial is a product in which no sum, zero or
//! negation occurs. A coefficient is a number of repeats.

use super::operation::{Operation, Repeats};
use super::sealed;
use crate::hash::IdMap;
use crate::sort::Sort;
use crate::store::{Raw, as_node};

/// Two operators, one distributing over the other.
pub struct Semiring<S> {
    sum: Operation<S>,
    product: Operation<S>,
}

impl<S: Sort + Ord> Semiring<S> {
    /// The sum is associative and commutative, and its neutral absorbs in the product.
    #[inline]
    #[must_use]
    pub fn new(sum: Operation<S>, product: Operation<S>) -> Self {
        Self { sum, product }
    }

    /// The normal form of the sum, where that depends on the product's laws.
    pub fn add(&self, left: &S, right: &S) -> Raw<S> {
        sealed(self.prune(self.sum.combine(left, right)))
    }

    /// The normal form of the product.
    pub fn multiply(&self, left: &S, right: &S) -> Raw<S> {
        if self.is_monomial(left) && self.is_monomial(right) {
            return sealed(self.product.combine(left, right));
        }
        let (lefts, rights) = (self.monomials(left), self.monomials(right));
        let mut coefficients: IdMap<usize, (S, i128)> = IdMap::default();
        coefficients.reserve(lefts.len().max(rights.len()));
        for &(a, times_a) in &lefts {
            for &(b, times_b) in &rights {
                let monomial = self.product.combine(a, b);
                let entry = coefficients.entry(as_node(&monomial).id());
                entry.or_insert((monomial, 0)).1 += times_a * times_b;
            }
        }
        let mut terms: Vec<_> = coefficients.into_values().collect();
        terms.sort_unstable_by(|(a, _), (b, _)| b.cmp(a));
        let operands = terms.iter().flat_map(|(monomial, coefficient)| {
            let repeats = match self.sum.repeats {
                Repeats::Stay => coefficient.abs(),
                Repeats::Merge => 1,
                Repeats::Cancel => coefficient % 2,
            };
            let operand = self.sum.with_sign(monomial, *coefficient < 0);
            (0..repeats).map(move |_| operand.clone())
        });
        sealed(self.prune(self.sum.chain(operands)))
    }

    fn is_monomial(&self, term: &S) -> bool {
        self.sum.operands(term).next() == Some(term) && !self.sum.signed(term).1
    }

    /// Each monomial of a sum once, with its coefficient.
    fn monomials<'a>(&self, term: &'a S) -> Vec<(&'a S, i128)> {
        let mut monomials: Vec<(&S, i128)> = Vec::new();
        for operand in self.sum.operands(term) {
            let (monomial, negated) = self.sum.signed(operand);
            let unit = if negated { -1 } else { 1 };
            match monomials.last_mut() {
                Some((last, coefficient)) if *last == monomial => *coefficient += unit,
                _ => monomials.push((monomial, unit)),
            }
        }
        monomials
    }

    /// Drops the monomials that others make redundant, which happens in two theories.
    ///
    /// - Where one absorbs in the sum, `x + xy = x(1 + y) = x`: any multiple of a monomial goes.
    /// - Where both operators are idempotent, `x + y = (x + y)(x + y) = x + y + xy`: any product
    ///   of monomials goes.
    fn prune(&self, term: S) -> S {
        let absorbs = self.sum.absorbent.is_some();
        if !absorbs && (self.sum.repeats, self.product.repeats) != (Repeats::Merge, Repeats::Merge)
        {
            return term;
        }
        let monomials: Vec<&S> = self.sum.operands(&term).collect();
        let factors: Vec<Vec<&S>> = monomials
            .iter()
            .map(|monomial| self.product.operands(monomial).collect())
            .collect();
        let mut by_degree: Vec<&[&S]> = factors.iter().map(Vec::as_slice).collect();
        by_degree.sort_by_key(|factors| factors.len());
        let redundant = |own: &[&S]| {
            let lower = by_degree.iter().take_while(|other| other.len() < own.len());
            let mut divisors = lower.filter(|other| is_subsequence(other, own));
            if absorbs {
                return divisors.next().is_some();
            }
            let divisors: Vec<_> = divisors.collect();
            !own.is_empty()
                && own
                    .iter()
                    .all(|factor| divisors.iter().any(|divisor| divisor.contains(factor)))
        };
        let kept: Vec<&S> = (monomials.iter().zip(&factors))
            .filter_map(|(&monomial, factors)| (!redundant(factors)).then_some(monomial))
            .collect();
        if kept.len() == monomials.len() {
            return term;
        }
        self.sum.chain(kept.into_iter().rev().cloned())
    }
}

fn is_subsequence<T: PartialEq>(part: &[T], whole: &[T]) -> bool {
    let mut whole = whole.iter();
    part.iter().all(|wanted| whole.any(|found| found == wanted))
}
