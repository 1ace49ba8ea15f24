//! The set that keeps its terms alive.

use super::{SetIntoIter, SetIter, TermMap};
use crate::store::{Inert, Node, inert};
use crate::{Arg, Term};
use std::fmt;
use std::ops::{BitAnd, BitOr, Sub};

/// A set of terms, which is faster than a `HashSet` and iterates in the order of insertion.
///
/// ```
/// use gom_rt::{ATerm, TermSet};
///
/// let [a, b, c] = ["a", "b", "c"].map(|text| text.parse::<ATerm>().unwrap());
/// let (left, right) = (TermSet::from_iter([&c, &a]), TermSet::from([a, b]));
/// assert_eq!(format!("{:?}", &left | &right), "{c, a, b}");
/// ```
#[derive(Clone)]
pub struct TermSet<T>(TermMap<T, ()>);

impl<T> Default for TermSet<T> {
    fn default() -> Self {
        Self(TermMap::new())
    }
}

impl<T> TermSet<T> {
    /// An empty set. It does not allocate.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// The number of terms.
    #[must_use]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there is no term.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The terms, in order.
    pub fn iter(&self) -> SetIter<'_, T> {
        SetIter(self.0.0.entries.iter())
    }
}

impl<T: Term> TermSet<T> {
    /// An empty set with room for so many terms.
    #[must_use]
    pub fn with_capacity(capacity: usize) -> Self {
        Self(TermMap::with_capacity(capacity))
    }

    /// Whether it has `term`.
    #[must_use]
    #[inline]
    pub fn contains(&self, term: &T) -> bool {
        self.0.contains_key(term)
    }

    /// Adds `term`, owned or borrowed. True if it is new.
    #[inline]
    pub fn insert(&mut self, term: impl Arg<T>) -> bool {
        self.0.insert(term, ()).is_none()
    }

    /// Takes out `term`, in constant time. The last takes its position. True if it was there.
    pub fn remove(&mut self, term: &T) -> bool {
        self.0.remove(term).is_some()
    }

    /// Keeps the terms that `keep` accepts, in their order.
    pub fn retain(&mut self, mut keep: impl FnMut(&T) -> bool) {
        self.0.retain(|term, ()| keep(term));
    }

    /// Removes every term.
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Its terms, and then those that only `other` has. `&a | &b` collects them.
    pub fn union<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = &'a T> {
        self.iter().chain(other.difference(self))
    }

    /// Its terms that `other` has too. `&a & &b` collects them.
    pub fn intersection<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = &'a T> {
        self.iter().filter(|term| other.contains(term))
    }

    /// Its terms that `other` lacks. `&a - &b` collects them.
    pub fn difference<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = &'a T> {
        self.iter().filter(|term| !other.contains(term))
    }

    /// Whether `other` has all its terms.
    #[must_use]
    pub fn is_subset(&self, other: &Self) -> bool {
        self.difference(other).next().is_none()
    }

    /// Whether it has all the terms of `other`.
    #[must_use]
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    /// Whether they have no term in common.
    #[must_use]
    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.intersection(other).next().is_none()
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident $terms:ident;)*) => {$(
        impl<T: Term> $operator for &TermSet<T> {
            type Output = TermSet<T>;

            fn $method(self, other: Self) -> TermSet<T> {
                self.$terms(other).collect()
            }
        }
    )*};
}

operators! {
    BitOr bitor union;
    BitAnd bitand intersection;
    Sub sub difference;
}

/// The order does not count.
impl<T: Term> PartialEq for TermSet<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T: Term> Eq for TermSet<T> {}

impl<T: fmt::Debug> fmt::Debug for TermSet<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

impl<T: Term, A: Arg<T>> Extend<A> for TermSet<T> {
    fn extend<I: IntoIterator<Item = A>>(&mut self, terms: I) {
        self.0.extend(terms.into_iter().map(|term| (term, ())));
    }
}

impl<T: Term, A: Arg<T>> FromIterator<A> for TermSet<T> {
    fn from_iter<I: IntoIterator<Item = A>>(terms: I) -> Self {
        Self(terms.into_iter().map(|term| (term, ())).collect())
    }
}

impl<T: Term, const N: usize> From<[T; N]> for TermSet<T> {
    fn from(terms: [T; N]) -> Self {
        Self::from_iter(terms)
    }
}

impl<T> IntoIterator for TermSet<T> {
    type Item = T;
    type IntoIter = SetIntoIter<T>;

    fn into_iter(self) -> SetIntoIter<T> {
        SetIntoIter(self.0.0.entries.into_iter())
    }
}

impl<'a, T> IntoIterator for &'a TermSet<T> {
    type Item = &'a T;
    type IntoIter = SetIter<'a, T>;

    fn into_iter(self) -> SetIter<'a, T> {
        self.iter()
    }
}

inert!([T: Term] TermSet<T>;);
