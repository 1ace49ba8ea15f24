//! `gom_match!`, and what its expansion calls.

mod bag;
mod openings;
mod positions;
mod probe;
mod reals;
mod sequence;

pub use bag::{Bag, BagIter, bag, partitions, picks};
pub use gom_rt_macros::gom_match;
pub use openings::Openings;
pub use probe::{Probe, same};
pub use reals::Holds;
pub(crate) use sequence::IntoList;
pub use sequence::{Sequence, list, split_last, splits};

/// A `match` that sees through terms, or a `for` over every solution of a pattern.
///
/// Patterns are Rust's, over the variants of the views, nested to any depth. They also take:
///
/// | Pattern | Matches |
/// |---|---|
/// | `And(x, x)` | equal values wherever a variable is repeated |
/// | `[before @ .., x, after @ ..]` | a list, with any number of segments |
/// | `bag![x, some @ .., others @ ..]` | a list in any order; a segment is a [`Bag`](crate::Bag) |
/// | `!pattern` | whatever `pattern` does not |
///
/// A lone name that starts with a capital is a variant or a constant, and any other is a variable.
/// When a guard fails, the pattern's next solution is tried, and then the next arm. Reals are equal
/// by their bits, as in a term. Any type that implements [`Anchor`](crate::Anchor) can be matched.
///
/// ```
/// use gom_rt::ATermView::{Int, List};
/// use gom_rt::{ATerm, gom_match};
///
/// let term: ATerm = "[3,1,4,1,5]".parse()?;
/// let between_twins = gom_match!(match term {
///     List([.., x, between @ .., x, ..]) if !between.is_empty() => ATerm::list(between),
///     _ => term.clone(),
/// });
/// assert_eq!(between_twins.to_string(), "[4]");
///
/// let mut rises = Vec::new();
/// gom_match!(for List([.., Int(a), Int(b), ..]) in term {
///     if a < b {
///         rises.push(b - a);
///     }
/// });
/// assert_eq!(rises, [3, 4]);
/// # Ok::<(), gom_rt::ParseError>(())
/// ```
///
/// # Panics
///
/// The `match` form panics if no arm matches. The compiler reports an operator without an arm only
/// where every arm starts with an operator, and so never on a tuple of subjects.
#[macro_export]
macro_rules! gom_match {
    ($($tokens:tt)*) => {
        $crate::__private::matching::gom_match!($crate $($tokens)*)
    };
}
