//! Operands with counts, for an associative and commutative operator.
//!
//! With `multiple(op)`, a chain has each `x` once: as `x`, as `inverse(x)`, or as `op(n, x)` for any
//! other count but zero. Without it, a count is a number of repeats.

use super::count::{Arithmetic, Count, Counter};
use super::operation::{Operation, Repeats};
use super::sealed;
use crate::sort::{Constructor, Slot, SlotType, Sort};
use crate::store::{Datum, Node, Op, Raw, Value, as_node, from_node, from_node_ref};
use std::borrow::Cow;
use std::cmp::Ordering;

/// The operator that takes a term some number of times.
#[derive(Clone, Copy)]
pub(super) struct Multiple {
    constructor: &'static Constructor,
    counter: &'static CounterInfo,
}

struct CounterInfo {
    read: fn(Datum<'_>) -> Count,
    write: fn(&Count) -> Option<Value>,
    compute: fn(Arithmetic, &Count, &Count) -> Option<Count>,
}

impl Multiple {
    /// The slot of the count and that of the term, and whether they come in that order.
    #[inline]
    fn slots(self) -> (Slot, Slot, bool) {
        match *self.constructor.slots() {
            [term, count] if matches!(term.ty, SlotType::Sort(_)) => (count, term, false),
            [count, term] => (count, term, true),
            _ => unreachable!("a multiple has two slots"),
        }
    }

    #[inline]
    fn split(self, node: &Node) -> Option<(Datum<'_>, &Node)> {
        (node.shape() == self.constructor.shape).then(|| {
            let (count, term, _) = self.slots();
            (count.of(node), term.of(node).node())
        })
    }

    fn join(self, count: &Count, term: &Node) -> Node {
        let count = (self.counter.write)(count).unwrap_or_else(|| self.overflow());
        let (count, term) = (count.as_datum(), Datum::Child(term));
        let is_count_first = self.slots().2;
        (self.constructor).raw(if is_count_first {
            [count, term]
        } else {
            [term, count]
        })
    }

    #[cold]
    fn overflow(self) -> ! {
        let (name, ty) = (self.constructor.name(), self.slots().0.ty.name());
        panic!("a count of `{name}` overflows its slot, of the sort `{ty}`")
    }
}

impl<S: Sort + Ord> Operation<S> {
    /// `op(n, x)`, or `op(x, n)`, is `x` taken `n` times, where `n` is a `C`.
    #[inline]
    #[must_use]
    pub fn multiple<C: Counter, T>(mut self, op: Op<S, T>) -> Self {
        let counter = &const {
            CounterInfo {
                read: |datum| Count::of::<C>(C::integer(C::from_datum(datum))),
                write: |count| Some(C::into_value(C::from_integer(count.integer::<C>()?))),
                compute: Arithmetic::on_any::<C>,
            }
        };
        let constructor = &S::constructors()[usize::from(op.shape.tag())];
        self.multiple = Some(Multiple {
            constructor,
            counter,
        });
        self
    }

    /// The normal form of `term` taken `count` times.
    pub fn repeat<C: Counter>(&self, count: C::Ref<'_>, term: &S) -> Raw<S> {
        sealed(self.scale(term, &self.checked::<C>(count)))
    }

    /// Panics unless the laws give the count a meaning.
    pub(super) fn checked<C: Counter>(&self, count: C::Ref<'_>) -> Count {
        let count = Count::of::<C>(C::integer(count));
        let cancels = self.inverse.is_some() || self.repeats == Repeats::Cancel;
        let (what, lack) = match count.small() {
            Some(0) if self.neutral.is_none() => ("a count of zero", "neutral"),
            _ if count.is_negative() && !cancels => ("a negative count", "inverse"),
            _ => return count,
        };
        let (multiple, operator) = (self.multiple_name(), self.name());
        panic!("`{multiple}` was given {what}, but `{operator}` has no {lack}")
    }

    pub(super) fn multiple_name(&self) -> &'static str {
        self.multiple
            .map_or(self.name(), |op| op.constructor.name())
    }

    /// Whether its normal forms hold counts. They have no need of them if repeats merge or cancel.
    #[inline]
    pub(super) fn stores_counts(&self) -> bool {
        self.multiple.is_some() && self.repeats == Repeats::Stay
    }

    pub(super) fn scale(&self, term: &S, factor: &Count) -> S {
        match factor.small() {
            Some(0) => self.empty(),
            Some(1) => term.clone(),
            _ if self.absorbent.as_ref() == Some(term) => term.clone(),
            _ => {
                let counted = self.counted_operands(term).into_iter().rev();
                self.counted_chain(counted.map(|(base, count)| {
                    (base, self.compute(Arithmetic::Multiply, &count, factor))
                }))
            }
        }
    }

    #[inline]
    pub(super) fn compute(&self, arithmetic: Arithmetic, left: &Count, right: &Count) -> Count {
        let large = || match self.multiple {
            Some(op) => {
                (op.counter.compute)(arithmetic, left, right).unwrap_or_else(|| op.overflow())
            }
            None => self.too_many(),
        };
        arithmetic.on_small(left, right).unwrap_or_else(large)
    }

    #[cold]
    fn too_many(&self) -> ! {
        let name = self.name();
        panic!("`{name}` has too many equal operands; give it the law `multiple`")
    }

    /// An operand without its count or its inverse.
    #[inline]
    pub(super) fn base<'a>(&self, operand: &'a S) -> &'a S {
        match self.multiple.and_then(|op| op.split(as_node(operand))) {
            Some((_, base)) => from_node_ref(base),
            None => self.signed(operand).0,
        }
    }

    fn count(&self, operand: &S) -> Count {
        let stored = |op: Multiple| Some((op.counter.read)(op.split(as_node(operand))?.0));
        let sign = || Count::Small(if self.signed(operand).1 { -1 } else { 1 });
        self.multiple.and_then(stored).unwrap_or_else(sign)
    }

    /// Each base in a chain once, with its count.
    pub(super) fn counted_operands<'a>(&self, term: &'a S) -> Vec<(&'a S, Count)> {
        let mut counted: Vec<(&S, Count)> = Vec::new();
        for operand in self.operands(term) {
            let (base, count) = (self.base(operand), self.count(operand));
            match counted.last_mut() {
                Some((last, sum)) if *last == base => {
                    *sum = self.compute(Arithmetic::Add, sum, &count);
                }
                _ => counted.push((base, count)),
            }
        }
        counted
    }

    /// The operands that stand for `base` taken `count` times.
    fn operands_for(&self, base: &S, count: &Count) -> std::iter::RepeatN<S> {
        let repeats = match (self.repeats, count.small(), self.multiple) {
            (_, Some(0), _) => 0,
            (Repeats::Merge, ..) | (_, Some(-1 | 1), _) => 1,
            (Repeats::Cancel, ..) => usize::from(count.is_odd()),
            (Repeats::Stay, _, Some(op)) => {
                return std::iter::repeat_n(from_node(op.join(count, as_node(base))), 1);
            }
            (Repeats::Stay, small, None) => small
                .and_then(|small| small.unsigned_abs().try_into().ok())
                .unwrap_or_else(|| self.too_many()),
        };
        std::iter::repeat_n(self.with_sign(base, count.is_negative()), repeats)
    }

    /// The chain of these bases, given in descending order.
    pub(super) fn counted_chain<'a>(&self, bases: impl Iterator<Item = (&'a S, Count)>) -> S {
        self.chain(bases.flat_map(|(base, count)| self.operands_for(base, &count)))
    }

    /// Stops at the end of either chain, and shares what is left of the other.
    pub(super) fn merge_counts(&self, left: &S, right: &S) -> S {
        let mut front = Vec::new();
        let (mut left, mut right) = (Some(left), Some(right));
        while let (Some(left_chain), Some(right_chain)) = (left, right) {
            let ((a, after_a), (b, after_b)) = (self.split(left_chain), self.split(right_chain));
            match self.base(a).cmp(self.base(b)) {
                Ordering::Less => {
                    front.push(Cow::Borrowed(a));
                    left = after_a;
                }
                Ordering::Greater => {
                    front.push(Cow::Borrowed(b));
                    right = after_b;
                }
                Ordering::Equal => {
                    let sum = self.compute(Arithmetic::Add, &self.count(a), &self.count(b));
                    front.extend(self.operands_for(self.base(a), &sum).map(Cow::Owned));
                    (left, right) = (after_a, after_b);
                }
            }
        }
        let front = front.into_iter().rev().map(Cow::into_owned);
        self.chain(left.or(right).cloned().into_iter().chain(front))
    }

    /// Whether the operands of one chain are among those of another.
    pub(super) fn divides(&self, part: &[(&S, Count)], whole: &[(&S, Count)]) -> bool {
        let mut whole = whole.iter();
        part.iter().all(|(base, count)| {
            let found = whole.find(|(other, _)| other == base);
            found.is_some_and(|(_, most)| {
                !self.compute(Arithmetic::Compare, most, count).is_negative()
            })
        })
    }
}
