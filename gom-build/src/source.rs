//! Source files and places in them.

use std::fmt;

/// One of the files in [`Sources`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FileId(pub u32);

/// A range of bytes in a file's decoded text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub file: FileId,
    pub start: u32,
    pub end: u32,
}

/// A line as generated code names it. The path does not depend on where the checkout is.
pub struct Location<'a> {
    pub file: &'a str,
    pub line: usize,
}

impl fmt::Display for Location<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

struct File {
    name: String,
    text: String,
    line_starts: Vec<usize>,
}

/// The text of every file read.
#[derive(Default)]
pub struct Sources {
    files: Vec<File>,
}

impl Sources {
    pub fn text(&self, span: Span) -> &str {
        &self.files[span.file.0 as usize].text[span.start as usize..span.end as usize]
    }

    pub fn location(&self, span: Span) -> Location<'_> {
        let file = &self.files[span.file.0 as usize];
        Location {
            file: &file.name,
            line: file
                .line_starts
                .partition_point(|&start| start <= span.start as usize),
        }
    }
}
