//! Why untyped parts do not make a term.

use std::fmt;

/// Children, a position or an [`ATerm`](crate::ATerm) that do not fit the signature. It names the
/// operator, and says what was expected.
#[derive(Clone, PartialEq, Eq)]
pub struct TermError(String);

impl TermError {
    #[cold]
    pub(crate) fn new(message: String) -> Self {
        Self(message)
    }
}

impl fmt::Display for TermError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl fmt::Debug for TermError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "TermError({self})")
    }
}

impl std::error::Error for TermError {}
