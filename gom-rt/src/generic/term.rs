//! What every sort has in common.

use crate::sort::Sort;
use crate::store::{as_node, from_node};
use crate::{ATerm, AnyRef, AnyTerm, Children, DistinctSubterms, ParseError, Subterms, TermError};
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::str::FromStr;

/// A sort: a type that gom-build generated, [`ATerm`](crate::ATerm) or
/// [`ATermList`](crate::ATermList). It cannot be implemented by hand.
pub trait Term: Sort + Ord + Hash + Display + Debug + FromStr<Err = ParseError> {
    /// The same term, with its sort known only at run time.
    #[inline]
    fn as_any(&self) -> AnyRef<'_> {
        self.into()
    }

    /// The name of its sort in the `.gom` file.
    fn sort_name(&self) -> &'static str {
        Self::sort_info().name
    }

    /// The name of its operator in the `.gom` file.
    fn operator_name(&self) -> &'static str {
        Self::sort_info().constructor_of(as_node(self)).name()
    }

    /// Its slots or its elements. See [`AnyRef::children`].
    fn children(&self) -> Children<'_> {
        self.as_any().children()
    }

    /// It and everything in it, parents first, once for each occurrence.
    fn subterms(&self) -> Subterms<'_> {
        self.as_any().subterms()
    }

    /// It and everything in it, parents first, without repeats, in time linear in distinct nodes.
    fn distinct_subterms(&self) -> DistinctSubterms<'_> {
        self.as_any().distinct_subterms()
    }

    /// The subterm at `position`, a path of child indexes that count from 0.
    fn at(&self, position: &[usize]) -> Option<AnyRef<'_>> {
        self.as_any().at(position)
    }

    /// The term that its operator builds from `children`. See [`AnyRef::with_children`].
    ///
    /// # Errors
    ///
    /// If the number or the sorts of the children do not fit the operator.
    fn with_children(
        &self,
        children: impl IntoIterator<Item = impl Into<AnyTerm>>,
    ) -> Result<Self, TermError> {
        let term = self.as_any().with_children(children)?;
        Ok(from_node(term.value.into_node()))
    }

    /// The term with `replacement` at `position`. Every term above it is rebuilt with its hooks.
    ///
    /// # Errors
    ///
    /// If there is no such position, or the subterm there is of another sort.
    fn replace_at(
        &self,
        position: &[usize],
        replacement: impl Into<AnyTerm>,
    ) -> Result<Self, TermError> {
        let term = self.as_any().replace_at(position, replacement)?;
        Ok(from_node(term.value.into_node()))
    }

    /// The untyped term that has the same text. It takes time linear in distinct nodes.
    fn to_aterm(&self) -> ATerm {
        self.as_any().to_aterm()
    }

    /// The term that `term` spells, built with every hook, in time linear in distinct nodes.
    ///
    /// # Errors
    ///
    /// If it does not fit the sort.
    fn from_aterm(term: &ATerm) -> Result<Self, TermError> {
        crate::generic::any::from_aterm(Self::sort_info(), term).map(from_node)
    }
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

        $crate::__private::serde_traits!($sort);
        $crate::__private::proptest_traits!($sort);

        // A blanket impl would overlap the one for an owned term.
        impl ::core::convert::From<&$sort> for $crate::AnyTerm {
            #[inline]
            fn from(term: &$sort) -> Self {
                $crate::Term::as_any(term).to_term()
            }
        }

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

/// With the feature `serde`, `serde.rs` defines this instead.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_traits {
    ($sort:ident) => {};
}

/// With the feature `proptest`, `random/` defines this instead.
#[cfg(not(feature = "proptest"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __proptest_traits {
    ($sort:ident) => {};
}
