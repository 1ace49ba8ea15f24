//! Types over nodes. A constructor's slots are a Rust type, so that reading and building them
//! compile to plain loads and one call.

use super::cell::Word;
use super::node::Node;
use crate::sort::signature::{Constructor, SlotType, SortInfo};
use std::marker::PhantomData;
use std::mem::ManuallyDrop;

/// A handle type that `sort!` declared.
///
/// # Safety
///
/// The type is `repr(transparent)` over [`Raw<Self>`].
pub unsafe trait Sort: Clone + Eq + Send + Sync + 'static {
    /// The sort's description.
    fn sort_info() -> &'static SortInfo;
    /// Those of the description, at an address that the compiler knows.
    fn constructors() -> &'static [Constructor];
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
pub fn as_node<S: Sort>(term: &S) -> &Node {
    // SAFETY: by `Sort`, the two types have one layout.
    unsafe { &*(term as *const S).cast() }
}

#[inline(always)]
pub fn into_node<S: Sort>(term: S) -> Node {
    Node(as_node(&*ManuallyDrop::new(term)).0)
}

/// The node should be a canonical one of that sort. If it is not, accessors panic: each checks the shape.
#[inline(always)]
pub fn from_node_ref<S: Sort>(node: &Node) -> &S {
    // SAFETY: by `Sort`, the two types have one layout.
    unsafe { &*(node as *const Node).cast() }
}

/// See [`from_node_ref`].
#[inline(always)]
pub fn from_node<S: Sort>(node: Node) -> S {
    // SAFETY: by `Sort`, the two types have one layout, and the count moves with the bits.
    unsafe { std::mem::transmute_copy(&ManuallyDrop::new(node)) }
}

/// A value that is kept in a slot's own 64 bits.
pub trait Scalar: Copy + 'static {
    /// How a signature names it.
    const TYPE: SlotType;
    /// Equal values, and only they, have equal bits.
    fn to_word(self) -> u64;
    /// The inverse of `to_word`.
    fn from_word(bits: u64) -> Self;
}

/// The slots of a constructor: a sort, a scalar, or a tuple of these, nested if it is long.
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

// SAFETY: one child, one word.
unsafe impl<S: Sort> Slots for S {
    const CHILDREN: usize = 1;
    const SCALARS: usize = 0;
    type Buffer = Word;
    type Refs<'a> = &'a S;

    #[inline(always)]
    unsafe fn read<'a>(words: *const Word, child: usize, _: usize) -> &'a S {
        // SAFETY: the word is a handle, which has the layout of `S`.
        unsafe { &*words.add(child).cast() }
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
unsafe impl<S: Sort> Args<S> for &S {
    #[inline(always)]
    unsafe fn write(self, words: *mut Word, child: usize, _: usize) {
        // SAFETY: the caller gives room.
        unsafe { *words.add(child) = Word::child(as_node(self).0) }
    }
}

// SAFETY: as above.
unsafe impl<S: Sort> Args<S> for &&S {
    #[inline(always)]
    unsafe fn write(self, words: *mut Word, child: usize, scalar: usize) {
        // SAFETY: the caller gives room.
        unsafe { <&S as Args<S>>::write(*self, words, child, scalar) }
    }
}

// SAFETY: the child's count moves into the word, which is marked.
unsafe impl<S: Sort> Args<S> for S {
    #[inline(always)]
    unsafe fn write(self, words: *mut Word, child: usize, _: usize) {
        let word = Word::owned(as_node(&*ManuallyDrop::new(self)).0);
        // SAFETY: the caller gives room.
        unsafe { *words.add(child) = word }
    }
}

macro_rules! scalars {
    ($($scalar:ty)*) => {$(
        // SAFETY: one scalar, one word.
        unsafe impl Slots for $scalar {
            const CHILDREN: usize = 0;
            const SCALARS: usize = 1;
            type Buffer = Word;
            type Refs<'a> = Self;

            #[inline(always)]
            unsafe fn read<'a>(words: *const Word, _: usize, scalar: usize) -> Self::Refs<'a> {
                // SAFETY: the word is a scalar.
                Self::from_word(unsafe { (*words.add(scalar)).bits })
            }
        }

        // SAFETY: it fills its one word.
        unsafe impl Args<$scalar> for $scalar {
            #[inline(always)]
            unsafe fn write(self, words: *mut Word, _: usize, scalar: usize) {
                // SAFETY: the caller gives room.
                unsafe { *words.add(scalar) = Word { bits: self.to_word() } }
            }
        }
    )*};
}

scalars!(i32 i64 char bool f32 f64);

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
