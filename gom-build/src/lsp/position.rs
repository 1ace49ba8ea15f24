//! The protocol's ways to name a file and a place in it.

use std::path::{Path, PathBuf};

use lsp_types::{Position, Range, Uri};

/// A text whose lines end in `\n`. Columns count UTF-16 units.
pub struct Lines<'t> {
    text: &'t str,
    starts: Vec<usize>,
}

impl<'t> Lines<'t> {
    pub fn new(text: &'t str) -> Self {
        let starts = codespan_reporting::files::line_starts(text).collect();
        Self { text, starts }
    }

    /// A position past the end of its line, or of the text, means that end.
    pub fn offset(&self, position: Position) -> usize {
        let Some(&start) = self.starts.get(position.line as usize) else {
            return self.text.len();
        };
        let mut units = 0;
        let length = self.text[start..].find(|c: char| {
            units += c.len_utf16();
            c == '\n' || units > position.character as usize
        });
        length.map_or(self.text.len(), |length| start + length)
    }

    pub fn position(&self, offset: usize) -> Position {
        let line = self.starts.partition_point(|&start| start <= offset) - 1;
        let column = self.text[self.starts[line]..offset].encode_utf16().count();
        Position::new(line as u32, column as u32)
    }

    pub fn range(&self, bytes: std::ops::Range<usize>) -> Range {
        Range::new(self.position(bytes.start), self.position(bytes.end))
    }
}

/// A document that is no file, such as an untitled one, gets a path that no file has.
pub fn path_of(uri: &Uri) -> PathBuf {
    if !uri
        .scheme()
        .is_some_and(|scheme| scheme.eq_lowercase("file"))
    {
        return PathBuf::from(uri.as_str());
    }
    let path = uri.path().as_estr().decode().into_string_lossy();
    match uri.authority().map(|authority| authority.as_str()) {
        None | Some("" | "localhost") if cfg!(windows) => path.trim_start_matches('/').into(),
        None | Some("" | "localhost") => PathBuf::from(&*path),
        Some(host) => format!("//{host}{path}").into(),
    }
}

pub fn uri_of(path: &Path) -> Uri {
    let path = path
        .to_string_lossy()
        .replace(std::path::MAIN_SEPARATOR, "/");
    let path = path.strip_prefix("//?/").unwrap_or(&path);
    let escaped = path.trim_start_matches('/').bytes().map(|byte| match byte {
        _ if byte.is_ascii_alphanumeric() || b"/:._-~".contains(&byte) => char::from(byte).into(),
        _ => format!("%{byte:02X}"),
    });
    let uri = format!("file:///{}", escaped.collect::<String>());
    uri.parse().expect("all that needs it is escaped")
}
