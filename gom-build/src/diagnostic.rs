//! Errors and warnings, and how they read.

use codespan_reporting::diagnostic::{self as codespan, Label, LabelStyle, Severity};
use codespan_reporting::term::{self, Chars};

use crate::source::{Sources, Span};

/// How many errors, and how many warnings, one run shows.
pub const MAX_SHOWN: usize = 100;
/// A longer line is not quoted.
const MAX_QUOTED_LINE: usize = 1_000;

#[derive(Clone, Debug)]
pub struct Diagnostic(Box<Parts>);

#[derive(Clone, Debug)]
struct Parts {
    severity: Severity,
    message: String,
    /// The primary one comes first.
    labels: Vec<(Span, String)>,
    notes: Vec<String>,
}

impl Diagnostic {
    pub fn error(message: impl Into<String>) -> Self {
        Self::new(Severity::Error, message.into())
    }

    pub fn warning(message: impl Into<String>) -> Self {
        Self::new(Severity::Warning, message.into())
    }

    fn new(severity: Severity, message: String) -> Self {
        Self(Box::new(Parts {
            severity,
            message,
            labels: Vec::new(),
            notes: Vec::new(),
        }))
    }

    /// The place at fault.
    pub fn at(mut self, span: Span, label: impl Into<String>) -> Self {
        self.0.labels.insert(0, (span, label.into()));
        self
    }

    /// Another place that has a part in it.
    pub fn and(mut self, span: Span, label: impl Into<String>) -> Self {
        self.0.labels.push((span, label.into()));
        self
    }

    pub fn note(mut self, text: impl AsRef<str>) -> Self {
        self.0.notes.push(format!("note: {}", text.as_ref()));
        self
    }

    pub fn help(self, text: impl AsRef<str>) -> Self {
        self.maybe_help(Some(text))
    }

    pub fn maybe_help(mut self, text: Option<impl AsRef<str>>) -> Self {
        self.0
            .notes
            .extend(text.map(|text| format!("help: {}", text.as_ref())));
        self
    }

    pub fn is_error(&self) -> bool {
        self.0.severity == Severity::Error
    }

    pub fn span(&self) -> Option<Span> {
        self.0.labels.first().map(|&(span, _)| span)
    }

    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The primary one comes first.
    #[cfg(feature = "cli")]
    pub fn labels(&self) -> &[(Span, String)] {
        &self.0.labels
    }

    #[cfg(feature = "cli")]
    pub fn notes(&self) -> &[String] {
        &self.0.notes
    }

    /// One line: `file:line:column: message`.
    pub fn summary(&self, sources: &Sources) -> String {
        let place = self.span().map(|span| sources.position(span) + ": ");
        place.unwrap_or_default() + self.message()
    }

    /// The message with its source excerpts, as rustc would show it.
    pub fn render(&self, sources: &Sources) -> String {
        let mut diagnostic =
            codespan::Diagnostic::new(self.0.severity).with_message(self.message());
        for (position, (span, text)) in self.0.labels.iter().enumerate() {
            if sources
                .lines(*span)
                .lines()
                .any(|line| line.len() > MAX_QUOTED_LINE)
            {
                diagnostic
                    .notes
                    .push(format!("{}: {text}", sources.position(*span)));
            } else {
                let style = if position == 0 {
                    LabelStyle::Primary
                } else {
                    LabelStyle::Secondary
                };
                diagnostic
                    .labels
                    .push(Label::new(style, span.file, span.range()).with_message(text));
            }
        }
        diagnostic.notes.extend_from_slice(&self.0.notes);
        let config = term::Config {
            chars: Chars::ascii(),
            ..term::Config::default()
        };
        let text = term::emit_into_string(&config, sources, &diagnostic)
            .unwrap_or_else(|_| self.summary(sources));
        // A file's control characters must not reach the terminal.
        text.trim_end()
            .replace(|c: char| c.is_control() && c != '\n', "")
            + "\n"
    }
}

/// `1 slot`, `2 slots`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// `a, b or c`.
pub fn either(words: &[String]) -> String {
    match words {
        [first @ .., last] if !first.is_empty() => format!("{} or {last}", first.join(", ")),
        _ => words.concat(),
    }
}

/// Suggests the closest of the known names, if one is close.
pub fn did_you_mean<'n>(name: &str, known: impl IntoIterator<Item = &'n str>) -> Option<String> {
    const LONGEST: usize = 100;
    let limit = (name.len() + 1) / 3;
    let lowercase = name.to_lowercase();
    let candidates = known
        .into_iter()
        .filter(|other| other.len() <= LONGEST && other.len().abs_diff(name.len()) <= limit);
    let (distance, closest) = candidates
        .map(|other| {
            (
                strsim::osa_distance(&lowercase, &other.to_lowercase()),
                other,
            )
        })
        .min()?;
    (distance <= limit).then(|| format!("did you mean `{closest}`?"))
}
