//! Why bytes are not a term.

use std::fmt;

/// Bytes that are damaged, or that do not fit the signature. It says where and why.
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    offset: usize,
    message: String,
}

impl Error {
    #[cold]
    pub(super) fn new(offset: usize, message: impl fmt::Display) -> Self {
        let message = message.to_string();
        Self(Box::new(Details { offset, message }))
    }

    /// The position in bytes, from 0.
    #[must_use]
    pub fn offset(&self) -> usize {
        self.0.offset
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "byte {}: {}", self.0.offset, self.0.message)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Error({self})")
    }
}

impl std::error::Error for Error {}
