//! What surrounds a file's body: magic number, version, length and checksum.

use super::Error;
use super::checksum::crc32;
use super::wire::{Input, write_count};
use crate::formats::foreign::Foreign;
use std::io::{self, Read};
use std::ops::Range;

/// The first byte is neither ASCII nor the start of UTF-8, so no text begins like this.
pub const MAGIC: [u8; 4] = *b"\x89GOM";
const LENGTH_OFFSET: usize = MAGIC.len() + 1;
const LONGEST_NUMBER: usize = 10;
const CHECKSUM_BYTES: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Version {
    One = 1,
    /// Its table has other types than sorts.
    Two = 2,
}

impl Version {
    fn of(byte: u8) -> Option<Self> {
        [Self::One, Self::Two]
            .into_iter()
            .find(|&version| version as u8 == byte)
    }
}

/// The file whose body is `parts`, joined.
pub fn seal(version: Version, parts: [&[u8]; 2]) -> Vec<u8> {
    let len = parts.iter().map(|part| part.len()).sum();
    let mut file = Vec::with_capacity(LENGTH_OFFSET + LONGEST_NUMBER + len + CHECKSUM_BYTES);
    file.extend(MAGIC);
    file.push(version as u8);
    write_count(&mut file, len);
    file.extend(parts.into_iter().flatten());
    file.extend(crc32(&file).to_le_bytes());
    file
}

/// Where the body starts, and how long the header says that the file is.
fn header(file: &[u8]) -> Result<(usize, u64), Error> {
    if !MAGIC.starts_with(&file[..file.len().min(MAGIC.len())]) {
        return Err(match Foreign::of(file) {
            Some(format) => Error::new(0, format),
            None => Error::new(0, "this is not GOM's binary format"),
        });
    }
    if let Some(version) = file
        .get(MAGIC.len())
        .filter(|&&found| Version::of(found).is_none())
    {
        let message = format!("the file has version {version}, and this gom-rt reads 1 and 2");
        return Err(Error::new(MAGIC.len(), message));
    }
    let mut input = Input::new(file, file.len().min(LENGTH_OFFSET));
    let (len, start) = (input.number()?, input.position());
    Ok((start, len.saturating_add((start + CHECKSUM_BYTES) as u64)))
}

/// The version and where the body is, if the file is whole and intact.
pub fn open(file: &[u8]) -> Result<(Version, Range<usize>), Error> {
    let (start, len) = header(file)?;
    if len > file.len() as u64 {
        let message = format!("the data ends too early: the header announces {len} bytes");
        return Err(Error::new(file.len(), message));
    }
    let end = len as usize - CHECKSUM_BYTES;
    if !file[end..].starts_with(&crc32(&file[..end]).to_le_bytes()) {
        return Err(Error::new(
            end,
            "the checksum does not match, so the file is damaged",
        ));
    }
    if len < file.len() as u64 {
        return Err(Error::new(
            len as usize,
            "there is data after the end of the file",
        ));
    }
    let version = Version::of(file[MAGIC.len()]).expect("the header was checked");
    Ok((version, start..end))
}

/// Takes one file from a stream, or as much as [`open`] needs to say what is wrong. Memory grows
/// with the bytes that arrive, whatever the header announces.
pub fn take(reader: &mut dyn Read) -> io::Result<Vec<u8>> {
    let mut file = Vec::new();
    loop {
        match header(&file) {
            Ok((start, len)) => {
                reader.take(len - start as u64).read_to_end(&mut file)?;
                return Ok(file);
            }
            Err(_) if Foreign::may_start(&file) => {
                reader
                    .take(Foreign::TELLING_BYTES as u64)
                    .read_to_end(&mut file)?;
                return Ok(file);
            }
            Err(error) if error.offset() < file.len() => return Ok(file),
            Err(_) if reader.take(1).read_to_end(&mut file)? == 0 => return Ok(file),
            Err(_) => {}
        }
    }
}
