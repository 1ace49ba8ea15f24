//! Why a stream did not give a term.

use crate::{ParseError, binary};
use std::{error, fmt, io};

/// The error of reading a term from an [`io::Read`]. It prints as the error that it holds.
#[derive(Debug)]
#[non_exhaustive]
pub enum ReadError {
    /// The stream failed.
    Io(io::Error),
    /// The text is not a term of the sort.
    Text(ParseError),
    /// The binary file is damaged, or does not fit the sort.
    Binary(binary::Error),
}

impl ReadError {
    fn inner(&self) -> &(dyn error::Error + 'static) {
        match self {
            Self::Io(error) => error,
            Self::Text(error) => error,
            Self::Binary(error) => error,
        }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self.inner(), f)
    }
}

impl error::Error for ReadError {
    fn source(&self) -> Option<&(dyn error::Error + 'static)> {
        self.inner().source()
    }
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<ParseError> for ReadError {
    fn from(error: ParseError) -> Self {
        Self::Text(error)
    }
}

impl From<binary::Error> for ReadError {
    fn from(error: binary::Error) -> Self {
        Self::Binary(error)
    }
}
