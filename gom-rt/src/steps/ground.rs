//! Terms without variables, which are built once.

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

/// Like `get_or_init`, but `build` runs under no lock: it runs hooks, which may come back here.
#[inline]
pub fn get_or_race<T>(cell: &OnceLock<T>, build: impl FnOnce() -> T) -> &T {
    #[cold]
    #[inline(never)]
    fn fill<T>(cell: &OnceLock<T>, build: impl FnOnce() -> T) -> &T {
        let value = build();
        cell.get_or_init(|| value)
    }
    cell.get().unwrap_or_else(|| fill(cell, build))
}
