//! The children of an untyped term.

use super::AnyRef;
use crate::sort::{Builder, Slot, SortInfo, Variadic};
use crate::store::{Datum, Node};
use std::fmt;
use std::iter::FusedIterator;

/// The iterator of [`AnyRef::children`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct Children<'a>(Rest<'a>);

#[derive(Clone, Copy)]
enum Rest<'a> {
    Slots(&'a Node, &'static [Slot]),
    Elements(Variadic, &'a Node),
    Nothing,
}

impl<'a> Children<'a> {
    pub(crate) const NONE: Self = Self(Rest::Nothing);

    #[inline]
    pub(crate) fn of(operator: Builder, node: &'a Node) -> Self {
        Self(match operator {
            Builder::Fixed(constructor) => Rest::Slots(node, constructor.slots()),
            Builder::List(list) => Rest::Elements(list, node),
        })
    }

    /// The slots of the node of `term`. Those of a list are its head and its tail.
    #[inline]
    pub(crate) fn of_node(term: AnyRef<'a>) -> Self {
        let slots =
            |(sort, node): (&SortInfo, _)| Rest::Slots(node, sort.constructor_of(node).slots());
        Self(term.term().map_or(Rest::Nothing, slots))
    }

    /// As `next`, but a list ends with what a rewritten `empty()` returned, as its text does.
    #[inline(always)]
    pub(crate) fn next_spelled(&mut self) -> Option<AnyRef<'a>> {
        self.advance(Variadic::is_empty_node)
    }

    #[inline(always)]
    fn advance(&mut self, is_end: impl Fn(Variadic, &Node) -> bool) -> Option<AnyRef<'a>> {
        let (ty, datum, rest) = match self.0 {
            Rest::Slots(node, [slot, others @ ..]) => {
                (slot.ty, slot.of(node), Rest::Slots(node, others))
            }
            Rest::Elements(list, node) => match list.split(node) {
                Some((head, tail)) => (list.element_type(), head, Rest::Elements(list, tail)),
                None if is_end(list, node) => return None,
                None => (list.list_type(), Datum::Child(node), Rest::Nothing),
            },
            Rest::Slots(_, []) | Rest::Nothing => return None,
        };
        self.0 = rest;
        Some(AnyRef { ty, datum })
    }

    /// The list of the children that are left, if they are elements and it is a cell.
    #[inline]
    pub(crate) fn cell(&self) -> Option<AnyRef<'a>> {
        match self.0 {
            Rest::Elements(list, node) if list.split(node).is_some() => Some(AnyRef {
                ty: list.list_type(),
                datum: Datum::Child(node),
            }),
            _ => None,
        }
    }
}

impl<'a> Iterator for Children<'a> {
    type Item = AnyRef<'a>;

    #[inline]
    fn next(&mut self) -> Option<AnyRef<'a>> {
        self.advance(Variadic::ends_at)
    }
}

impl FusedIterator for Children<'_> {}

impl fmt::Debug for Children<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
