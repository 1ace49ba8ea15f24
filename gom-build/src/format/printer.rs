//! Writes words and their comments, and breaks the brackets that do not fit.

use std::ops::Range;

use super::Edit;
use super::words::Word;
use crate::source::{Sources, Span};
use crate::syntax::outline::Token;

pub const WIDTH: usize = 100;
pub const INDENT: usize = 2;
/// Brackets that start further in stay on one line, or a deep term would take quadratic space.
const DEEPEST_INDENT: usize = 60;

/// What comes before a word.
#[derive(Clone, Copy)]
pub enum Gap {
    Blanks(usize),
    /// A new line with this indentation.
    Line(usize),
    /// The same, after an empty line if the author left any.
    Paragraph(usize),
}

pub struct Printer<'a> {
    sources: &'a Sources,
    words: &'a [Word<'a>],
    edits: Vec<Edit>,
    /// The end of what was written last.
    end: u32,
    pub column: usize,
    /// Whether a trailing comma is due.
    comma: bool,
}

impl<'a> Printer<'a> {
    pub fn new(sources: &'a Sources, words: &'a [Word<'a>]) -> Self {
        Self {
            sources,
            words,
            edits: Vec::new(),
            end: 0,
            column: 0,
            comma: false,
        }
    }

    /// Writes the comments at the end of the file, and one line end.
    pub fn finish(mut self) -> Vec<Edit> {
        let end = self.words.len() - 1;
        self.comments(end, Gap::Paragraph(0), 0);
        self.write(self.words[end].span, 1, 0);
        self.edits
    }

    /// That of some words on one line.
    pub fn width(&self, run: &Range<usize>) -> usize {
        self.words[run.end - 1].columns.end - self.words[run.start].columns.start
    }

    /// Whether there is a comment between any two of the words.
    pub fn has_comments(&self, run: &Range<usize>) -> bool {
        let inner = &self.words[run.start + 1..run.end];
        inner.iter().any(|word| !word.comments.is_empty())
    }

    /// The parts of a run, each but the first starting at a word that `starts` accepts, outside
    /// any bracket.
    pub fn split(&self, run: &Range<usize>, starts: impl Fn(usize) -> bool) -> Vec<Range<usize>> {
        let (mut parts, mut start, mut at) = (Vec::new(), run.start, run.start);
        while at < run.end {
            if at > start && starts(at) {
                parts.push(start..at);
                start = at;
            }
            at = self.words[at].closer.unwrap_or(at) + 1;
        }
        parts.push(start..run.end);
        parts
    }

    pub fn elements(&self, run: &Range<usize>) -> Vec<Range<usize>> {
        self.split(run, |at| self.words[at - 1].token == Token::Comma)
    }

    /// Writes words that are known to fit.
    pub fn flat(&mut self, run: Range<usize>) {
        for at in run {
            self.word(at, Gap::Blanks(self.words[at].is_spaced.into()), 0);
        }
    }

    /// Writes words on one line as far as they fit. `indent` is that of the line.
    pub fn run(&mut self, run: Range<usize>, first: Gap, indent: usize) {
        let (mut at, mut first) = (run.start, Some(first));
        while at < run.end {
            let flat = Gap::Blanks(self.words[at].is_spaced.into());
            self.word(at, first.take().unwrap_or(flat), indent);
            let closer = self.words[at].closer;
            at = match closer.filter(|&closer| self.must_break(at, closer, indent)) {
                Some(closer) => {
                    self.list(at + 1..closer, indent);
                    closer + 1
                }
                None => at + 1,
            };
        }
    }

    fn must_break(&self, opener: usize, closer: usize, indent: usize) -> bool {
        if indent >= DEEPEST_INDENT || self.elements(&(opener + 1..closer)).len() < 2 {
            return false;
        }
        let attached = self.words[closer + 1..].iter();
        let attached = attached.take_while(|word| !word.is_spaced && word.closer.is_none());
        // Whether one follows or not, there is room for a comma.
        let attached = attached.filter(|word| word.token != Token::Comma).count();
        self.column + self.width(&(opener + 1..closer + 1)) + attached >= WIDTH
            || self.has_comments(&(opener..closer + 1))
    }

    /// Writes an element a line, and then the closing bracket.
    pub fn list(&mut self, inside: Range<usize>, indent: usize) {
        let inner = indent + INDENT;
        for element in self.elements(&inside) {
            self.run(element, Gap::Line(inner), inner);
        }
        self.comma = true;
        self.closer(inside.end, indent);
    }

    /// Writes a closing bracket on a line of its own. The comments before it are inside.
    pub fn closer(&mut self, at: usize, indent: usize) {
        self.comments(at, Gap::Paragraph(indent + INDENT), indent + INDENT);
        self.write(self.words[at].span, 1, indent);
    }

    /// `indent` is where the line goes on if a comment ends it.
    pub fn word(&mut self, at: usize, gap: Gap, indent: usize) {
        let word = &self.words[at];
        let (indent, is_due) = match gap {
            Gap::Blanks(_) => (indent + INDENT, false),
            Gap::Line(indent) | Gap::Paragraph(indent) => (indent, true),
        };
        let has_line = self.comments(at, gap, indent);
        let (newlines, blanks) = match gap {
            Gap::Blanks(blanks) if word.comments.is_empty() => (0, blanks),
            _ if word.newlines > 0 || is_due && !has_line => {
                (self.newlines(word.newlines, gap, has_line), indent)
            }
            _ => (0, 1),
        };
        self.write(word.span, newlines, blanks);
    }

    /// A comment stays at the end of its line, or on a line of its own. Tells whether one began a line.
    fn comments(&mut self, at: usize, gap: Gap, indent: usize) -> bool {
        let mut has_line = false;
        for comment in &self.words[at].comments {
            if comment.newlines > 0 || self.end == 0 {
                let indent = starred_indent(self.sources.text(comment.span)).unwrap_or(indent);
                self.write(
                    comment.span,
                    self.newlines(comment.newlines, gap, has_line),
                    indent,
                );
                has_line = true;
            } else {
                self.write(comment.span, 0, 1);
            }
        }
        has_line
    }

    fn newlines(&self, written: usize, gap: Gap, follows_comment: bool) -> usize {
        match gap {
            _ if self.end == 0 => 0,
            Gap::Paragraph(_) => written.clamp(1, 2),
            Gap::Line(_) if follows_comment => written.clamp(1, 2),
            _ => 1,
        }
    }

    fn write(&mut self, span: Span, newlines: usize, blanks: usize) {
        let comma = if std::mem::take(&mut self.comma) {
            ","
        } else {
            ""
        };
        let text = [comma, &"\n".repeat(newlines), &" ".repeat(blanks)].concat();
        let written = self.sources.text(span);
        self.column = match (written.rsplit_once('\n'), newlines) {
            (Some((_, last)), _) => last.chars().count(),
            (None, 0) => self.column + text.len() + written.chars().count(),
            (None, _) => blanks + written.chars().count(),
        };
        let gap = Span {
            start: std::mem::replace(&mut self.end, span.end),
            end: span.start,
            ..span
        };
        if self.sources.text(gap) != text {
            self.edits.push(Edit { span: gap, text });
        }
    }
}

/// A comment's own lines do not move, so one with a column of stars stays above it.
fn starred_indent(comment: &str) -> Option<usize> {
    let (_, last) = comment.rsplit_once('\n')?;
    let star = last.len() - last.trim_start_matches(' ').len();
    last[star..]
        .starts_with('*')
        .then_some(star.saturating_sub(1))
}
