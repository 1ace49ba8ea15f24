//! A term as the store holds it, where a list is a chain of cells.

use super::{AnyMap, AnyRef, Children};

impl AnyRef<'_> {
    /// Adds to `done` what `visit` makes of each node that is not there yet, slots before their
    /// node and from left to right. It looks only at slots that `is_wanted` accepts.
    pub(crate) fn fold_nodes<V>(
        self,
        done: &mut AnyMap<V>,
        is_wanted: impl Fn(Self) -> bool,
        mut visit: impl FnMut(Self, &AnyMap<V>) -> V,
    ) {
        if !is_wanted(self) || done.get(self).is_some() {
            return;
        }
        let mut open = vec![(self, Children::of_node(self))];
        while let Some((term, slots)) = open.last_mut() {
            let term = *term;
            if let Some(next) = slots.find(|&slot| is_wanted(slot) && done.get(slot).is_none()) {
                open.push((next, Children::of_node(next)));
            } else {
                open.pop();
                let value = visit(term, done);
                done.insert(term, value);
            }
        }
    }
}
