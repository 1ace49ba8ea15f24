//! The structural hash, which depends on nothing but the term, and a quick one for inner maps.

use std::borrow::Cow;
use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

/// The hash of a node, slot by slot.
///
/// Slots are summed as a polynomial over GF(2^32) and then mixed. That makes the result a bijection
/// of any one child, and also of a child that fills several slots, so `s(x)` and `f(x,x)` can be
/// nested for a long time before a hash comes back.
#[derive(Clone, Copy)]
pub struct Structural(u32);

impl Structural {
    #[inline(always)]
    pub const fn new(tag: u16) -> Self {
        Self((tag as u32 + 1).wrapping_mul(0x9E37_79B9))
    }

    #[inline(always)]
    pub const fn child(self, hash: u32) -> Self {
        // x^32 + x^7 + x^3 + x^2 + 1 is irreducible.
        let times_x = (self.0 << 1) ^ ((self.0 >> 31) * 0x8D);
        Self(times_x ^ hash)
    }

    #[inline(always)]
    pub const fn scalar(self, bits: u64) -> Self {
        self.child(mix(bits as u32 ^ mix((bits >> 32) as u32)))
    }

    #[inline(always)]
    pub const fn finish(self) -> u32 {
        mix(self.0)
    }
}

/// A bijection in which every input bit affects every output bit.
#[inline(always)]
const fn mix(mut value: u32) -> u32 {
    value = (value ^ value >> 16).wrapping_mul(0x85EB_CA6B);
    value = (value ^ value >> 13).wrapping_mul(0xC2B2_AE35);
    value ^ value >> 16
}

/// Spreads a hash over 64 bits, for hashers that use their input as it is.
#[inline(always)]
pub const fn widen(hash: u32) -> u64 {
    (hash as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}

pub fn text(text: &str) -> u32 {
    let mut state = text.len() as u64;
    for piece in text.as_bytes().chunks(8) {
        let mut word = [0; 8];
        word[..piece.len()].copy_from_slice(piece);
        state = (state ^ u64::from_le_bytes(word)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        state ^= state >> 29;
    }
    Structural::new(u16::MAX).scalar(state).finish()
}

/// A map keyed by node addresses, which no input chooses.
pub type IdMap<K, V> = HashMap<K, V, BuildHasherDefault<Quick>>;
/// A map whose keys are the names in a signature.
pub type NameMap<V> = HashMap<Cow<'static, str>, V, BuildHasherDefault<Quick>>;

/// One multiplication for each word, and no defence against chosen keys.
#[derive(Default)]
pub struct Quick(u64);

impl Hasher for Quick {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        let (Some(first), Some(last)) = (bytes.first_chunk(), bytes.last_chunk()) else {
            return self.write_u64(
                bytes
                    .iter()
                    .fold(0, |word, &byte| word << 8 | u64::from(byte)),
            );
        };
        let half = |bytes: &[u8; 4]| u64::from(u32::from_le_bytes(*bytes));
        self.write_u64(half(first) << 32 | half(last));
        let mut middle = &bytes[4..];
        while let Some((next, rest @ [_, ..])) = middle.split_first_chunk() {
            self.write_u64(half(next));
            middle = rest;
        }
    }

    #[inline]
    fn write_u8(&mut self, byte: u8) {
        self.write_u64(byte.into());
    }

    #[inline]
    fn write_u64(&mut self, word: u64) {
        self.0 = (self.0.rotate_left(26) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    }

    #[inline]
    fn write_usize(&mut self, word: usize) {
        self.write_u64(word as u64);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0.rotate_left(26)
    }
}
