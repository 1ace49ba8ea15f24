//! What a lookup searches for: a node that may not exist yet.

use super::cell::{Address, Header, OWNED, Shape, Word};
use super::platform::random_seed;
use super::trail::{MAX_WORDS, Trail};
use crate::hash::Structural;
use std::hash::{BuildHasher, RandomState};
use std::marker::PhantomData;
use std::ptr::NonNull;

/// The secret of the table's hash. That hash is never shown, so input cannot be made to collide in it.
pub struct Seeds {
    pub words: [u64; 3],
    text: RandomState,
}

impl Seeds {
    pub fn new() -> Self {
        Self {
            words: [random_seed(), random_seed(), random_seed()],
            text: RandomState::new(),
        }
    }

    #[inline(always)]
    fn hash(&self, shape: Shape, len: usize, word: impl Fn(usize) -> u64) -> u32 {
        let mut state = self.words[0];
        let mut index = 0;
        while index < len {
            let second = if index + 1 < len { word(index + 1) } else { 0 };
            state = folded_multiply(state ^ word(index), self.words[1] ^ second);
            index += 2;
        }
        folded_multiply(state ^ u64::from(shape.bits()), self.words[2]) as u32
    }
}

pub trait Key {
    fn shape(&self) -> Shape;
    #[inline(always)]
    fn slots(&self) -> usize {
        self.shape().slots()
    }
    /// The children whose parent links are tried, in this order, before the table. A constant among
    /// them is passed over, since its link is closed.
    fn hosts(&self) -> [Option<Address>; 2];
    /// The cheapest of hashes, for the keys whose nodes a thread remembers.
    #[inline(always)]
    fn sketch(&self) -> Option<u32> {
        None
    }
    fn table_hash(&self, seeds: &Seeds) -> u32;
    /// The table hash of a key that is likely to come soon. `trails` has one for each length.
    fn foresee(&self, trails: &mut [Trail; MAX_WORDS], seeds: &Seeds) -> Option<u32>;
    fn structural_hash(&self) -> u32;
    /// `node` must be allocated.
    unsafe fn matches(&self, node: Address) -> bool;
    /// Allocates what the node will hold outside its cell, unless it has. False if memory is short.
    #[inline(always)]
    fn reserve(&self) -> bool {
        true
    }
    /// Fills the slots of a cell of the right size, which no other thread can see. Follows `reserve`.
    unsafe fn write(&self, cell: Address);
    /// Settles ownership once the written cell is published. Returns the bytes held outside it.
    fn created(self) -> usize;
    /// Settles ownership when the node already existed, or cannot be made.
    fn found(self);
}

/// How many slots a key has. Where that is a constant, a lookup has its loops unrolled.
pub trait Arity: Copy {
    fn children(shape: Shape) -> usize;
    fn slots(shape: Shape) -> usize;
}

/// In a debug build, code of its own for an arity would only cost compile time.
#[cfg(all(debug_assertions, not(test)))]
pub type Fixed<const CHILDREN: usize, const SLOTS: usize> = AsShaped;

#[cfg(any(not(debug_assertions), test))]
#[derive(Clone, Copy)]
pub struct Fixed<const CHILDREN: usize, const SLOTS: usize>;

#[cfg(any(not(debug_assertions), test))]
impl<const CHILDREN: usize, const SLOTS: usize> Arity for Fixed<CHILDREN, SLOTS> {
    #[inline(always)]
    fn children(_: Shape) -> usize {
        CHILDREN
    }

    #[inline(always)]
    fn slots(_: Shape) -> usize {
        SLOTS
    }
}

#[derive(Clone, Copy)]
pub struct AsShaped;

impl Arity for AsShaped {
    #[inline(always)]
    fn children(shape: Shape) -> usize {
        shape.children()
    }

    #[inline(always)]
    fn slots(shape: Shape) -> usize {
        shape.slots()
    }
}

/// An operator's node, by its slots. It fits in two registers.
#[derive(Clone, Copy)]
pub struct SlotsKey<A = AsShaped> {
    shape: Shape,
    words: *const Word,
    arity: PhantomData<A>,
}

impl<A: Arity> SlotsKey<A> {
    /// `shape` must be plain, have that arity and at least one slot. While the key is in use, `words`
    /// must hold the slots, and the children among them be counted.
    #[inline(always)]
    pub unsafe fn new(shape: Shape, words: *const Word) -> Self {
        debug_assert!(A::children(shape) == shape.children() && A::slots(shape) == shape.slots());
        Self {
            shape,
            words,
            arity: PhantomData,
        }
    }

    #[inline(always)]
    pub fn children(&self) -> usize {
        A::children(self.shape)
    }

    #[inline(always)]
    fn words(&self) -> &[Word] {
        // SAFETY: by `new`, the words are there.
        unsafe { std::slice::from_raw_parts(self.words, A::slots(self.shape)) }
    }

    #[inline(always)]
    pub fn child(&self, index: usize) -> Address {
        debug_assert!(index < self.children());
        // SAFETY: by `new`, this word is a node's address, perhaps with the `OWNED` bit.
        Address(unsafe {
            NonNull::new_unchecked(self.words()[index].child.map_addr(|a| a & !OWNED))
        })
    }

    #[inline(always)]
    fn owns(&self, index: usize) -> bool {
        // SAFETY: callers pass the index of a child.
        unsafe { self.words()[index].child }.addr() & OWNED != 0
    }

    #[inline(always)]
    pub fn bits(&self, index: usize) -> u64 {
        if index < self.children() {
            self.child(index).0.addr().get() as u64
        } else {
            // SAFETY: the words after the children are scalars.
            unsafe { self.words()[index].bits }
        }
    }
}

#[inline(always)]
pub fn folded_multiply(a: u64, b: u64) -> u64 {
    let product = u128::from(a) * u128::from(b);
    product as u64 ^ (product >> 64) as u64
}

impl<A: Arity> Key for SlotsKey<A> {
    #[inline(always)]
    fn slots(&self) -> usize {
        A::slots(self.shape)
    }

    #[inline(always)]
    fn shape(&self) -> Shape {
        self.shape
    }

    #[inline(always)]
    fn hosts(&self) -> [Option<Address>; 2] {
        let host = |index| Some(self.child(index));
        match self.children() {
            0 => [None, None],
            1 => [host(0), None],
            count => [host(count - 1), host(0)],
        }
    }

    #[inline(always)]
    fn sketch(&self) -> Option<u32> {
        let sum = (0..self.slots()).fold(self.shape.bits().rotate_left(17), |sum: u32, index| {
            sum.rotate_left(13) ^ self.bits(index) as u32
        });
        Some(sum)
    }

    #[inline(always)]
    fn table_hash(&self, seeds: &Seeds) -> u32 {
        seeds.hash(self.shape, self.slots(), |index| self.bits(index))
    }

    #[inline(always)]
    fn foresee(&self, trails: &mut [Trail; MAX_WORDS], seeds: &Seeds) -> Option<u32> {
        let len = self.slots();
        let ahead = (trails.get_mut(len - 1)?).extend(len, |index| self.bits(index))?;
        Some(seeds.hash(self.shape, len, |index| ahead[index]))
    }

    #[inline(always)]
    fn structural_hash(&self) -> u32 {
        let mut hash = Structural::new(self.shape.tag());
        for index in 0..self.slots() {
            hash = if index < self.children() {
                // SAFETY: by `new`, the child is counted.
                hash.child(unsafe { self.child(index).header() }.hash)
            } else {
                hash.scalar(self.bits(index))
            };
        }
        hash.finish()
    }

    #[inline(always)]
    unsafe fn matches(&self, node: Address) -> bool {
        // SAFETY: the node is allocated, and its slots are read only once its shape is ours.
        unsafe {
            if node.header().shape != self.shape {
                return false;
            }
            for index in 0..self.slots() {
                let slot = *node.slots().add(index);
                let bits = if index < self.children() {
                    slot.child.addr() as u64
                } else {
                    slot.bits
                };
                if bits != self.bits(index) {
                    return false;
                }
            }
        }
        true
    }

    #[inline(always)]
    unsafe fn write(&self, cell: Address) {
        for index in 0..self.slots() {
            let word = if index < self.children() {
                Word {
                    child: self.child(index).0.as_ptr(),
                }
            } else {
                self.words()[index]
            };
            // SAFETY: the caller gives a private cell with room for every slot.
            unsafe { cell.slots().add(index).write(word) };
        }
    }

    #[inline(always)]
    fn created(self) -> usize {
        for index in 0..self.children() {
            if !self.owns(index) && !self.child(index).is_constant() {
                // SAFETY: by `new`, the child is counted.
                unsafe { self.child(index).retain_cell() };
            }
        }
        0
    }

    #[inline(always)]
    fn found(self) {
        for index in 0..self.children() {
            if self.owns(index) && !self.child(index).is_constant() {
                // SAFETY: the key owns this count, and ends here.
                unsafe { self.child(index).release_cell() };
            }
        }
    }
}

/// A string's node. The text is copied only when the node turns out to be new.
pub struct TextKey<'a> {
    text: &'a str,
    table_hash: u32,
    copy: std::cell::Cell<Option<*mut str>>,
}

impl<'a> TextKey<'a> {
    pub fn new(text: &'a str, seeds: &Seeds) -> Self {
        let table_hash = seeds.text.hash_one(text) as u32;
        Self {
            text,
            table_hash,
            copy: None.into(),
        }
    }

    /// Frees the text of a dead string node. Returns its hash in the table, and its length.
    pub unsafe fn destroy(node: Address) -> (u32, usize) {
        // SAFETY: `write` left a box and the hash in these slots, and the node is its only owner.
        unsafe {
            (
                (*node.slots().add(2)).bits as u32,
                Box::from_raw(node.text()).len(),
            )
        }
    }
}

impl Key for TextKey<'_> {
    fn shape(&self) -> Shape {
        Shape::STRING
    }

    fn hosts(&self) -> [Option<Address>; 2] {
        [None, None]
    }

    fn table_hash(&self, _: &Seeds) -> u32 {
        self.table_hash
    }

    fn foresee(&self, _: &mut [Trail; MAX_WORDS], _: &Seeds) -> Option<u32> {
        None
    }

    fn structural_hash(&self) -> u32 {
        crate::hash::text(self.text)
    }

    unsafe fn matches(&self, node: Address) -> bool {
        // SAFETY: the node is allocated, and its text is read only once it is known to have one.
        unsafe { node.header().shape == Shape::STRING && &*node.text() == self.text }
    }

    fn reserve(&self) -> bool {
        if self.copy.get().is_none() {
            let mut copy = String::new();
            if copy.try_reserve_exact(self.text.len()).is_err() {
                return false;
            }
            copy.push_str(self.text);
            self.copy.set(Some(Box::into_raw(copy.into_boxed_str())));
        }
        true
    }

    unsafe fn write(&self, cell: Address) {
        let copy = self.copy.get().expect("the text was reserved");
        let slots = [
            Word {
                child: copy.cast::<Header>(),
            },
            Word {
                bits: self.text.len() as u64,
            },
            Word {
                bits: self.table_hash.into(),
            },
        ];
        // SAFETY: the caller gives a private cell with three slots.
        unsafe { cell.slots().cast::<[Word; 3]>().write(slots) };
    }

    fn created(self) -> usize {
        self.text.len()
    }

    fn found(self) {
        if let Some(copy) = self.copy.get() {
            // SAFETY: no cell with this box was published, so nothing else has it.
            drop(unsafe { Box::from_raw(copy) });
        }
    }
}
