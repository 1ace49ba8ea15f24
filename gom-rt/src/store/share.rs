//! Finding the node that owns a Rust value, with its `Hash` and `Eq` run outside the lookup.

use super::boxed::{Boxed, BoxedKey, Payload};
use super::cell::Shape;
use super::global::with_access;
use super::key::folded_multiply;
use super::node::Node;
use std::any::{Any, TypeId};
use std::hash::{Hash, Hasher};

/// A value whose node may not exist yet.
pub trait Wanted: Hash {
    type Payload: Payload + PartialEq;

    fn is(&self, payload: &Self::Payload) -> bool;
    fn make(self) -> Fresh<Self::Payload>;
}

/// A new node's payload.
pub struct Fresh<P> {
    pub payload: P,
    pub structural_hash: u32,
    /// What it holds outside itself.
    pub bytes: usize,
}

impl Node {
    /// The one node of `wanted`.
    #[inline]
    pub(super) fn share<W: Wanted>(wanted: W) -> Self {
        let mut hasher = Keyed::new();
        (TypeId::of::<W::Payload>(), &wanted).hash(&mut hasher);
        let table_hash = hasher.finish() as u32;
        let is_wanted = |node: &Self| node.payload().is_some_and(|held| wanted.is(held));
        let others = match first_of_hash(table_hash) {
            Some(first) if is_wanted(&first) => return first.instead_of(wanted),
            Some(_) => all_of_hash(table_hash),
            None => Vec::new(),
        };
        if let Some(found) = others.iter().find(|node| is_wanted(node)) {
            return found.clone().instead_of(wanted);
        }
        let fresh = wanted.make();
        let payload = Box::into_raw(Box::new(fresh.payload));
        let slots = Boxed {
            payload,
            table_hash,
            bytes: size_of::<W::Payload>().saturating_add(fresh.bytes),
        };
        // SAFETY: `publish` asks only while the box is still its own.
        let is_equal = |node: &Self| node.payload() == Some(unsafe { &*payload });
        // SAFETY: the payload is a box that nothing else has.
        unsafe { publish(slots, fresh.structural_hash, others, &is_equal) }
    }

    /// Drops `value` first: rustc leaks a function's result if one of its locals then panics.
    #[inline(always)]
    fn instead_of<T>(self, value: T) -> Self {
        drop(value);
        self
    }

    /// What the node owns, if that is a `P`.
    #[inline]
    pub(super) fn payload<P: Payload>(&self) -> Option<&P> {
        // SAFETY: a node of this shape owns its payload until it is freed.
        let payload = self.boxed().map(|slots| unsafe { &*slots.payload })?;
        let is_ours = Any::type_id(payload) == TypeId::of::<P>();
        // SAFETY: the type was just checked.
        is_ours.then(|| unsafe { &*std::ptr::from_ref(payload).cast() })
    }

    #[inline(always)]
    fn boxed(&self) -> Option<Boxed> {
        // SAFETY: the handle keeps the node allocated.
        (self.shape() == Shape::BOXED).then(|| unsafe { Boxed::of(self.0) })
    }
}

fn first_of_hash(hash: u32) -> Option<Node> {
    let mut first = None;
    with_access(|access| access.find_boxed(hash, |node| first.replace(Node(node)).is_none()));
    first
}

#[cold]
fn all_of_hash(hash: u32) -> Vec<Node> {
    let mut all = Vec::new();
    with_access(|access| {
        access.find_boxed(hash, |node| {
            all.push(Node(node));
            false
        });
    });
    all
}

/// The node that takes the box in `slots`, or an equal one that another thread made first. `others`
/// are the nodes of its hash that are known to differ.
unsafe fn publish(
    slots: Boxed,
    structural_hash: u32,
    mut others: Vec<Node>,
    is_equal: &dyn Fn(&Node) -> bool,
) -> Node {
    let unpublished = Unpublished(slots.payload);
    let mut addresses = Vec::new();
    loop {
        if !others.is_empty() {
            addresses = others.iter().map(Node::id).collect();
            addresses.sort_unstable();
        }
        let key = BoxedKey {
            slots,
            structural_hash,
            others: &addresses,
        };
        let node = Node(with_access(|access| access.intern(key)));
        if (node.boxed()).is_some_and(|held| std::ptr::addr_eq(held.payload, slots.payload)) {
            std::mem::forget(unpublished);
            return node;
        }
        if is_equal(&node) {
            return node.instead_of(unpublished);
        }
        others.push(node);
    }
}

struct Unpublished(*mut dyn Payload);

impl Drop for Unpublished {
    fn drop(&mut self) {
        // SAFETY: no node has taken the box.
        drop(unsafe { Box::from_raw(self.0) });
    }
}

/// Calls `absorb` with the length, and with each eight bytes.
#[inline]
pub(super) fn each_word(mut bytes: &[u8], mut absorb: impl FnMut(u64)) {
    absorb(bytes.len() as u64);
    while let Some((word, rest)) = bytes.split_first_chunk() {
        absorb(u64::from_le_bytes(*word));
        bytes = rest;
    }
    absorb((bytes.iter()).fold(0, |word, &byte| word << 8 | u64::from(byte)));
}

/// The table's secret hash, for a value that comes in pieces.
struct Keyed {
    state: u64,
    factors: [u64; 2],
}

impl Keyed {
    #[inline]
    fn new() -> Self {
        let [state, factors @ ..] = with_access(|access| access.store.seeds.words);
        Self { state, factors }
    }
}

impl Hasher for Keyed {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        each_word(bytes, |word| self.write_u64(word));
    }

    #[inline]
    fn write_u8(&mut self, byte: u8) {
        self.write_u64(byte.into());
    }

    #[inline]
    fn write_u32(&mut self, word: u32) {
        self.write_u64(word.into());
    }

    #[inline]
    fn write_usize(&mut self, word: usize) {
        self.write_u64(word as u64);
    }

    #[inline]
    fn write_u64(&mut self, word: u64) {
        self.state = folded_multiply(self.state ^ word, self.factors[0]);
    }

    #[inline]
    fn finish(&self) -> u64 {
        folded_multiply(self.state, self.factors[1])
    }
}
