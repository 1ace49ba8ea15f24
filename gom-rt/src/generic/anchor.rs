//! What a pattern sees of a value.

use crate::store::Field;
use crate::{ATerm, ATermList, ATermView, List, Seq, Str};
use std::rc::Rc;
use std::sync::Arc;

/// The formal anchor: it shows the top of a value to the patterns of `gom_match!`.
///
/// Every sort has it. So can a type of your own, whatever its representation:
///
/// ```
/// use gom_rt::Anchor;
///
/// enum Expr {
///     Number(i64),
///     Add(Box<Expr>, Box<Expr>),
/// }
///
/// impl Anchor for Expr {
///     type View<'a> = &'a Self;
///
///     fn view(&self) -> &Self {
///         self
///     }
/// }
/// ```
///
/// A repeated variable and `bag![...]` also need the type to be `PartialEq`.
pub trait Anchor {
    /// What a pattern is matched against: an enum, a struct or a tuple whose fields are `Copy`, a
    /// reference to any of these, or a slice.
    type View<'a>
    where
        Self: 'a;

    /// The operator and the slots.
    fn view(&self) -> Self::View<'_>;
}

/// A view that owns the patterns that it opens, and so is not `Copy`.
pub trait OpensScopes: Clone {}

/// Anchors a sort by its own method `view`.
#[doc(hidden)]
#[macro_export]
macro_rules! __anchor {
    ($sort:ty, $view:ty, opens) => {
        $crate::__private::anchor!($sort, $view);

        impl<'a> $crate::__private::OpensScopes for $view {}
    };
    ($sort:ty, $view:ty) => {
        impl $crate::Anchor for $sort {
            type View<'a> = $view;

            #[inline]
            fn view(&self) -> Self::View<'_> {
                <$sort>::view(self)
            }
        }
    };
}

__anchor!(ATerm, ATermView<'a>);
__anchor!(ATermList, List<'a, ATerm>);

macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        impl<T: Anchor + ?Sized> Anchor for $pointer {
            type View<'a>
                = T::View<'a>
            where
                Self: 'a;

            #[inline]
            fn view(&self) -> Self::View<'_> {
                T::view(self)
            }
        }
    )*};
}

pointers!(&T, &mut T, Box<T>, Rc<T>, Arc<T>);

macro_rules! slices {
    ($([$($parameters:tt)*] $owner:ty => $slice:ty;)*) => {$(
        impl<$($parameters)*> Anchor for $owner {
            type View<'a>
                = &'a $slice
            where
                Self: 'a;

            #[inline]
            fn view(&self) -> &$slice {
                self
            }
        }
    )*};
}

slices! {
    [] str => str;
    [] String => str;
    [] Str => str;
    [T: Field] Seq<T> => [T];
    [T] [T] => [T];
    [T] Vec<T> => [T];
    [T, const N: usize] [T; N] => [T];
}
