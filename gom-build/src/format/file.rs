//! Formats a file on disk, in the encoding and with the line ends that it has.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;
use std::process;

use super::Edit;
use crate::decode::{Decoded, Encoding, decode};
use crate::disk::Disk;
use crate::error::render;
use crate::load::{Files, MAX_FILE_BYTES};
use crate::source::{Sources, shown};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Check,
    Rewrite,
}

/// The first line that was not in the style, if any. An error is rendered.
pub fn format(disk: &mut Disk, path: &Path, mode: Mode) -> Result<Option<usize>, String> {
    let failure =
        |verb: &str, error: io::Error| format!("error: cannot {verb} `{}`: {error}\n", shown(path));
    let bytes = disk.read(path).map_err(|error| failure("read", error))?;
    if bytes.len() > MAX_FILE_BYTES {
        return Err(failure("read", io::ErrorKind::FileTooLarge.into()));
    }
    let decoded = decode(&bytes);
    let mut sources = Sources::default();
    let file = sources.add(path, decoded.text.clone());
    let edits = super::edits(&sources, file).map_err(|errors| render(&errors, &sources))?;
    let Some(first) = edits.first() else {
        return Ok(None);
    };
    if mode == Mode::Rewrite {
        encode(&bytes, &decoded, &edits)
            .and_then(|new| replace(&disk.absolute(path), &new))
            .map_err(|error| failure("write", error))?;
    }
    Ok(Some(sources.location(first.span.after()).line))
}

/// The old bytes with the edits. Whatever they do not touch is copied, whether or not it is valid.
fn encode(old: &[u8], decoded: &Decoded, edits: &[Edit]) -> io::Result<Vec<u8>> {
    let encoding = Encoding::of(old);
    let bytes = |text: &str| -> Vec<u8> {
        let wide = text.chars().map(u32::from);
        match encoding {
            Encoding::Utf8 => text.into(),
            Encoding::Utf16Le => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Encoding::Utf16Be => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Encoding::Utf32Le => wide.flat_map(u32::to_le_bytes).collect(),
            Encoding::Utf32Be => wide.flat_map(u32::to_be_bytes).collect(),
        }
    };
    let line_ends = ["\r\r\n", "\r\n", "\r", "\n"].map(|end| (end, bytes(end)));
    let skipped = ["\u{FEFF}", "\u{1A}"].map(bytes);
    // For each place in the text, the place in the old bytes.
    let (mut places, mut at, mut line_end) = (Vec::new(), 0, None);
    for (offset, character) in decoded.text.char_indices() {
        let spelled = bytes(character.encode_utf8(&mut [0; 4]));
        let rest = |at| old.get(at..).unwrap_or_default();
        while !rest(at).starts_with(&spelled) {
            let Some(mark) = skipped.iter().find(|mark| rest(at).starts_with(mark)) else {
                break;
            };
            at += mark.len();
        }
        places.resize(offset + 1, at);
        let end = line_ends.iter().find(|(_, end)| rest(at).starts_with(end));
        at += match end {
            Some((text, end)) => {
                line_end.get_or_insert(*text);
                end.len()
            }
            None if decoded.guesses.binary_search(&offset).is_ok() => 1,
            None => spelled.len(),
        };
    }
    places.resize(decoded.text.len() + 1, at);
    if at > old.len() {
        return Err(io::Error::other("its last character is cut short"));
    }
    let (mut new, mut copied) = (Vec::new(), 0);
    for Edit { span, text } in edits {
        new.extend(&old[copied..places[span.range().start]]);
        new.extend(bytes(&text.replace('\n', line_end.unwrap_or("\n"))));
        copied = places[span.range().end];
    }
    new.extend(&old[copied..]);
    Ok(new)
}

/// At any moment the file is whole, with the old bytes or the new. A link to it stays a link.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = path.canonicalize()?;
    // Renaming would replace a file that may not be written.
    let permissions = File::options()
        .write(true)
        .open(&path)?
        .metadata()?
        .permissions();
    let staged = path.with_file_name(format!(".gom-fmt-{}", process::id()));
    let mut file = File::create_new(&staged)?;
    let result = file
        .set_permissions(permissions)
        .and_then(|()| file.write_all(bytes))
        .and_then(|()| file.sync_all());
    drop(file);
    (result.and_then(|()| fs::rename(&staged, &path)))
        .inspect_err(|_| drop(fs::remove_file(&staged)))
}
