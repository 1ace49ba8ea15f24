//! Sequences as they sit in slots.

use super::array::{Array, EMPTY, Gathered};
use super::field::{Field, handle_traits, same_elements};
use super::node::{Datum, Node};
use super::typed::{Handle, Raw};
use std::cmp::Ordering;

/// A shared sequence: an element of a nested one, or what a strategy's rule on sequences takes. It
/// derefs to a slice. `==`, `clone` and `hash` take constant time.
///
/// ```
/// let bytes: gom_rt::Seq<u8> = (1..4).collect();
/// assert!(matches!(*bytes, [1, .., 3]) && bytes == [1, 2, 3]);
/// ```
#[repr(transparent)]
pub struct Seq<T>(Raw<fn(T) -> T>);

impl<T: Field> Seq<T> {
    /// The elements.
    #[must_use]
    #[inline]
    pub fn as_slice(&self) -> &[T] {
        let node = &self.0.0;
        if const { T::IS_HANDLE } {
            let nodes = node.elements();
            // SAFETY: a handle has the layout of its node.
            unsafe { std::slice::from_raw_parts(nodes.as_ptr().cast(), nodes.len()) }
        } else {
            node.payload::<Array<T>>().map_or(&[], |array| &array.items)
        }
    }
}

/// An element of the node of a `Seq<T>`, as a slot would hold it.
pub fn element<T: Field>(node: &Node, index: usize) -> Option<Datum<'_>> {
    if const { T::IS_HANDLE } {
        node.elements().get(index).map(Datum::Child)
    } else {
        node.payload::<Array<T>>()?.datum(index)
    }
}

/// The inverse of [`element`].
pub fn sequence_of<'a, T: Field>(elements: &mut dyn Iterator<Item = Datum<'a>>) -> Node {
    if const { T::IS_HANDLE } {
        sequence_of_handles(elements)
    } else {
        Array::share(elements.map(T::from_datum).map(T::kept).collect())
    }
}

fn sequence_of_handles<'a>(elements: &mut dyn Iterator<Item = Datum<'a>>) -> Node {
    let mut handles = Gathered::new();
    elements.for_each(|element| handles.push(element.node()));
    handles.finish()
}

/// Gathers a sequence. A short one of handles takes no allocation.
#[must_use]
pub struct SeqBuilder<'a, T> {
    handles: Gathered<'a>,
    /// The elements, if they are not handles.
    items: Vec<T>,
}

impl<'a, T: Field> SeqBuilder<'a, T> {
    /// With no element yet.
    #[inline]
    #[allow(clippy::new_without_default, reason = "only generated code calls it")]
    pub fn new() -> Self {
        Self {
            handles: Gathered::new(),
            items: Vec::new(),
        }
    }

    /// Adds an element.
    #[inline]
    pub fn push(&mut self, element: T::Ref<'a>) -> &mut Self {
        if const { T::IS_HANDLE } {
            let datum = T::to_datum(element).expect("a handle is its own word");
            self.handles.push(datum.node());
        } else {
            self.items.push(T::kept(element));
        }
        self
    }

    /// Adds an element that the sequence may keep.
    #[inline]
    pub fn push_owned(&mut self, element: T) -> &mut Self {
        if const { T::IS_HANDLE } {
            self.handles.push_owned(T::into_value(element).into_node());
        } else {
            self.items.push(T::kept(T::borrowed(&element)));
        }
        self
    }

    /// Adds several.
    #[inline]
    pub fn extend(&mut self, elements: &'a [T]) -> &mut Self {
        self.reserve(elements.len());
        for element in elements {
            self.push(T::borrowed(element));
        }
        self
    }

    #[inline]
    pub(crate) fn reserve(&mut self, more: usize) {
        if const { !T::IS_HANDLE } {
            self.items.reserve(more);
        }
    }

    /// The sequence. The builder is left empty.
    #[inline]
    pub fn finish(&mut self) -> Seq<T> {
        Seq(Raw::new(if const { T::IS_HANDLE } {
            self.handles.finish()
        } else {
            Array::share(std::mem::take(&mut self.items))
        }))
    }
}

// SAFETY: the struct is transparent over its raw node.
unsafe impl<T: Field> Handle for Seq<T> {
    type Shown = [T];

    #[inline]
    fn shown(handle: &Self) -> &[T] {
        handle.as_slice()
    }

    fn shows_same(left: &[T], right: &[T]) -> bool {
        same_elements(left, right)
    }
}

handle_traits!([T: Field] Seq<T> => [T]);

impl<T: Field> Ord for Seq<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.0 == other.0 {
            return Ordering::Equal;
        }
        let pairs = self.iter().zip(other);
        let mut orders = pairs.map(|(a, b)| T::order(T::borrowed(a), T::borrowed(b)));
        (orders.find(|order| order.is_ne())).unwrap_or(self.len().cmp(&other.len()))
    }
}

impl<T: Field> Default for Seq<T> {
    #[inline]
    fn default() -> Self {
        Self(Raw::new(EMPTY.node()))
    }
}

impl<T: Field> FromIterator<T> for Seq<T> {
    #[inline]
    fn from_iter<I: IntoIterator<Item = T>>(elements: I) -> Self {
        let mut builder = SeqBuilder::new();
        for element in elements {
            builder.push_owned(element);
        }
        builder.finish()
    }
}

impl<T: Field> From<&[T]> for Seq<T> {
    #[inline]
    fn from(elements: &[T]) -> Self {
        SeqBuilder::new().extend(elements).finish()
    }
}

impl<'a, T: Field> IntoIterator for &'a Seq<T> {
    type Item = &'a T;
    type IntoIter = std::slice::Iter<'a, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T: Field + PartialEq<U>, U> PartialEq<[U]> for Seq<T> {
    fn eq(&self, other: &[U]) -> bool {
        self.as_slice() == other
    }
}

impl<T: Field + PartialEq<U>, U, const N: usize> PartialEq<[U; N]> for Seq<T> {
    fn eq(&self, other: &[U; N]) -> bool {
        self.as_slice() == other
    }
}

impl<T: Field + PartialEq<U>, U> PartialEq<Vec<U>> for Seq<T> {
    fn eq(&self, other: &Vec<U>) -> bool {
        self.as_slice() == other.as_slice()
    }
}
