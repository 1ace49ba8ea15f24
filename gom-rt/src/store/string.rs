//! Strings as they sit in slots: shared, like terms.

use super::node::Node;
use super::typed::{Raw, Sort};
use crate::sort::signature::{Constructor, SortInfo};

/// A handle to a shared string. Two are equal when they are the same node.
#[derive(Clone, PartialEq, Eq)]
#[repr(transparent)]
pub struct Str(Raw<Self>);

// SAFETY: the struct is transparent over its raw node.
unsafe impl Sort for Str {
    fn sort_info() -> &'static SortInfo {
        static STRING: SortInfo = SortInfo::new("String", "String", &[]);
        &STRING
    }

    fn constructors() -> &'static [Constructor] {
        &[]
    }
}

impl Str {
    /// The one node that holds `text`.
    #[must_use]
    #[inline]
    pub fn new(text: &str) -> Self {
        Self(Raw::new(Node::from_text(text)))
    }

    /// The text.
    #[must_use]
    #[inline]
    pub fn as_str(&self) -> &str {
        self.0.0.text()
    }
}
