//! The CRC-32 of zlib and PNG, eight bytes at a time.

const POLYNOMIAL: u32 = 0xEDB8_8320;

/// `TABLES[n][byte]` is the remainder of `byte` followed by `n` zero bytes.
static TABLES: [[u32; 256]; 8] = {
    let mut tables = [[0; 256]; 8];
    let mut byte = 0;
    while byte < 256 {
        let (mut remainder, mut bits) = (byte as u32, 0);
        while bits < 64 {
            remainder = (remainder >> 1) ^ ((remainder & 1) * POLYNOMIAL);
            tables[bits / 8][byte] = remainder;
            bits += 1;
        }
        byte += 1;
    }
    tables
};

pub fn crc32(mut bytes: &[u8]) -> u32 {
    let mut state = u32::MAX;
    while let Some((word, rest)) = bytes.split_first_chunk() {
        let word = (u64::from_le_bytes(*word) ^ u64::from(state)).to_be_bytes();
        let parts = TABLES.iter().zip(word);
        state = parts.fold(0, |sum, (table, byte)| sum ^ table[usize::from(byte)]);
        bytes = rest;
    }
    !bytes.iter().fold(state, |state, &byte| {
        (state >> 8) ^ TABLES[0][usize::from(state as u8 ^ byte)]
    })
}

#[test]
fn it_has_the_standard_check_value() {
    assert_eq!(crc32(b"123456789"), 0xCBF4_3926);
}
