//! Every result of one rewrite, at any position.

use crate::generic::any::{Event, Walk, typed};
use crate::store::from_node;
use crate::{Subject, Term};
use std::fmt;
use std::iter::FusedIterator;
use std::marker::PhantomData;

/// Every term that one use of `rule` makes of `term`, lazily, parents before their children.
///
/// `rule` is called on each subterm of the sort `T`, and returns any number of replacements for it:
/// an `Option`, an array, a `Vec`. Two rewrites that give the same term both yield it.
///
/// ```
/// use gom_rt::ATerm;
/// use gom_rt::strategy::rewrites;
///
/// let term: ATerm = "f(1,5)".parse()?;
/// let steps = rewrites(&term, |number: &i32| [number - 1, number + 1]);
/// let texts: Vec<_> = steps.map(|step| step.to_string()).collect();
/// assert_eq!(texts, ["f(0,5)", "f(2,5)", "f(1,4)", "f(1,6)"]);
/// # Ok::<(), gom_rt::ParseError>(())
/// ```
pub fn rewrites<S, T, F, I>(term: &S, rule: F) -> Rewrites<'_, S, T, F, I>
where
    S: Term,
    T: Subject + ?Sized,
    F: FnMut(&T) -> I,
    I: IntoIterator<Item = T::Owned>,
{
    Rewrites {
        walk: Walk::tree(term.as_any()),
        rule,
        replacements: None,
        types: PhantomData,
    }
}

/// The iterator of [`rewrites`].
#[must_use = "iterators are lazy"]
pub struct Rewrites<'a, S, T: ?Sized, F, I: IntoIterator> {
    walk: Walk<'a>,
    rule: F,
    replacements: Option<I::IntoIter>,
    types: PhantomData<fn(&T) -> S>,
}

impl<S, T: ?Sized, F, I: IntoIterator> Rewrites<'_, S, T, F, I> {
    /// Where the rewrite that it last returned took place.
    #[must_use]
    pub fn current_position(&self) -> Vec<usize> {
        self.walk.position()
    }
}

impl<S, T, F, I> Iterator for Rewrites<'_, S, T, F, I>
where
    S: Term,
    T: Subject + ?Sized,
    F: FnMut(&T) -> I,
    I: IntoIterator<Item = T::Owned>,
{
    type Item = S;

    fn next(&mut self) -> Option<S> {
        loop {
            if let Some(new) = self.replacements.as_mut().and_then(Iterator::next) {
                let new = T::wrap(new).instead_of(self.walk.current());
                return Some(from_node(self.walk.replace(new).value.into_node()));
            }
            self.replacements = None;
            let subterm = self.walk.advance_to(Event::Enter)?;
            self.replacements = typed(subterm, &mut self.rule).map(I::into_iter);
        }
    }
}

impl<S, T: ?Sized, F, I: IntoIterator> FusedIterator for Rewrites<'_, S, T, F, I> where
    Self: Iterator
{
}

impl<S, T: ?Sized, F, I: IntoIterator> fmt::Debug for Rewrites<'_, S, T, F, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Rewrites").field(&self.walk).finish()
    }
}
