//! Variadic operators. A list is a chain of `Cons` nodes, which usually ends in `Empty`.

mod allowance;
mod collection;
mod theory;
mod typed;
mod variadic;
mod view;

pub use allowance::Allowance;
pub use theory::Applied;
pub use typed::Rest;
pub use view::{Element, List, ListIter};
