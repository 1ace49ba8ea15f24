//! The structural order: operators in declaration order, then slots from left to right.

use crate::sort::signature::{SlotType, SortInfo};
use crate::store::{Datum, Node, Raw, Scalar, Sort};
use std::cmp::Ordering;

/// Equal subterms are one node, so the first pair of slots that differ decides. The comparison
/// follows that one path, and needs no stack.
pub fn compare<'a>(
    mut sort: &'static SortInfo,
    mut left: &'a Node,
    mut right: &'a Node,
) -> Ordering {
    loop {
        if left == right {
            return Ordering::Equal;
        }
        if left.tag() != right.tag() {
            return left.tag().cmp(&right.tag());
        }
        let slots = sort.constructor_of(left).slots().iter();
        let mut pairs = slots.map(|slot| (slot.ty, slot.of(left), slot.of(right)));
        match pairs
            .find(|(_, a, b)| a != b)
            .expect("distinct nodes differ in some slot")
        {
            (SlotType::Sort(inner), Datum::Child(a), Datum::Child(b)) => {
                (sort, left, right) = (inner, a, b)
            }
            (_, Datum::Child(a), Datum::Child(b)) => return a.text().cmp(b.text()),
            (SlotType::Float, a, b) => {
                return f32::from_word(a.bits()).total_cmp(&f32::from_word(b.bits()));
            }
            (SlotType::Double, a, b) => {
                return f64::from_word(a.bits()).total_cmp(&f64::from_word(b.bits()));
            }
            (_, a, b) => return (a.bits() as i64).cmp(&(b.bits() as i64)),
        }
    }
}

impl<S: Sort> Ord for Raw<S> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        compare(S::sort_info(), &self.0, &other.0)
    }
}

impl<S: Sort> PartialOrd for Raw<S> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
