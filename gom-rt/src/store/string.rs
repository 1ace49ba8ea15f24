//! Strings as they sit in slots: shared, like terms.

use super::node::Node;
use super::typed::{Handle, Raw};
use std::cmp::Ordering;

/// A handle to a shared string. Two are equal when they are the same node.
#[derive(Clone, PartialEq, Eq)]
#[repr(transparent)]
pub struct Str(Raw<Self>);

// SAFETY: the struct is transparent over its raw node.
unsafe impl Handle for Str {
    type Shown = str;

    #[inline]
    fn shown(handle: &Self) -> &str {
        handle.as_str()
    }
}

impl Ord for Str {
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_str().cmp(other.as_str())
    }
}

impl PartialOrd for Str {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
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
