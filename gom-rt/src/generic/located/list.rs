//! The located elements of a sequence or a list.

use super::views::{Parts, Placed};
use crate::List;
use crate::store::Occurrence;
use std::fmt;
use std::iter::FusedIterator;

/// The elements of a sequence or of a variadic operator, as a located view has them.
///
/// For a sort `T`, each is a [`LocatedRef`](super::LocatedRef).
pub struct LocatedList<'a, T, P> {
    elements: Elements<'a, T>,
    at: &'a Occurrence<P>,
}

enum Elements<'a, T> {
    /// With the number of the first's occurrence, unless it is that of the whole.
    Sequence(&'a [T], Option<usize>),
    Cells(List<'a, T>),
}

impl<'a, T: Placed, P> LocatedList<'a, T, P> {
    #[inline]
    pub(super) fn of_sequence(items: &'a [T], at: &'a Occurrence<P>) -> Self {
        let elements = Elements::Sequence(items, (items.len() > 1).then_some(0));
        Self { elements, at }
    }

    #[inline]
    pub(super) fn of_cells(list: List<'a, T>, at: &'a Occurrence<P>) -> Self {
        let elements = Elements::Cells(list);
        Self { elements, at }
    }

    /// The elements, from first to last.
    #[inline]
    pub fn iter(&self) -> LocatedIter<'a, T, P> {
        LocatedIter(*self)
    }

    /// The number of elements. For a variadic operator, this takes linear time.
    #[must_use]
    pub fn len(&self) -> usize {
        match self.elements {
            Elements::Sequence(items, _) => items.len(),
            Elements::Cells(list) => list.len(),
        }
    }

    /// Whether there is no element.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.first().is_none()
    }

    /// The element at `index`. For a variadic operator, this takes linear time.
    #[must_use]
    pub fn get(&self, index: usize) -> Option<T::Lent<'a, P>> {
        self.skip(index).first()
    }

    /// The first element.
    #[must_use]
    pub fn first(&self) -> Option<T::Lent<'a, P>> {
        self.iter().next()
    }

    /// The last element. For a variadic operator, this takes linear time.
    #[must_use]
    pub fn last(&self) -> Option<T::Lent<'a, P>> {
        self.get(self.len().checked_sub(1)?)
    }

    /// The first element, and the list of the others.
    #[must_use]
    #[inline]
    pub fn split_first(&self) -> Option<(T::Lent<'a, P>, Self)> {
        match self.elements {
            Elements::Sequence(items, index) => {
                let first = T::view(T::borrowed(items.first()?));
                let at = index.map_or(self.at, |index| self.at.part(index));
                Some((T::lend(first, at), self.skip(1)))
            }
            Elements::Cells(list) => {
                let (first, others) = list.split_first()?;
                let mut parts = Parts::within(self.at);
                Some(match list.starts_with_cell() {
                    true => (parts.slot::<T>(first), Self::of_cells(others, parts.take())),
                    false => (T::lend(first, self.at), Self::of_cells(others, self.at)),
                })
            }
        }
    }

    fn skip(mut self, count: usize) -> Self {
        if let Elements::Sequence(items, index) = self.elements {
            let count = count.min(items.len());
            self.elements = Elements::Sequence(&items[count..], index.map(|index| index + count));
            return self;
        }
        let mut elements = self.iter();
        elements.by_ref().take(count).for_each(drop);
        elements.0
    }
}

#[cfg(feature = "macros")]
mod matching {
    use super::{Elements, LocatedList, Placed};
    use crate::generic::matching::{IntoList, Sequence};

    impl<'a, T: Placed, P> Sequence for LocatedList<'a, T, P> {
        type Item = T::Lent<'a, P>;

        #[inline]
        fn split_first(self) -> Option<(Self::Item, Self)> {
            LocatedList::split_first(&self)
        }

        fn prefix(self, length: usize) -> Self {
            let elements = match self.elements {
                Elements::Sequence(items, index) => Elements::Sequence(&items[..length], index),
                Elements::Cells(list) => Elements::Cells(list.truncated(length)),
            };
            Self { elements, ..self }
        }

        fn suffix(self, skipped: usize) -> Self {
            self.skip(skipped)
        }

        fn length(self) -> usize {
            self.len()
        }
    }

    #[diagnostic::do_not_recommend]
    impl<T: Placed, P> IntoList for LocatedList<'_, T, P> {
        type List = Self;

        #[inline(always)]
        fn into_list(self) -> Self {
            self
        }
    }
}

impl<T> Clone for Elements<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Elements<'_, T> {}

impl<T, P> Clone for LocatedList<'_, T, P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, P> Copy for LocatedList<'_, T, P> {}

/// The places do not count.
impl<T: Placed, P> PartialEq for LocatedList<'_, T, P> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(*other)
    }
}

impl<T: Placed, P> Eq for LocatedList<'_, T, P> {}

impl<'a, T: Placed<Lent<'a, P>: fmt::Debug>, P> fmt::Debug for LocatedList<'a, T, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<'a, T: Placed, P> IntoIterator for LocatedList<'a, T, P> {
    type Item = T::Lent<'a, P>;
    type IntoIter = LocatedIter<'a, T, P>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, T: Placed, P> IntoIterator for &LocatedList<'a, T, P> {
    type Item = T::Lent<'a, P>;
    type IntoIter = LocatedIter<'a, T, P>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// An iterator over a [`LocatedList`].
#[must_use = "iterators are lazy"]
pub struct LocatedIter<'a, T, P>(LocatedList<'a, T, P>);

impl<T, P> Clone for LocatedIter<'_, T, P> {
    fn clone(&self) -> Self {
        Self(self.0)
    }
}

impl<'a, T: Placed, P> Iterator for LocatedIter<'a, T, P> {
    type Item = T::Lent<'a, P>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (first, others) = self.0.split_first()?;
        self.0 = others;
        Some(first)
    }
}

impl<T: Placed, P> FusedIterator for LocatedIter<'_, T, P> {}
