//! What rules modulo a theory search in.
//!
//! An operator's own rules rewrite its list in place, in a `Bag` if the theory sorts and in a `Word`
//! if it does not. No cell is built until they are done. Patterns below the top of a rule read a
//! finished list through `Members`.

mod bag;
mod commuted;
mod index;
mod members;
mod parts;
mod word;

pub use commuted::{ascending_ways, both_ways};
pub use index::key;
pub use parts::{Parts, in_parts};

/// One element of a `Bag` or of `Members`, as against others that are equal to it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Pick(usize);
