//! A finished trace.

use std::fmt;

/// Deeper steps are not indented further.
const MAX_INDENT: usize = 32;

/// The steps that fired during [`trace`](crate::trace). `Display` draws them as a tree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trace {
    pub(super) steps: Vec<TraceStep>,
    pub(super) omitted: u64,
}

/// One rule, hook, theory or set of laws that gave a term. Terms are cut after 200 bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TraceStep {
    /// How many steps it ran within.
    pub depth: usize,
    /// `file:line`
    pub place: &'static str,
    /// The operator with its arguments.
    pub input: String,
    /// The normal form. There is none if the call panicked, or gave only pieces of a longer list.
    pub output: Option<String>,
}

impl Trace {
    /// The first 10,000 steps, each before those that ran within it.
    #[must_use]
    pub fn steps(&self) -> &[TraceStep] {
        &self.steps
    }

    /// How many more there were.
    #[must_use]
    pub fn omitted(&self) -> u64 {
        self.omitted
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for step in &self.steps {
            let (indent, output) = (2 * step.depth.min(MAX_INDENT), step.output.as_deref());
            let TraceStep { place, input, .. } = step;
            writeln!(
                f,
                "{:indent$}{place}: {input} => {}",
                "",
                output.unwrap_or("…")
            )?;
        }
        match self.omitted {
            0 => Ok(()),
            more => writeln!(f, "and {more} more"),
        }
    }
}
