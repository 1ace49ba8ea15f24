//! Terms with a place for each occurrence of a subterm, as a module's `located` hook offers them.

// The term is an ordinary one. Beside it is a tree of occurrences, laid out as `part.rs` says.
// A call goes through `call.rs`, which follows the rules that `guide.rs` describes for as long as
// they are sure to apply. Otherwise it runs the steps, and finds the arguments in their result:
// by the rules if they tell, and else by `search/`.

pub(crate) mod arguments;
pub(crate) mod call;
pub(crate) mod guide;
mod list;
mod matched;
pub(crate) mod part;
mod scope;
mod search;
mod term;
pub(crate) mod views;

pub use list::{LocatedIter, LocatedList};
pub use scope::LocatedScope;
pub use term::{Located, LocatedRef};
