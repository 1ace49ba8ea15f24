//! Integers of 128 bits as they sit in slots: each is a node of two scalars.

use super::cell::Shape;
use super::field::{Bare, Field};
use super::node::{Arguments, Datum, Value};
use std::cmp::Ordering;

const SHAPE: Shape = Shape::new(0, 0, 2);

macro_rules! wide {
    ($($ty:ty)*) => {$(
        impl Bare for $ty {}

        impl Field for $ty {
            const IS_CHILD: bool = true;
            const IS_BOXED: bool = true;
            type Ref<'a> = Self;
            type View<'a> = Self;

            #[inline]
            fn from_datum(datum: Datum<'_>) -> Self {
                let half = |word| u128::from(datum.node().datum(word).bits());
                (half(0) | half(1) << 64) as Self
            }

            #[inline(always)]
            fn to_datum<'a>(_: Self::Ref<'a>) -> Option<Datum<'a>> { None }

            fn into_value(value: Self) -> Value {
                let halves = [value as u64, (value >> 64) as u64].map(Datum::Scalar);
                Value::Child(Arguments::gather(SHAPE, halves, |slots| slots.intern()))
            }

            #[inline(always)]
            fn borrowed(value: &Self) -> Self { *value }
            #[inline(always)]
            fn kept(value: Self) -> Self { value }
            #[inline(always)]
            fn view<'a>(value: Self::Ref<'a>) -> Self::View<'a> { value }
            #[inline(always)]
            fn same<'a>(left: Self::Ref<'a>, right: Self::Ref<'a>) -> bool { left == right }
            #[inline(always)]
            fn shows_same<'a>(left: Self::View<'a>, right: Self::View<'a>) -> bool { left == right }
            #[inline(always)]
            fn order<'a>(left: Self::Ref<'a>, right: Self::Ref<'a>) -> Ordering { left.cmp(&right) }
        }
    )*};
}

wide!(i128 u128);
