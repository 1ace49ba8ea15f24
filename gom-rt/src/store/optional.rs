//! Options as they sit in slots. `None` is a constant. `Some` of a node is that node, and any other
//! `Some` is a node of one slot.

use super::cell::{Shape, Word};
use super::field::Field;
use super::global;
use super::node::{Arguments, Constant, Datum, Node, Value};
use super::typed::Args;
use std::cmp::Ordering;

static NONE_CELL: Constant = Constant::new(u16::MAX - 1);
static NONE: Node = NONE_CELL.node();

const fn is_own_some<T: Field>() -> bool {
    T::IS_CHILD && !T::IS_OPTION
}

const fn some_shape<T: Field>() -> Shape {
    Shape::new(1, T::IS_CHILD as usize, !T::IS_CHILD as usize)
}

/// What the node of an `Option<T>` holds.
#[inline(always)]
pub fn content<T: Field>(node: &Node) -> Option<Datum<'_>> {
    if *node == NONE {
        None
    } else if is_own_some::<T>() {
        Some(Datum::Child(node))
    } else {
        Some(node.datum(0))
    }
}

/// The inverse of [`content`].
pub fn option_of<T: Field>(content: Option<Datum<'_>>) -> Node {
    match content {
        None => NONE.clone(),
        Some(datum) if is_own_some::<T>() => datum.node().clone(),
        Some(datum) => Arguments::gather(some_shape::<T>(), [datum], |slots| slots.intern()),
    }
}

impl<T: Field> Field for Option<T> {
    const IS_CHILD: bool = true;
    const IS_OPTION: bool = true;
    const IS_BOXED: bool = T::IS_BOXED || !is_own_some::<T>();
    type Ref<'a> = Option<T::Ref<'a>>;
    type View<'a> = Option<T::View<'a>>;

    #[inline]
    fn from_datum(datum: Datum<'_>) -> Self::Ref<'_> {
        content::<T>(datum.node()).map(T::from_datum)
    }

    #[inline]
    fn to_datum<'a>(value: Self::Ref<'a>) -> Option<Datum<'a>> {
        match value {
            None => Some(Datum::Child(&NONE)),
            Some(value) => T::to_datum(value).filter(|_| is_own_some::<T>()),
        }
    }

    #[inline]
    fn into_value(value: Self) -> Value {
        match value.map(T::into_value) {
            Some(value) if is_own_some::<T>() => value,
            value => Value::Child(option_of::<T>(value.as_ref().map(Value::as_datum))),
        }
    }

    #[inline]
    fn borrowed(value: &Self) -> Self::Ref<'_> {
        value.as_ref().map(T::borrowed)
    }

    #[inline]
    fn kept(value: Self::Ref<'_>) -> Self {
        value.map(T::kept)
    }

    #[inline]
    fn view<'a>(value: Self::Ref<'a>) -> Self::View<'a> {
        value.map(T::view)
    }

    #[inline]
    fn same<'a>(left: Self::Ref<'a>, right: Self::Ref<'a>) -> bool {
        match (left, right) {
            (Some(left), Some(right)) => T::same(left, right),
            _ => left.is_none() && right.is_none(),
        }
    }

    fn shows_same<'a>(left: Self::View<'a>, right: Self::View<'a>) -> bool {
        match (left, right) {
            (Some(left), Some(right)) => T::shows_same(left, right),
            _ => left.is_none() && right.is_none(),
        }
    }

    fn order<'a>(left: Self::Ref<'a>, right: Self::Ref<'a>) -> Ordering {
        match (left, right) {
            (Some(left), Some(right)) => T::order(left, right),
            _ => left.is_some().cmp(&right.is_some()),
        }
    }
}

// SAFETY: it fills the one word, with a constant, with what `A` writes, or with an owned node.
unsafe impl<T: Field, A: Args<T>> Args<Option<T>> for Option<A> {
    #[inline]
    unsafe fn write(self, words: *mut Word, child: usize, scalar: usize) {
        // SAFETY: the caller gives room for one child, and a `Some` has one slot of the kind of `T`.
        unsafe {
            match self {
                None => *words.add(child) = Word::child(NONE.0),
                Some(value) if is_own_some::<T>() => value.write(words, child, scalar),
                Some(value) => {
                    let (shape, mut slot) = (some_shape::<T>(), Word::scalar(0));
                    value.write(&raw mut slot, 0, 0);
                    let some = global::intern(shape, shape.children(), 1, &raw const slot);
                    *words.add(child) = Word::owned(some);
                }
            }
        }
    }
}
