//! How a view pairs the slots of a term with their occurrences.

use super::{LocatedList, LocatedRef};
use crate::store::{Field, Occurrence, Seq};
use crate::{List, Term};

/// A sort whose module has a `located` hook.
#[diagnostic::on_unimplemented(
    message = "located terms of the sort `{Self}` have no view",
    note = "add `module Name:located() {{}}` to the module that declares it"
)]
pub trait Locatable: Term {
    /// The enum in the module's `located`.
    type View<'a, P: 'a>;

    /// The operator and the slots.
    fn located_view<P>(term: LocatedRef<'_, Self, P>) -> Self::View<'_, P>;
}

/// The type of a slot that holds terms: a sort, or options and sequences of one.
pub trait Placed: Field {
    /// What a located view holds.
    type Lent<'a, P: 'a>: Copy + PartialEq;

    /// Whether the value has an occurrence, as `part::core` decides.
    fn has_occurrence(value: Self::View<'_>) -> bool;

    fn lend<'a, P>(value: Self::View<'a>, at: &'a Occurrence<P>) -> Self::Lent<'a, P>;
}

impl<S: Term> Placed for S {
    type Lent<'a, P: 'a> = LocatedRef<'a, S, P>;

    #[inline]
    fn has_occurrence(_: &S) -> bool {
        true
    }

    #[inline]
    fn lend<'a, P>(term: &'a S, at: &'a Occurrence<P>) -> LocatedRef<'a, S, P> {
        LocatedRef { term, at }
    }
}

impl<T: Placed> Placed for Option<T> {
    type Lent<'a, P: 'a> = Option<T::Lent<'a, P>>;

    #[inline]
    fn has_occurrence(value: Self::View<'_>) -> bool {
        value.is_some_and(T::has_occurrence)
    }

    #[inline]
    fn lend<'a, P>(value: Self::View<'a>, at: &'a Occurrence<P>) -> Self::Lent<'a, P> {
        value.map(|value| T::lend(value, at))
    }
}

impl<T: Placed> Placed for Seq<T> {
    type Lent<'a, P: 'a> = LocatedList<'a, T, P>;

    #[inline]
    fn has_occurrence(items: &[T]) -> bool {
        match items {
            [only] => T::has_occurrence(T::view(T::borrowed(only))),
            _ => !items.is_empty(),
        }
    }

    #[inline]
    fn lend<'a, P>(items: &'a [T], at: &'a Occurrence<P>) -> LocatedList<'a, T, P> {
        LocatedList::of_sequence(items, at)
    }
}

/// The occurrences in a node that a view has yet to hand out.
pub struct Parts<'a, P> {
    at: &'a Occurrence<P>,
    next: usize,
}

impl<'a, P> Parts<'a, P> {
    /// All those of `term`.
    #[must_use]
    #[inline]
    pub fn of<S>(term: LocatedRef<'a, S, P>) -> Self {
        Self::within(term.at)
    }

    #[inline]
    pub(super) fn within(at: &'a Occurrence<P>) -> Self {
        Self { at, next: 0 }
    }

    /// The next slot that can hold terms.
    #[inline]
    pub fn slot<T: Placed>(&mut self, value: T::View<'a>) -> T::Lent<'a, P> {
        let at = T::has_occurrence(value).then(|| self.take());
        T::lend(value, at.unwrap_or(self.at))
    }

    #[inline]
    pub(super) fn take(&mut self) -> &'a Occurrence<P> {
        self.next += 1;
        self.at.part(self.next - 1)
    }

    /// The elements, if the node is a list.
    #[must_use]
    #[inline]
    pub fn list<T: Placed>(self, elements: List<'a, T>) -> LocatedList<'a, T, P> {
        LocatedList::of_cells(elements, self.at)
    }
}

/// A derive would ask for places that are `Copy`.
#[doc(hidden)]
#[macro_export]
macro_rules! __copy_view {
    ($view:ident) => {
        impl<__P> ::core::clone::Clone for $view<'_, __P> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<__P> ::core::marker::Copy for $view<'_, __P> {}
    };
}
