//! The counted handle to a node, without its sort. Everything here is safe to call.

use super::cell::{Address, CLOSED, Header, Shape, Word};
use super::global;
use super::platform::atomic::Ordering::{Acquire, Release};
use super::platform::atomic::{AtomicPtr, AtomicU32};
use crate::hash::Structural;
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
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
    /// The ids of two live nodes differ by at least this.
    pub(crate) const LEAST_DISTANCE: usize = size_of::<Header>();

    pub(crate) fn from_text(text: &str) -> Self {
        Self(global::intern_text(text))
    }

    /// The node over the last values of `stack`, which it takes, with no step run. Panics if they do
    /// not fit `shape`, or it has no slots.
    #[inline(always)]
    pub(crate) fn from_stack(shape: Shape, stack: &mut Vec<Value>) -> Self {
        let node = match shape.slots() {
            1 => Self::from_ordered::<1>(shape, stack),
            2 => Self::from_ordered::<2>(shape, stack),
            _ => None,
        };
        node.unwrap_or_else(|| Self::from_any(shape, stack))
    }

    /// For a plain shape of `N` slots, if the children come first as in a node.
    #[inline(always)]
    pub(super) fn from_ordered<const N: usize>(
        shape: Shape,
        stack: &mut Vec<Value>,
    ) -> Option<Self> {
        let mut words = [Word::scalar(0); N];
        for (index, value) in stack.last_chunk::<N>()?.iter().enumerate() {
            words[index] = match (value, index < shape.children()) {
                (Value::Child(node), true) => Word::owned(node.0),
                (&Value::Scalar(bits), false) => Word::scalar(bits),
                _ => return None,
            };
        }
        // SAFETY: the words fit the shape, and own the counts of the values that are forgotten.
        unsafe {
            stack.set_len(stack.len() - N);
            Some(Self(global::intern(
                shape,
                shape.children(),
                N,
                words.as_ptr(),
            )))
        }
    }

    #[inline(never)]
    pub(super) fn from_any(shape: Shape, stack: &mut Vec<Value>) -> Self {
        assert!(shape.slots() > 0 && shape.is_plain());
        let values = stack.drain(stack.len() - shape.slots()..);
        let words = values.map(|value| match value {
            Value::Child(node) => (Part::Children, Word::owned(ManuallyDrop::new(node).0)),
            Value::Scalar(bits) => (Part::Scalars, Word::scalar(bits)),
        });
        // SAFETY: `lay_out` checks the words against the shape, and each child's word owns a count.
        Self(lay_out(shape, words, |words| unsafe {
            global::intern(shape, shape.children(), shape.slots(), words)
        }))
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
        assert!(word < shape.slots() && shape.is_plain());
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
    pub(crate) const fn node(&'static self) -> Node {
        let header = (&raw const self.header).cast_mut();
        // SAFETY: a field's address is not null.
        Node(Address(unsafe { NonNull::new_unchecked(header) }))
    }
}

/// A place that any thread may fill with a node, which then lives for ever.
pub struct Keepsake(AtomicPtr<Header>);

impl Keepsake {
    pub(crate) const fn empty() -> Self {
        Self(AtomicPtr::new(std::ptr::null_mut()))
    }

    #[inline(always)]
    pub(crate) fn get(&self) -> Option<Node> {
        let header = NonNull::new(self.0.load(Acquire))?;
        Some(Node::clone(&ManuallyDrop::new(Node(Address(header)))))
    }

    #[inline]
    pub(crate) fn keep(&self, node: &Node) {
        let kept = ManuallyDrop::new(node.clone());
        self.0.store(kept.0.0.as_ptr(), Release);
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

/// The content of a slot, owned.
#[derive(Clone, PartialEq, Eq)]
pub enum Value {
    Child(Node),
    Scalar(u64),
}

impl Value {
    /// The node of what is known to be a term or a string.
    #[inline]
    pub fn into_node(self) -> Node {
        match self {
            Self::Child(node) => node,
            Self::Scalar(_) => panic!("a scalar is not a term"),
        }
    }

    #[inline]
    pub fn as_datum(&self) -> Datum<'_> {
        match self {
            Self::Child(node) => Datum::Child(node),
            Self::Scalar(bits) => Datum::Scalar(*bits),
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
        let words = data.into_iter().map(|datum| match datum {
            Datum::Child(node) => (Part::Children, Word::child(node.0)),
            Datum::Scalar(bits) => (Part::Scalars, Word::scalar(bits)),
        });
        lay_out(shape, words, |words| {
            consume(Arguments {
                shape,
                words,
                borrows: PhantomData,
            })
        })
    }

    /// The node of these slots, with no step run. There must be at least one.
    #[inline]
    pub(crate) fn intern(self) -> Node {
        let shape = self.shape;
        assert!(shape.slots() > 0 && shape.is_plain());
        // SAFETY: `gather` checked the words against the shape, and they are still borrowed.
        Node(unsafe { global::intern(shape, shape.children(), shape.slots(), self.words) })
    }
}

/// The two parts of a node's slots.
enum Part {
    Children,
    Scalars,
}

/// Puts the children before the scalars. Panics unless `shape` has as many of each.
#[inline(always)]
fn lay_out<R>(
    shape: Shape,
    slots: impl Iterator<Item = (Part, Word)>,
    consume: impl FnOnce(*const Word) -> R,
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
    for (part, word) in slots {
        let position = match part {
            Part::Children => &mut child,
            Part::Scalars => &mut scalar,
        };
        words[*position] = word;
        *position += 1;
    }
    assert!(child == shape.children() && scalar == shape.slots());
    consume(words.as_ptr())
}
