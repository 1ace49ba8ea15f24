//! The theories of a list whose elements are of its own sort.

use super::variadic::Cursor;
use crate::sort::{Place, SlotType, Sort, Theory, Variadic, compare};
use crate::store::{Datum, Node, Op, as_node, from_node, from_node_ref};
use std::cmp::Ordering;

impl Variadic {
    #[inline]
    pub(super) fn lone_theory(self) -> Option<LoneTheory> {
        match self.theory() {
            Some((theory, Place::Alone)) => Some(LoneTheory { list: self, theory }),
            _ => None,
        }
    }

    /// Whether building a list runs no code but that of its theory.
    pub(crate) fn has_lone_theory(self) -> bool {
        self.lone_theory().is_some()
    }

    pub(super) fn order(self, left: &Node, right: &Node) -> Ordering {
        match self.list_type() {
            SlotType::Sort(sort) => compare(sort, left, right),
            _ => unreachable!("a list is of a sort"),
        }
    }

    /// Not generic, so that the sort is compiled once. It merges runs, so two lists take linear time.
    pub(crate) fn sort_elements(self, elements: &mut [&Node]) {
        elements.sort_by(|a, b| self.order(a, b));
    }

    /// Sorts `heads` if the theory would do so by insertion, which takes quadratic time, before any
    /// other step sees them.
    pub(crate) fn presort(self, heads: &mut [Datum<'_>]) {
        if matches!(self.theory(), Some((theory, Place::First)) if theory.sorts()) {
            let mut nodes: Vec<_> = heads.iter().map(|head| head.node()).collect();
            self.sort_elements(&mut nodes);
            for (head, node) in heads.iter_mut().zip(nodes) {
                *head = Datum::Child(node);
            }
        }
    }

    fn link(self, head: &Node, tail: &Node) -> Node {
        self.cons().raw([Datum::Child(head), Datum::Child(tail)])
    }

    /// The cells for `elements` and then `rest`, which are flat and in order already.
    pub(super) fn link_all<'a>(
        self,
        elements: impl DoubleEndedIterator<Item = &'a Node>,
        rest: Cursor<'_>,
    ) -> Node {
        self.link_backwards(elements.rev(), rest)
    }

    /// The same, given the elements from last to first.
    pub(super) fn link_backwards<'a>(
        self,
        mut elements: impl Iterator<Item = &'a Node>,
        rest: Cursor<'_>,
    ) -> Node {
        let end = match rest.tail.filter(|_| !rest.is_end()) {
            Some(tail) if self.owns(tail) => tail.clone(),
            last => match last.or_else(|| elements.next()) {
                Some(last) if self.has_unit() => last.clone(),
                Some(last) => self.link(last, &self.empty().constant.node()),
                None => return self.empty().value().clone(),
            },
        };
        elements.fold(end, |tail, head| self.link(head, &tail))
    }

    fn insert_node(self, head: &Node, tail: &Node) -> Node {
        self.insert(Datum::Child(head), tail)
    }

    /// What the theory returns for `insert(head, tail)`, if it does not let the pair through.
    fn flatten(
        self,
        theory: Theory,
        neutral: Option<&Node>,
        head: &Node,
        tail: &Node,
    ) -> Option<Node> {
        let empty = self.empty().constant.node();
        for unit in neutral.into_iter().chain([&empty]) {
            if head == unit {
                return Some(tail.clone());
            }
            if tail == unit && theory.has_unit() {
                return Some(head.clone());
            }
        }
        if let Some((first, rest)) = self.split(head) {
            if self.is_first() {
                let mut heads = Vec::new();
                let last = self.spine(head, |head| heads.push(head));
                let tail = self.insert_node(last, tail);
                return Some(
                    heads
                        .into_iter()
                        .rfold(tail, |tail, head| self.insert(head, &tail)),
                );
            }
            return Some(self.insert(first, &self.insert_node(rest, tail)));
        }
        match theory {
            _ if self.owns(tail) => None,
            Theory::Fl => Some(self.insert_node(head, &self.insert_node(tail, &empty))),
            Theory::Ac => Some(self.insert_node(head, &self.link(tail, &empty))),
            Theory::Au | Theory::Acu => None,
        }
    }

    fn is_first(self) -> bool {
        matches!(self.theory(), Some((_, Place::First)))
    }

    /// The pair that later steps see, if `head` does not belong in front.
    fn sort<'a>(self, theory: Theory, head: &Node, tail: &'a Node) -> Option<(&'a Node, Node)> {
        match self.split(tail) {
            Some((first, rest)) => self.order(head, first.node()).is_gt().then(|| {
                let rest = if self.is_first() {
                    self.insert_node(head, rest)
                } else {
                    self.collect([Datum::Child(head), Datum::Child(rest)].into_iter())
                };
                (first.node(), rest)
            }),
            None => {
                (theory.has_unit() && self.order(head, tail).is_gt()).then(|| (tail, head.clone()))
            }
        }
    }
}

/// What a theory made of `insert(head, tail)`.
pub enum Applied<'a, S> {
    /// It returned.
    Done(S),
    /// It let the pair through.
    Same(&'a S, &'a S),
    /// It moved the head into the tail.
    Sorted(&'a S, S),
}

impl<S> Applied<'_, S> {
    /// The pair for the next step, unless the theory returned.
    #[inline]
    pub fn pair(&self) -> Option<(&S, &S)> {
        match self {
            Self::Done(_) => None,
            Self::Same(head, tail) => Some((head, tail)),
            Self::Sorted(head, tail) => Some((head, tail)),
        }
    }

    /// What the theory returned. Panics if there is a pair.
    #[inline]
    pub fn into_term(self) -> S {
        match self {
            Self::Done(term) => term,
            Self::Same(..) | Self::Sorted(..) => panic!("the theory did not return"),
        }
    }
}

impl<S: Sort> Op<S, (S, S)> {
    /// Runs `theory` as one step among others.
    pub fn apply<'a>(
        self,
        theory: Theory,
        neutral: Option<&S>,
        head: &'a S,
        tail: &'a S,
    ) -> Applied<'a, S> {
        let (list, first, rest) = (self.variadic(), as_node(head), as_node(tail));
        if let Some(term) = list.flatten(theory, neutral.map(as_node), first, rest) {
            return Applied::Done(from_node(term));
        }
        match theory
            .sorts()
            .then(|| list.sort(theory, first, rest))
            .flatten()
        {
            Some((head, tail)) => Applied::Sorted(from_node_ref(head), from_node(tail)),
            None => Applied::Same(head, tail),
        }
    }
}

/// A theory that no other step can observe, so that lists are merged and not built by recursion.
#[derive(Clone, Copy)]
pub(super) struct LoneTheory {
    pub list: Variadic,
    pub theory: Theory,
}

impl LoneTheory {
    pub fn insert(self, head: &Node, tail: &Node) -> Node {
        let list = self.list;
        let is_plain = !self.theory.sorts() && !list.owns(head) && !list.ends_at(head);
        let is_proper =
            list.split(tail).is_some() || !self.theory.has_unit() && list.is_empty_node(tail);
        if is_plain && is_proper {
            list.link(head, tail)
        } else if self.theory.has_unit() && list.ends_at(tail) && !list.ends_at(head) {
            head.clone()
        } else {
            self.insert_all([head], tail)
        }
    }

    pub fn insert_all<'a>(self, heads: impl IntoIterator<Item = &'a Node>, tail: &Node) -> Node {
        let list = self.list;
        let mut elements = Vec::new();
        for head in heads {
            elements.extend(list.cursor(head).map(Datum::node));
        }
        let Some(&last) = elements.last() else {
            return tail.clone();
        };
        let mut rest = list.cursor(tail);
        if self.theory.sorts() {
            // The part of the tail that is not smaller than any new element stays as it is.
            let greatest = elements
                .iter()
                .copied()
                .max_by(|a, b| list.order(a, b))
                .unwrap_or(last);
            while let Some(next) = { rest }
                .next()
                .filter(|next| list.order(next.node(), greatest).is_lt())
            {
                elements.push(next.node());
                rest.next();
            }
            list.sort_elements(&mut elements);
        }
        list.link_all(elements.into_iter(), rest)
    }
}
