//! A map from terms, by identity.

use super::AnyRef;
use crate::hash::IdMap;
use crate::store::Datum;
use std::collections::HashMap;

/// Two sorts can share a node, so the sort is part of the key. The caller keeps the keys alive.
pub struct TermMap<V> {
    nodes: IdMap<(usize, usize), V>,
    /// Input chooses these keys, so they get the standard hasher.
    scalars: HashMap<(usize, u64), V>,
}

impl<V> Default for TermMap<V> {
    fn default() -> Self {
        Self {
            nodes: IdMap::default(),
            scalars: HashMap::new(),
        }
    }
}

impl<V> TermMap<V> {
    #[inline]
    pub fn get(&self, term: AnyRef<'_>) -> Option<&V> {
        match term.datum {
            Datum::Child(node) => self.nodes.get(&(term.ty.id(), node.id())),
            Datum::Scalar(bits) => self.scalars.get(&(term.ty.id(), bits)),
        }
    }

    /// Whether `term` is new.
    #[inline]
    pub fn insert(&mut self, term: AnyRef<'_>, value: V) -> bool {
        let old = match term.datum {
            Datum::Child(node) => self.nodes.insert((term.ty.id(), node.id()), value),
            Datum::Scalar(bits) => self.scalars.insert((term.ty.id(), bits), value),
        };
        old.is_none()
    }
}
