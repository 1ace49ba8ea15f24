//! The map that keeps its keys alive.

use super::table::Table;
use super::{Entry, IntoIter, Iter, IterMut, OccupiedEntry, VacantEntry};
use crate::store::{Inert, Node, inert};
use crate::{Arg, Term};
use std::fmt;
use std::ops::Index;

/// A map from terms, which is faster than a `HashMap` and iterates in the order of insertion.
///
/// ```
/// use gom_rt::{ATerm, TermMap};
///
/// let mut counts = TermMap::new();
/// for text in ["b", "f(a)", "b"] {
///     *counts.entry(text.parse::<ATerm>()?).or_insert(0) += 1;
/// }
/// assert_eq!(format!("{counts:?}"), "{b: 2, f(a): 1}");
/// # Ok::<(), gom_rt::ParseError>(())
/// ```
#[derive(Clone)]
pub struct TermMap<K, V>(pub(super) Table<K, V>);

impl<K, V> Default for TermMap<K, V> {
    fn default() -> Self {
        Self(Table::default())
    }
}

impl<K, V> TermMap<K, V> {
    /// An empty map. It does not allocate.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// The number of entries.
    #[must_use]
    pub fn len(&self) -> usize {
        self.0.entries.len()
    }

    /// Whether there is no entry.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.0.entries.is_empty()
    }

    /// The entries, in order.
    pub fn iter(&self) -> Iter<'_, K, V> {
        Iter(self.0.entries.iter())
    }

    /// The entries, in order, with values that can be changed.
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> {
        IterMut(self.0.entries.iter_mut())
    }

    /// The keys, in order.
    pub fn keys(&self) -> impl DoubleEndedIterator<Item = &K> + ExactSizeIterator + Clone {
        self.iter().map(|(key, _)| key)
    }

    /// The values, in order.
    pub fn values(&self) -> impl DoubleEndedIterator<Item = &V> + ExactSizeIterator + Clone {
        self.iter().map(|(_, value)| value)
    }

    /// The values, in order, to be changed.
    pub fn values_mut(&mut self) -> impl DoubleEndedIterator<Item = &mut V> + ExactSizeIterator {
        self.iter_mut().map(|(_, value)| value)
    }

    /// The keys, in order, owned.
    pub fn into_keys(self) -> impl DoubleEndedIterator<Item = K> + ExactSizeIterator {
        self.into_iter().map(|(key, _)| key)
    }

    /// The values, in order, owned.
    pub fn into_values(self) -> impl DoubleEndedIterator<Item = V> + ExactSizeIterator {
        self.into_iter().map(|(_, value)| value)
    }
}

impl<K: Term, V> TermMap<K, V> {
    /// An empty map with room for so many entries.
    #[must_use]
    pub fn with_capacity(capacity: usize) -> Self {
        let mut map = Self::new();
        map.reserve(capacity);
        map
    }

    /// Makes room for so many more entries.
    pub fn reserve(&mut self, additional: usize) {
        self.0.reserve(additional);
    }

    /// The value of `key`.
    #[must_use]
    #[inline]
    pub fn get(&self, key: &K) -> Option<&V> {
        self.0.get(key)
    }

    /// The value of `key`, to be changed.
    #[inline]
    pub fn get_mut(&mut self, key: &K) -> Option<&mut V> {
        self.0.get_mut(key)
    }

    /// Whether `key` has a value.
    #[must_use]
    #[inline]
    pub fn contains_key(&self, key: &K) -> bool {
        self.0.position(key).is_some()
    }

    /// Gives `key`, owned or borrowed, this value, and returns the one that it had. A key that is
    /// there keeps its position.
    #[inline]
    pub fn insert(&mut self, key: impl Arg<K>, value: V) -> Option<V> {
        if let Some(old) = self.get_mut(key.__lend()) {
            return Some(std::mem::replace(old, value));
        }
        self.0.push(key.__own(), value);
        None
    }

    /// The entry of `key`, owned or borrowed, to be filled or changed.
    #[inline]
    pub fn entry(&mut self, key: impl Arg<K>) -> Entry<'_, K, V> {
        let table = &mut self.0;
        match table.position(key.__lend()) {
            Some(position) => Entry::Occupied(OccupiedEntry { table, position }),
            None => {
                let key = key.__own();
                Entry::Vacant(VacantEntry { table, key })
            }
        }
    }

    /// Takes out the value of `key`, in constant time. The last entry takes its position.
    pub fn remove(&mut self, key: &K) -> Option<V> {
        self.0.remove(key)
    }

    /// Keeps the entries that `keep` accepts, in their order.
    pub fn retain(&mut self, keep: impl FnMut(&K, &mut V) -> bool) {
        self.0.retain(keep);
    }

    /// Removes every entry.
    pub fn clear(&mut self) {
        self.0.clear();
    }
}

/// The order does not count.
impl<K: Term, V: PartialEq> PartialEq for TermMap<K, V> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().all(|(key, it)| other.get(key) == Some(it))
    }
}

impl<K: Term, V: Eq> Eq for TermMap<K, V> {}

impl<K: fmt::Debug, V: fmt::Debug> fmt::Debug for TermMap<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

impl<K: Term, V> Index<&K> for TermMap<K, V> {
    type Output = V;

    #[track_caller]
    fn index(&self, key: &K) -> &V {
        match self.get(key) {
            Some(value) => value,
            None => panic!("the map has no key {key:?}"),
        }
    }
}

impl<K: Term, V, A: Arg<K>> Extend<(A, V)> for TermMap<K, V> {
    fn extend<I: IntoIterator<Item = (A, V)>>(&mut self, entries: I) {
        for (key, value) in entries {
            self.insert(key, value);
        }
    }
}

impl<K: Term, V, A: Arg<K>> FromIterator<(A, V)> for TermMap<K, V> {
    fn from_iter<I: IntoIterator<Item = (A, V)>>(entries: I) -> Self {
        let mut map = Self::new();
        map.extend(entries);
        map
    }
}

impl<K: Term, V, const N: usize> From<[(K, V); N]> for TermMap<K, V> {
    fn from(entries: [(K, V); N]) -> Self {
        Self::from_iter(entries)
    }
}

impl<K, V> IntoIterator for TermMap<K, V> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V>;

    fn into_iter(self) -> IntoIter<K, V> {
        IntoIter(self.0.entries.into_iter())
    }
}

impl<'a, K, V> IntoIterator for &'a TermMap<K, V> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;

    fn into_iter(self) -> Iter<'a, K, V> {
        self.iter()
    }
}

impl<'a, K, V> IntoIterator for &'a mut TermMap<K, V> {
    type Item = (&'a K, &'a mut V);
    type IntoIter = IterMut<'a, K, V>;

    fn into_iter(self) -> IterMut<'a, K, V> {
        self.iter_mut()
    }
}

inert!(maps: [K: Term, V: Inert] TermMap<K, V>;);
