//! Sequences as rules match and build them.

use crate::sort::Sort;
use crate::store::{Field, Op, Seq, SeqBuilder};

/// The part of a sequence that a pattern has yet to match.
pub struct Items<'a, T>(pub &'a [T]);

impl<T> Clone for Items<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Items<'_, T> {}

impl<'a, T: Field> Items<'a, T> {
    /// The next element, and what follows it.
    #[inline(always)]
    pub fn split(self) -> Option<(T::Ref<'a>, Self)> {
        let (first, rest) = self.0.split_first()?;
        Some((T::borrowed(first), Self(rest)))
    }

    /// Whether nothing is left.
    #[inline(always)]
    pub fn is_end(self) -> bool {
        self.0.is_empty()
    }

    /// The last `count` elements, if there are so many.
    #[inline(always)]
    pub fn last(self, count: usize) -> Option<Self> {
        Some(Self(&self.0[self.0.len().checked_sub(count)?..]))
    }

    /// What is left after no element, after one, and so on.
    #[inline(always)]
    pub fn suffixes(self) -> Suffixes<'a, T> {
        Suffixes(Some(self.0))
    }

    /// The elements before `end`, which is one of the suffixes.
    #[inline(always)]
    pub fn until(self, end: Self) -> &'a [T] {
        &self.0[..self.0.len() - end.0.len()]
    }
}

/// A named type without drop glue, so that its borrow ends where a loop over it is left.
pub struct Suffixes<'a, T>(Option<&'a [T]>);

impl<'a, T> Iterator for Suffixes<'a, T> {
    type Item = Items<'a, T>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let rest = self.0?;
        self.0 = rest.get(1..);
        Some(Items(rest))
    }
}

/// What stands between two commas of `[a, rest*]`.
pub enum Part<'a, T: Field> {
    /// An element.
    One(T::Ref<'a>),
    /// Elements to splice.
    All(&'a [T]),
}

/// The sequence of the parts.
#[inline]
#[must_use]
pub fn sequence<T: Field>(parts: &[Part<'_, T>]) -> Seq<T> {
    let mut sequence = SeqBuilder::new();
    for part in parts {
        match *part {
            Part::One(element) => sequence.push(element),
            Part::All(elements) => sequence.extend(elements),
        };
    }
    sequence.finish()
}

impl<S: Sort, T: Field> Op<S, (T, S)> {
    /// The elements of a list of this operator, to be spliced in a sequence.
    #[must_use]
    pub fn sequence(self, list: &S) -> Seq<T> {
        let (mut sequence, mut rest) = (SeqBuilder::new(), self.rest(list));
        while let Some((element, next)) = rest.split() {
            sequence.push(element);
            rest = next;
        }
        let name = self.variadic().cons().name();
        assert!(
            rest.is_end(),
            "cannot splice a term that is not a list of `{name}`"
        );
        sequence.finish()
    }
}
