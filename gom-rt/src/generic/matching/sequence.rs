//! What a list pattern matches: a [`List`] or a slice.

use crate::{Element, List};

/// A borrowed list whose segments have its own type.
pub trait Sequence: Copy {
    /// How it yields an element.
    type Item: Copy;

    /// The first element, and the others.
    fn split_first(self) -> Option<(Self::Item, Self)>;

    /// The first `length` elements, which it has.
    fn prefix(self, length: usize) -> Self;

    /// The elements after those.
    fn suffix(self, skipped: usize) -> Self {
        (0..skipped).fold(self, |list, _| {
            list.split_first().map_or(list, |(_, rest)| rest)
        })
    }

    /// The number of elements.
    fn length(self) -> usize;

    /// Whether two elements are equal.
    fn same(left: Self::Item, right: Self::Item) -> bool
    where
        Self::Item: PartialEq,
    {
        left == right
    }
}

impl<'a, T: Element + ?Sized> Sequence for List<'a, T> {
    type Item = T::Ref<'a>;

    #[inline]
    fn split_first(self) -> Option<(Self::Item, Self)> {
        List::split_first(&self)
    }

    #[inline]
    fn prefix(self, length: usize) -> Self {
        self.truncated(length)
    }

    fn length(self) -> usize {
        self.len()
    }

    #[inline]
    fn same(left: Self::Item, right: Self::Item) -> bool {
        T::__same(left, right)
    }
}

impl<'a, T> Sequence for &'a [T] {
    type Item = &'a T;

    #[inline]
    fn split_first(self) -> Option<(&'a T, Self)> {
        <[T]>::split_first(self)
    }

    #[inline]
    fn prefix(self, length: usize) -> Self {
        &self[..length]
    }

    #[inline]
    fn suffix(self, skipped: usize) -> Self {
        &self[skipped..]
    }

    fn length(self) -> usize {
        self.len()
    }
}

/// What `[...]` matches. For any other type `List` is unknown, so rustc reports just one error.
#[diagnostic::on_unimplemented(
    message = "a list pattern cannot match `{Self}`",
    label = "not a list",
    note = "for the elements of a term, write its variadic operator around `[...]`"
)]
pub trait IntoList {
    type List: Sequence;

    fn into_list(self) -> Self::List;
}

impl<T: Element + ?Sized> IntoList for List<'_, T> {
    type List = Self;

    #[inline(always)]
    fn into_list(self) -> Self {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<'a, T: Element + ?Sized> IntoList for &List<'a, T> {
    type List = List<'a, T>;

    #[inline(always)]
    fn into_list(self) -> List<'a, T> {
        *self
    }
}

impl<T> IntoList for &[T] {
    type List = Self;

    #[inline(always)]
    fn into_list(self) -> Self {
        self
    }
}

/// The elements that a list pattern sees.
#[inline(always)]
pub fn list<L: IntoList>(elements: L) -> L::List {
    elements.into_list()
}

/// Each way to cut `list` in two, with the shortest front first.
#[inline]
pub fn splits<L: Sequence>(list: L) -> Splits<L> {
    Splits {
        whole: list,
        length: 0,
        back: Some(list),
    }
}

/// Cuts `list` before its last `count` elements.
#[inline]
pub fn split_last<L: Sequence>(list: L, count: usize) -> Option<(L, L)> {
    let length = list.length().checked_sub(count)?;
    Some((list.prefix(length), list.suffix(length)))
}

/// A named type without drop glue, so that its borrow ends where a loop over it is left.
pub struct Splits<L> {
    whole: L,
    length: usize,
    back: Option<L>,
}

impl<L: Sequence> Iterator for Splits<L> {
    type Item = (L, L);

    #[inline]
    fn next(&mut self) -> Option<(L, L)> {
        let (back, length) = (self.back?, self.length);
        self.back = back.split_first().map(|(_, others)| others);
        self.length += 1;
        Some((self.whole.prefix(length), back))
    }
}
