//! The types of a constructor's slots, as constant data.
//!
//! A generic function in its place would be instantiated within itself once for each sort along a
//! chain of slots, and rustc refuses that past 128.

use super::container::ContainerInfo;
use super::leaf::Leaf;
use super::registry;
use super::signature::{SlotType, Sort, SortInfo};
use crate::store::Str;
use std::slice::Iter;

/// Slots, grouped as in their Rust type.
pub enum SlotTypes {
    Builtin(SlotType),
    Child(fn() -> &'static SortInfo),
    /// With what its Rust type alone tells.
    Extern(fn() -> Leaf),
    Container(&'static ContainerInfo),
    Group(&'static [SlotTypes]),
}

impl SlotTypes {
    /// The type of what is not a group.
    #[inline(always)]
    pub(crate) fn only(&self) -> SlotType {
        match self {
            Self::Builtin(ty) => *ty,
            Self::Child(sort) => SlotType::Sort(sort()),
            _ => self.declared(&mut [].iter()),
        }
    }

    /// Whether that is `ty`.
    #[inline(always)]
    pub(crate) fn is(&self, ty: SlotType) -> bool {
        match (self, ty) {
            (Self::Builtin(_) | Self::Child(_), _) => self.only() == ty,
            (Self::Extern(undeclared), SlotType::Leaf(leaf)) => undeclared() == *leaf,
            (Self::Container(info), SlotType::Container(container)) => {
                (info.rust_type)() == (container.info.rust_type)()
            }
            _ => false,
        }
    }

    /// As `only`, with the next of `externs` for an `extern` type.
    fn declared(&self, externs: &mut Iter<'_, Leaf>) -> SlotType {
        match self {
            Self::Builtin(_) | Self::Child(_) => self.only(),
            Self::Extern(undeclared) => {
                registry::leaf(externs.next().copied().unwrap_or_else(undeclared))
            }
            Self::Container(info) => registry::container(info, info.element.declared(externs)),
            Self::Group(_) => unreachable!("a tuple is no slot"),
        }
    }

    /// Appends the types in declared order.
    pub(crate) fn flatten(&self, externs: &mut Iter<'_, Leaf>, types: &mut Vec<SlotType>) {
        match self {
            Self::Group(parts) => parts.iter().for_each(|part| part.flatten(externs, types)),
            _ => types.push(self.declared(externs)),
        }
    }
}

/// The type of a slot, or a tuple of these.
pub trait Described {
    /// What it stands for.
    const TYPES: SlotTypes;
}

impl<S: Sort> Described for S {
    const TYPES: SlotTypes = SlotTypes::Child(S::sort_info);
}

impl Described for Str {
    const TYPES: SlotTypes = SlotTypes::Builtin(SlotType::String);
}

macro_rules! described {
    ($([$($part:ident)*])*) => {
        $(impl<$($part: Described),*> Described for ($($part,)*) {
            const TYPES: SlotTypes = SlotTypes::Group(&[$($part::TYPES),*]);
        })*
    };
}

described! {
    [] [A B] [A B C] [A B C D] [A B C D E] [A B C D E F] [A B C D E F G] [A B C D E F G H]
}
