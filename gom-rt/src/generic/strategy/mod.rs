//! Rewriting strategies: rules from ordinary closures, and combinators that say where they apply.
//!
//! A strategy turns a term into one of the same sort, or fails. It crosses sorts and modules,
//! rebuilds through the hooks, and returns the very same term when nothing changed.
//!
//! ```
//! use gom_rt::ATerm;
//! use gom_rt::strategy::{Strategy, bottom_up, map};
//!
//! let double = bottom_up(map(|number: &i32| number * 2));
//! let term: ATerm = "point(1,[2,3])".parse()?;
//! assert_eq!(double.apply(&term), Some("point(2,[4,6])".parse()?));
//! # Ok::<(), gom_rt::ParseError>(())
//! ```

mod children;
mod control;
mod engine;
pub mod memo;
mod rewrites;
mod rules;
mod traversal;

pub use children::{Strategies, all, at, congruence, one};
pub use control::{Recursion, choice, fail, identity, not, recursive, repeat, sequence, try_};
pub use rewrites::{Rewrites, rewrites};
pub use rules::{map, rule, when};
pub use traversal::{
    bottom_up, innermost, once_bottom_up, once_top_down, outermost, top_down, topmost,
};

use crate::generic::any::own;
use crate::{AnyRef, AnyTerm, Subject};
use sealed::Run;

mod sealed {
    use crate::{AnyRef, AnyTerm};

    pub trait Run {
        /// The result has the sort of `term`.
        fn run(&self, term: AnyRef<'_>) -> Option<AnyTerm>;
    }
}

/// A way to rewrite a term, which may fail. [`rule`] makes one from a closure.
///
/// A reference to a strategy is a strategy, and so is a `Box<dyn Strategy>`. Apply a
/// `&dyn Strategy` through one more reference: `(&strategy).apply(term)`.
#[must_use = "a strategy does nothing until it is applied"]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a strategy",
    note = "wrap a closure or a function in `rule`, `map` or `when`"
)]
pub trait Strategy: Run {
    /// What it makes of `term`, or `None` if it fails.
    #[must_use]
    fn apply<T: Subject + ?Sized>(&self, term: &T) -> Option<T::Owned>
    where
        Self: Sized,
    {
        self.run(own(term).as_any()).map(T::unwrap)
    }

    /// Short for [`sequence`]`(self, next)`.
    fn then<S: Strategy>(self, next: S) -> impl Strategy
    where
        Self: Sized,
    {
        sequence(self, next)
    }

    /// Short for [`choice`]`(self, other)`.
    fn or<S: Strategy>(self, other: S) -> impl Strategy
    where
        Self: Sized,
    {
        choice(self, other)
    }
}

impl<S: Strategy + ?Sized> Strategy for &S {}

impl<S: Strategy + ?Sized> Run for &S {
    fn run(&self, term: AnyRef<'_>) -> Option<AnyTerm> {
        S::run(self, term)
    }
}

impl<S: Strategy + ?Sized> Strategy for Box<S> {}

impl<S: Strategy + ?Sized> Run for Box<S> {
    fn run(&self, term: AnyRef<'_>) -> Option<AnyTerm> {
        S::run(self, term)
    }
}

#[derive(Clone, Copy)]
struct Untyped<F>(F);

/// `run` has to keep the sort.
fn untyped<F: Fn(AnyRef<'_>) -> Option<AnyTerm>>(run: F) -> Untyped<F> {
    Untyped(run)
}

impl<F: Fn(AnyRef<'_>) -> Option<AnyTerm>> Strategy for Untyped<F> {}

impl<F: Fn(AnyRef<'_>) -> Option<AnyTerm>> Run for Untyped<F> {
    #[inline(always)]
    fn run(&self, term: AnyRef<'_>) -> Option<AnyTerm> {
        self.0(term)
    }
}

/// Runs `strategy` on more stack if need be. Every recursion that a user can write comes by here.
#[inline(always)]
fn run_with_room(strategy: &dyn Strategy, term: AnyRef<'_>) -> Option<AnyTerm> {
    if crate::steps::stack::is_stack_low() {
        run_on_more_stack(strategy, term)
    } else {
        strategy.run(term)
    }
}

#[cold]
fn run_on_more_stack(strategy: &dyn Strategy, term: AnyRef<'_>) -> Option<AnyTerm> {
    crate::steps::stack::grow_stack("a recursive strategy", || strategy.run(term))
}

/// The result of `strategy`, unless it is `term` again.
fn change(strategy: &dyn Strategy, term: AnyRef<'_>) -> Option<AnyTerm> {
    strategy.run(term).filter(|new| new.as_any() != term)
}
