//! Normal forms for operators with `laws()`. Every function here takes terms in normal form, and
//! loops where the laws recurse.
//!
//! gom-build decides which laws go together, and describes only those combinations to this module.

mod count;
mod multiple;
mod operation;
mod packed;
mod semiring;

pub use operation::Operation;
pub use semiring::Semiring;

use crate::sort::Sort;
use crate::store::{Raw, from_node, into_node};

/// A node that the caller knows to be in normal form.
fn normal<S: Sort>(raw: Raw<S>) -> S {
    from_node(raw.0)
}

/// Results leave as raw nodes, so that nobody outside a sort's module can forge a term by
/// describing other laws.
fn sealed<S: Sort>(term: S) -> Raw<S> {
    Raw::new(into_node(term))
}
