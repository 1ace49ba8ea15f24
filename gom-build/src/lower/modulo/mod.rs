//! Rules modulo a theory, and lists whose steps see all the elements at once.

mod keys;
pub mod parts;
mod searches;
mod terms;
pub mod tree;
mod whole;

use super::value::ValueId;
use crate::model::OperatorId;

/// What a builder keeps track of for them.
#[derive(Default)]
pub struct State<'a> {
    /// Whether patterns follow the theories.
    pub is_on: bool,
    /// The sorted lists that are open, whose elements are searched when all else is matched.
    pub pending: Vec<searches::Search<'a>>,
    /// The values that list variables stand for.
    pub slices: Vec<terms::Slice>,
    /// The list whose own condition is being lowered. That reads parts of it as they stand, since
    /// its steps would try the same condition on each part in turn.
    pub examined: Option<OperatorId>,
    /// The list that the function rewrites, and how many searches and indexes it has so far.
    pub own: Option<ValueId>,
    searches: usize,
    indexes: usize,
}
