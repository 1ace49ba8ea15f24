//! From the bytes that an editor saved to text.

/// Text with `\n` at the end of its lines, and no byte-order mark.
pub struct Decoded {
    pub text: String,
    /// Where each character starts that was not Unicode, and was read as Windows-1252.
    pub guesses: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    /// With any other byte read as Windows-1252.
    Utf8,
    Utf16Le,
    Utf16Be,
    Utf32Le,
    Utf32Be,
}

impl Encoding {
    /// A module starts in ASCII, so its zero bytes tell if no mark does.
    pub fn of(bytes: &[u8]) -> Self {
        match bytes {
            [0xFF, 0xFE, 0, 0, ..] | [1..=0x7F, 0, 0, 0, ..] => Self::Utf32Le,
            [0, 0, ..] => Self::Utf32Be,
            [0xFF, 0xFE, ..] | [_, 0, ..] => Self::Utf16Le,
            [0xFE, 0xFF, ..] | [0, ..] => Self::Utf16Be,
            _ => Self::Utf8,
        }
    }
}

pub fn decode(bytes: &[u8]) -> Decoded {
    let mut decoded = Decoded {
        text: String::with_capacity(bytes.len()),
        guesses: Vec::new(),
    };
    match Encoding::of(bytes) {
        Encoding::Utf32Le => decoded.push(&utf32(bytes, u32::from_le_bytes)),
        Encoding::Utf32Be => decoded.push(&utf32(bytes, u32::from_be_bytes)),
        Encoding::Utf16Le => decoded.push(&utf16(bytes, u16::from_le_bytes)),
        Encoding::Utf16Be => decoded.push(&utf16(bytes, u16::from_be_bytes)),
        Encoding::Utf8 => {
            for chunk in bytes.utf8_chunks() {
                decoded.push(chunk.valid());
                for &byte in chunk.invalid() {
                    decoded.guesses.push(decoded.text.len());
                    decoded.text.push(windows_1252(byte));
                }
            }
        }
    }
    decoded
}

impl Decoded {
    fn push(&mut self, mut text: &str) {
        if self.text.is_empty() {
            text = text.trim_start_matches('\u{FEFF}');
        }
        // DOS ends a file with Ctrl-Z, and text that is converted twice has two returns.
        let text = text.trim_end_matches('\u{1A}').replace("\r\r\n", "\n");
        self.text += &text.replace("\r\n", "\n").replace('\r', "\n");
    }
}

fn units<const N: usize>(bytes: &[u8]) -> impl Iterator<Item = [u8; N]> {
    bytes
        .chunks(N)
        .map(|unit| unit.try_into().unwrap_or([0xDC; N]))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    String::from_utf16_lossy(&units(bytes).map(unit).collect::<Vec<_>>())
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    let decode = |bytes| char::from_u32(unit(bytes)).unwrap_or(char::REPLACEMENT_CHARACTER);
    units(bytes).map(decode).collect()
}

/// Latin-1, with printable characters in place of its second set of controls.
fn windows_1252(byte: u8) -> char {
    const FROM_0X80: &str = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    let position = usize::from(byte.wrapping_sub(0x80));
    FROM_0X80.chars().nth(position).unwrap_or(byte.into())
}
