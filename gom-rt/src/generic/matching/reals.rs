//! Reals in patterns. They are the same when two slots would be: by their bits, with one NaN.

use super::Bag;
use super::sequence::Sequence;
use crate::sort::Scalar;

/// A real, or a collection of them that a pattern can take apart.
pub trait Reals {
    /// Whether they are the same, bit for bit.
    fn is_identical(&self, other: &Self) -> bool;
}

macro_rules! reals {
    ($($real:ty)*) => {$(
        impl Reals for $real {
            #[inline(always)]
            fn is_identical(&self, other: &Self) -> bool {
                self.to_word() == other.to_word()
            }
        }
    )*};
}

reals!(f32 f64);

impl<R: Reals + ?Sized> Reals for &R {
    #[inline(always)]
    fn is_identical(&self, other: &Self) -> bool {
        R::is_identical(self, other)
    }
}

impl<R: Reals> Reals for Option<R> {
    fn is_identical(&self, other: &Self) -> bool {
        self.as_slice().is_identical(other.as_slice())
    }
}

impl<R: Reals> Reals for [R] {
    fn is_identical(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().zip(other).all(|(a, b)| a.is_identical(b))
    }
}

impl<R: Reals> Reals for Vec<R> {
    fn is_identical(&self, other: &Self) -> bool {
        self[..].is_identical(other)
    }
}

impl<R: Reals, const N: usize> Reals for [R; N] {
    fn is_identical(&self, other: &Self) -> bool {
        self[..].is_identical(other)
    }
}

impl<L: Sequence<Item: Reals>> Reals for Bag<L> {
    fn is_identical(&self, other: &Self) -> bool {
        self.has_elements_of(other, |left, right| left.is_identical(&right))
    }
}

/// Gives `==` that meaning.
pub struct Identical<'x, R>(pub(super) &'x R);

impl<R: Reals> PartialEq for Identical<'_, R> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.0.is_identical(other.0)
    }
}

/// A view that a constant of type `C` can match. It lets rustc infer the type of a constant such as
/// `None`, which it would get from the view in a pattern but not in an expression.
#[diagnostic::on_unimplemented(message = "a constant of the type `{C}` cannot match `{Self}`")]
pub trait Holds<C> {
    /// The value behind its references.
    fn held(&self) -> &C;
}

macro_rules! holders {
    ($($holder:ty),*) => {$(
        impl<C> Holds<C> for $holder {
            #[inline(always)]
            fn held(&self) -> &C {
                self
            }
        }
    )*};
}

holders!(C, &C, &&C, &&&C, &&&&C, &&mut C, &&&mut C);
