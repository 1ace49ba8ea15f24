//! The structural order: operators in declaration order, then slots from left to right.

use super::{SlotType, Sort, SortInfo};
use crate::store::{Datum, Node, Raw};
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
            (SlotType::Scalar(scalar), a, b) => return (scalar.order)(a.bits(), b.bits()),
            (_, a, b) => return a.node().text().cmp(b.node().text()),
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
