//! The children of an untyped term.

use super::AnyRef;
use crate::sort::{Builder, Slot, Variadic};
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
    pub(super) fn new(term: AnyRef<'a>) -> Self {
        Self(match term.operator() {
            Some((Builder::Fixed(constructor), node)) => Rest::Slots(node, constructor.slots()),
            Some((Builder::List(list), node)) => Rest::Elements(list, node),
            None => Rest::Nothing,
        })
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
        let (ty, datum, rest) = match self.0 {
            Rest::Slots(node, [slot, others @ ..]) => {
                (slot.ty, slot.of(node), Rest::Slots(node, others))
            }
            Rest::Elements(list, node) => match list.split(node) {
                Some((head, tail)) => (list.element_type(), head, Rest::Elements(list, tail)),
                None if list.ends_at(node) => return None,
                None => (list.list_type(), Datum::Child(node), Rest::Nothing),
            },
            Rest::Slots(_, []) | Rest::Nothing => return None,
        };
        self.0 = rest;
        Some(AnyRef { ty, datum })
    }
}

impl FusedIterator for Children<'_> {}

impl fmt::Debug for Children<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
