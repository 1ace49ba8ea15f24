//! The structural order: operators in declaration order, then slots from left to right.

use super::{SlotType, Sort, SortInfo};
use crate::store::{Datum, Node, Raw};
use std::cmp::Ordering;
use std::ops::ControlFlow::{self, Break, Continue};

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
        let slots = sort.constructor_of(left).slots();
        // The cell of a list is by far the commonest node on a long path.
        if let [first, second] = slots {
            if let (SlotType::Sort(head), SlotType::Sort(tail)) = (first.ty, second.ty) {
                let (shape, is_list) = (left.shape(), std::ptr::eq(tail, sort));
                (sort, left, right) = loop {
                    let (a, b) = (left.datum(0).node(), right.datum(0).node());
                    if a != b {
                        break (head, a, b);
                    }
                    (left, right) = (left.datum(1).node(), right.datum(1).node());
                    if !is_list || left.shape() != shape || right.shape() != shape {
                        break (tail, left, right);
                    }
                };
                continue;
            }
        }
        let mut pairs = (slots.iter()).map(|slot| (slot.ty, slot.of(left), slot.of(right)));
        match pairs
            .find(|(_, a, b)| a != b)
            .expect("distinct nodes differ in some slot")
        {
            (SlotType::Sort(inner), Datum::Child(a), Datum::Child(b)) => {
                (sort, left, right) = (inner, a, b)
            }
            (SlotType::Scalar(scalar), a, b) => return (scalar.order)(a.bits(), b.bits()),
            (ty, a, b) => match descend(ty, a, b) {
                Continue(terms) => (sort, left, right) = terms,
                Break(order) => return order,
            },
        }
    }
}

/// The order of two values that differ, or the two terms in them that decide it.
#[inline(never)]
fn descend<'a>(
    mut ty: SlotType,
    mut left: Datum<'a>,
    mut right: Datum<'a>,
) -> ControlFlow<Ordering, (&'static SortInfo, &'a Node, &'a Node)> {
    loop {
        let container = match ty {
            // The stored form is the same for equal scopes, and opening keeps its order.
            SlotType::Container(scope) if scope.is_scope() => {
                ty = scope.element;
                continue;
            }
            SlotType::Container(container) => container,
            SlotType::Sort(sort) => return Continue((sort, left.node(), right.node())),
            SlotType::Scalar(scalar) => return Break((scalar.order)(left.bits(), right.bits())),
            SlotType::String => return Break(left.node().text().cmp(right.node().text())),
            SlotType::Leaf(leaf) => return Break((leaf.order)(left.node(), right.node())),
        };
        let pair = |index| [left, right].map(|side| container.get(side.node(), index));
        match (0..).map(pair).find(|[a, b]| a != b || a.is_none()) {
            Some([Some(a), Some(b)]) => (ty, left, right) = (container.element, a, b),
            Some([a, b]) => return Break(a.is_some().cmp(&b.is_some())),
            None => unreachable!("a container ends"),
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
