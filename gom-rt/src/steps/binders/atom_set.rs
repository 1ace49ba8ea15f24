//! Sets of atoms, and the binders of a pattern.

use crate::hash::IdMap;
use crate::sort::{Role, SlotType, SortInfo, Summary};
use crate::store::Node;

/// Up to this many are searched one by one.
const FEW: usize = 8;

/// Atoms of any sorts, each once, in the order in which they came. Two sorts can share a node.
#[derive(Default)]
pub struct AtomSet<'a> {
    pub atoms: Vec<(SlotType, &'a Node)>,
    /// Those after the first few.
    positions: IdMap<(usize, usize), u32>,
    all: Summary,
}

impl<'a> AtomSet<'a> {
    /// Whether it is new.
    pub fn add(&mut self, ty: SlotType, atom: &'a Node) -> bool {
        if self.position(ty, atom).is_some() {
            return false;
        }
        if self.atoms.len() >= FEW {
            self.positions
                .insert((ty.id(), atom.id()), self.atoms.len() as u32);
        }
        self.atoms.push((ty, atom));
        self.all = self.all | Summary::of(atom);
        true
    }

    pub fn position(&self, ty: SlotType, atom: &Node) -> Option<u32> {
        let mut few = self.atoms.iter().take(FEW);
        match few.position(|known| known.1 == atom && known.0.id() == ty.id()) {
            Some(position) => Some(position as u32),
            None => self.positions.get(&(ty.id(), atom.id())).copied(),
        }
    }

    /// False only if none of them is free in a node with this summary.
    pub fn may_be_in(&self, summary: Summary) -> bool {
        let may_hold = |known: &(_, &Node)| summary.may_hold(Summary::of(known.1));
        summary.may_meet(self.all) && (self.atoms.len() > FEW || self.atoms.iter().any(may_hold))
    }

    /// The atoms in the unmarked slots of a pattern, open or closed, from left to right.
    pub fn binders(sort: &'static SortInfo, pattern: &'a Node) -> Self {
        let (mut binders, mut seen) = (Self::default(), IdMap::default());
        let (mut next, mut pending) = (Some((SlotType::Sort(sort), pattern)), Vec::new());
        while let Some((ty, node)) = next.take().or_else(|| pending.pop()) {
            // The first part is taken next, so that a lone binder needs no stack.
            let mut push = |part| pending.extend(next.replace(part));
            match ty {
                SlotType::Leaf(_) => _ = binders.add(ty, node),
                _ if node != pattern && seen.insert((ty.id(), node.id()), ()).is_some() => {}
                SlotType::Sort(sort) => {
                    let constructor = sort.constructor_of(node);
                    for (at, slot) in constructor.slots().iter().enumerate().rev() {
                        if slot.ty.has_atoms() && sort.role(constructor, at) == Role::Unmarked {
                            push((slot.ty, slot.of(node).node()));
                        }
                    }
                }
                SlotType::Container(container) => {
                    let elements: Vec<_> = (0..).map_while(|at| container.get(node, at)).collect();
                    (elements.iter().rev()).for_each(|it| push((container.element, it.node())));
                }
                SlotType::Scalar(_) | SlotType::String => unreachable!("it holds no atom"),
            }
        }
        binders
    }
}
