//! The nodes of sequences. An empty one is a constant, a short one of handles is an ordinary node,
//! and any other owns an array. Sequences of handles are untyped, so all sorts share this code.

use super::boxed::Payload;
use super::cell::{Address, OWNED, Shape, Word};
use super::field::Field;
use super::global;
use super::node::{Constant, Datum, Node};
use super::share::{Fresh, Wanted};
use crate::hash::Structural;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
use std::ptr::NonNull;

/// Each length up to this is one more size of cell for a thread to fill. Where an address is shorter
/// than a word, slots cannot be read as a slice.
const SHORT: usize = if size_of::<Node>() == size_of::<Word>() {
    16
} else {
    0
};
const TAG: u16 = u16::MAX - 2;
pub static EMPTY: Constant = Constant::new(TAG);

impl Node {
    /// The elements of a sequence of handles.
    #[inline]
    pub(crate) fn elements(&self) -> &[Self] {
        match self.shape().children() {
            0 => self.payload::<Nodes>().map_or(&[], |nodes| &nodes.0),
            len => {
                assert!(len <= SHORT);
                // SAFETY: the children are counted handles, each of which fills its word.
                unsafe { std::slice::from_raw_parts(self.0.slots().cast(), len) }
            }
        }
    }
}

#[derive(PartialEq)]
pub struct Nodes(Box<[Node]>);

impl Payload for Nodes {
    fn give_up(&mut self, release: &mut dyn FnMut(Address)) {
        give_up_all(&mut self.0, release);
    }
}

#[inline]
pub fn give_up_all(nodes: &mut Box<[Node]>, release: &mut dyn FnMut(Address)) {
    if nodes.is_empty() {
        return;
    }
    for node in std::mem::take(nodes) {
        release(ManuallyDrop::new(node).0);
    }
}

/// Gathers handles. A borrowed one is not counted unless the sequence proves new.
pub struct Gathered<'a> {
    /// The first `len` are children, as a key has them, until `many` takes over.
    few: [Word; SHORT],
    many: Vec<Word>,
    len: usize,
    owns_any: bool,
    borrows: PhantomData<&'a Node>,
}

impl<'a> Gathered<'a> {
    #[inline]
    pub fn new() -> Self {
        Self {
            few: [Word::scalar(0); SHORT],
            many: Vec::new(),
            len: 0,
            owns_any: false,
            borrows: PhantomData,
        }
    }

    #[inline]
    pub fn push(&mut self, node: &'a Node) {
        self.push_word(Word::child(node.0));
    }

    #[inline]
    pub fn push_owned(&mut self, node: Node) {
        self.owns_any = true;
        self.push_word(Word::owned(ManuallyDrop::new(node).0));
    }

    #[inline]
    fn push_word(&mut self, word: Word) {
        match self.few.get_mut(self.len) {
            Some(place) => *place = word,
            None => self.push_many(word),
        }
        self.len += 1;
    }

    #[inline]
    fn push_many(&mut self, word: Word) {
        if self.many.is_empty() {
            self.spill();
        }
        self.many.push(word);
    }

    #[cold]
    fn spill(&mut self) {
        self.many.reserve(4 * SHORT);
        self.many.extend(self.few);
    }

    /// Each element, and whether this holds a count of it.
    #[inline]
    fn entries(&self) -> impl ExactSizeIterator<Item = (Address, bool)> {
        let words = self.few.get(..self.len).unwrap_or(&self.many);
        // SAFETY: each word is a node's address, perhaps with the `OWNED` bit.
        words.iter().map(|word| unsafe {
            let node = NonNull::new_unchecked(word.child.map_addr(|bits| bits & !OWNED));
            (Address(node), word.child.addr() & OWNED != 0)
        })
    }

    /// The node of the sequence. No element is left here.
    pub fn finish(&mut self) -> Node {
        match self.len {
            0 => EMPTY.node(),
            len if len <= SHORT => {
                self.len = 0;
                // SAFETY: the words are that many children, owned or still borrowed.
                Node(unsafe {
                    global::intern(Shape::new(TAG, len, 0), len, len, self.few.as_ptr())
                })
            }
            _ => {
                let node = Node::share(&mut *self);
                *self = Self::new();
                node
            }
        }
    }
}

impl Drop for Gathered<'_> {
    #[inline]
    fn drop(&mut self) {
        if !self.owns_any {
            return;
        }
        for (node, _) in self.entries().filter(|&(_, is_owned)| is_owned) {
            // SAFETY: the word owns a count, and ends here.
            unsafe { node.release() };
        }
    }
}

impl Hash for Gathered<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        // Addresses differ mostly in their low halves, so two fit one round of the hash.
        let mut addresses = self.entries().map(|(node, _)| node.0.addr().get() as u64);
        while let Some(first) = addresses.next() {
            state.write_u64(first ^ addresses.next().unwrap_or(0).rotate_left(32));
        }
    }
}

impl Wanted for &mut Gathered<'_> {
    type Payload = Nodes;

    fn is(&self, nodes: &Nodes) -> bool {
        // The hashes agree, so an early exit would only keep the loop from being vectorized.
        let pairs = self.entries().zip(&nodes.0);
        let differences = pairs.map(|((node, _), held)| node.0.addr().get() ^ held.id());
        self.len == nodes.0.len() && differences.fold(0, |all, one| all | one) == 0
    }

    fn make(self) -> Fresh<Nodes> {
        // As a node with these slots has it, so that the hash is the same on every target.
        let mut hash = Structural::new(TAG);
        let counted = self.entries().map(|(node, is_owned)| {
            if !is_owned {
                // SAFETY: the node is still borrowed.
                unsafe { node.retain() };
            }
            let node = Node(node);
            hash = hash.child(node.structural_hash());
            node
        });
        let nodes: Box<[Node]> = counted.collect();
        self.len = 0;
        Fresh {
            structural_hash: hash.finish(),
            bytes: size_of_val(&*nodes),
            payload: Nodes(nodes),
        }
    }
}

/// A sequence of scalars or of options.
pub struct Array<T> {
    pub items: Box<[T]>,
    /// The items as slots hold them, for a type whose values take a lookup to become words.
    nodes: Box<[Node]>,
}

impl<T: Field> Array<T> {
    /// The node of `items`, which are as [`Field::kept`] leaves them.
    pub fn share(items: Vec<T>) -> Node {
        if items.is_empty() {
            return EMPTY.node();
        }
        let boxed = if const { T::IS_BOXED } { &*items } else { &[] };
        let nodes = boxed.iter().map(|item| T::into_value(item.clone()));
        let nodes = nodes.map(super::Value::into_node).collect();
        let items = items.into();
        Node::share(Self { items, nodes })
    }

    #[inline]
    pub fn datum(&self, index: usize) -> Option<Datum<'_>> {
        if T::IS_BOXED {
            return self.nodes.get(index).map(Datum::Child);
        }
        T::to_datum(T::borrowed(self.items.get(index)?))
    }

    /// The items, with eight to a word if they are bytes.
    #[inline]
    fn words(&self) -> impl Iterator<Item = Datum<'_>> {
        let is_byte = !T::IS_CHILD && size_of::<T>() == 1;
        let (len, per_word) = (self.items.len(), if is_byte { 8 } else { 1 });
        (0..len).step_by(per_word).filter_map(move |first| {
            if !is_byte {
                return self.datum(first);
            }
            let bytes = (first..len.min(first + per_word)).filter_map(|index| self.datum(index));
            let word = bytes.fold(1, |word, byte| word << 8 | byte.bits() & 0xFF);
            Some(Datum::Scalar(word))
        })
    }
}

impl<T: Field> PartialEq for Array<T> {
    fn eq(&self, other: &Self) -> bool {
        super::same_elements(&self.items, &other.items)
    }
}

impl<T: Field> Hash for Array<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.items.len());
        self.words().for_each(|datum| match datum {
            Datum::Child(node) => state.write_usize(node.id()),
            Datum::Scalar(bits) => state.write_u64(bits),
        });
    }
}

impl<T: Field> Wanted for Array<T> {
    type Payload = Self;

    fn is(&self, other: &Self) -> bool {
        self == other
    }

    fn make(self) -> Fresh<Self> {
        let add = |hash: Structural, datum| match datum {
            Datum::Child(node) => hash.child(node.structural_hash()),
            Datum::Scalar(bits) => hash.scalar(bits),
        };
        Fresh {
            structural_hash: self.words().fold(Structural::new(TAG), add).finish(),
            bytes: size_of_val(&*self.items) + size_of_val(&*self.nodes),
            payload: self,
        }
    }
}

impl<T: Field> Payload for Array<T> {
    fn give_up(&mut self, release: &mut dyn FnMut(Address)) {
        let items = std::mem::take(&mut self.items);
        if const { T::IS_BOXED } {
            // Whatever the items hold, the nodes hold too, so no count reaches zero here.
            drop(items);
            give_up_all(&mut self.nodes, release);
        } else if const { T::IS_CHILD } {
            for item in items {
                release(ManuallyDrop::new(T::into_value(item).into_node()).0);
            }
        }
    }
}
