//! The results of an operator on small finite sorts, each worked out once for the process.

use crate::store::{Handle, Keepsake, as_node, from_node};
use std::ops::Range;

/// A term's position among the members of a finite sort. A call that no rule rewrote has none.
pub type Rank = Option<usize>;

/// The rank of a constant with one of these tags.
#[inline(always)]
#[must_use]
pub fn rank(term: &impl Handle, tags: Range<u32>) -> Rank {
    let rank = as_node(term).shape().rank_from(tags.start);
    (rank < tags.end - tags.start).then_some(rank as usize)
}

/// Has an entry for each choice of ranks.
pub struct Table<const ENTRIES: usize>([Keepsake; ENTRIES]);

impl<const ENTRIES: usize> Table<ENTRIES> {
    /// Nothing is entered yet.
    #[must_use]
    pub const fn empty() -> Self {
        Self([const { Keepsake::empty() }; ENTRIES])
    }

    /// The entry, or else what `steps` gives. That is entered if it has a rank, so few nodes are kept.
    #[inline(always)]
    pub fn get_or<S: Handle>(
        &self,
        at: Rank,
        steps: impl FnOnce() -> S,
        rank: fn(&S) -> Rank,
    ) -> S {
        #[inline(never)]
        fn work_out<S: Handle>(
            entry: Option<&Keepsake>,
            steps: impl FnOnce() -> S,
            rank: fn(&S) -> Rank,
        ) -> S {
            let result = steps();
            if let (Some(entry), Some(_)) = (entry, rank(&result)) {
                entry.keep(as_node(&result));
            }
            result
        }
        let entry = at.and_then(|at| self.0.get(at));
        match entry.and_then(Keepsake::get) {
            Some(known) => from_node(known),
            None => work_out(entry, steps, rank),
        }
    }
}

/// The rank of several terms together. Each comes with its function of ranks, and their number.
#[doc(hidden)]
#[macro_export]
macro_rules! __position {
    ($($($rank:ident)::+ ($term:ident) < $ranks:literal),* $(,)?) => {'_position: {
        let _at = 0;
        $(
            let ::core::option::Option::Some(_rank) = $($rank)::+($term) else {
                break '_position ::core::option::Option::None;
            };
            let _at = _at * $ranks + _rank;
        )*
        ::core::option::Option::Some(_at)
    }};
}

/// Makes a call through a table of its own. A trace passes the table by, so that it shows every step.
#[doc(hidden)]
#[macro_export]
macro_rules! __tabled {
    ($sort:ident::$function:ident($($($rank:ident)::+ ($term:ident) < $ranks:literal),* $(,)?), $result:path $(,)?) => {{
        static _TABLE: $crate::__private::Table<{ 1 $(* $ranks)* }> = $crate::__private::Table::empty();
        let _at = match $crate::__private::is_tracing() {
            true => ::core::option::Option::None,
            false => $crate::__private::position!($($($rank)::+($term) < $ranks),*),
        };
        _TABLE.get_or(_at, move || $sort::$function($($term),*), $result)
    }};
}
