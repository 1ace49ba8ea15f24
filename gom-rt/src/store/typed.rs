//! Types over nodes. A constructor's slots are a Rust type, so that reading and building them
//! compile to plain loads and one call.

use super::cell::Word;
use super::field::{Bare, Field};
use super::node::{Datum, Node, Value};
use std::fmt::Debug;
use std::marker::PhantomData;
use std::mem::ManuallyDrop;

/// A type whose values are nodes, such as a sort.
///
/// # Safety
///
/// The type is `repr(transparent)` over a [`Raw`].
pub unsafe trait Handle: Clone + Ord + Debug + Send + Sync + 'static {
    /// What a view borrows.
    type Shown: PartialEq + ?Sized;
    /// Borrows that.
    fn shown(handle: &Self) -> &Self::Shown;

    /// Whether they would be the same node.
    #[inline(always)]
    fn shows_same(left: &Self::Shown, right: &Self::Shown) -> bool {
        left == right
    }
}

/// A node that may not be canonical. Only the sort's own module can make a term of it.
#[repr(transparent)]
pub struct Raw<S>(pub(crate) Node, PhantomData<fn() -> S>);

impl<S> Raw<S> {
    #[inline(always)]
    pub(crate) fn new(node: Node) -> Self {
        Self(node, PhantomData)
    }
}

impl<S> Clone for Raw<S> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self::new(self.0.clone())
    }
}

impl<S> PartialEq for Raw<S> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<S> Eq for Raw<S> {}

impl<S> std::hash::Hash for Raw<S> {
    #[inline]
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

#[inline(always)]
pub fn as_node<S: Handle>(term: &S) -> &Node {
    // SAFETY: by `Handle`, the two types have one layout.
    unsafe { &*(term as *const S).cast() }
}

#[inline(always)]
pub fn into_node<S: Handle>(term: S) -> Node {
    Node(as_node(&*ManuallyDrop::new(term)).0)
}

/// The node should be a canonical one of that sort. If it is not, accessors panic: each checks the shape.
#[inline(always)]
pub fn from_node_ref<S: Handle>(node: &Node) -> &S {
    // SAFETY: by `Handle`, the two types have one layout.
    unsafe { &*(node as *const Node).cast() }
}

/// See [`from_node_ref`].
#[inline(always)]
pub fn from_node<S: Handle>(node: Node) -> S {
    // SAFETY: by `Handle`, the two types have one layout, and the count moves with the bits.
    unsafe { std::mem::transmute_copy(&ManuallyDrop::new(node)) }
}

/// The slots of a constructor: a field, or a tuple of them, nested if it is long.
///
/// # Safety
///
/// `Buffer` has a word for each slot, and `read` stays within the counts.
pub unsafe trait Slots: 'static {
    /// How many are terms or strings.
    const CHILDREN: usize;
    /// How many are scalars.
    const SCALARS: usize;
    /// Room for them all.
    type Buffer;
    /// Their values, borrowed from a node.
    type Refs<'a>: Copy;

    /// # Safety
    ///
    /// From `child` and from `scalar` on, `words` has the right number of each, valid for `'a`.
    unsafe fn read<'a>(words: *const Word, child: usize, scalar: usize) -> Self::Refs<'a>;
}

// SAFETY: a field is one word.
unsafe impl<T: Field> Slots for T {
    const CHILDREN: usize = T::IS_CHILD as usize;
    const SCALARS: usize = !T::IS_CHILD as usize;
    type Buffer = Word;
    type Refs<'a> = T::Ref<'a>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn read<'a>(words: *const Word, child: usize, scalar: usize) -> T::Ref<'a> {
        // SAFETY: the word is of the kind that the counts above announce.
        T::from_datum(unsafe {
            if T::IS_CHILD {
                Datum::Child(&*words.add(child).cast())
            } else {
                Datum::Scalar((*words.add(scalar)).bits)
            }
        })
    }
}

/// Values for the slots `T`.
///
/// # Safety
///
/// `write` fills every word of `T`, with children that are owned and marked so, or borrowed by `Self`.
pub unsafe trait Args<T> {
    /// # Safety
    ///
    /// From `child` and from `scalar` on, `words` has room for the right number of each.
    unsafe fn write(self, words: *mut Word, child: usize, scalar: usize);
}

// SAFETY: the child is borrowed by `Self`.
unsafe impl<S: Handle> Args<S> for &S {
    #[inline(always)]
    unsafe fn write(self, words: *mut Word, child: usize, _: usize) {
        // SAFETY: the caller gives room.
        unsafe { *words.add(child) = Word::child(as_node(self).0) }
    }
}

// SAFETY: as above.
unsafe impl<S: Handle> Args<S> for &&S {
    #[inline(always)]
    unsafe fn write(self, words: *mut Word, child: usize, scalar: usize) {
        // SAFETY: the caller gives room.
        unsafe { <&S as Args<S>>::write(*self, words, child, scalar) }
    }
}

// SAFETY: it fills the one word. A child's count moves into it, and it is marked.
unsafe impl<T: Bare> Args<T> for T {
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn write(self, words: *mut Word, child: usize, scalar: usize) {
        let (index, word) = match (T::into_value(self), T::IS_CHILD) {
            (Value::Child(node), true) => (child, Word::owned(ManuallyDrop::new(node).0)),
            (Value::Scalar(bits), false) => (scalar, Word::scalar(bits)),
            _ => unreachable!(),
        };
        // SAFETY: the caller gives room.
        unsafe { *words.add(index) = word }
    }
}

macro_rules! tuples {
    ($([$($slot:ident $arg:ident $index:tt)*])*) => {$(
        // SAFETY: the parts follow one another, among the children and among the scalars.
        #[allow(unused, clippy::unused_unit)]
        unsafe impl<$($slot: Slots),*> Slots for ($($slot,)*) {
            const CHILDREN: usize = 0 $(+ $slot::CHILDREN)*;
            const SCALARS: usize = 0 $(+ $slot::SCALARS)*;
            type Buffer = ($($slot::Buffer,)*);
            type Refs<'a> = ($($slot::Refs<'a>,)*);

            #[inline(always)]
            unsafe fn read<'a>(words: *const Word, mut child: usize, mut scalar: usize) -> Self::Refs<'a> {
                ($({
                    // SAFETY: this part's words are among the tuple's.
                    let part = unsafe { $slot::read(words, child, scalar) };
                    child = child.wrapping_add($slot::CHILDREN);
                    scalar = scalar.wrapping_add($slot::SCALARS);
                    part
                },)*)
            }
        }

        // SAFETY: as above.
        #[allow(unused)]
        unsafe impl<$($slot: Slots, $arg: Args<$slot>),*> Args<($($slot,)*)> for ($($arg,)*) {
            #[inline(always)]
            unsafe fn write(self, words: *mut Word, mut child: usize, mut scalar: usize) {
                $(
                    // SAFETY: this part's words are among the tuple's.
                    unsafe { self.$index.write(words, child, scalar) };
                    child = child.wrapping_add($slot::CHILDREN);
                    scalar = scalar.wrapping_add($slot::SCALARS);
                )*
            }
        }
    )*};
}

tuples! {
    []
    [A P 0 B Q 1]
    [A P 0 B Q 1 C R 2]
    [A P 0 B Q 1 C R 2 D S 3]
    [A P 0 B Q 1 C R 2 D S 3 E T 4]
    [A P 0 B Q 1 C R 2 D S 3 E T 4 F U 5]
    [A P 0 B Q 1 C R 2 D S 3 E T 4 F U 5 G V 6]
    [A P 0 B Q 1 C R 2 D S 3 E T 4 F U 5 G V 6 H W 7]
}
