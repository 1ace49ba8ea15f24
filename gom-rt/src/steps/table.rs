//! The results of an operator on constants, each worked out once for the process.

use crate::store::{ConstantCell, Handle, as_node, from_node, into_node};
use std::ops::Range;

/// Has an entry for each choice of tags. Only a result that is a constant is entered.
pub struct Table<const ENTRIES: usize>([ConstantCell; ENTRIES]);

/// An entry's position, as far as the arguments so far give it.
#[derive(Clone, Copy)]
pub struct TableIndex(Option<usize>);

impl TableIndex {
    /// Before any argument.
    pub const FIRST: Self = Self(Some(0));

    /// There is no entry unless `argument` is a constant with one of these tags.
    #[inline(always)]
    #[must_use]
    pub fn then(self, argument: &impl Handle, tags: Range<u32>) -> Self {
        let Some(index) = self.0 else { return self };
        let (rank, count) = (
            as_node(argument).shape().rank_from(tags.start),
            tags.end - tags.start,
        );
        Self(if rank < count {
            Some(index * count as usize + rank as usize)
        } else {
            None
        })
    }
}

impl<const ENTRIES: usize> Table<ENTRIES> {
    /// Nothing is entered yet.
    #[must_use]
    pub const fn empty() -> Self {
        Self([const { ConstantCell::empty() }; ENTRIES])
    }

    /// The entry, or else what `steps` gives.
    #[inline(always)]
    pub fn get_or<S: Handle>(&self, index: TableIndex, steps: impl FnOnce() -> S) -> S {
        #[inline(never)]
        fn work_out<S: Handle>(cell: Option<&ConstantCell>, steps: impl FnOnce() -> S) -> S {
            let result = into_node(steps());
            if let Some(cell) = cell {
                cell.offer(&result);
            }
            from_node(result)
        }
        let Some(index) = index.0 else {
            return work_out(None, steps);
        };
        match self.0[index].get() {
            Some(constant) => from_node(constant),
            None => work_out(Some(&self.0[index]), steps),
        }
    }
}

/// Makes a call through a table of its own. Each argument comes with the tags of its sort's constants.
/// A trace passes the table by, so that it shows every step.
#[doc(hidden)]
#[macro_export]
macro_rules! __tabled {
    ($sort:ident::$function:ident($($argument:ident in $first:literal..$end:literal),* $(,)?)) => {{
        static _TABLE: $crate::__private::Table<{ 1 $(* ($end - $first))* }> = $crate::__private::Table::empty();
        if $crate::__private::is_tracing() {
            $sort::$function($($argument),*)
        } else {
            let index = $crate::__private::TableIndex::FIRST$(.then($argument, $first..$end))*;
            _TABLE.get_or(index, move || $sort::$function($($argument),*))
        }
    }};
}
