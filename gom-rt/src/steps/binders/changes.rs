//! Opening, closing, instantiating, and what is done to free atoms, for any sort.

use super::atom::{self, Identity};
use super::atom_set::AtomSet;
use super::levels::Levels;
use super::rewrite::{self, Change, Memory, Site};
use crate::sort::{Constructor, SlotType, SortInfo, Summary};
use crate::steps::stack::with_stack;
use crate::store::Node;
use std::borrow::Cow;
use std::cmp::Reverse;

/// A variable operator, and the value for each binder, by position.
type Values<'v> = (&'static Constructor, &'v [&'v Node]);

struct Open<'v> {
    first_serial: u64,
    values: Option<Values<'v>>,
}

/// The position of the atom's binder, if that is in the root.
fn position_in_root(atom: &Node, depth: u32) -> Option<u32> {
    match Identity::of(atom) {
        Identity::Bound(Reverse(index), position) if index == depth => Some(position),
        _ => None,
    }
}

impl Change for Open<'_> {
    fn affects(&self, summary: Summary, depth: u32) -> bool {
        summary.reaches_past(depth)
    }

    fn atom(&mut self, _: SlotType, atom: &Node, depth: u32) -> Option<Node> {
        Some(atom::fresh(
            self.first_serial + u64::from(position_in_root(atom, depth)?),
        ))
    }

    fn variable(&self) -> Option<&'static Constructor> {
        self.values.map(|values| values.0)
    }

    fn value(&self, _: SlotType, atom: &Node, depth: u32) -> Option<Node> {
        Some(self.values?.1[position_in_root(atom, depth)? as usize].clone())
    }
}

/// The pattern of a scope, with fresh atoms for its binders.
pub fn open(sort: &'static SortInfo, scope: &Node) -> Node {
    let mut change = Open {
        first_serial: atom::reserve(AtomSet::binders(sort, scope).atoms.len()).start,
        values: None,
    };
    let root = Site::root(SlotType::Sort(sort), scope);
    rewrite::raw(&mut change, root, &mut Memory::default())
}

/// The opened pattern of a scope, or the slot `only` of it, with `values` for the variables of the
/// binders that are of the sort that `variable` takes.
#[track_caller]
pub fn instantiate(
    sort: &'static SortInfo,
    scope: &Node,
    only: Option<usize>,
    variable: &'static Constructor,
    values: &[&Node],
) -> Node {
    let (binders, wanted) = (AtomSet::binders(sort, scope).atoms, variable.slots()[0].ty);
    let is_wanted = |binder: &(SlotType, _)| binder.0.id() == wanted.id();
    let (count, given) = (
        binders.iter().filter(|it| is_wanted(it)).count(),
        values.len(),
    );
    assert!(
        count == given,
        "the scope takes a value for each {} that it binds: {count}, not {given}",
        wanted.name()
    );
    // No variable holds an atom of another sort, so any node will do for those.
    let mut by_position = Cow::Borrowed(values);
    if count < binders.len() {
        let mut values = values.iter().copied();
        let value = |binder| {
            is_wanted(binder)
                .then(|| values.next())
                .flatten()
                .unwrap_or(scope)
        };
        by_position = binders.iter().map(value).collect();
    }
    let mut change = Open {
        first_serial: atom::reserve(binders.len()).start,
        values: Some((variable, &by_position)),
    };
    let root = match only.map(|index| sort.constructor_of(scope).slots()[index]) {
        Some(slot) => Site::root(slot.ty, slot.of(scope).node()),
        None => Site::root(SlotType::Sort(sort), scope),
    };
    rewrite::normal(&mut change, root, Levels::default())
}

struct Close<'a>(AtomSet<'a>);

impl Change for Close<'_> {
    fn affects(&self, summary: Summary, _: u32) -> bool {
        self.0.may_be_in(summary)
    }

    fn atom(&mut self, ty: SlotType, atom: &Node, depth: u32) -> Option<Node> {
        Some(atom::bound(depth, self.0.position(ty, atom)?))
    }
}

/// The scope of a pattern.
pub fn close(sort: &'static SortInfo, pattern: &Node) -> Node {
    let (binders, root) = (
        AtomSet::binders(sort, pattern),
        Site::pattern(sort, pattern),
    );
    // So it is when a scope is opened and closed again.
    let are_newest = (binders.atoms.iter().rev())
        .zip(
            (1..=Summary::of(pattern).newest)
                .rev()
                .map(Some)
                .chain([None]),
        )
        .all(|(binder, serial)| serial == Some(Summary::of(binder.1).newest));
    if are_newest || !sort.depends_on_order() {
        return rewrite::raw(&mut Close(binders), root, &mut Memory::default());
    }
    let mut levels = Levels::default();
    levels.enter(sort, pattern);
    with_stack(|| rewrite::normal(&mut Close(binders), root, levels))
}

struct Replace<'a> {
    atoms: AtomSet<'a>,
    replacements: Vec<&'a Node>,
    /// `None` if atoms replace atoms.
    variable: Option<&'static Constructor>,
}

impl Change for Replace<'_> {
    fn affects(&self, summary: Summary, _: u32) -> bool {
        self.atoms.may_be_in(summary)
    }

    fn atom(&mut self, ty: SlotType, atom: &Node, depth: u32) -> Option<Node> {
        self.variable
            .is_none()
            .then(|| self.value(ty, atom, depth))?
    }

    fn variable(&self) -> Option<&'static Constructor> {
        self.variable
    }

    fn value(&self, ty: SlotType, atom: &Node, _: u32) -> Option<Node> {
        Some(self.replacements[self.atoms.position(ty, atom)? as usize].clone())
    }

    fn within(&self, _: Summary, _: u32) -> u32 {
        0
    }
}

/// The term with the second of each pair for the first, a free atom of the type `atom_type`, or for
/// its `variable`. Of two pairs for one atom, the first counts.
pub fn replace(
    (ty, node): (SlotType, &Node),
    atom_type: SlotType,
    variable: Option<&'static Constructor>,
    pairs: &[(&Node, &Node)],
) -> Node {
    let mut atoms = AtomSet::default();
    let new = pairs.iter().filter(|pair| atoms.add(atom_type, pair.0));
    let mut change = Replace {
        replacements: new.map(|pair| pair.1).collect(),
        atoms,
        variable,
    };
    rewrite::normal(&mut change, Site::root(ty, node), Levels::default())
}

/// Changes nothing, and shows `visit` the free atoms until it returns false.
struct Search<'v> {
    /// The summary of the only one that is looked for.
    only: Option<Summary>,
    visit: &'v mut dyn FnMut(SlotType, &Node) -> bool,
    goes_on: bool,
}

impl Change for Search<'_> {
    fn affects(&self, summary: Summary, _: u32) -> bool {
        self.goes_on
            && self
                .only
                .map_or(summary.has_free(), |atom| summary.may_hold(atom))
    }

    fn atom(&mut self, ty: SlotType, atom: &Node, _: u32) -> Option<Node> {
        self.goes_on = (self.visit)(ty, atom);
        None
    }

    fn within(&self, _: Summary, _: u32) -> u32 {
        0
    }
}

/// Whether `visit` stopped the search.
fn search(
    (ty, node): (SlotType, &Node),
    only: Option<Summary>,
    visit: &mut dyn FnMut(SlotType, &Node) -> bool,
) -> bool {
    let mut search = Search {
        only,
        visit,
        goes_on: true,
    };
    rewrite::raw(&mut search, Site::root(ty, node), &mut Memory::default());
    !search.goes_on
}

/// Calls `visit` on each free atom, at least once.
pub fn free_atoms(value: (SlotType, &Node), visit: &mut dyn FnMut(SlotType, &Node)) {
    search(value, None, &mut |ty, atom| {
        visit(ty, atom);
        true
    });
}

pub fn has_free(value: (SlotType, &Node), atom_type: SlotType, atom: &Node) -> bool {
    search(value, Some(Summary::of(atom)), &mut |ty, found| {
        found != atom || ty != atom_type
    })
}
