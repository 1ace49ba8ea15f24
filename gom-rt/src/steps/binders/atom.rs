//! Atoms: named, fresh, or bound within a scope.

use crate::hash::widen;
use crate::sort::{Described, Leaf, LeafText, SlotType, SlotTypes, Summary};
use crate::store::{Arguments, Datum, HIDDEN, Node, Shape};
use crate::store::{as_node, from_node};
use std::any::TypeId;
use std::cmp::{Ordering, Reverse};
use std::fmt;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

pub use crate::store::Atom;

/// Its child is its name.
const NAMED: Shape = Shape::new(0, 1, HIDDEN);
/// Its child is its hint. The serial number of a fresh atom is in its summary.
const HINTED: Shape = Shape::new(1, 1, HIDDEN);
const FRESH: Shape = Shape::new(2, 0, HIDDEN);
/// Its scalar holds its index and its position.
const BOUND: Shape = Shape::new(3, 0, 1 + HIDDEN);

/// The hint of the atoms that opening a scope makes.
const NO_HINT: &str = "x";

/// Serial numbers that are greater than those of all the atoms so far.
pub(super) fn reserve(count: usize) -> Range<u64> {
    static NEXT: AtomicU64 = AtomicU64::new(1);
    let first = NEXT.fetch_add(count as u64, Relaxed);
    first..first + count as u64
}

fn node(shape: Shape, slot: Option<Datum<'_>>, summary: Summary) -> Node {
    let data = slot.into_iter().chain(summary.words().map(Datum::Scalar));
    Arguments::gather(shape, data, |slots| slots.intern())
}

pub(super) fn named(name: &str) -> Node {
    let name = Node::from_text(name);
    let summary = Summary::of_free(widen(name.structural_hash()), 0);
    node(NAMED, Some(Datum::Child(&name)), summary)
}

fn fresh_summary(serial: u64) -> Summary {
    let spread = widen(serial as u32);
    Summary::of_free(widen((spread >> 32) as u32 ^ spread as u32), serial)
}

pub(super) fn fresh(serial: u64) -> Node {
    node(FRESH, None, fresh_summary(serial))
}

pub(super) fn bound(index: u32, position: u32) -> Node {
    let bits = u64::from(index) << 32 | u64::from(position);
    node(BOUND, Some(Datum::Scalar(bits)), Summary::of_bound(index))
}

/// What the node of an atom holds, in the order of atoms.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Identity<'a> {
    Named(&'a str),
    Fresh(u64),
    /// How many scopes are between it and its binder, and that binder's position in its pattern.
    Bound(Reverse<u32>, u32),
}

impl<'a> Identity<'a> {
    #[inline]
    pub fn of(atom: &'a Node) -> Self {
        match atom.shape() {
            NAMED => Self::Named(name(atom)),
            BOUND => {
                let bits = atom.datum(0).bits();
                Self::Bound(Reverse((bits >> 32) as u32), bits as u32)
            }
            _ => Self::Fresh(Summary::of(atom).newest),
        }
    }
}

fn name(atom: &Node) -> &str {
    match atom.shape() {
        NAMED | HINTED => atom.datum(0).node().text(),
        _ => NO_HINT,
    }
}

/// The text of a free atom.
pub(super) fn text(atom: &Node) -> String {
    match Identity::of(atom) {
        Identity::Named(name) => name.to_owned(),
        Identity::Fresh(serial) => format!("{}#{serial}", name(atom)),
        Identity::Bound(..) => unreachable!("a bound atom stays in its scope"),
    }
}

fn order(left: &Node, right: &Node) -> Ordering {
    Identity::of(left).cmp(&Identity::of(right))
}

/// What `atom Name` declares, besides the alias `Name`.
pub trait AtomSort: 'static {
    /// Its description.
    const INFO: &'static Leaf;
}

/// Describes a sort of atoms.
#[must_use]
pub const fn atoms<S: AtomSort>(module: &'static str, name: &'static str) -> Leaf {
    Leaf {
        module,
        name,
        is_builtin: false,
        is_atom: true,
        rust_type: TypeId::of::<Atom<S>>,
        order,
        debug: |atom, out| write!(out, "{:?}", text(atom)),
        text: Some(LeafText {
            print: text,
            parse: |name| Some(named(name)),
        }),
    }
}

/// Makes an [`AtomSort`] of a type.
#[doc(hidden)]
#[macro_export]
macro_rules! __atom_sort {
    ($sort:ident = $module:literal.$name:literal) => {
        impl $crate::__private::AtomSort for $sort {
            const INFO: &'static $crate::__private::ExternInfo = {
                static __INFO: $crate::__private::ExternInfo =
                    $crate::__private::atoms::<$sort>($module, $name);
                &__INFO
            };
        }
    };
}

/// An [`Atom`] of any sort.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a sort of atoms")]
pub trait AnyAtom: crate::store::Handle + Described {}

impl<S: AtomSort> AnyAtom for Atom<S> {}

impl<S: AtomSort> Described for Atom<S> {
    const TYPES: SlotTypes = SlotTypes::Builtin(SlotType::Leaf(S::INFO));
}

impl<S: AtomSort> Atom<S> {
    /// The one atom of this name.
    #[must_use]
    pub fn new(name: &str) -> Self {
        from_node(named(name))
    }

    /// An atom that differs from every other. The hint only shows in its text.
    #[must_use]
    pub fn fresh(hint: &str) -> Self {
        let (hint, summary) = (Node::from_text(hint), fresh_summary(reserve(1).start));
        from_node(node(HINTED, Some(Datum::Child(&hint)), summary))
    }

    /// Its name, unless it is fresh.
    #[must_use]
    pub fn name(&self) -> Option<&str> {
        match Identity::of(as_node(self)) {
            Identity::Named(name) => Some(name),
            _ => None,
        }
    }
}

impl<S: AtomSort> From<&str> for Atom<S> {
    fn from(name: &str) -> Self {
        Self::new(name)
    }
}

impl<S: 'static> Ord for Atom<S> {
    fn cmp(&self, other: &Self) -> Ordering {
        order(as_node(self), as_node(other))
    }
}

impl<S: 'static> fmt::Display for Atom<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&text(as_node(self)))
    }
}

impl<S: 'static> fmt::Debug for Atom<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&text(as_node(self)), f)
    }
}

impl<S: 'static> PartialOrd for Atom<S> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
