//! The counted handle to a node, without its sort. Everything here is safe to call.

use super::cell::{Address, CLOSED, Header, Shape, Word};
use super::global;
use super::platform::atomic::AtomicU32;
use crate::hash::Structural;
use std::marker::PhantomData;
use std::ptr::NonNull;

/// A handle that keeps a node alive. Two are equal when they are the same node.
#[derive(PartialEq, Eq)]
#[repr(transparent)]
pub struct Node(pub(super) Address);

// SAFETY: a node is immutable but for its count and link, which are atomic.
unsafe impl Send for Node {}
// SAFETY: as above.
unsafe impl Sync for Node {}

impl Node {
    pub(crate) fn from_text(text: &str) -> Self {
        Self(global::intern_text(text))
    }

    #[inline(always)]
    pub(crate) fn shape(&self) -> Shape {
        // SAFETY: the handle keeps the node allocated, and its shape never changes.
        unsafe { (*self.0.0.as_ptr()).shape }
    }

    #[inline(always)]
    pub(crate) fn tag(&self) -> u16 {
        self.shape().tag()
    }

    #[inline(always)]
    pub(crate) fn structural_hash(&self) -> u32 {
        // SAFETY: the handle keeps the node allocated.
        unsafe { self.0.header() }.hash
    }

    /// Identifies the node while it lives. It means nothing across runs, or across sorts.
    #[inline(always)]
    pub(crate) fn id(&self) -> usize {
        self.0.0.addr().get()
    }

    /// The slot at `word`, counting children first and then scalars.
    #[inline(always)]
    pub(crate) fn datum(&self, word: usize) -> Datum<'_> {
        let shape = self.shape();
        assert!(word < shape.slots() && shape != Shape::STRING);
        // SAFETY: the slot exists, and a child's slot is a counted handle that lives as long as we do.
        unsafe {
            let slot = self.0.slots().add(word);
            if word < shape.children() {
                Datum::Child(&*slot.cast())
            } else {
                Datum::Scalar((*slot).bits)
            }
        }
    }

    /// The text of a string's node.
    #[inline]
    pub(crate) fn text(&self) -> &str {
        assert!(self.shape() == Shape::STRING);
        // SAFETY: the node is a string, and owns its text until it is freed.
        unsafe { &*self.0.text() }
    }
}

impl Clone for Node {
    #[inline]
    fn clone(&self) -> Self {
        // SAFETY: this handle keeps the node allocated.
        unsafe { self.0.retain() };
        Self(self.0)
    }
}

impl Drop for Node {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the handle owns one count.
        unsafe { self.0.release() }
    }
}

impl std::hash::Hash for Node {
    #[inline]
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        state.write_u64(crate::hash::widen(self.structural_hash()));
    }
}

/// The static node of a constructor without slots.
#[repr(C, align(8))]
pub struct Constant {
    /// Puts the header off a word, which is how `Address::is_constant` knows it.
    offset: u32,
    header: Header,
}

impl Constant {
    pub(crate) const fn new(tag: u16) -> Self {
        let header = Header {
            count: AtomicU32::new(1),
            parent: AtomicU32::new(CLOSED),
            shape: Shape::new(tag, 0, 0),
            hash: Structural::new(tag).finish(),
        };
        Self { offset: 0, header }
    }

    #[inline(always)]
    pub(crate) fn node(&'static self) -> Node {
        Node(Address(NonNull::from(&self.header)))
    }
}

/// The content of one slot: a term or string, or the bits of a scalar.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Datum<'a> {
    /// A term or a string.
    Child(&'a Node),
    /// A number, a character or a boolean.
    Scalar(u64),
}

impl<'a> Datum<'a> {
    /// The node of what is known to be a term or a string.
    #[inline(always)]
    pub(crate) fn node(self) -> &'a Node {
        match self {
            Self::Child(node) => node,
            Self::Scalar(_) => panic!("a scalar is not a term"),
        }
    }

    /// The bits of what is known to be a scalar.
    #[inline(always)]
    pub(crate) fn bits(self) -> u64 {
        match self {
            Self::Child(_) => panic!("a term is not a scalar"),
            Self::Scalar(bits) => bits,
        }
    }
}

/// Borrowed slots for a node of some shape, gathered at run time.
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    pub(super) shape: Shape,
    pub(super) words: *const Word,
    borrows: PhantomData<&'a Node>,
}

impl Arguments<'_> {
    /// Lays `data` out as a node of `shape` would. Panics if they do not fit it.
    #[inline]
    pub(crate) fn gather<'d, R>(
        shape: Shape,
        data: impl IntoIterator<Item = Datum<'d>>,
        consume: impl FnOnce(Arguments<'_>) -> R,
    ) -> R {
        let blank = Word::scalar(0);
        let (mut few, mut many) = ([blank; 8], Vec::new());
        let words = if shape.slots() <= few.len() {
            &mut few[..shape.slots()]
        } else {
            many.resize(shape.slots(), blank);
            &mut many[..]
        };
        let (mut child, mut scalar) = (0, shape.children());
        for datum in data {
            let (position, word) = match datum {
                Datum::Child(node) => (&mut child, Word::child(node.0)),
                Datum::Scalar(bits) => (&mut scalar, Word::scalar(bits)),
            };
            words[*position] = word;
            *position += 1;
        }
        assert!(child == shape.children() && scalar == shape.slots());
        consume(Arguments {
            shape,
            words: words.as_ptr(),
            borrows: PhantomData,
        })
    }

    /// The node of these slots, with no step run. There must be at least one.
    #[inline]
    pub(crate) fn intern(self) -> Node {
        let shape = self.shape;
        assert!(shape.slots() > 0 && shape != Shape::STRING);
        // SAFETY: `gather` checked the words against the shape, and they are still borrowed.
        Node(unsafe { global::intern(shape, shape.children(), shape.slots(), self.words) })
    }
}
