//! Variadic operators. A list is a chain of `Cons` nodes, which usually ends in `Empty`.

mod allowance;
mod collection;
mod modulo;
mod theory;
mod typed;
mod variadic;
mod view;
mod whole;

pub use allowance::Allowance;
pub use modulo::{Parts, ascending_ways, both_ways, in_parts, key};
pub use theory::Applied;
pub use typed::Rest;
pub use view::{Element, List, ListIter};
pub use whole::Draft;
