//! A variadic operator, and the cells of its lists.

use super::signature::{Constructor, Kind, SlotType};
use crate::store::{Datum, Node};

/// A theory that a `.gom` file can name, other than `Free`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Theory {
    /// Flattened.
    Fl,
    /// Associative, with a unit.
    Au,
    /// Flattened and sorted.
    Ac,
    /// Associative and commutative, with a unit.
    Acu,
}

impl Theory {
    pub(crate) fn has_unit(self) -> bool {
        matches!(self, Self::Au | Self::Acu)
    }

    pub(crate) fn sorts(self) -> bool {
        matches!(self, Self::Ac | Self::Acu)
    }
}

/// Where a theory stands among the steps of `insert`, which decides what may be skipped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    /// It is the only step, and `empty()` has none but the theory's neutral, if there is one.
    Alone,
    /// As above, but other steps follow.
    First,
    /// Other steps can see each recursive call, so all are made.
    Later,
}

/// Steps that see a whole list at once, in place of those of `insert`.
#[derive(Clone, Copy)]
pub struct Whole {
    /// Takes the elements. Under a theory, any of them may be a list in turn.
    pub steps: fn(&[Datum<'_>]) -> Node,
    /// Whether every part of a normal list is normal too.
    pub has_normal_parts: bool,
}

/// A variadic operator: its `Empty`, then its `Cons`.
#[derive(Clone, Copy)]
pub struct Variadic(&'static [Constructor; 2]);

impl Variadic {
    #[inline(always)]
    pub(crate) fn new(constructors: &'static [Constructor], cons_tag: u16) -> Self {
        let pair = constructors[usize::from(cons_tag) - 1..].first_chunk();
        Self(pair.expect("a list has two constructors"))
    }

    #[inline(always)]
    pub(crate) fn empty(self) -> &'static Constructor {
        &self.0[0]
    }

    #[inline(always)]
    pub(crate) fn cons(self) -> &'static Constructor {
        &self.0[1]
    }

    pub(crate) fn element_type(self) -> SlotType {
        self.cons().slots()[0].ty
    }

    pub(crate) fn list_type(self) -> SlotType {
        self.cons().slots()[1].ty
    }

    /// Whether the elements are of the list's own sort.
    pub(crate) fn is_homogeneous(self) -> bool {
        self.element_type() == self.list_type()
    }

    #[inline]
    pub(crate) fn theory(self) -> Option<(Theory, Place)> {
        match self.cons().declaration.kind {
            Kind::Cons(theory) => theory,
            Kind::Fixed | Kind::Empty => None,
        }
    }

    #[inline]
    pub(crate) fn whole(self) -> Option<Whole> {
        self.cons().declaration.whole
    }

    /// Whether a suffix of a list is a term in its own right.
    #[inline]
    pub(crate) fn has_normal_parts(self) -> bool {
        self.whole().is_none_or(|whole| whole.has_normal_parts)
    }

    /// Whether it is a list within which no rule matches.
    #[inline]
    pub(crate) fn is_normal_list(self, node: &Node) -> bool {
        node.shape() == self.cons().shape && self.has_normal_parts()
    }

    #[inline(always)]
    pub(crate) fn is_empty_node(self, node: &Node) -> bool {
        node.shape() == self.empty().shape
    }

    /// Whether `node` is one of this operator's two kinds.
    #[inline(always)]
    pub(crate) fn owns(self, node: &Node) -> bool {
        node.shape() == self.cons().shape || self.is_empty_node(node)
    }

    /// Whether a list stops at this tail: it is `Empty`, or what `empty()` returns.
    #[inline]
    pub(crate) fn ends_at(self, tail: &Node) -> bool {
        self.is_empty_node(tail) || self.empty().has_steps() && tail == self.empty().value()
    }

    /// The head and the tail of a `Cons`.
    #[inline(always)]
    pub(crate) fn split(self, node: &Node) -> Option<(Datum<'_>, &Node)> {
        let shape = self.cons().shape;
        // Children come first in a node, so a scalar head follows its tail.
        let tail = shape.children() - 1;
        (node.shape() == shape).then(|| (node.datum(1 - tail), node.datum(tail).node()))
    }

    /// Appends the heads of the chain of `Cons` at `node`, and returns the tail that ends it.
    pub(crate) fn spine<'a>(self, mut node: &'a Node, mut each: impl FnMut(Datum<'a>)) -> &'a Node {
        while let Some((head, tail)) = self.split(node) {
            each(head);
            node = tail;
        }
        node
    }
}
