//! The builtin sorts that fit in a slot.

use crate::sort::signature::SlotType;
use crate::store::Scalar;

macro_rules! scalars {
    ($($scalar:ty: $ty:ident, |$value:ident| $to:expr, |$bits:ident| $from:expr;)*) => {$(
        impl Scalar for $scalar {
            const TYPE: SlotType = SlotType::$ty;

            #[inline(always)]
            fn to_word(self) -> u64 {
                let $value = self;
                $to
            }

            #[inline(always)]
            fn from_word($bits: u64) -> Self {
                $from
            }
        }
    )*};
}

// The one NaN is spelled out, because the bits of `f64::NAN` may differ between targets.
scalars! {
    i32: Int, |value| value as u64, |bits| bits as i32;
    i64: Long, |value| value as u64, |bits| bits as i64;
    char: Char, |value| value.into(), |bits| char::from_u32(bits as u32).unwrap_or_default();
    bool: Boolean, |value| value.into(), |bits| bits != 0;
    f32: Float, |value| if value.is_nan() { 0x7FC << 20 } else { value.to_bits().into() }, |bits| f32::from_bits(bits as u32);
    f64: Double, |value| if value.is_nan() { 0x7FF8 << 48 } else { value.to_bits() }, |bits| f64::from_bits(bits);
}

/// Whether two reals would be the same slot: by their bits, with one NaN.
#[inline]
pub fn identical<T: Scalar>(left: T, right: T) -> bool {
    left.to_word() == right.to_word()
}
