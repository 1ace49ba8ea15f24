//! A scope in a located term.

use super::Located;
use super::arguments::IntoPart;
use super::part::Part;
use super::views::Placed;
use crate::store::{Occurrence, from_node_ref, into_node};
use crate::{LocatedRef, Scope, Term};
use std::fmt;

/// A scope of the pattern sort `S`, as a located view has it.
pub struct LocatedScope<'a, S, P> {
    scope: &'a Scope<S>,
    at: &'a Occurrence<P>,
}

impl<'a, S: Term, P> LocatedScope<'a, S, P> {
    /// The pattern as it was written, with its own names and places. If steps made the scope, or it
    /// came from a plain term, it has fresh names and one place throughout.
    #[must_use]
    pub fn open(self) -> Located<S, P>
    where
        P: Clone,
    {
        match self.at.pattern() {
            Some(pattern) => Located {
                term: from_node_ref::<S>(pattern).clone(),
                at: self.at.part(0).clone(),
            },
            None => Located::new(self.place().clone(), self.scope.open()),
        }
    }

    /// The scope, without names or places.
    #[must_use]
    pub fn as_scope(self) -> &'a Scope<S> {
        self.scope
    }

    /// The place of the pattern.
    #[must_use]
    pub fn place(self) -> &'a P {
        &self.at.place
    }
}

impl<S: Term> Placed for Scope<S> {
    type Lent<'a, P: 'a> = LocatedScope<'a, S, P>;

    fn has_occurrence(_: &Self) -> bool {
        true
    }

    fn lend<'a, P>(scope: &'a Self, at: &'a Occurrence<P>) -> LocatedScope<'a, S, P> {
        LocatedScope { scope, at }
    }
}

pub struct Closed;

macro_rules! patterns {
    ($($source:ty),*) => {$(
        impl<S: Term, P: Clone> IntoPart<Scope<S>, P, Closed> for $source {
            fn into_part(self, _: &P) -> Part<P> {
                let Located { term, at } = self.into();
                let scope = into_node(Scope::<S>::new(&term));
                Part::term(scope, Occurrence::of_scope(into_node::<S>(term), at))
            }
        }
    )*};
}

patterns!(Located<S, P>, &Located<S, P>, LocatedRef<'_, S, P>);

impl<S: Term, P: Clone> IntoPart<Scope<S>, P, Closed> for LocatedScope<'_, S, P> {
    fn into_part(self, _: &P) -> Part<P> {
        Part::term(into_node(self.scope.clone()), self.at.clone())
    }
}

impl<S, P> Clone for LocatedScope<'_, S, P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, P> Copy for LocatedScope<'_, S, P> {}

/// Neither the places nor the bound names count.
impl<S, P> PartialEq for LocatedScope<'_, S, P> {
    fn eq(&self, other: &Self) -> bool {
        self.scope == other.scope
    }
}

impl<S, P> Eq for LocatedScope<'_, S, P> {}

impl<S: Term, P: fmt::Debug> fmt::Debug for LocatedScope<'_, S, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} at {:?}", self.scope, self.place())
    }
}
