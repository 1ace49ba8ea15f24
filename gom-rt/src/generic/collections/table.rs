//! Entries in order, found by the identity of their keys.

use crate::hash::IdMap;
use crate::sort::Sort;
use crate::store::{WeakNode, as_node};

/// So few entries are searched one by one, and have no index.
const FEW: usize = 8;

pub trait Identity {
    /// No other key has it while this one lives.
    fn identity(&self) -> usize;
}

impl<S: Sort> Identity for S {
    #[inline(always)]
    fn identity(&self) -> usize {
        as_node(self).id()
    }
}

impl Identity for WeakNode {
    #[inline(always)]
    fn identity(&self) -> usize {
        self.id()
    }
}

#[derive(Clone)]
pub struct Table<K, V> {
    pub entries: Vec<(K, V)>,
    /// It has every key or none.
    positions: IdMap<usize, usize>,
}

impl<K, V> Default for Table<K, V> {
    fn default() -> Self {
        Self {
            entries: Vec::new(),
            positions: IdMap::default(),
        }
    }
}

impl<K: Identity, V> Table<K, V> {
    #[inline]
    pub fn position(&self, key: &K) -> Option<usize> {
        let wanted = key.identity();
        if self.positions.is_empty() {
            (self.entries.iter()).position(|(key, _)| key.identity() == wanted)
        } else {
            self.positions.get(&wanted).copied()
        }
    }

    #[inline]
    pub fn get(&self, key: &K) -> Option<&V> {
        Some(&self.entries[self.position(key)?].1)
    }

    #[inline]
    pub fn get_mut(&mut self, key: &K) -> Option<&mut V> {
        let position = self.position(key)?;
        Some(&mut self.entries[position].1)
    }

    /// Adds a key that is not there.
    #[inline]
    pub fn push(&mut self, key: K, value: V) -> &mut V {
        let (identity, position) = (key.identity(), self.entries.len());
        self.entries.push((key, value));
        if !self.positions.is_empty() {
            self.positions.insert(identity, position);
        } else if position == FEW {
            self.positions.reserve(self.entries.capacity());
            self.index();
        }
        &mut self.entries[position].1
    }

    pub fn remove_at(&mut self, position: usize) -> (K, V) {
        let entry = self.entries.swap_remove(position);
        if self.positions.remove(&entry.0.identity()).is_some() {
            if let Some((moved, _)) = self.entries.get(position) {
                self.positions.insert(moved.identity(), position);
            }
        }
        entry
    }

    pub fn remove(&mut self, key: &K) -> Option<V> {
        Some(self.remove_at(self.position(key)?).1)
    }

    pub fn retain(&mut self, mut keep: impl FnMut(&K, &mut V) -> bool) {
        /// Also runs if `keep` panics.
        struct Reindex<'a, K: Identity, V>(&'a mut Table<K, V>);

        impl<K: Identity, V> Drop for Reindex<'_, K, V> {
            fn drop(&mut self) {
                self.0.positions = IdMap::default();
                self.0.index();
            }
        }

        (Reindex(self).0.entries).retain_mut(|(key, value)| keep(key, value));
    }

    fn index(&mut self) {
        if self.entries.len() > FEW {
            let identities = self.entries.iter().map(|(key, _)| key.identity());
            self.positions.extend(identities.zip(0..));
        }
    }

    pub fn reserve(&mut self, more: usize) {
        self.entries.reserve(more);
        if !self.positions.is_empty() {
            self.positions.reserve(more);
        }
    }

    pub fn clear(&mut self) {
        self.positions.clear();
        self.entries.clear();
    }
}
