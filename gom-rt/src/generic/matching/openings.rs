//! The patterns that one `gom_match!` has opened, which its variables borrow from.

use crate::store::{Handle, Node, from_node_ref, get_or_race, into_node};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// It only grows. It is `Sync`, so that a future that matches stays `Send`.
#[derive(Default)]
pub struct Openings {
    count: AtomicUsize,
    root: OnceLock<Box<Entry>>,
}

/// A binary tree, in which the bits of an entry's number lead to it.
struct Entry {
    pattern: Node,
    children: [OnceLock<Box<Entry>>; 2],
}

impl Openings {
    pub(super) fn keep<P: Handle>(&self, pattern: P) -> &P {
        let (mut path, mut place) = (self.count.fetch_add(1, Relaxed), &self.root);
        while let Some(entry) = place.get() {
            (path, place) = (path / 2, &entry.children[path % 2]);
        }
        let (pattern, children) = (into_node(pattern), Default::default());
        from_node_ref(&get_or_race(place, || Box::new(Entry { pattern, children })).pattern)
    }
}
