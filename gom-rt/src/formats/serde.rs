//! `Serialize` and `Deserialize` for every sort.
//!
//! A term is one string or byte string, so that the format's own recursion never meets its depth.

use crate::formats::text::parse_either;
use crate::{AnyRef, Term, binary};
use base64::prelude::{BASE64_STANDARD, Engine};
use serde::de::{Error, SeqAccess, Visitor};
use std::fmt::{self, Write};
use std::marker::PhantomData;

pub use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// No term text starts like this.
const BINARY_PREFIX: &str = "base64:";
/// How much longer than its binary form a term's text may be, before sharing counts as lost.
const TEXT_GROWTH: usize = 16;

/// `Serialize` for a sort.
pub fn serialize<T: Term, S: Serializer>(term: &T, serializer: S) -> Result<S::Ok, S::Error> {
    let bytes = binary::encode(&[term.as_any()]).map_err(serde::ser::Error::custom)?;
    if serializer.is_human_readable() {
        serializer.serialize_str(&readable(term.as_any(), &bytes))
    } else {
        serializer.serialize_bytes(&bytes)
    }
}

fn readable(term: AnyRef<'_>, bytes: &[u8]) -> String {
    let mut bounded = Bounded {
        text: String::new(),
        limit: bytes.len().saturating_mul(TEXT_GROWTH),
    };
    if write!(bounded, "{term}").is_ok() {
        return bounded.text;
    }
    let mut text = BINARY_PREFIX.to_owned();
    BASE64_STANDARD.encode_string(bytes, &mut text);
    text
}

struct Bounded {
    text: String,
    limit: usize,
}

impl Write for Bounded {
    fn write_str(&mut self, more: &str) -> fmt::Result {
        if more.len() > self.limit - self.text.len() {
            return Err(fmt::Error);
        }
        self.text.write_str(more)
    }
}

/// `Deserialize` for a sort.
pub fn deserialize<'de, T: Term, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    // Some formats lend only short data, so this asks for the owned forms.
    if deserializer.is_human_readable() {
        deserializer.deserialize_string(TermVisitor(PhantomData))
    } else {
        deserializer.deserialize_byte_buf(TermVisitor(PhantomData))
    }
}

struct TermVisitor<T>(PhantomData<T>);

impl<'de, T: Term> Visitor<'de> for TermVisitor<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "a term of the sort {}, as a string or as bytes",
            T::sort_info().name
        )
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        match text.strip_prefix(BINARY_PREFIX) {
            Some(digits) => self.visit_bytes(&BASE64_STANDARD.decode(digits).map_err(E::custom)?),
            None => parse_either(text).map_err(E::custom),
        }
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<T, E> {
        binary::from_slice(bytes).map_err(E::custom)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut sequence: A) -> Result<T, A::Error> {
        let bytes = std::iter::from_fn(|| sequence.next_element().transpose());
        self.visit_bytes(&bytes.collect::<Result<Vec<u8>, _>>()?)
    }
}

/// The serde traits of a sort. A `cfg` in the expansion would test the user's features, so the
/// macro has a second, empty definition for when ours is off.
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_traits {
    ($sort:ident) => {
        impl $crate::__private::serde::Serialize for $sort {
            fn serialize<__S: $crate::__private::serde::Serializer>(
                &self,
                __serializer: __S,
            ) -> ::core::result::Result<__S::Ok, __S::Error> {
                $crate::__private::serde::serialize(self, __serializer)
            }
        }

        impl<'de> $crate::__private::serde::Deserialize<'de> for $sort {
            fn deserialize<__D: $crate::__private::serde::Deserializer<'de>>(
                __deserializer: __D,
            ) -> ::core::result::Result<Self, __D::Error> {
                $crate::__private::serde::deserialize(__deserializer)
            }
        }
    };
}
