//! Combinators that stay at the root of the term.

use super::{Run, Strategy, change, run_with_room, untyped};
use crate::{AnyRef, AnyTerm};
use std::fmt;
use std::rc::{Rc, Weak};

/// Succeeds with no change.
pub fn identity() -> impl Strategy + Copy {
    untyped(|term| Some(term.to_term()))
}

/// Always fails.
pub fn fail() -> impl Strategy + Copy {
    untyped(|_| None)
}

/// Applies `first`, then `second` to the result. Fails if either does.
pub fn sequence(first: impl Strategy, second: impl Strategy) -> impl Strategy {
    untyped(move |term| second.run(first.run(term)?.as_any()))
}

/// Applies `first` or, if that fails, `second`.
pub fn choice(first: impl Strategy, second: impl Strategy) -> impl Strategy {
    untyped(move |term| first.run(term).or_else(|| second.run(term)))
}

/// Succeeds, with no change, exactly when `strategy` fails.
pub fn not(strategy: impl Strategy) -> impl Strategy {
    untyped(move |term| strategy.run(term).is_none().then(|| term.to_term()))
}

/// Applies `strategy`, and keeps the term if it fails.
pub fn try_(strategy: impl Strategy) -> impl Strategy {
    choice(strategy, identity())
}

/// Applies `strategy` until it fails or changes nothing. Never fails.
pub fn repeat(strategy: impl Strategy) -> impl Strategy {
    untyped(move |term| Some(fixpoint(&strategy, term)))
}

fn fixpoint(strategy: &dyn Strategy, term: AnyRef<'_>) -> AnyTerm {
    let mut term = term.to_term();
    while let Some(next) = change(strategy, term.as_any()) {
        term = next;
    }
    term
}

/// The strategy that `define` returns, in which its argument stands for that same strategy.
///
/// The stack grows on demand, up to [`stack_limit`](crate::stack_limit).
///
/// ```
/// use gom_rt::strategy::{Strategy, one, recursive};
///
/// fn somewhere<'a>(strategy: impl Strategy + 'a) -> impl Strategy + 'a {
///     recursive(|this| strategy.or(one(this)))
/// }
/// ```
pub fn recursive<'a, S: Strategy + 'a>(
    define: impl FnOnce(Recursion<'a>) -> S,
) -> impl Strategy + 'a {
    let whole = Rc::new_cyclic(|this: &Weak<S>| define(Recursion(this.clone())));
    untyped(move |term| whole.run(term))
}

/// The name that a [`recursive`] strategy has for itself. Clone it to use it twice.
#[derive(Clone)]
pub struct Recursion<'a>(Weak<dyn Strategy + 'a>);

impl Strategy for Recursion<'_> {}

impl Run for Recursion<'_> {
    fn run(&self, term: AnyRef<'_>) -> Option<AnyTerm> {
        let whole = self.0.upgrade();
        let whole = whole.expect("a recursion is applied only through the strategy that it names");
        run_with_room(&*whole, term)
    }
}

impl fmt::Debug for Recursion<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Recursion").finish_non_exhaustive()
    }
}
