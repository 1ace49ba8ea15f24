//! Strategies from typed closures.

use super::{Strategy, run_with_room, untyped};
use crate::Subject;
use crate::generic::any::typed;

/// Applies `rewrite` to a term of the sort `T`. Fails on `None`, and on every other sort.
///
/// `T` may also be a scalar type, `str`, or [`AnyTerm`](crate::AnyTerm) to see every sort. A rule
/// on `AnyTerm` that returns another sort than it was given causes a panic.
pub fn rule<T, F>(rewrite: F) -> impl Strategy
where
    T: Subject + ?Sized,
    F: Fn(&T) -> Option<T::Owned>,
{
    let rule = untyped(move |term| Some(T::wrap(T::lend(term, &rewrite)?).instead_of(term)));
    untyped(move |term| {
        T::accepts(term).then_some(())?;
        run_with_room(&rule, term)
    })
}

/// Applies `rewrite` to a term of the sort `T`, and leaves other sorts as they are. Never fails.
pub fn map<T, F>(rewrite: F) -> impl Strategy
where
    T: Subject + ?Sized,
    F: Fn(&T) -> T::Owned,
{
    super::try_(rule(move |term: &T| Some(rewrite(term))))
}

/// Succeeds, with no change, on a term of the sort `T` that passes `test`, such as `Expr::is_add`.
pub fn when<T, F>(test: F) -> impl Strategy
where
    T: Subject + ?Sized,
    F: Fn(&T) -> bool,
{
    let test = untyped(move |term| typed(term, &test)?.then(|| term.to_term()));
    untyped(move |term| run_with_room(&test, term))
}
