//! A look at the memory that terms take.

use crate::steps::cache;
use crate::store;

/// How much the process's terms take. [`stats`] returns it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stats {
    /// The nodes and strings in the table. Constants are static, and not counted.
    pub nodes: usize,
    /// The bytes of those nodes, of their text, and of the table.
    pub bytes: usize,
    /// The bytes taken from the system, with the room that new nodes will reuse.
    pub reserved_bytes: usize,
}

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
}
