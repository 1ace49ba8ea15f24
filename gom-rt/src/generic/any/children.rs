//! The children of an untyped term.

use super::AnyRef;
use crate::sort::{Builder, Container, Slot, SlotType, Variadic};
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
    /// With the index of the next.
    Contents(&'static Container, &'a Node, usize),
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
        Self(match (term.ty, term.datum) {
            (SlotType::Sort(sort), Datum::Child(node)) => {
                Rest::Slots(node, sort.constructor_of(node).slots())
            }
            (SlotType::Container(ty), Datum::Child(node)) => Rest::Contents(ty, node, 0),
            _ => Rest::Nothing,
        })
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
            Rest::Contents(..) => return self.next_content(),
            Rest::Slots(_, []) | Rest::Nothing => return None,
        };
        self.0 = rest;
        Some(AnyRef { ty, datum })
    }

    /// Apart, so that other children are read with no register saved for a call.
    #[inline(never)]
    fn next_content(&mut self) -> Option<AnyRef<'a>> {
        let Rest::Contents(container, node, index) = &mut self.0 else {
            return None;
        };
        let (ty, datum) = (container.element, container.get(node, *index)?);
        *index += 1;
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

    /// Whether reading a suffix of this list on its own gives that suffix.
    pub(crate) fn has_normal_suffixes(&self) -> bool {
        matches!(self.0, Rest::Elements(list, _) if list.has_normal_parts())
    }
}

impl<'a> Iterator for Children<'a> {
    type Item = AnyRef<'a>;

    #[inline]
    fn next(&mut self) -> Option<AnyRef<'a>> {
        self.advance(Variadic::ends_at)
    }

    #[inline]
    fn nth(&mut self, skipped: usize) -> Option<AnyRef<'a>> {
        if let Rest::Contents(_, _, index) = &mut self.0 {
            *index = index.saturating_add(skipped);
        } else {
            (0..skipped).try_for_each(|_| self.next().map(drop))?;
        }
        self.next()
    }
}

impl FusedIterator for Children<'_> {}

impl fmt::Debug for Children<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
