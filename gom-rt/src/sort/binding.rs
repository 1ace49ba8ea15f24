//! What a sort that can hold atoms says of them.

use super::signature::{Constructor, SlotType, SortInfo};
use crate::hash::IdMap;
use crate::store::{Column, Columns, Node, get_or_race};
use std::sync::OnceLock;

/// What a slot of a pattern is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// It has no mark, so the atoms in it are binders.
    Unmarked,
    /// It sees the binders.
    Inner,
    /// It does not.
    Outer,
}

/// The description of a sort that can hold atoms.
pub struct Binding {
    is_ordered: bool,
    /// By tag and slot. What is left out is unmarked.
    roles: &'static [&'static [Role]],
    reaches_order: OnceLock<bool>,
    reaches_steps: OnceLock<bool>,
    reaches_pattern_steps: OnceLock<bool>,
    /// What the scopes of this sort show to code that only borrows.
    pub(crate) openings: Column<Node>,
}

impl Binding {
    /// `is_ordered` if the steps of its own operators may depend on the order of atoms.
    #[must_use]
    pub const fn new(is_ordered: bool, roles: &'static [&'static [Role]]) -> Self {
        Self {
            is_ordered,
            roles,
            reaches_order: OnceLock::new(),
            reaches_steps: OnceLock::new(),
            reaches_pattern_steps: OnceLock::new(),
            openings: Columns::<Node>::NEW,
        }
    }
}

impl SortInfo {
    #[inline]
    pub(crate) fn role(&self, constructor: &Constructor, slot: usize) -> Role {
        let tag = usize::from(constructor.shape.tag());
        let role = self.binding.and_then(|it| it.roles.get(tag)?.get(slot));
        role.copied().unwrap_or(Role::Unmarked)
    }

    /// Whether renaming atoms may leave one of its terms out of normal form.
    pub(crate) fn depends_on_order(&'static self) -> bool {
        let is_ordered = |sort: &Self| sort.binding.is_some_and(|it| it.is_ordered);
        let search = || self.reaches(|_| true, is_ordered);
        (self.binding).is_some_and(|it| *get_or_race(&it.reaches_order, search))
    }

    /// Whether changing the atoms of one of its terms may run any step.
    #[inline]
    pub(crate) fn reaches_steps(&'static self) -> bool {
        let search = || self.reaches(|_| true, Self::has_steps);
        (self.binding).is_some_and(|it| *get_or_race(&it.reaches_steps, search))
    }

    fn has_steps(&self) -> bool {
        self.constructors.iter().any(Constructor::has_steps)
    }

    /// Whether steps may move or drop the binders of this pattern sort.
    #[inline]
    pub(crate) fn has_pattern_steps(&'static self) -> bool {
        let search = || self.reaches(|role| role == Role::Unmarked, Self::has_steps);
        (self.binding).is_some_and(|it| *get_or_race(&it.reaches_pattern_steps, search))
    }

    fn reaches(&'static self, follows: fn(Role) -> bool, is_wanted: fn(&Self) -> bool) -> bool {
        let (mut pending, mut seen) = (vec![SlotType::Sort(self)], IdMap::default());
        while let Some(ty) = pending.pop() {
            match ty {
                _ if !ty.has_atoms() || seen.insert(ty.id(), ()).is_some() => {}
                SlotType::Container(container) => pending.push(container.element),
                SlotType::Sort(sort) if is_wanted(sort) => return true,
                SlotType::Sort(sort) => {
                    for constructor in sort.constructors {
                        let slots = constructor.slots().iter().enumerate();
                        let followed = slots.filter(|&(at, _)| follows(sort.role(constructor, at)));
                        pending.extend(followed.map(|(_, slot)| slot.ty));
                    }
                }
                _ => {}
            }
        }
        false
    }
}
