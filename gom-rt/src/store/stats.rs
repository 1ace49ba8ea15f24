//! What the store reports.

/// How much the process's terms take. [`stats`](crate::stats) returns it.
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
