//! What the store reports.

/// How much the process's terms take. [`stats`](crate::stats) returns it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stats {
    /// The nodes, strings, sequences and `extern` values. Constants are static, and not counted.
    pub nodes: usize,
    /// The bytes of those nodes, of what they own, and of the table. An `extern` value counts for
    /// its size, or for the bytes that it hashes if those are more.
    pub bytes: usize,
    /// The bytes taken from the system, with the room that new nodes will reuse.
    pub reserved_bytes: usize,
}
