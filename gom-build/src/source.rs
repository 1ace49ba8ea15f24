//! Source files and places in them.

use std::fmt;
use std::ops::Range;
use std::path::{Path, PathBuf};

use codespan_reporting::files::{Error, Files, line_starts};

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

impl Span {
    /// From the start of this span to the end of another.
    pub fn to(self, last: Self) -> Self {
        Self {
            end: last.end,
            ..self
        }
    }

    pub fn prefix(self, length: usize) -> Self {
        Self {
            end: self.start + length as u32,
            ..self
        }
    }

    /// The empty span at its end.
    pub fn after(self) -> Self {
        Self {
            start: self.end,
            ..self
        }
    }

    /// What is between its delimiters.
    pub fn inside(self) -> Self {
        Self {
            start: self.start + 1,
            end: self.end - 1,
            ..self
        }
    }

    /// Cuts off a prefix, and returns it.
    pub fn take(&mut self, length: usize) -> Self {
        let prefix = self.prefix(length);
        self.start = prefix.end;
        prefix
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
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
    path: PathBuf,
    /// The path as generated code names it.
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
    /// Adds a file, and returns the span of all its text.
    pub fn add(&mut self, path: &Path, text: String) -> Span {
        let span = Span {
            file: FileId(self.files.len() as u32),
            start: 0,
            end: text.len() as u32,
        };
        let portable = path
            .file_name()
            .filter(|_| path.is_absolute())
            .map_or(path, Path::new);
        self.files.push(File {
            path: path.to_owned(),
            name: shown(portable),
            line_starts: line_starts(&text).collect(),
            text,
        });
        span
    }

    fn file(&self, id: FileId) -> &File {
        &self.files[id.0 as usize]
    }

    pub fn text(&self, span: Span) -> &str {
        &self.file(span.file).text[span.range()]
    }

    pub fn location(&self, span: Span) -> Location<'_> {
        let file = self.file(span.file);
        Location {
            file: &file.name,
            line: file.line_index(span.start as usize) + 1,
        }
    }

    /// `file:line:column`, for diagnostics.
    pub fn position(&self, span: Span) -> String {
        let file = self.file(span.file);
        let line = file.line_index(span.start as usize);
        let column = file.text[file.line_starts[line]..span.start as usize]
            .chars()
            .count();
        format!("{}:{}:{}", shown(&file.path), line + 1, column + 1)
    }

    /// The whole lines that a span touches.
    pub fn lines(&self, span: Span) -> &str {
        let file = self.file(span.file);
        let [first, last] =
            [span.start, span.end].map(|at| file.line_range(file.line_index(at as usize)));
        &file.text[first.start..last.end]
    }
}

#[cfg(feature = "cli")]
impl Sources {
    pub fn files(&self) -> impl Iterator<Item = FileId> + use<> {
        (0..self.files.len() as u32).map(FileId)
    }

    pub fn path(&self, file: FileId) -> &Path {
        &self.file(file).path
    }

    /// The span of all of a file's text.
    pub fn whole(&self, file: FileId) -> Span {
        let end = self.file(file).text.len() as u32;
        Span {
            file,
            start: 0,
            end,
        }
    }
}

/// A path on one line, spelled the same on every system.
pub fn shown(path: &Path) -> String {
    let text = path
        .to_string_lossy()
        .replace(std::path::MAIN_SEPARATOR, "/");
    text.replace(char::is_control, "?")
}

impl File {
    fn line_index(&self, at: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= at) - 1
    }

    fn line_range(&self, line: usize) -> Range<usize> {
        let start = |line| {
            self.line_starts
                .get(line)
                .map_or(self.text.len(), |&start| start)
        };
        start(line)..start(line + 1)
    }
}

impl<'a> Files<'a> for Sources {
    type FileId = FileId;
    type Name = String;
    type Source = &'a str;

    fn name(&'a self, id: FileId) -> Result<String, Error> {
        Ok(shown(&self.file(id).path))
    }

    fn source(&'a self, id: FileId) -> Result<&'a str, Error> {
        Ok(&self.file(id).text)
    }

    fn line_index(&'a self, id: FileId, at: usize) -> Result<usize, Error> {
        Ok(self.file(id).line_index(at))
    }

    fn line_range(&'a self, id: FileId, line: usize) -> Result<Range<usize>, Error> {
        Ok(self.file(id).line_range(line))
    }
}
