//! Terms without variables, which are built once.

use crate::store::get_or_race;
use std::sync::OnceLock;

/// A ground subterm of some rules.
pub struct Ground<S> {
    term: OnceLock<S>,
    build: fn() -> S,
}

impl<S> Ground<S> {
    /// Nothing is built until a rule needs it.
    pub const fn new(build: fn() -> S) -> Self {
        Self {
            term: OnceLock::new(),
            build,
        }
    }

    /// The term.
    #[inline]
    pub fn get(&self) -> &S {
        get_or_race(&self.term, self.build)
    }
}
