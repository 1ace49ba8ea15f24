//! The bound on `Debug`. An `extern` value can hold terms, which share the bound of the term above.

use crate::sort::Leaf;
use crate::store::Node;
use std::cell::Cell;
use std::fmt::{self, Write};

/// Where `Debug` stops, since a small shared term can stand for more text than any disk holds.
const DEBUG_BYTES: usize = 64 << 10;

thread_local! {
    /// What is left while the `Debug` of an `extern` value runs.
    static LEFT: Cell<Option<usize>> = const { Cell::new(None) };
}

/// How many bytes a term's `Debug` may take.
pub fn limit() -> usize {
    LEFT.get().unwrap_or(DEBUG_BYTES)
}

pub fn spend(bytes: usize) {
    LEFT.set(LEFT.get().map(|left| left.saturating_sub(bytes)));
}

/// Appends the value's `Debug`, but stops soon after `out` is longer than `limit`.
pub fn debug(ty: &Leaf, node: &Node, out: &mut String, limit: usize) {
    if let Some(left) = limit.checked_sub(out.len()) {
        let _ = within(left, || (ty.debug)(node, &mut Bounded { out, limit }));
    }
}

/// Runs `write`, in which the `Debug` of terms stops after so many bytes in all.
pub fn within<R>(bytes: usize, write: impl FnOnce() -> R) -> R {
    let _outer = Restore(LEFT.replace(Some(bytes)));
    write()
}

struct Restore(Option<usize>);

impl Drop for Restore {
    fn drop(&mut self) {
        LEFT.set(self.0);
    }
}

struct Bounded<'a> {
    out: &'a mut String,
    limit: usize,
}

impl Write for Bounded<'_> {
    fn write_str(&mut self, more: &str) -> fmt::Result {
        if self.out.len() > self.limit {
            return Err(fmt::Error);
        }
        self.out.write_str(more)
    }
}
