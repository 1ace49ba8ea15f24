//! Maps and sets whose keys are terms, and their entries and iterators.
//!
//! They know a term by its identity, so they neither read nor hash it. They iterate in the order of
//! insertion, except that a removal moves the last entry into the gap.

mod entry;
mod iterators;
mod map;
mod set;
mod table;
mod weak;

pub use entry::{Entry, OccupiedEntry, VacantEntry};
pub use iterators::{IntoIter, Iter, IterMut, SetIntoIter, SetIter};
pub use map::TermMap;
pub use set::TermSet;
pub use weak::{WeakTermMap, WeakTermSet};
