//! What a run has to say, rendered.

use std::fmt;

use crate::diagnostic::{Diagnostic, MAX_SHOWN, count};
use crate::source::Sources;

/// Why compiling failed.
///
/// `Display` and `Debug` both show every error with its file, line, column and source excerpt, so
/// it reads well through `?` and through `unwrap()`.
#[derive(Clone)]
pub struct Error {
    text: String,
    /// One line for each error.
    pub(crate) summaries: Vec<String>,
}

impl Error {
    pub(crate) fn new(errors: &[Diagnostic], sources: &Sources) -> Self {
        let heading = count(errors.len(), "error");
        let shown = errors.iter().take(MAX_SHOWN);
        Self {
            text: format!(
                "could not compile the Gom modules: {heading}\n\n{}",
                render(errors, sources)
            ),
            summaries: shown.map(|error| error.summary(sources)).collect(),
        }
    }

    /// An error that has no place in a source file.
    pub(crate) fn general(error: Diagnostic) -> Self {
        Self::new(&[error], &Sources::default())
    }
}

pub(crate) fn render(diagnostics: &[Diagnostic], sources: &Sources) -> String {
    let mut parts: Vec<_> = diagnostics
        .iter()
        .take(MAX_SHOWN)
        .map(|d| d.render(sources))
        .collect();
    if diagnostics.len() > MAX_SHOWN {
        parts.push(format!("only the first {MAX_SHOWN} are shown\n"));
    }
    parts.join("\n")
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text.trim_end())
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
