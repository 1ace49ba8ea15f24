//! The builtin sorts that are plain values. Each is one `scalar!` here, and is listed nowhere else.

use super::numerals::{float_of, integer, real, without_long_suffix};
use super::signature::SlotType;
use super::slot_types::{Described, SlotTypes};
use crate::store::{Bare, Datum, Field, Value};
use std::cmp::Ordering;
use std::fmt::Write;

/// Gom writes a char as its code minus that of `0`.
const CHAR_OFFSET: i64 = '0' as i64;

/// How a binary file holds a scalar's bits.
#[derive(Clone, Copy)]
pub enum Wire {
    Signed,
    Unsigned,
    Bytes(usize),
}

/// A scalar as an `ATerm` holds it.
#[derive(Clone, Copy)]
pub enum Number {
    Int(i32),
    Long(i64),
    Real(f64),
    /// Too large for a long. An `ATerm` holds its digits as a string.
    Huge(u64),
}

impl Number {
    /// In the first form that holds it.
    pub fn of_integer(value: i128) -> Self {
        (value.try_into().map(Self::Int))
            .or_else(|_| value.try_into().map(Self::Long))
            .unwrap_or(Self::Huge(value as u64))
    }

    fn integer(self) -> Option<i64> {
        match self {
            Self::Int(value) => Some(value.into()),
            Self::Long(value) => Some(value),
            Self::Real(_) | Self::Huge(_) => None,
        }
    }

    fn real(self) -> f64 {
        match self {
            Self::Int(value) => value.into(),
            Self::Long(value) => value as f64,
            Self::Real(value) => value,
            Self::Huge(value) => value as f64,
        }
    }
}

/// All that the runtime knows of a scalar.
pub trait Scalar: Field + Copy {
    const TYPE: SlotType;

    /// Equal values, and only they, have equal bits.
    fn to_word(self) -> u64;
    /// The inverse of `to_word`. Other bits give some value.
    fn from_word(bits: u64) -> Self;
    fn compare(self, other: Self) -> Ordering;
    /// `for_people` picks `true` over Gom's `1`.
    fn print(self, out: &mut String, for_people: bool);
    fn parse(word: &str) -> Option<Self>;
    fn to_number(self) -> Number;
    fn from_number(number: Number) -> Option<Self>;
}

/// A [`Scalar`] for untyped code, which has only its bits.
pub struct ScalarInfo {
    pub name: &'static str,
    /// What an error says that it expected.
    pub expected: &'static str,
    pub wire: Wire,
    pub canonical: fn(u64) -> u64,
    pub order: fn(u64, u64) -> Ordering,
    pub print: fn(u64, &mut String, bool),
    pub parse: fn(&str) -> Option<u64>,
    pub to_number: fn(u64) -> Number,
    pub from_number: fn(Number) -> Option<u64>,
}

impl ScalarInfo {
    const fn of<T: Scalar>(name: &'static str, expected: &'static str, wire: Wire) -> Self {
        Self {
            name,
            expected,
            wire,
            canonical: |bits| T::from_word(bits).to_word(),
            order: |left, right| T::from_word(left).compare(T::from_word(right)),
            print: |bits, out, for_people| T::from_word(bits).print(out, for_people),
            parse: |word| T::parse(word).map(T::to_word),
            to_number: |bits| T::from_word(bits).to_number(),
            from_number: |number| T::from_number(number).map(T::to_word),
        }
    }

    /// The value whose digits are `text`, if an `ATerm` holds it as a string.
    pub fn parse_huge(&self, text: &str) -> Option<u64> {
        (self.parse)(text).filter(|&bits| matches!((self.to_number)(bits), Number::Huge(_)))
    }
}

impl PartialEq for ScalarInfo {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for ScalarInfo {}

macro_rules! scalar {
    ($ty:ty, $name:expr, $expected:expr, $wire:expr; $($method:item)*) => {
        impl Scalar for $ty {
            const TYPE: SlotType = {
                static INFO: ScalarInfo = ScalarInfo::of::<$ty>($name, $expected, $wire);
                SlotType::Scalar(&INFO)
            };
            $(#[inline] $method)*
        }

        impl Described for $ty {
            const TYPES: SlotTypes = SlotTypes::Builtin(Self::TYPE);
        }

        impl Bare for $ty {}

        impl Field for $ty {
            const IS_CHILD: bool = false;
            type Ref<'a> = Self;
            type View<'a> = Self;

            #[inline(always)]
            fn from_datum(datum: Datum<'_>) -> Self::Ref<'_> { Self::from_word(datum.bits()) }
            #[inline(always)]
            fn to_datum<'a>(value: Self::Ref<'a>) -> Option<Datum<'a>> { Some(Datum::Scalar(value.to_word())) }
            #[inline(always)]
            fn into_value(value: Self) -> Value { Value::Scalar(value.to_word()) }
            #[inline(always)]
            fn borrowed(value: &Self) -> Self { *value }
            #[inline(always)]
            fn kept(value: Self) -> Self { Self::from_word(value.to_word()) }
            #[inline(always)]
            fn view<'a>(value: Self::Ref<'a>) -> Self::View<'a> { value }
            #[inline(always)]
            fn same<'a>(left: Self::Ref<'a>, right: Self::Ref<'a>) -> bool { identical(left, right) }
            #[inline(always)]
            fn shows_same<'a>(left: Self::View<'a>, right: Self::View<'a>) -> bool { identical(left, right) }
            #[inline(always)]
            fn order<'a>(left: Self::Ref<'a>, right: Self::Ref<'a>) -> Ordering {
                Self::compare(Self::kept(left), Self::kept(right))
            }
        }
    };
}

scalar! {
    i32, "int", "an int (-2147483648 to 2147483647)", Wire::Signed;
    fn to_word(self) -> u64 { self as u64 }
    fn from_word(bits: u64) -> Self { bits as Self }
    fn compare(self, other: Self) -> Ordering { self.cmp(&other) }
    fn print(self, out: &mut String, _: bool) { integer(out, self.into()) }
    fn parse(word: &str) -> Option<Self> { word.parse().ok() }
    fn to_number(self) -> Number { Number::Int(self) }
    fn from_number(number: Number) -> Option<Self> { number.integer()?.try_into().ok() }
}

scalar! {
    i64, "long", "a long (a 64-bit integer)", Wire::Signed;
    fn to_word(self) -> u64 { self as u64 }
    fn from_word(bits: u64) -> Self { bits as Self }
    fn compare(self, other: Self) -> Ordering { self.cmp(&other) }
    fn print(self, out: &mut String, _: bool) { integer(out, self); out.push('l'); }
    fn parse(word: &str) -> Option<Self> { without_long_suffix(word).parse().ok() }
    fn to_number(self) -> Number { Number::Long(self) }
    fn from_number(number: Number) -> Option<Self> { number.integer() }
}

/// The integers that Gom does not have.
macro_rules! integers {
    ($($ty:ident: $expected:literal, $wire:expr;)*) => {$(
        scalar! {
            $ty, stringify!($ty), $expected, $wire;
            fn to_word(self) -> u64 { self as u64 }
            fn from_word(bits: u64) -> Self { bits as Self }
            fn compare(self, other: Self) -> Ordering { self.cmp(&other) }
            fn print(self, out: &mut String, _: bool) { let _ = write!(out, "{self}"); }
            fn parse(word: &str) -> Option<Self> { without_long_suffix(word).parse().ok() }
            fn to_number(self) -> Number { Number::of_integer(self as i128) }
            fn from_number(number: Number) -> Option<Self> { number.integer()?.try_into().ok() }
        }
    )*};
}

integers! {
    i8: "an i8 (-128 to 127)", Wire::Bytes(1);
    i16: "an i16 (-32768 to 32767)", Wire::Signed;
    isize: "an integer that fits isize", Wire::Signed;
    u8: "a u8 (0 to 255)", Wire::Bytes(1);
    u16: "a u16 (0 to 65535)", Wire::Unsigned;
    u32: "a u32 (0 to 4294967295)", Wire::Unsigned;
    u64: "a u64 (0 to 18446744073709551615)", Wire::Unsigned;
    usize: "an integer that fits usize", Wire::Unsigned;
}

scalar! {
    char, "char", "a char (`'a'`, or its code minus 48)", Wire::Unsigned;
    fn to_word(self) -> u64 { self.into() }
    fn from_word(bits: u64) -> Self { Self::from_u32(bits as u32).unwrap_or_default() }
    fn compare(self, other: Self) -> Ordering { self.cmp(&other) }
    fn print(self, out: &mut String, _: bool) { integer(out, self as i64 - CHAR_OFFSET) }
    fn parse(word: &str) -> Option<Self> { Self::from_number(Number::Int(word.parse().ok()?)) }
    fn to_number(self) -> Number { Number::Int(self as i32 - CHAR_OFFSET as i32) }
    fn from_number(number: Number) -> Option<Self> {
        Self::from_u32(number.integer()?.checked_add(CHAR_OFFSET)?.try_into().ok()?)
    }
}

scalar! {
    bool, "boolean", "a boolean (`true`, `false`, `1` or `0`)", Wire::Unsigned;
    fn to_word(self) -> u64 { self.into() }
    fn from_word(bits: u64) -> Self { bits != 0 }
    fn compare(self, other: Self) -> Ordering { self.cmp(&other) }
    fn print(self, out: &mut String, for_people: bool) {
        out.push_str(if for_people { ["false", "true"] } else { ["0", "1"] }[usize::from(self)]);
    }
    fn parse(word: &str) -> Option<Self> { word.parse().ok().or_else(|| Some(i32::parse(word)? != 0)) }
    fn to_number(self) -> Number { Number::Int(self.into()) }
    fn from_number(number: Number) -> Option<Self> { Some(number.integer()? != 0) }
}

// The one NaN is spelled out, because the bits of `f64::NAN` may differ between targets.
scalar! {
    f32, "float", "a float", Wire::Bytes(4);
    fn to_word(self) -> u64 { if self.is_nan() { 0x7FC << 20 } else { self.to_bits().into() } }
    fn from_word(bits: u64) -> Self { Self::from_bits(bits as u32) }
    fn compare(self, other: Self) -> Ordering { self.total_cmp(&other) }
    fn print(self, out: &mut String, _: bool) { real(out, self) }
    fn parse(word: &str) -> Option<Self> { float_of(word) }
    fn to_number(self) -> Number { Number::Real(self.into()) }
    fn from_number(number: Number) -> Option<Self> { Some(number.real() as Self) }
}

scalar! {
    f64, "double", "a double", Wire::Bytes(8);
    fn to_word(self) -> u64 { if self.is_nan() { 0x7FF8 << 48 } else { self.to_bits() } }
    fn from_word(bits: u64) -> Self { Self::from_bits(bits) }
    fn compare(self, other: Self) -> Ordering { self.total_cmp(&other) }
    fn print(self, out: &mut String, _: bool) { real(out, self) }
    fn parse(word: &str) -> Option<Self> { word.parse().ok() }
    fn to_number(self) -> Number { Number::Real(self) }
    fn from_number(number: Number) -> Option<Self> { Some(number.real()) }
}

/// Whether two reals would be the same slot: by their bits, with one NaN.
#[inline]
pub fn identical<T: Scalar>(left: T, right: T) -> bool {
    left.to_word() == right.to_word()
}
