//! Filling a static once, safely for hooks and for forks.

use super::global::between_forks;
use std::sync::OnceLock;

/// Like `get_or_init`, but `build` runs under no lock: it may run hooks that come back here, and
/// another thread may fork meanwhile.
#[inline]
pub fn get_or_race<T>(cell: &OnceLock<T>, build: impl FnOnce() -> T) -> &T {
    #[cold]
    #[inline(never)]
    fn fill<T>(cell: &OnceLock<T>, build: impl FnOnce() -> T) -> &T {
        let value = build();
        between_forks(|| cell.get_or_init(|| value))
    }
    cell.get().unwrap_or_else(|| fill(cell, build))
}
