//! The map and the set that let their keys be reclaimed.

use super::table::Table;
use crate::Term;
use crate::store::{WeakNode, as_node, from_node};
use std::fmt;
use std::marker::PhantomData;

/// A map from terms that does not keep them alive.
///
/// An entry is gone once its key is reclaimed, which is some time after the last handle to it is
/// dropped, and at the latest in [`collect`](crate::collect). Its value is dropped when the map
/// would otherwise grow, or by [`purge`](Self::purge). A value that holds its own key keeps it alive.
///
/// ```
/// use gom_rt::{ATerm, WeakTermMap};
///
/// let mut lines = WeakTermMap::new();
/// let term: ATerm = "f(1)".parse()?;
/// lines.insert(&term, 7);
/// assert_eq!(lines.get(&term), Some(&7));
///
/// drop(term);
/// gom_rt::collect();
/// assert!(lines.is_empty());
/// # Ok::<(), gom_rt::ParseError>(())
/// ```
#[derive(Clone)]
pub struct WeakTermMap<K, V> {
    table: Table<WeakNode, V>,
    keys: PhantomData<K>,
}

impl<K, V> Default for WeakTermMap<K, V> {
    fn default() -> Self {
        Self {
            table: Table::default(),
            keys: PhantomData,
        }
    }
}

impl<K: Term, V> WeakTermMap<K, V> {
    /// An empty map. It does not allocate.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// The number of entries, counted in linear time.
    #[must_use]
    pub fn len(&self) -> usize {
        self.values().count()
    }

    /// Whether there is no entry.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.values().next().is_none()
    }

    /// The value of `key`.
    #[must_use]
    pub fn get(&self, key: &K) -> Option<&V> {
        self.table.get(WeakNode::of(as_node(key))?)
    }

    /// The value of `key`, to be changed.
    pub fn get_mut(&mut self, key: &K) -> Option<&mut V> {
        self.table.get_mut(WeakNode::of(as_node(key))?)
    }

    /// Whether `key` has a value.
    #[must_use]
    pub fn contains_key(&self, key: &K) -> bool {
        self.get(key).is_some()
    }

    /// Gives `key` this value, and returns the one that it had.
    pub fn insert(&mut self, key: &K, value: V) -> Option<V> {
        if let Some(old) = self.get_mut(key) {
            return Some(std::mem::replace(old, value));
        }
        self.push(key, value);
        None
    }

    /// The value of `key`, which `make` gives if there was none.
    pub fn get_or_insert_with(&mut self, key: &K, make: impl FnOnce() -> V) -> &mut V {
        match self.table.position(WeakNode::new(as_node(key))) {
            Some(position) => &mut self.table.entries[position].1,
            None => self.push(key, make()),
        }
    }

    fn push(&mut self, key: &K, value: V) -> &mut V {
        if self.table.entries.len() == self.table.entries.capacity() {
            self.purge();
        }
        self.table.push(WeakNode::new(as_node(key)).clone(), value)
    }

    /// Takes out the value of `key`. The last entry takes its position.
    pub fn remove(&mut self, key: &K) -> Option<V> {
        self.table.remove(WeakNode::of(as_node(key))?)
    }

    /// Keeps the entries that `keep` accepts, in their order.
    pub fn retain(&mut self, mut keep: impl FnMut(&K, &mut V) -> bool) {
        (self.table)
            .retain(|key, value| key.upgrade().is_some_and(|it| keep(&from_node(it), value)));
    }

    /// Drops the values whose keys have been reclaimed, and returns the memory that they took.
    pub fn purge(&mut self) {
        self.table.retain(|key, _| !key.is_reclaimed());
        let live = self.table.entries.len();
        // Half is left free, so that the next purge is paid for by as many insertions.
        self.table.entries.shrink_to(2 * live);
        self.table.entries.reserve(live);
    }

    /// Removes every entry.
    pub fn clear(&mut self) {
        self.table.clear();
    }

    /// The entries, in order. Each key is a new handle.
    pub fn iter(&self) -> impl Iterator<Item = (K, &V)> {
        let entries = self.table.entries.iter();
        entries.filter_map(|(key, value)| Some((from_node(key.upgrade()?), value)))
    }

    /// The keys, in order.
    pub fn keys(&self) -> impl Iterator<Item = K> {
        self.iter().map(|(key, _)| key)
    }

    /// The values, in order.
    pub fn values(&self) -> impl Iterator<Item = &V> {
        let entries = self.table.entries.iter();
        entries.filter_map(|(key, value)| (!key.is_reclaimed()).then_some(value))
    }
}

impl<K: Term, V: fmt::Debug> fmt::Debug for WeakTermMap<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

/// A set of terms that does not keep them alive. See [`WeakTermMap`].
#[derive(Clone)]
pub struct WeakTermSet<T>(WeakTermMap<T, ()>);

impl<T> Default for WeakTermSet<T> {
    fn default() -> Self {
        Self(WeakTermMap::default())
    }
}

impl<T: Term> WeakTermSet<T> {
    /// An empty set. It does not allocate.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// The number of terms, counted in linear time.
    #[must_use]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there is no term.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether it has `term`.
    #[must_use]
    pub fn contains(&self, term: &T) -> bool {
        self.0.contains_key(term)
    }

    /// Adds `term`. True if it is new.
    pub fn insert(&mut self, term: &T) -> bool {
        self.0.insert(term, ()).is_none()
    }

    /// Takes out `term`. True if it was there.
    pub fn remove(&mut self, term: &T) -> bool {
        self.0.remove(term).is_some()
    }

    /// Removes every term.
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// The terms, in order. Each is a new handle.
    pub fn iter(&self) -> impl Iterator<Item = T> {
        self.0.keys()
    }
}

impl<T: Term> fmt::Debug for WeakTermSet<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}
