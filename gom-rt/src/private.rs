//! What generated code calls. It is no part of the public interface.

pub use crate::__anchor as anchor;
pub use crate::__atom_sort as atom_sort;
pub use crate::__attribute as attribute;
pub use crate::formats::text::{debug, display, parse};
pub use crate::generic::anchor::OpensScopes;
pub use crate::generic::term::tag;
pub use crate::sort::Binding;
pub use crate::sort::Leaf as ExternInfo;
pub use crate::sort::Role::{Inner, Outer, Unmarked};
pub use crate::sort::{Constructor, Declaration, Place, Sort, SortInfo, Theory, identical};
pub use crate::steps::arg::arg;
pub use crate::steps::attribute::Attribute;
pub use crate::steps::binders::{AtomSort, Binds, HasBody, Variable, atoms, opened};
pub use crate::steps::cache::Memo;
pub use crate::steps::foreign::{opaque, text};
pub use crate::steps::ground::Ground;
pub use crate::steps::hook::{Outcome, Owned, Piece, lend, outcome, own, own_text, owned};
pub use crate::steps::hook::{apart, force, own_str};
pub use crate::steps::items::Part::{All, One};
pub use crate::steps::items::{Items, sequence};
pub use crate::steps::laws::{Operation, Semiring};
pub use crate::steps::list::{Applied, Parts, Rest, ascending_ways, both_ways, in_parts, key};
pub use crate::steps::literal::parse_literal;
pub use crate::steps::recall::Call;
pub use crate::steps::slot::{IntoSlot, slot};
pub use crate::steps::stack::{Rounds, Tail, call_again, grow_stack, is_stack_low, is_tail_deep};
pub use crate::steps::table::{Rank, Table, rank};
pub use crate::store::{AnyColumn, Columns};
pub use crate::store::{Args, Handle, Op, Raw, Slots, Str, is_laid_out_as_raw};
pub use crate::store::{Extern, Seq, SeqBuilder, borrowed, kept, order, same, same_elements, view};
pub use crate::version::require_version;
pub use crate::{__collection as collection, __literal as literal};
pub use crate::{__require as require, __sort as sort, __term_traits as term_traits};
pub use crate::{ATerm, ATermList, Arg, List};
pub use crate::{Atom, Nominal, Opened, Scope};
pub use std::convert::identity as typed;
pub use std::sync::LazyLock as Deferred;

/// What the `located` of a module calls.
pub mod located {
    pub use crate::__copy_view as copy;
    pub use crate::generic::located::arguments::{IntoPart, IntoParts};
    pub use crate::generic::located::call::Call;
    pub use crate::generic::located::guide::{Guide, Left, Others, Right, Rule, value};
    pub use crate::generic::located::views::{Locatable, Parts};
}
pub use crate::{Located, LocatedList, LocatedRef, LocatedScope};

/// What `gom_match!` expands to.
#[cfg(feature = "macros")]
pub mod matching {
    pub use crate::generic::matching::*;
}

pub use crate::steps::tracing::is_tracing;
pub use crate::{
    __enter as enter, __position as position, __step as step, __tabled as tabled,
    __traced as traced,
};

/// What those expand to in a build that can trace.
#[cfg(feature = "trace")]
pub mod trace {
    pub use crate::trace::record::{enter, fired, is_due, laws, piece, round};
}

pub use crate::__proptest_traits as proptest_traits;
#[cfg(feature = "proptest")]
pub use crate::random::{Arbitrary, random_terms};

pub use crate::__serde_traits as serde_traits;

/// What the serde traits of a sort call.
#[cfg(feature = "serde")]
pub mod serde {
    pub use crate::formats::serde::{
        Deserialize, Deserializer, Serialize, Serializer, deserialize, serialize,
    };
}
