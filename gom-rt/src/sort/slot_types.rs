//! The types of a constructor's slots, as constant data.
//!
//! A generic function in its place would be instantiated within itself once for each sort along a
//! chain of slots, and rustc refuses that past 128.

use super::signature::{SlotType, Sort, SortInfo};
use crate::store::Str;

/// Slots, grouped as in their Rust type.
pub enum SlotTypes {
    Builtin(SlotType),
    Child(fn() -> &'static SortInfo),
    Group(&'static [SlotTypes]),
}

impl SlotTypes {
    /// The type of what is not a group.
    #[inline]
    pub(crate) fn only(&self) -> SlotType {
        match self {
            Self::Builtin(ty) => *ty,
            Self::Child(sort) => SlotType::Sort(sort()),
            Self::Group(_) => unreachable!("a tuple is no slot"),
        }
    }

    /// Appends the types in declared order.
    pub(crate) fn flatten(&self, types: &mut Vec<SlotType>) {
        match self {
            Self::Group(parts) => parts.iter().for_each(|part| part.flatten(types)),
            _ => types.push(self.only()),
        }
    }
}

/// A sort, a scalar, or a tuple of these.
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
