//! Bytes are terms, or are refused with a position in them.

#![no_main]

use gom_fuzz::check_round_trips;
use gom_fuzz::slots::Expr;
use gom_fuzz::stored::{Row, Thing};
use gom_rt::binary::{Error, Reader};

fn read_all(file: &[u8]) -> Result<(), Error> {
    let mut reader = Reader::new(file)?;
    while reader.remaining() > 0 {
        if let Ok(term) = reader.read::<Thing>() {
            check_round_trips(&term);
        } else if let Ok(term) = reader.read::<Expr>() {
            check_round_trips(&term);
        } else {
            check_round_trips(&reader.read::<Row>()?);
        }
    }
    Ok(())
}

/// The same body with a right length and checksum, or no mutation would get past them.
fn reseal(file: &[u8]) -> Option<Vec<u8>> {
    let length_bytes = file.iter().skip(5).position(|&byte| byte < 0x80)? + 1;
    let body = file.get(5 + length_bytes..file.len() - 4)?;
    let mut sealed = b"\x89GOM".to_vec();
    sealed.push(file[4]);
    sealed.extend([0, 7, 14].map(|shift| (body.len() >> shift) as u8 | 0x80));
    sealed.push(0);
    sealed.extend(body);
    sealed.extend(crc32fast::hash(&sealed).to_le_bytes());
    Some(sealed)
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let streamed = Reader::from_reader(bytes);
    assert!(streamed.is_ok() || Reader::new(bytes).is_err());
    if let Some(file) = reseal(bytes) {
        if let Err(error) = read_all(&file) {
            assert!(error.offset() <= file.len());
        }
    }
});
