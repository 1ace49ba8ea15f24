#![doc = include_str!("../README.md")]
#![deny(unsafe_code)]

mod formats;
mod generic;
mod hash;
mod memory;
#[cfg(feature = "proptest")]
mod random;
mod sort;
mod steps;
#[allow(unsafe_code)]
mod store;
mod trace;
mod version;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use formats::read_error::ReadError;
pub use formats::text::read_text;
pub use formats::{binary, dot, taf};
pub use generic::anchor::Anchor;
pub use generic::any::{AnyRef, AnyTerm, Children, DistinctSubterms, Subject, Subterms, TermError};
pub use generic::aterm::{ATerm, ATermList, ATermView};
pub use generic::collections::{self, TermMap, TermSet, WeakTermMap, WeakTermSet};
pub use generic::located::{Located, LocatedIter, LocatedList, LocatedRef, LocatedScope};
#[cfg(feature = "macros")]
pub use generic::matching::{Bag, BagIter};
pub use generic::nominal::Nominal;
pub use generic::parse_error::ParseError;
pub use generic::strategy;
pub use generic::term::Term;
pub use memory::{collect, stats};
#[cfg(feature = "proptest")]
pub use random::RandomTerms;
pub use steps::arg::Arg;
pub use steps::binders::{Atom, Opened, Scope};
pub use steps::list::{Element, List, ListIter};
pub use steps::stack::{set_stack_limit, stack_limit, with_stack};
pub use store::{Extern, Seq, Stats, Str};
#[cfg(feature = "trace")]
pub use trace::{
    record::trace,
    tree::{Trace, TraceStep},
};

/// Declares the modules that `gom_build::compile` generated, at the crate root or in any module.
///
/// It is short for `include!(concat!(env!("OUT_DIR"), "/gom/mod.rs"));`.
#[macro_export]
macro_rules! include_modules {
    () => {
        ::core::include!(::core::concat!(::core::env!("OUT_DIR"), "/gom/mod.rs"));
    };
}
