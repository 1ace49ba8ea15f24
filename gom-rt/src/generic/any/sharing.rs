//! Which nodes of a term occur more than once.

use super::{AnyMap, AnyRef, Children};

/// The nodes, strings and list cells included, that more than one slot or root refers to, each with
/// the default value. Constants are left out.
pub fn shared_nodes<'a, V: Default>(roots: impl Iterator<Item = AnyRef<'a>>) -> AnyMap<V> {
    let (mut seen, mut shared) = (AnyMap::default(), AnyMap::default());
    let mut pending: Vec<_> = roots.collect();
    while let Some(term) = pending.pop() {
        if term.ty.is_scalar() || term.datum.node().shape().slots() == 0 {
            continue;
        }
        if seen.insert(term, ()) {
            pending.extend(Children::of_node(term));
        } else {
            shared.insert(term, V::default());
        }
    }
    shared
}
