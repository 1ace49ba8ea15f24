//! A located term, owned and borrowed.

use super::views::Locatable;
use crate::store::Occurrence;
use crate::{Anchor, Arg, Term};
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

/// A term of the sort `S`, with a place `P` for each occurrence of a subterm.
///
/// The functions of a module's `located` build it. `clone` takes constant time. `==`, the order, the
/// hash and `Display` are those of the term, whatever the places.
#[derive(Clone)]
pub struct Located<S, P> {
    pub(super) term: S,
    pub(super) at: Occurrence<P>,
}

/// A borrowed [`Located`], or a part of one.
pub struct LocatedRef<'a, S, P> {
    pub(super) term: &'a S,
    pub(super) at: &'a Occurrence<P>,
}

impl<S: Term, P> Located<S, P> {
    /// Gives a plain term, and everything in it, one place. It takes constant time.
    pub fn new(place: P, term: impl Arg<S>) -> Self {
        Self {
            term: term.__own(),
            at: Occurrence::throughout(place),
        }
    }

    /// The canonical term.
    #[inline]
    pub fn term(&self) -> &S {
        &self.term
    }

    /// The canonical term, without the places.
    pub fn into_term(self) -> S {
        self.term
    }

    /// The place of the whole.
    #[inline]
    pub fn place(&self) -> &P {
        &self.at.place
    }

    /// The operator and the slots, to match on. The sort's module must have a `located` hook.
    #[inline]
    pub fn view(&self) -> S::View<'_, P>
    where
        S: Locatable,
    {
        self.as_ref().view()
    }

    /// Borrows it, in the form that views hold.
    #[inline]
    pub fn as_ref(&self) -> LocatedRef<'_, S, P> {
        let Self { term, at } = self;
        LocatedRef { term, at }
    }
}

impl<'a, S: Term, P> LocatedRef<'a, S, P> {
    /// The canonical term.
    #[must_use]
    #[inline]
    pub fn term(self) -> &'a S {
        self.term
    }

    /// The place of this occurrence.
    #[must_use]
    #[inline]
    pub fn place(self) -> &'a P {
        &self.at.place
    }

    /// The operator and the slots, to match on. The sort's module must have a `located` hook.
    #[must_use]
    #[inline]
    pub fn view(self) -> S::View<'a, P>
    where
        S: Locatable,
    {
        S::located_view(self)
    }

    /// The same, owned. It takes constant time.
    #[must_use]
    pub fn to_located(self) -> Located<S, P>
    where
        P: Clone,
    {
        Located {
            term: self.term.clone(),
            at: self.at.clone(),
        }
    }
}

impl<S, P> Clone for LocatedRef<'_, S, P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, P> Copy for LocatedRef<'_, S, P> {}

impl<'a, S: Term, P> From<&'a Located<S, P>> for LocatedRef<'a, S, P> {
    fn from(located: &'a Located<S, P>) -> Self {
        located.as_ref()
    }
}

impl<S: Term, P: Clone> From<&Self> for Located<S, P> {
    fn from(located: &Self) -> Self {
        located.clone()
    }
}

impl<S: Term, P: Clone> From<LocatedRef<'_, S, P>> for Located<S, P> {
    fn from(located: LocatedRef<'_, S, P>) -> Self {
        located.to_located()
    }
}

impl<S: Locatable, P> Anchor for Located<S, P> {
    type View<'a>
        = S::View<'a, P>
    where
        Self: 'a;

    #[inline]
    fn view(&self) -> S::View<'_, P> {
        self.as_ref().view()
    }
}

impl<'a, S: Locatable, P> Anchor for LocatedRef<'a, S, P> {
    type View<'b>
        = S::View<'a, P>
    where
        Self: 'b;

    #[inline]
    fn view(&self) -> S::View<'a, P> {
        S::located_view(*self)
    }
}

macro_rules! as_their_terms {
    ($($located:ty),*) => {$(
        impl<S: Term, P> PartialEq for $located {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.term == other.term
            }
        }

        impl<S: Term, P> Eq for $located {}

        impl<S: Term, P> PartialOrd for $located {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        impl<S: Term, P> Ord for $located {
            fn cmp(&self, other: &Self) -> Ordering {
                self.term.cmp(&other.term)
            }
        }

        impl<S: Term, P> Hash for $located {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.term.hash(state);
            }
        }

        impl<S: Term, P> fmt::Display for $located {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(&self.term, f)
            }
        }

        impl<S: fmt::Debug, P: fmt::Debug> fmt::Debug for $located {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.term.fmt(f)?;
                f.write_str(" at ")?;
                self.at.place.fmt(f)
            }
        }
    )*};
}

as_their_terms!(Located<S, P>, LocatedRef<'_, S, P>);
