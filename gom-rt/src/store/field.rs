//! How a Rust value sits in the one word of a slot.

use super::node::{Datum, Value};
use super::typed::{Handle, as_node, from_node_ref, into_node};

/// The type of a slot. Its functions take no `self`, so that a user's bound gains no method.
pub trait Field: Clone + Send + Sync + 'static {
    /// Whether the word is a node.
    const IS_CHILD: bool;
    /// The value as steps pass it on.
    type Ref<'a>: Copy;
    /// The value as users see it.
    type View<'a>: Copy;

    fn from_datum(datum: Datum<'_>) -> Self::Ref<'_>;
    fn to_datum<'a>(value: Self::Ref<'a>) -> Datum<'a>;
    fn into_value(value: Self) -> Value;
    fn with_owned<R>(value: Self::Ref<'_>, borrower: impl FnOnce(&Self) -> R) -> R;
    fn view<'a>(value: Self::Ref<'a>) -> Self::View<'a>;
    /// Whether they would be the same slot.
    fn same<'a>(left: Self::View<'a>, right: Self::View<'a>) -> bool;
}

/// A field that is its own argument.
pub trait Bare: Field {}

impl<H: Handle<Shown: PartialEq>> Bare for H {}

impl<H: Handle<Shown: PartialEq>> Field for H {
    const IS_CHILD: bool = true;
    type Ref<'a> = &'a H;
    type View<'a> = &'a H::Shown;

    #[inline(always)]
    fn from_datum(datum: Datum<'_>) -> &H {
        from_node_ref(datum.node())
    }

    #[inline(always)]
    fn to_datum<'a>(value: Self::Ref<'a>) -> Datum<'a> {
        Datum::Child(as_node(value))
    }

    #[inline(always)]
    fn into_value(value: H) -> Value {
        Value::Child(into_node(value))
    }

    #[inline(always)]
    fn with_owned<R>(value: &H, borrower: impl FnOnce(&H) -> R) -> R {
        borrower(value)
    }

    #[inline(always)]
    fn view<'a>(value: Self::Ref<'a>) -> Self::View<'a> {
        H::shown(value)
    }

    #[inline(always)]
    fn same<'a>(left: Self::View<'a>, right: Self::View<'a>) -> bool {
        left == right
    }
}
