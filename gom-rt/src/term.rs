//! What every sort has in common.

use crate::ParseError;
use crate::store::{Args, Sort, as_node};
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::str::FromStr;

/// A sort: a type that gom-build generated, [`ATerm`](crate::ATerm) or
/// [`ATermList`](crate::ATermList). It cannot be implemented by hand.
pub trait Term: Sort + Ord + Hash + Display + Debug + FromStr<Err = ParseError> {}

/// A term of the sort `T`, owned or borrowed. Constructors take either.
#[diagnostic::on_unimplemented(
    message = "expected a `{T}` or a `&{T}`, found `{Self}`",
    label = "not a term of the sort `{T}`"
)]
pub trait Arg<T>: Args<T> {
    #[doc(hidden)]
    fn __lend(&self) -> &T;
    #[doc(hidden)]
    fn __own(self) -> T;
}

impl<S: Sort> Arg<S> for S {
    #[inline(always)]
    fn __lend(&self) -> &S {
        self
    }

    #[inline(always)]
    fn __own(self) -> S {
        self
    }
}

macro_rules! borrowed {
    ($($reference:ty),*) => {$(
        impl<S: Sort> Arg<S> for $reference {
            #[inline(always)]
            fn __lend(&self) -> &S {
                self
            }

            #[inline(always)]
            fn __own(self) -> S {
                S::clone(self)
            }
        }
    )*};
}

borrowed!(&S, &&S);

/// Borrows a constructor's argument.
#[inline(always)]
pub fn arg<T>(argument: &impl Arg<T>) -> &T {
    argument.__lend()
}

/// The position in its sort of the constructor that built `term`.
#[inline(always)]
pub fn tag<S: Sort>(term: &S) -> u16 {
    as_node(term).tag()
}

/// The traits of a sort that need no `unsafe`.
#[doc(hidden)]
#[macro_export]
macro_rules! __term_traits {
    ($sort:ident) => {
        impl $crate::Term for $sort {}

        impl ::core::fmt::Display for $sort {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::__private::display(self, f)
            }
        }

        impl ::core::fmt::Debug for $sort {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::__private::debug(self, f)
            }
        }

        impl ::core::str::FromStr for $sort {
            type Err = $crate::ParseError;

            #[inline]
            fn from_str(text: &::core::primitive::str) -> ::core::result::Result<Self, Self::Err> {
                $crate::__private::parse(text)
            }
        }
    };
}
