//! The iterators that `IntoIterator` has to name.

use std::iter::FusedIterator;
use std::{slice, vec};

macro_rules! iterators {
    ($($doc:literal $name:ident[$($parameters:tt)*]($inner:ty) -> $item:ty = $convert:expr;)*) => {$(
        #[doc = $doc]
        #[derive(Debug)]
        #[must_use = "iterators are lazy"]
        pub struct $name<$($parameters)*>(pub(super) $inner);

        impl<$($parameters)*> Iterator for $name<$($parameters)*> {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.0.next().map($convert)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl<$($parameters)*> DoubleEndedIterator for $name<$($parameters)*> {
            fn next_back(&mut self) -> Option<$item> {
                self.0.next_back().map($convert)
            }
        }

        impl<$($parameters)*> ExactSizeIterator for $name<$($parameters)*> {}

        impl<$($parameters)*> FusedIterator for $name<$($parameters)*> {}
    )*};
}

iterators! {
    "The entries of a borrowed [`TermMap`](super::TermMap)."
    Iter['a, K, V](slice::Iter<'a, (K, V)>) -> (&'a K, &'a V) = |(key, value)| (key, value);
    "The entries of a [`TermMap`](super::TermMap), with values that can be changed."
    IterMut['a, K, V](slice::IterMut<'a, (K, V)>) -> (&'a K, &'a mut V) = |(key, value)| (&*key, value);
    "The entries of an owned [`TermMap`](super::TermMap)."
    IntoIter[K, V](vec::IntoIter<(K, V)>) -> (K, V) = std::convert::identity;
    "The terms of a borrowed [`TermSet`](super::TermSet)."
    SetIter['a, T](slice::Iter<'a, (T, ())>) -> &'a T = |(term, ())| term;
    "The terms of an owned [`TermSet`](super::TermSet)."
    SetIntoIter[T](vec::IntoIter<(T, ())>) -> T = |(term, ())| term;
}

impl<K, V> Clone for Iter<'_, K, V> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> Clone for SetIter<'_, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}
