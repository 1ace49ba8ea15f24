//! A product that distributes over a commutative sum: semirings, rings and lattices.
//!
//! A normal form is a sum of monomials, and a monomial is a product in which no sum, zero or
//! negation occurs. A coefficient is a count of the sum, and an exponent one of the product.

use super::count::{Arithmetic, Count, Counter};
use super::operation::{Operation, Repeats};
use super::{packed, sealed};
use crate::hash::IdMap;
use crate::sort::Sort;
use crate::store::{Raw, as_node};

/// Up to this many monomials in two sums, packing them takes longer than it saves.
const FEW_TERMS: usize = 8;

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
        sealed(self.expand(left, right))
    }

    /// The normal form of `term` taken `count` times under the product.
    pub fn repeat<C: Counter>(&self, count: C::Ref<'_>, term: &S) -> Raw<S> {
        let (sum, product) = (&self.sum, &self.product);
        let exponent = product.checked::<C>(count);
        sealed(match &sum.counted_operands(term)[..] {
            _ if exponent.small() == Some(0) => product.empty(),
            _ if product.repeats == Repeats::Merge => term.clone(),
            [] => term.clone(),
            [(monomial, coefficient)] => {
                let coefficient = match coefficient.small() {
                    Some(-1) if exponent.is_odd() => Count::Small(-1),
                    Some(-1 | 1) => Count::ONE,
                    _ => self.by_squaring(coefficient, &exponent, |a, b| {
                        sum.compute(Arithmetic::Multiply, a, b)
                    }),
                };
                let monomial = product.scale(monomial, &exponent);
                sum.counted_chain([(&monomial, coefficient)].into_iter())
            }
            // Squaring would multiply two large sums, where this has a small one on one side.
            _ if sum.repeats == Repeats::Stay => {
                (1..self.small(&exponent)).fold(term.clone(), |power, _| self.expand(&power, term))
            }
            _ => self.by_squaring(term, &exponent, |a, b| self.expand(a, b)),
        })
    }

    fn small(&self, exponent: &Count) -> i128 {
        let name = self.product.multiple_name();
        (exponent.small()).unwrap_or_else(|| panic!("a count of `{name}` is too large to expand"))
    }

    /// For a positive exponent.
    fn by_squaring<T: Clone>(&self, base: &T, exponent: &Count, times: impl Fn(&T, &T) -> T) -> T {
        let exponent = self.small(exponent);
        (0..exponent.ilog2()).rfold(base.clone(), |power, bit| {
            let square = times(&power, &power);
            match (exponent >> bit) & 1 {
                0 => square,
                _ => times(&square, base),
            }
        })
    }

    fn expand(&self, left: &S, right: &S) -> S {
        let (sum, product) = (&self.sum, &self.product);
        if self.is_monomial(left) && self.is_monomial(right) {
            return product.combine(left, right);
        }
        let (lefts, rights) = (sum.counted_operands(left), sum.counted_operands(right));
        let is_large = lefts.len().min(rights.len()) > 1 && lefts.len() + rights.len() > FEW_TERMS;
        let mut terms = (is_large && product.is_multiset())
            .then(|| packed::multiply(sum, product, [&lefts, &rights]))
            .flatten()
            .unwrap_or_else(|| self.products(&lefts, &rights));
        terms.sort_unstable_by(|(a, _), (b, _)| b.cmp(a));
        let terms = terms.iter().map(|(base, count)| (base, count.clone()));
        self.prune(sum.counted_chain(terms))
    }

    /// Each product of two monomials once, with its coefficient, in no order.
    fn products(&self, lefts: &[(&S, Count)], rights: &[(&S, Count)]) -> Vec<(S, Count)> {
        let mut terms: IdMap<usize, (S, Count)> = IdMap::default();
        terms.reserve(lefts.len().max(rights.len()));
        for (a, times_a) in lefts {
            for (b, times_b) in rights {
                let monomial = self.product.combine(a, b);
                let entry = terms.entry(as_node(&monomial).id());
                let total = &mut entry.or_insert((monomial, Count::Small(0))).1;
                let times = self.sum.compute(Arithmetic::Multiply, times_a, times_b);
                *total = self.sum.compute(Arithmetic::Add, total, &times);
            }
        }
        terms.into_values().collect()
    }

    fn is_monomial(&self, term: &S) -> bool {
        self.sum.operands(term).next() == Some(term) && self.sum.base(term) == term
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
        let is_redundant = match self.product.stores_counts() {
            true => self.multiples_among(&monomials),
            false => self.redundant_among(&monomials),
        };
        if !is_redundant.contains(&true) {
            return term;
        }
        let kept = monomials
            .into_iter()
            .zip(is_redundant)
            .filter(|pair| !pair.1);
        self.sum.chain(kept.rev().map(|pair| pair.0.clone()))
    }

    fn multiples_among(&self, monomials: &[&S]) -> Vec<bool> {
        let product = &self.product;
        let factors = monomials.iter().map(|term| product.counted_operands(term));
        let factors: Vec<_> = factors.enumerate().collect();
        let is_multiple = |(at, own): &(usize, Vec<_>)| {
            (factors.iter()).any(|(other, part)| other != at && product.divides(part, own))
        };
        factors.iter().map(is_multiple).collect()
    }

    fn redundant_among(&self, monomials: &[&S]) -> Vec<bool> {
        let absorbs = self.sum.absorbent.is_some();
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
        factors.iter().map(|factors| redundant(factors)).collect()
    }
}

fn is_subsequence<T: PartialEq>(part: &[T], whole: &[T]) -> bool {
    let mut whole = whole.iter();
    part.iter().all(|wanted| whole.any(|found| found == wanted))
}
