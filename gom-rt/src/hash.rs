//! The structural hash, which depends on nothing but the term, and a quick one for inner maps.

use std::borrow::Cow;
use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

/// The hash of a node, slot by slot.
///
/// A well-mixed function of 32 bits, applied again and again, cycles within about 2^16 steps, and
/// terms that grow by one rule do just that. So mixing serves only until a child's hash falls below
/// [`Weighted::END`], as one in 32 does. The nodes over that child take a weighted sum, which stays
/// in that range and has long cycles.
#[derive(Clone, Copy)]
pub struct Structural {
    /// The slots as a polynomial over GF(2^32).
    polynomial: u32,
    weighted: Weighted,
    is_weighted: bool,
}

impl Structural {
    #[inline(always)]
    pub const fn new(tag: u16) -> Self {
        let seed = (tag as u32 + 1).wrapping_mul(0x9E37_79B9);
        Self {
            polynomial: seed,
            weighted: Weighted::new(seed),
            is_weighted: false,
        }
    }

    #[inline(always)]
    pub const fn child(mut self, hash: u32) -> Self {
        self.is_weighted |= hash < Weighted::END;
        self.add(hash)
    }

    #[inline(always)]
    pub const fn scalar(self, bits: u64) -> Self {
        self.add(mix(bits as u32 ^ mix((bits >> 32) as u32)))
    }

    #[inline(always)]
    const fn add(mut self, slot: u32) -> Self {
        // x^32 + x^7 + x^3 + x^2 + 1 is irreducible.
        self.polynomial = (self.polynomial << 1) ^ ((self.polynomial >> 31) * 0x8D) ^ slot;
        self.weighted = self.weighted.add(slot);
        self
    }

    #[inline(always)]
    pub const fn finish(self) -> u32 {
        if self.is_weighted {
            self.weighted.finish()
        } else {
            mix(self.polynomial)
        }
    }
}

/// A weighted sum of slots, modulo 16 times a prime.
///
/// Modulo the prime, any rule is an affine map, however often it repeats the term. With fixed
/// weights, the paths left-right and right-left would weigh the same. So each weight depends on the
/// low four bits of the slots before it. The prime's part never affects those, and they take all
/// sixteen values in turn up a tree whose siblings are equal.
#[derive(Clone, Copy)]
struct Weighted {
    sum: u64,
    /// Of 23 bits. Modulo 16, it is 1 for the first slot and 4 for the others.
    weight: u32,
}

impl Weighted {
    /// One more than twice a prime, so the powers of any number but 0, 1 and -1 take four million
    /// steps to come round.
    const PRIME: u32 = 8_388_287;
    const END: u32 = Self::PRIME << 4;

    #[inline(always)]
    const fn new(seed: u32) -> Self {
        Self {
            sum: (seed >> 4 | 1) as u64,
            weight: seed >> 13 << 4 | 1,
        }
    }

    #[inline(always)]
    const fn add(mut self, slot: u32) -> Self {
        if self.sum >> 63 != 0 {
            self.sum = self.finish() as u64;
        }
        let spread = (self.weight + slot % 16).wrapping_mul(0x9E37_79B9);
        Self {
            sum: self.sum + self.weight as u64 * slot as u64,
            weight: spread.wrapping_mul(spread) >> 13 << 4 | 4,
        }
    }

    #[inline(always)]
    const fn finish(self) -> u32 {
        (self.sum % Self::END as u64) as u32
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
