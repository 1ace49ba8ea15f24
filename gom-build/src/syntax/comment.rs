//! Comments, and the text of doc comments.

use crate::diagnostic::Diagnostic;
use crate::source::Span;

/// Block comments nest in Rust, and do not in Gom.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Nesting {
    Flat,
    Nested,
}

/// The length of the comment that starts `text`, if it ends.
pub fn length(text: &str, nesting: Nesting) -> Option<usize> {
    if text.starts_with("//") {
        return Some(text.find('\n').unwrap_or(text.len()));
    }
    let (mut at, mut depth) = (2, 1);
    while depth > 0 {
        match text.as_bytes().get(at..at + 2)? {
            b"*/" => (at, depth) = (at + 2, depth - 1),
            b"/*" if nesting == Nesting::Nested => (at, depth) = (at + 2, depth + 1),
            _ => at += 1,
        }
    }
    Some(at)
}

pub fn unclosed(opening: Span) -> Diagnostic {
    Diagnostic::error("this comment is never closed").at(opening, "no `*/` matches this")
}

/// As in Rust, a banner of stars or slashes is not a doc comment.
pub fn is_doc(comment: &str) -> bool {
    matches!(
        comment.as_bytes(),
        [b'/', b'*', b'*', next, ..] if !matches!(next, b'*' | b'/')
    ) || comment.starts_with("///") && !comment.starts_with("////")
}

/// The text of one `/** */` comment or of several `///` lines, without markers and indentation.
pub fn doc_text(comments: &[&str]) -> String {
    let (first, mut lines) = match comments {
        [block] if block.starts_with("/*") => {
            let mut lines = block[3..block.len() - 2].trim_end_matches('*').lines();
            (lines.next().unwrap_or(""), undecorated(lines.collect()))
        }
        _ => ("", comments.iter().map(|line| &line[3..]).collect()),
    };
    let indent_of = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let filled = lines.iter().filter(|line| !line.trim().is_empty());
    let indent = filled.map(|line| indent_of(line)).min().unwrap_or(0);
    for line in &mut lines {
        *line = line.get(indent..).unwrap_or("").trim_end();
    }
    lines.insert(0, first.trim());
    lines.join("\n").trim_matches('\n').to_owned()
}

/// The lines without their column of stars, if they have one.
fn undecorated(lines: Vec<&str>) -> Vec<&str> {
    let stripped = lines.iter().map(|line| match line.trim_start() {
        "" => Some(""),
        line => line.strip_prefix('*'),
    });
    stripped.collect::<Option<_>>().unwrap_or(lines)
}
