//! How a Rust value sits in the one word of a slot.

use super::node::{Datum, Value};
use super::typed::{Handle, as_node, from_node_ref, into_node};
use std::cmp::Ordering;
use std::fmt::Debug;

/// The type of a slot. Its functions take no `self`, so that a user's bound gains no method.
///
/// Other crates cannot name it, and the store trusts its constants.
pub trait Field: Clone + PartialEq + Debug + Send + Sync + 'static {
    /// Whether the word is a node.
    const IS_CHILD: bool;
    /// Whether the type is a [`Handle`].
    const IS_HANDLE: bool = false;
    const IS_OPTION: bool = false;
    /// Whether a value may take a lookup to become a word.
    const IS_BOXED: bool = false;
    /// The value as steps pass it on.
    type Ref<'a>: Copy;
    /// The value as users see it.
    type View<'a>: Copy;

    fn from_datum(datum: Datum<'_>) -> Self::Ref<'_>;
    /// `None` if that takes a lookup.
    fn to_datum<'a>(value: Self::Ref<'a>) -> Option<Datum<'a>>;
    fn into_value(value: Self) -> Value;
    fn borrowed(value: &Self) -> Self::Ref<'_>;
    /// The value as a slot would give it back, so with one NaN.
    fn kept(value: Self::Ref<'_>) -> Self;
    fn view<'a>(value: Self::Ref<'a>) -> Self::View<'a>;
    /// Whether they would be the same slot.
    fn same<'a>(left: Self::Ref<'a>, right: Self::Ref<'a>) -> bool;
    fn shows_same<'a>(left: Self::View<'a>, right: Self::View<'a>) -> bool;
    fn order<'a>(left: Self::Ref<'a>, right: Self::Ref<'a>) -> Ordering;

    #[inline]
    fn with_owned<R>(value: Self::Ref<'_>, borrower: impl FnOnce(&Self) -> R) -> R {
        borrower(&Self::kept(value))
    }
}

/// A field that is not an option.
pub trait Bare: Field {}

impl<H: Handle> Bare for H {}

impl<H: Handle> Field for H {
    const IS_CHILD: bool = true;
    const IS_HANDLE: bool = true;
    type Ref<'a> = &'a H;
    type View<'a> = &'a H::Shown;

    #[inline(always)]
    fn from_datum(datum: Datum<'_>) -> &H {
        from_node_ref(datum.node())
    }

    #[inline(always)]
    fn to_datum<'a>(value: Self::Ref<'a>) -> Option<Datum<'a>> {
        Some(Datum::Child(as_node(value)))
    }

    #[inline(always)]
    fn into_value(value: H) -> Value {
        Value::Child(into_node(value))
    }

    #[inline(always)]
    fn borrowed(value: &H) -> &H {
        value
    }

    #[inline(always)]
    fn kept(value: &H) -> H {
        value.clone()
    }

    #[inline(always)]
    fn view<'a>(value: Self::Ref<'a>) -> Self::View<'a> {
        H::shown(value)
    }

    #[inline(always)]
    fn same<'a>(left: Self::Ref<'a>, right: Self::Ref<'a>) -> bool {
        left == right
    }

    #[inline(always)]
    fn shows_same<'a>(left: Self::View<'a>, right: Self::View<'a>) -> bool {
        H::shows_same(left, right)
    }

    #[inline]
    fn order<'a>(left: Self::Ref<'a>, right: Self::Ref<'a>) -> Ordering {
        left.cmp(right)
    }

    #[inline(always)]
    fn with_owned<R>(value: &H, borrower: impl FnOnce(&H) -> R) -> R {
        borrower(value)
    }
}

/// See `Field::borrowed`.
#[inline(always)]
pub fn borrowed<T: Field>(value: &T) -> T::Ref<'_> {
    T::borrowed(value)
}

/// See `Field::kept`.
#[inline(always)]
pub fn kept<T: Field>(value: T::Ref<'_>) -> T {
    T::kept(value)
}

/// See `Field::view`.
#[inline(always)]
pub fn view<'a, T: Field>(value: T::Ref<'a>) -> T::View<'a> {
    T::view(value)
}

/// Whether they would be the same slot.
#[inline(always)]
pub fn same<'a, T: Field>(left: T::Ref<'a>, right: T::Ref<'a>) -> bool {
    T::same(left, right)
}

/// The order of two slots.
#[inline(always)]
pub fn order<'a, T: Field>(left: T::Ref<'a>, right: T::Ref<'a>) -> Ordering {
    T::order(left, right)
}

/// Whether they would be the same sequence.
#[inline]
pub fn same_elements<T: Field>(left: &[T], right: &[T]) -> bool {
    let is_same = |(left, right)| T::same(T::borrowed(left), T::borrowed(right));
    left.len() == right.len() && left.iter().zip(right).all(is_same)
}

/// What a public handle that is no sort has in common with the others.
macro_rules! handle_traits {
    ([$($parameters:tt)*] $handle:ty => $shown:ty) => {
        impl<$($parameters)*> Clone for $handle {
            #[inline]
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }
        }

        impl<$($parameters)*> PartialEq for $handle {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.0 == other.0
            }
        }

        impl<$($parameters)*> Eq for $handle {}

        impl<$($parameters)*> PartialOrd for $handle {
            fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }

        impl<$($parameters)*> std::hash::Hash for $handle {
            #[inline]
            fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
                std::hash::Hash::hash(&self.0, state);
            }
        }

        impl<$($parameters)*> std::ops::Deref for $handle {
            type Target = $shown;

            #[inline]
            fn deref(&self) -> &$shown {
                Handle::shown(self)
            }
        }

        impl<$($parameters)*> AsRef<$shown> for $handle {
            #[inline]
            fn as_ref(&self) -> &$shown {
                self
            }
        }

        impl<$($parameters)*> std::fmt::Debug for $handle {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Debug::fmt(&**self, f)
            }
        }
    };
}

pub(super) use handle_traits;
