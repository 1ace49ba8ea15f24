//! Strings as they sit in slots: shared, like terms.

use super::field::handle_traits;
use super::node::Node;
use super::typed::{Handle, Raw};
use std::cmp::Ordering;
use std::fmt;

/// A shared string, as an element of a sequence. It derefs to `str`. `==`, `clone` and `hash` take
/// constant time.
///
/// ```
/// let name = gom_rt::Str::new("std");
/// assert!(name == "std" && name.len() == 3);
/// ```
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

handle_traits!([] Str => str);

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

impl From<&str> for Str {
    #[inline]
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

impl fmt::Display for Str {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self)
    }
}

macro_rules! texts {
    ($($text:ty),*) => {$(
        impl PartialEq<$text> for Str {
            #[inline]
            fn eq(&self, other: &$text) -> bool {
                self.as_str()[..] == other[..]
            }
        }
    )*};
}

texts!(str, &str, String);
