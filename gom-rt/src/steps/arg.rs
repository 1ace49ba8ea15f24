//! What constructors take.

use crate::sort::Sort;
use crate::store::Args;

/// A term of the sort `T`, owned or borrowed. Constructors take either.
#[diagnostic::on_unimplemented(
    message = "expected a `{T}` or a `&{T}`, found `{Self}`",
    label = "not a term of the sort `{T}`"
)]
pub trait Arg<T>: Args<T> {
    #[doc(hidden)]
    fn __lend(&self) -> &T;
    #[doc(hidden)]
    fn __own(self) -> T;
}

impl<S: Sort> Arg<S> for S {
    #[inline(always)]
    fn __lend(&self) -> &S {
        self
    }

    #[inline(always)]
    fn __own(self) -> S {
        self
    }
}

macro_rules! borrowed {
    ($($reference:ty),*) => {$(
        impl<S: Sort> Arg<S> for $reference {
            #[inline(always)]
            fn __lend(&self) -> &S {
                self
            }

            #[inline(always)]
            fn __own(self) -> S {
                S::clone(self)
            }
        }
    )*};
}

borrowed!(&S, &&S);

/// Borrows a constructor's argument.
#[inline(always)]
pub fn arg<T>(argument: &impl Arg<T>) -> &T {
    argument.__lend()
}
