//! A list as users see it.

use super::variadic::Cursor;
use crate::store::{Datum, Field, Seq, Str, from_node, sequence_of};
use std::fmt;
use std::iter::FusedIterator;
use std::marker::PhantomData;

/// What a list can hold: the type of any slot, or `str`. It cannot be implemented by hand.
pub trait Element: 'static {
    /// How a list yields it: a term or string by reference, a scalar by value.
    type Ref<'a>: Copy;

    #[doc(hidden)]
    fn __from_datum(datum: Datum<'_>) -> Self::Ref<'_>;

    /// Whether they would be the same slot.
    #[doc(hidden)]
    fn __same<'a>(left: Self::Ref<'a>, right: Self::Ref<'a>) -> bool;
}

impl<T: Field> Element for T {
    type Ref<'a> = T::View<'a>;

    #[inline(always)]
    fn __from_datum(datum: Datum<'_>) -> T::View<'_> {
        T::view(T::from_datum(datum))
    }

    #[inline(always)]
    fn __same<'a>(left: Self::Ref<'a>, right: Self::Ref<'a>) -> bool {
        T::shows_same(left, right)
    }
}

impl Element for str {
    type Ref<'a> = &'a str;

    #[inline]
    fn __from_datum(datum: Datum<'_>) -> &str {
        datum.node().text()
    }

    #[inline(always)]
    fn __same<'a>(left: Self::Ref<'a>, right: Self::Ref<'a>) -> bool {
        left == right
    }
}

/// The elements of a variadic operator's term, or a segment of them, borrowed from the term. It is
/// a linked list.
pub struct List<'a, T: ?Sized> {
    cursor: Cursor<'a>,
    /// The length of a segment. A list that runs to the end has more than it can use up.
    limit: usize,
    element: PhantomData<&'a T>,
}

impl<'a, T: Element + ?Sized> List<'a, T> {
    #[inline]
    pub(crate) fn new(cursor: Cursor<'a>) -> Self {
        Self {
            cursor,
            limit: usize::MAX,
            element: PhantomData,
        }
    }

    #[cfg(feature = "macros")]
    #[inline]
    pub(crate) fn truncated(self, limit: usize) -> Self {
        Self { limit, ..self }
    }

    /// If not, a first element is the tail itself.
    #[inline]
    pub(crate) fn starts_with_cell(&self) -> bool {
        (self.cursor.tail).is_some_and(|node| self.cursor.list.split(node).is_some())
    }

    /// The elements, from first to last.
    #[inline]
    pub fn iter(&self) -> ListIter<'a, T> {
        ListIter(*self)
    }

    /// The number of elements, counted in linear time.
    #[must_use]
    pub fn len(&self) -> usize {
        self.iter().count()
    }

    /// Whether there is no element.
    #[must_use]
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.first().is_none()
    }

    /// The first element.
    #[must_use]
    #[inline]
    pub fn first(&self) -> Option<T::Ref<'a>> {
        self.iter().next()
    }

    /// The last element, found in linear time.
    #[must_use]
    pub fn last(&self) -> Option<T::Ref<'a>> {
        self.iter().last()
    }

    /// The first element, and the list of the others.
    #[must_use]
    #[inline]
    pub fn split_first(&self) -> Option<(T::Ref<'a>, Self)> {
        let mut elements = self.iter();
        Some((elements.next()?, elements.0))
    }
}

impl<T: Field> From<List<'_, T>> for Seq<T> {
    fn from(list: List<'_, T>) -> Self {
        from_node(sequence_of::<T>(&mut list.cursor.take(list.limit)))
    }
}

impl From<List<'_, str>> for Seq<Str> {
    fn from(list: List<'_, str>) -> Self {
        from_node(sequence_of::<Str>(&mut list.cursor.take(list.limit)))
    }
}

impl<T: ?Sized> Clone for List<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for List<'_, T> {}

impl<T: ?Sized> PartialEq for List<'_, T> {
    fn eq(&self, other: &Self) -> bool {
        (self.cursor.take(self.limit)).eq(other.cursor.take(other.limit))
    }
}

impl<T: ?Sized> Eq for List<'_, T> {}

impl<'a, T: Element<Ref<'a>: fmt::Debug> + ?Sized> fmt::Debug for List<'a, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<'a, T: Element + ?Sized> IntoIterator for List<'a, T> {
    type Item = T::Ref<'a>;
    type IntoIter = ListIter<'a, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, T: Element + ?Sized> IntoIterator for &List<'a, T> {
    type Item = T::Ref<'a>;
    type IntoIter = ListIter<'a, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// An iterator over a [`List`].
#[must_use = "iterators are lazy"]
pub struct ListIter<'a, T: ?Sized>(List<'a, T>);

impl<T: ?Sized> Clone for ListIter<'_, T> {
    fn clone(&self) -> Self {
        Self(self.0)
    }
}

impl<'a, T: Element<Ref<'a>: fmt::Debug> + ?Sized> fmt::Debug for ListIter<'a, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ListIter").field(&self.0).finish()
    }
}

impl<'a, T: Element + ?Sized> Iterator for ListIter<'a, T> {
    type Item = T::Ref<'a>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.limit = self.0.limit.checked_sub(1)?;
        self.0.cursor.next().map(T::__from_datum)
    }
}

impl<T: Element + ?Sized> FusedIterator for ListIter<'_, T> {}
