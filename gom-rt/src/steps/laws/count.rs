//! The integers that `multiple` counts with, whatever type a slot keeps them in.

use crate::store::{Extern, Field, Foreign};
use std::any::Any;
use std::ops::{Add, Mul, Rem};
use std::rc::Rc;

/// The type of a slot that holds a count.
#[diagnostic::on_unimplemented(
    message = "`multiple` cannot count with a `{Self}`",
    note = "an `extern` type needs `Add`, `Mul`, `Rem`, `TryFrom<i128>` and `TryInto<i128>`"
)]
pub trait Counter: Field {
    /// What it computes in.
    type Integer: Clone + Ord + TryFrom<i128> + TryInto<i128> + 'static;

    fn integer(value: Self::Ref<'_>) -> Self::Integer;
    fn from_integer(integer: Self::Integer) -> Self;
    /// `None` on overflow.
    fn add(left: Self::Integer, right: Self::Integer) -> Option<Self::Integer>;
    fn multiply(left: Self::Integer, right: Self::Integer) -> Option<Self::Integer>;
    fn is_odd(integer: &Self::Integer) -> bool;
}

macro_rules! primitives {
    ($($ty:ty)*) => {$(
        impl Counter for $ty {
            type Integer = Self;

            fn integer(value: Self) -> Self {
                value
            }

            fn from_integer(integer: Self) -> Self {
                integer
            }

            fn add(left: Self, right: Self) -> Option<Self> {
                left.checked_add(right)
            }

            fn multiply(left: Self, right: Self) -> Option<Self> {
                left.checked_mul(right)
            }

            fn is_odd(integer: &Self) -> bool {
                integer % 2 != 0
            }
        }
    )*};
}

primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl<T> Counter for Extern<T>
where
    T: Foreign + TryFrom<i128> + TryInto<i128>,
    T: Add<Output = T> + Mul<Output = T> + Rem<Output = T>,
{
    type Integer = T;

    fn integer(value: Self::Ref<'_>) -> T {
        T::clone(value)
    }

    fn from_integer(integer: T) -> Self {
        Self::new(integer)
    }

    fn add(left: T, right: T) -> Option<T> {
        Some(left + right)
    }

    fn multiply(left: T, right: T) -> Option<T> {
        Some(left * right)
    }

    fn is_odd(integer: &T) -> bool {
        T::try_from(2).is_ok_and(|two| !matches!((integer.clone() % two).try_into(), Ok(0)))
    }
}

/// Nearly all arithmetic stays in an `i128`, which allocates nothing.
#[derive(Clone)]
pub enum Count {
    Small(i128),
    /// Only for what does not fit.
    Large {
        /// A [`Counter::Integer`].
        integer: Rc<dyn Any>,
        is_negative: bool,
        is_odd: bool,
    },
}

#[derive(Clone, Copy)]
pub enum Arithmetic {
    Add,
    Multiply,
    /// Gives -1, 0 or 1.
    Compare,
}

impl Count {
    pub const ONE: Self = Self::Small(1);

    pub fn of<C: Counter>(integer: C::Integer) -> Self {
        match integer.clone().try_into() {
            Ok(small) => Self::Small(small),
            Err(_) => Self::Large {
                is_negative: C::Integer::try_from(0).is_ok_and(|zero| integer < zero),
                is_odd: C::is_odd(&integer),
                integer: Rc::new(integer),
            },
        }
    }

    /// `None` if it does not fit.
    pub fn integer<C: Counter>(&self) -> Option<C::Integer> {
        match self {
            Self::Small(small) => (*small).try_into().ok(),
            Self::Large { integer, .. } => integer.downcast_ref().cloned(),
        }
    }

    #[inline]
    pub fn small(&self) -> Option<i128> {
        match *self {
            Self::Small(small) => Some(small),
            Self::Large { .. } => None,
        }
    }

    pub fn is_negative(&self) -> bool {
        match *self {
            Self::Small(small) => small < 0,
            Self::Large { is_negative, .. } => is_negative,
        }
    }

    pub fn is_odd(&self) -> bool {
        match *self {
            Self::Small(small) => small % 2 != 0,
            Self::Large { is_odd, .. } => is_odd,
        }
    }
}

impl Arithmetic {
    #[inline]
    pub fn on_small(self, left: &Count, right: &Count) -> Option<Count> {
        let (left, right) = (left.small()?, right.small()?);
        Some(Count::Small(match self {
            Self::Add => left.checked_add(right)?,
            Self::Multiply => left.checked_mul(right)?,
            Self::Compare => left.cmp(&right) as i128,
        }))
    }

    pub fn on_any<C: Counter>(self, left: &Count, right: &Count) -> Option<Count> {
        let (left, right) = (left.integer::<C>()?, right.integer::<C>()?);
        Some(match self {
            Self::Add => Count::of::<C>(C::add(left, right)?),
            Self::Multiply => Count::of::<C>(C::multiply(left, right)?),
            Self::Compare => Count::Small(left.cmp(&right) as i128),
        })
    }
}
