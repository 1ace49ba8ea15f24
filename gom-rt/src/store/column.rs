//! Typed notes: a value for each node, which lives as long as the node.

use super::boxed::Payload;
use super::cell::{Address, Header};
use super::global::between_forks;
use super::inert::Inert;
use super::node::Node;
use super::notes::{self, Kind, Note, Release};
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
use std::ptr::{NonNull, null_mut};
use std::sync::Arc;
use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::Relaxed;

#[repr(C)]
struct Noted<T> {
    note: Note,
    value: T,
}

// SAFETY: the note's link is never followed once the note has left its node.
unsafe impl<T: Send> Send for Noted<T> {}
// SAFETY: as above.
unsafe impl<T: Sync> Sync for Noted<T> {}

impl<T: Send + Sync + 'static> Payload for Noted<T> {
    fn give_up(&mut self, _: &mut dyn FnMut(Address)) {}
}

/// At most one `T` for each node of a sort. It is of use only as a static.
pub struct Column<T> {
    kind: Kind,
    /// How many handles to the node are in the value. They do not count while it is in the column.
    loops: fn(&T, &Node) -> usize,
}

impl<T: Send + Sync + 'static> Column<T> {
    /// For values that are dropped after the sweep, since that may run a user's code.
    const FOREIGN: Self = Self {
        kind: Kind {
            end: |note, _, _| {
                // SAFETY: `insert` made the box, and its node has given it up.
                let noted = unsafe { Box::from_raw(note.cast::<Noted<T>>()) };
                std::mem::needs_drop::<T>().then_some(noted)
            },
        },
        loops: |_, _| 0,
    };

    #[inline(always)]
    pub(crate) fn get<'a>(&'static self, node: &'a Node) -> Option<&'a T> {
        // SAFETY: the node is held, and a note of our kind is a `Noted<T>` that lives as long.
        unsafe { notes::find(node.0, &self.kind).map(|note| &(*note.cast::<Noted<T>>()).value) }
    }

    /// The node's value, which is this one unless another thread came first.
    pub(crate) fn insert<'a>(&'static self, node: &'a Node, value: T) -> &'a T {
        assert!(node.shape().is_plain());
        let loops = (self.loops)(&value, node);
        let (kind, next) = (&self.kind, null_mut());
        let note = Note { kind, next };
        let new = Box::into_raw(Box::new(Noted { note, value }));
        // SAFETY: the node is held, and the box is ours unless the node takes it. The value then
        // owns `loops` counts, which `end` does not give up again.
        unsafe {
            match between_forks(|| notes::add(node.0, new.cast())) {
                Ok(()) => {
                    (0..loops).for_each(|_| node.0.release());
                    &(*new).value
                }
                Err(other) => {
                    drop(Box::from_raw(new));
                    &(*other.cast::<Noted<T>>()).value
                }
            }
        }
    }
}

unsafe fn end_inert<T: Inert>(
    note: *mut Note,
    node: Address,
    release: Release<'_>,
) -> Option<Box<dyn Payload>> {
    // SAFETY: `insert` made the box, and its node has given it up.
    let noted = unsafe { Box::from_raw(note.cast::<Noted<T>>()) };
    noted.value.into_nodes(&mut |held| {
        let held = ManuallyDrop::new(held).0;
        if held != node {
            release(held);
        }
    });
    None
}

/// `Columns::<T>::NEW` is the best column for `T`: an inherent constant hides that of a trait.
pub struct Columns<T>(PhantomData<T>);

impl<T: Inert> Columns<T> {
    /// For values that a sweep can take apart.
    pub const NEW: Column<T> = Column {
        kind: Kind {
            end: end_inert::<T>,
        },
        loops: |value, node| {
            let mut loops = 0;
            value.each_node(&mut |held| loops += usize::from(held == node));
            loops
        },
    };
}

/// See [`Columns`].
pub trait AnyColumn<T: Send + Sync + 'static> {
    /// For any value.
    const NEW: Column<T> = Column::FOREIGN;
}

impl<T: Send + Sync + 'static> AnyColumn<T> for Columns<T> {}

/// A handle that does not keep its node alive.
#[derive(Clone)]
pub struct WeakNode(Arc<AtomicPtr<Header>>);

static WEAK: Column<WeakNode> = Column {
    kind: Kind {
        end: |note, _, _| {
            // SAFETY: `insert` made the box, and its node has given it up.
            let noted = unsafe { Box::from_raw(note.cast::<Noted<WeakNode>>()) };
            noted.value.0.store(null_mut(), Relaxed);
            None
        },
    },
    loops: |_, _| 0,
};

impl WeakNode {
    pub fn new(node: &Node) -> &Self {
        let new = || WEAK.insert(node, Self(Arc::new(AtomicPtr::new(node.0.0.as_ptr()))));
        Self::of(node).unwrap_or_else(new)
    }

    /// `None` if none was ever made.
    #[inline]
    pub fn of(node: &Node) -> Option<&Self> {
        WEAK.get(node)
    }

    /// Unlike a node's, it is not reused while a weak handle lives.
    #[inline]
    pub fn id(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }

    pub fn is_reclaimed(&self) -> bool {
        self.0.load(Relaxed).is_null()
    }

    pub fn upgrade(&self) -> Option<Node> {
        between_forks(|| {
            let node = Address(NonNull::new(self.0.load(Relaxed))?);
            // SAFETY: the sweep that frees the node clears the pointer, and none runs while we are
            // inside. So this is a lookup, which may raise a count from zero.
            unsafe { node.retain() };
            Some(Node(node))
        })
    }
}
