//! A term as the store holds it, where a list is a chain of cells.

use super::{AnyRef, TermMap};
use crate::sort::Slot;

impl<'a> AnyRef<'a> {
    /// The slots of its node. Those of a list are its head and its tail.
    pub(crate) fn slots(self) -> impl Iterator<Item = AnyRef<'a>> {
        self.slot_list().iter().map(move |&slot| self.slot(slot))
    }

    #[inline]
    fn slot_list(self) -> &'static [Slot] {
        self.term()
            .map_or(&[], |(sort, node)| sort.constructor_of(node).slots())
    }

    #[inline]
    fn slot(self, slot: Slot) -> Self {
        Self {
            ty: slot.ty,
            datum: slot.of(self.datum.node()),
        }
    }

    /// Adds to `done` what `visit` makes of each node that is not there yet, slots before their
    /// node and from left to right. It looks only at slots that `is_wanted` accepts.
    pub(crate) fn fold_nodes<V>(
        self,
        done: &mut TermMap<V>,
        is_wanted: impl Fn(Self) -> bool,
        mut visit: impl FnMut(Self, &TermMap<V>) -> V,
    ) {
        if !is_wanted(self) || done.get(self).is_some() {
            return;
        }
        let mut open = vec![(self, self.slot_list().iter())];
        while let Some((term, slots)) = open.last_mut() {
            let term = *term;
            let mut slots = slots.map(|&slot| term.slot(slot));
            if let Some(next) = slots.find(|&slot| is_wanted(slot) && done.get(slot).is_none()) {
                open.push((next, next.slot_list().iter()));
            } else {
                open.pop();
                let value = visit(term, done);
                done.insert(term, value);
            }
        }
    }
}
