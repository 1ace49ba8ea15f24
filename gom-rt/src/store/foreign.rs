//! The values of `extern` types as they sit in slots: shared, like terms.

use super::array::give_up_all;
use super::boxed::Payload;
use super::cell::Address;
use super::field::handle_traits;
use super::node::Node;
use super::share::{Fresh, Wanted, each_word};
use super::typed::{Handle, Raw};
use crate::hash::Structural;
use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

/// What an `extern` type has to be.
pub trait Foreign: Clone + Ord + Hash + fmt::Debug + Send + Sync + 'static {}

impl<T: Clone + Ord + Hash + fmt::Debug + Send + Sync + 'static> Foreign for T {}

/// A shared value of an `extern` type: an element of a sequence of them, or what a strategy's rule
/// on them takes. It derefs to the value. `==`, `clone` and `hash` take constant time.
///
/// ```
/// use std::net::Ipv4Addr;
///
/// let address = gom_rt::Extern::new(Ipv4Addr::LOCALHOST);
/// assert!(address.is_loopback() && address == Ipv4Addr::LOCALHOST);
/// ```
#[repr(transparent)]
pub struct Extern<T>(Raw<fn(T) -> T>);

pub struct Owner<T> {
    value: T,
    /// The terms that the value hashed, and so probably holds. Dropping a handle tells nobody, so
    /// without these each link of a chain through such values would wait for a sweep of its own.
    hashed: Box<[Node]>,
}

impl<T: Foreign> PartialEq for Owner<T> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<T: Foreign> Payload for Owner<T> {
    fn is_foreign(&self) -> bool {
        std::mem::needs_drop::<T>()
    }

    fn give_up(&mut self, release: &mut dyn FnMut(Address)) {
        give_up_all(&mut self.hashed, release);
    }
}

impl<T: Foreign> Wanted for Cow<'_, T> {
    type Payload = Owner<T>;

    #[inline]
    fn is(&self, owner: &Owner<T>) -> bool {
        **self == owner.value
    }

    fn make(self) -> Fresh<Owner<T>> {
        let (value, mut survey) = (self.into_owned(), Survey::new());
        value.hash(&mut survey);
        let hashed = survey.take_nodes();
        Fresh {
            structural_hash: survey.hash.finish(),
            // What it hashes is the only measure of what it keeps on the heap.
            bytes: survey.bytes.saturating_sub(size_of::<T>()) + size_of_val(&*hashed),
            payload: Owner { value, hashed },
        }
    }
}

impl<T: Foreign> Extern<T> {
    /// The one handle to this value.
    #[must_use]
    pub fn new(value: T) -> Self {
        Self::of(Cow::Owned(value))
    }

    pub(crate) fn of(value: Cow<'_, T>) -> Self {
        Self(Raw::new(Node::share(value)))
    }
}

// SAFETY: the struct is transparent over its raw node.
unsafe impl<T: Foreign> Handle for Extern<T> {
    type Shown = T;

    #[inline]
    fn shown(handle: &Self) -> &T {
        let owner = handle.0.0.payload::<Owner<T>>();
        &owner.expect("the node holds a value of this type").value
    }
}

handle_traits!([T: Foreign] Extern<T> => T);

impl<T: Foreign> Ord for Extern<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.0 == other.0 {
            return Ordering::Equal;
        }
        T::cmp(self, other)
    }
}

impl<T: Foreign> From<T> for Extern<T> {
    fn from(value: T) -> Self {
        Self::new(value)
    }
}

impl<T: Foreign> PartialEq<T> for Extern<T> {
    fn eq(&self, other: &T) -> bool {
        **self == *other
    }
}

impl<T: Foreign + fmt::Display> fmt::Display for Extern<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&**self, f)
    }
}

thread_local! {
    /// The nodes that the open surveys of this thread have met.
    static HASHED: RefCell<Vec<Node>> = const { RefCell::new(Vec::new()) };
    /// How many of them are the innermost survey's, if there is one.
    static NOTED: Cell<Option<usize>> = const { Cell::new(None) };
}

/// Finds a new value's structural hash, its size and its terms.
///
/// Generic code cannot ask for a hasher's type, so this one is known by its alignment. That costs
/// other hashers nothing, and a mistake only makes one slower.
#[repr(align(256))]
struct Survey {
    hash: Structural,
    bytes: usize,
    /// The count of the survey around it.
    outer: Option<usize>,
}

impl Survey {
    #[inline]
    fn new() -> Self {
        Self {
            hash: Structural::new(u16::MAX),
            bytes: 0,
            outer: NOTED.replace(Some(0)),
        }
    }

    #[inline]
    fn take_nodes(&mut self) -> Box<[Node]> {
        match NOTED.replace(Some(0)) {
            Some(count @ 1..) => take_last(count),
            _ => Box::default(),
        }
    }
}

fn take_last(count: usize) -> Box<[Node]> {
    let take = |nodes: &mut Vec<Node>| nodes.drain(nodes.len() - count..).collect();
    (HASHED.try_with(|nodes| take(&mut nodes.borrow_mut()))).unwrap_or_default()
}

impl Drop for Survey {
    #[inline]
    fn drop(&mut self) {
        self.take_nodes();
        NOTED.set(self.outer);
    }
}

impl Hasher for Survey {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.bytes = self.bytes.saturating_add(bytes.len());
        each_word(bytes, |word| self.hash = self.hash.scalar(word));
    }

    /// Unmixed, so that the hashes along a chain of terms have a long cycle.
    #[inline]
    fn write_u32(&mut self, word: u32) {
        self.bytes = self.bytes.saturating_add(size_of_val(&word));
        self.hash = self.hash.child(word);
    }

    /// As on a 64-bit target.
    #[inline]
    fn write_usize(&mut self, word: usize) {
        self.write_u64(word as u64);
    }

    #[inline]
    fn write_isize(&mut self, word: isize) {
        self.write_u64(word as u64);
    }

    #[inline]
    fn write_u64(&mut self, word: u64) {
        self.bytes = self.bytes.saturating_add(size_of_val(&word));
        self.hash = self.hash.scalar(word);
    }

    fn finish(&self) -> u64 {
        self.hash.finish().into()
    }
}

impl Hash for Node {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        if const { align_of::<H>() == align_of::<Survey>() } {
            note(self);
            state.write_u32(self.structural_hash());
        } else {
            state.write_u64(crate::hash::widen(self.structural_hash()));
        }
    }
}

fn note(node: &Node) {
    let Some(count) = NOTED.get() else { return };
    if (HASHED.try_with(|nodes| nodes.borrow_mut().push(node.clone()))).is_ok() {
        NOTED.set(Some(count + 1));
    }
}
