//! The product of two large sums, with each monomial as its exponents packed in one integer.
//! Multiplying two is then an addition, and only the monomials of the result become terms.

use super::count::{Arithmetic, Count};
use super::operation::Operation;
use crate::sort::Sort;
use std::collections::{BTreeMap, HashMap};

/// A monomial with its coefficient.
type Summand<'a, S> = (&'a S, Count);

/// Where one factor's exponent lies.
#[derive(Default)]
struct BitField {
    /// The greatest exponent in each of the two sums.
    greatest: [u128; 2],
    shift: u32,
    width: u32,
}

/// The monomials of the product, in no order. `None` if the exponents take too many bits.
///
/// The product is associative and commutative, and its repeats stay.
pub(super) fn multiply<S: Sort + Ord>(
    sum: &Operation<S>,
    product: &Operation<S>,
    sides: [&[Summand<'_, S>]; 2],
) -> Option<Vec<(S, Count)>> {
    let mut fields = BTreeMap::<&S, BitField>::new();
    for (side, summands) in sides.into_iter().enumerate() {
        for (monomial, _) in summands {
            for (base, exponent) in product.counted_operands(monomial) {
                let greatest = &mut fields.entry(base).or_default().greatest[side];
                *greatest = exponent.small()?.unsigned_abs().max(*greatest);
            }
            if fields.len() > u128::BITS as usize {
                return None;
            }
        }
    }
    let mut used = 0;
    for field in fields.values_mut() {
        let greatest = i128::try_from(field.greatest[0] + field.greatest[1]).ok()?;
        (field.shift, field.width) = (used, greatest.ilog2() + 1);
        used = Some(used + field.width).filter(|&bits| bits <= u128::BITS)?;
    }
    let pack = |(monomial, _): &Summand<'_, S>| {
        let factors = product.counted_operands(monomial).into_iter();
        let place = |(base, exponent): (&S, Count)| {
            Some(exponent.small()?.unsigned_abs() << fields[base].shift)
        };
        factors.map(place).sum::<Option<u128>>()
    };
    let packed = |side: &[Summand<'_, S>]| side.iter().map(pack).collect::<Option<Vec<_>>>();
    let (lefts, rights) = (packed(sides[0])?, packed(sides[1])?);
    let mut coefficients = HashMap::with_capacity(lefts.len().max(rights.len()));
    for (a, (_, times_a)) in lefts.iter().zip(sides[0]) {
        for (b, (_, times_b)) in rights.iter().zip(sides[1]) {
            let total = coefficients.entry(a + b).or_insert(Count::Small(0));
            let term = sum.compute(Arithmetic::Multiply, times_a, times_b);
            *total = sum.compute(Arithmetic::Add, total, &term);
        }
    }
    let unpack = |(exponents, coefficient): (u128, Count)| {
        let factors = fields.iter().rev().map(|(&base, field)| {
            let exponent = (exponents >> field.shift) & ((1 << field.width) - 1);
            (base, Count::Small(exponent as i128))
        });
        (product.counted_chain(factors), coefficient)
    };
    Some(coefficients.into_iter().map(unpack).collect())
}
