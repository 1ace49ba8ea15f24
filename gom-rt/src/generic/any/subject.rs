//! The bridge between Rust types and untyped terms.

use super::{AnyRef, AnyTerm};
use crate::Term;
use crate::sort::{Described, SlotType};
use crate::store::{Field, Node, as_node};
use sealed::Sealed;

/// What a rule can look at: a sort, a scalar type, `str`, an [`Extern`](crate::Extern), an `Option`
/// or a [`Seq`](crate::Seq) of these, or [`AnyTerm`] for all of them.
/// It cannot be implemented by hand.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a sort, a builtin sort or `AnyTerm`",
    note = "a rule takes one reference, as in `|term: &Expr|`, `|number: &i32|` or `|text: &str|`",
    note = "for an `extern` type, write `|symbol: &gom_rt::Extern<Symbol>|`"
)]
pub trait Subject: Sealed {}

mod sealed {
    use super::{AnyRef, AnyTerm};

    /// A user's bound `T: Subject` brings these into scope, so none may trust its caller.
    pub trait Sealed: ToOwned {
        fn accepts(term: AnyRef<'_>) -> bool;
        /// Panics unless `term` is accepted, as `unwrap` does.
        fn lend<R>(term: AnyRef<'_>, borrower: impl FnOnce(&Self) -> R) -> R;
        fn unwrap(term: AnyTerm) -> Self::Owned;
        fn wrap(value: Self::Owned) -> AnyTerm;
    }
}

/// Calls `borrower` if `term` is a `T`.
#[inline]
pub fn typed<T: Subject + ?Sized, R>(
    term: AnyRef<'_>,
    borrower: impl FnOnce(&T) -> R,
) -> Option<R> {
    T::accepts(term).then(|| T::lend(term, borrower))
}

#[inline(always)]
fn check<T: Sealed + ?Sized>(term: AnyRef<'_>) {
    assert!(T::accepts(term), "the term is of another sort");
}

#[inline]
pub fn own<T: Subject + ?Sized>(value: &T) -> AnyTerm {
    T::wrap(value.to_owned())
}

/// The type that `T`, a sort or a builtin, has in a signature.
#[inline]
fn type_of<T: Described>() -> SlotType {
    T::TYPES.only()
}

impl<T: Field + Described> Subject for T {}

impl<T: Field + Described> Sealed for T {
    #[inline]
    fn accepts(term: AnyRef<'_>) -> bool {
        T::TYPES.is(term.ty)
    }

    #[inline]
    fn lend<R>(term: AnyRef<'_>, borrower: impl FnOnce(&T) -> R) -> R {
        check::<T>(term);
        T::with_owned(T::from_datum(term.datum), borrower)
    }

    #[inline]
    fn unwrap(term: AnyTerm) -> T {
        <T as Sealed>::lend(term.as_any(), T::clone)
    }

    #[inline]
    fn wrap(value: T) -> AnyTerm {
        value.into()
    }
}

impl<T: Field + Described> From<T> for AnyTerm {
    #[inline]
    fn from(value: T) -> Self {
        let (ty, value) = (type_of::<T>(), T::into_value(value));
        Self { ty, value }
    }
}

impl<'a, S: Term> From<&'a S> for AnyRef<'a> {
    #[inline]
    fn from(term: &'a S) -> Self {
        Self::of(S::sort_info(), as_node(term))
    }
}

impl<'a> From<&'a AnyTerm> for AnyRef<'a> {
    #[inline]
    fn from(term: &'a AnyTerm) -> Self {
        term.as_any()
    }
}

impl From<&AnyTerm> for AnyTerm {
    #[inline]
    fn from(term: &Self) -> Self {
        term.clone()
    }
}

impl From<AnyRef<'_>> for AnyTerm {
    #[inline]
    fn from(term: AnyRef<'_>) -> Self {
        term.to_term()
    }
}

impl Subject for AnyTerm {}

impl Sealed for AnyTerm {
    fn accepts(_: AnyRef<'_>) -> bool {
        true
    }

    fn lend<R>(term: AnyRef<'_>, borrower: impl FnOnce(&Self) -> R) -> R {
        borrower(&term.to_term())
    }

    fn unwrap(term: Self) -> Self {
        term
    }

    fn wrap(term: Self) -> Self {
        term
    }
}

impl Subject for str {}

impl Sealed for str {
    fn accepts(term: AnyRef<'_>) -> bool {
        term.ty == SlotType::String
    }

    fn lend<R>(term: AnyRef<'_>, borrower: impl FnOnce(&str) -> R) -> R {
        check::<Self>(term);
        borrower(term.datum.node().text())
    }

    fn unwrap(term: AnyTerm) -> String {
        Self::lend(term.as_any(), str::to_owned)
    }

    fn wrap(text: String) -> AnyTerm {
        text.into()
    }
}

impl From<&str> for AnyTerm {
    fn from(text: &str) -> Self {
        Self::new(SlotType::String, Node::from_text(text))
    }
}

impl From<String> for AnyTerm {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}
