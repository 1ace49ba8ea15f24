//! Reading and building a list, whatever its types.

use crate::sort::Variadic;
use crate::store::{Datum, Node};

impl Variadic {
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
        match (self.lone_theory(), self.whole()) {
            (Some(theory), _) => theory.insert(head.node(), tail),
            (None, Some(whole)) => self.build_whole(whole, [head].into_iter(), Some(tail)),
            (None, None) => self.cons().build([head, Datum::Child(tail)]),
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
        if let Some(whole) = self.whole() {
            return self.build_whole(whole, heads.iter().copied(), Some(&tail));
        }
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
        if let Some(whole) = self.whole() {
            return self.build_whole(whole, elements, None);
        }
        let end = self.empty().build([]);
        match self.lone_theory() {
            Some(theory) => theory.insert_all(elements.map(Datum::node), &end),
            None => elements.rfold(end, |tail, head| self.insert(head, &tail)),
        }
    }

    /// `op(list*, rest*)`
    pub(crate) fn splice(self, list: &Node, rest: &Node) -> Node {
        if let Some(whole) = self.whole() {
            self.assert_spliceable(list);
            return self.build_whole(whole, self.cursor(list), Some(rest));
        }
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
            self.assert_spliceable(last);
        }
        self.insert_all(&heads, rest.clone())
    }

    pub(super) fn assert_spliceable(self, term: &Node) {
        let name = self.cons().name();
        assert!(
            self.is_homogeneous() || self.owns(term) || self.ends_at(term),
            "cannot splice a term that is not a list of `{name}` into one"
        );
    }
}

/// A position in a list.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub(super) list: Variadic,
    /// `None` after a last element that was itself the tail.
    pub(super) tail: Option<&'a Node>,
}

impl<'a> Cursor<'a> {
    /// What is left, as it is.
    #[inline(always)]
    pub(super) fn suffix(self) -> &'a Node {
        self.tail.unwrap_or_else(|| self.list.empty().value())
    }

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
