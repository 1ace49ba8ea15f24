//! Reading and building a list, whatever its types.

use super::theory::{Place, Theory};
use crate::sort::signature::{Constructor, Kind, SlotType};
use crate::store::{Datum, Node};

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

    #[inline(always)]
    pub(crate) fn cursor(self, tail: &Node) -> Cursor<'_> {
        Cursor {
            list: self,
            tail: Some(tail),
        }
    }

    /// `insert(head, tail)`, with every step.
    #[inline]
    pub(crate) fn insert(self, head: Datum<'_>, tail: &Node) -> Node {
        match self.lone_theory() {
            Some(theory) => theory.insert(head.node(), tail),
            None => self.cons().build([head, Datum::Child(tail)]),
        }
    }

    fn insert_all(self, heads: &[Datum<'_>], tail: Node) -> Node {
        heads
            .iter()
            .rfold(tail, |tail, &head| self.insert(head, &tail))
    }

    /// `op(heads..., tail*)`, with every step. `record` learns the list from a head on, by the
    /// head's index, for as long as that costs nothing.
    pub(crate) fn prepend(
        self,
        heads: &[Datum<'_>],
        mut tail: Node,
        mut record: impl FnMut(usize, &Node),
    ) -> Node {
        for (index, &head) in heads.iter().enumerate().rev() {
            let longer = self.insert(head, &tail);
            record(index, &longer);
            let is_linked = self.split(&longer).is_none_or(|(_, rest)| *rest == tail);
            if let Some(theory) = self.lone_theory().filter(|_| !is_linked) {
                // Sorting them in one at a time would take quadratic time.
                let others = heads[..index].iter().map(|head| head.node());
                return theory.insert_all(others, &longer);
            }
            tail = longer;
        }
        tail
    }

    /// Whether a list of one element is that element.
    pub(crate) fn has_unit(self) -> bool {
        self.theory().is_some_and(|(theory, _)| theory.has_unit())
    }

    /// `op(elements...)`, with every step.
    pub(crate) fn collect<'a>(self, elements: impl DoubleEndedIterator<Item = Datum<'a>>) -> Node {
        let end = self.empty().build([]);
        match self.lone_theory() {
            Some(theory) => theory.insert_all(elements.map(Datum::node), &end),
            None => elements.rfold(end, |tail, head| self.insert(head, &tail)),
        }
    }

    /// `op(list*, rest*)`
    pub(crate) fn splice(self, list: &Node, rest: &Node) -> Node {
        if self.is_empty_node(list) {
            return rest.clone();
        }
        let keeps_singletons = self.theory().is_some_and(|(theory, _)| !theory.has_unit());
        if self.is_empty_node(rest) && (self.owns(list) || !keeps_singletons) {
            return list.clone();
        }
        if let Some(theory) = self.lone_theory() {
            return theory.insert(list, rest);
        }
        let mut heads = Vec::new();
        let last = self.spine(list, |head| heads.push(head));
        if self.is_homogeneous() && !self.is_empty_node(last) {
            heads.push(Datum::Child(last));
        } else {
            let name = self.cons().name();
            assert!(
                self.ends_at(last),
                "cannot splice a term that is not a list of `{name}` into one"
            );
        }
        self.insert_all(&heads, rest.clone())
    }
}

/// A position in a list.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub(super) list: Variadic,
    /// `None` after a last element that was itself the tail.
    pub(super) tail: Option<&'a Node>,
}

impl Cursor<'_> {
    #[inline]
    pub(crate) fn is_end(self) -> bool {
        self.tail.is_none_or(|tail| self.list.ends_at(tail))
    }
}

impl<'a> Iterator for Cursor<'a> {
    type Item = Datum<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Datum<'a>> {
        let node = self.tail?;
        if let Some((head, tail)) = self.list.split(node) {
            self.tail = Some(tail);
            Some(head)
        } else if self.list.ends_at(node) || !self.list.is_homogeneous() {
            None
        } else {
            self.tail.take().map(Datum::Child)
        }
    }
}
