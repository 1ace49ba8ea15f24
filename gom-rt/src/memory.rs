//! A look at the memory that terms take.

use crate::steps::{cache, stack};
use crate::store::{self, Stats};

/// Measures the table, in a time that does not depend on its size.
///
/// A dropped term counts until it is reclaimed. Call [`collect`] first to count only live ones.
#[must_use]
pub fn stats() -> Stats {
    store::usage()
}

/// Reclaims every unreachable term now, and returns what memory it can to the system. Operators
/// declared `memo` forget their results.
///
/// This is never required: building terms reclaims dead ones as it goes.
pub fn collect() {
    cache::forget_all();
    store::collect();
    stack::release_idle();
}
