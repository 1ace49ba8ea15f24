//! The handles of atoms and scopes. What they mean is in `steps/binders`.

use super::typed::{Handle, Raw};
use std::fmt::Debug;
use std::hash::{Hash, Hasher};

/// A name that scopes can bind. `atom Name` in a `.gom` file declares an alias of it.
///
/// Named atoms are ordered by their names, and come before fresh ones, which are ordered by age.
/// `==`, `clone` and `hash` take constant time.
#[repr(transparent)]
pub struct Atom<S>(Raw<fn(S) -> S>);

/// A closed scope, which a slot `<P>` holds. Two are equal, in constant time, if they differ only
/// in the names that they bind.
#[repr(transparent)]
pub struct Scope<P>(Raw<fn(P) -> P>);

macro_rules! handles {
    ($($handle:ident)*) => {$(
        // SAFETY: the struct is transparent over its raw node.
        unsafe impl<T: 'static> Handle for $handle<T>
        where
            Self: Ord + Debug,
        {
            type Shown = Self;

            #[inline(always)]
            fn shown(handle: &Self) -> &Self {
                handle
            }
        }

        impl<T> Clone for $handle<T> {
            #[inline]
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }
        }

        impl<T> PartialEq for $handle<T> {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.0 == other.0
            }
        }

        impl<T> Eq for $handle<T> {}

        impl<T> Hash for $handle<T> {
            #[inline]
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.0.hash(state);
            }
        }
    )*};
}

handles!(Atom Scope);
