//! The types of a constructor's slots, as constant data.
//!
//! A generic function in its place would be instantiated within itself once for each sort along a
//! chain of slots, and rustc refuses that past 128.

use crate::sort::signature::{SlotType, SortInfo};
use crate::store::{Scalar, Sort};

/// Slots, grouped as in their Rust type.
pub enum SlotTypes {
    Scalar(SlotType),
    Child(fn() -> &'static SortInfo),
    Group(&'static [SlotTypes]),
}

impl SlotTypes {
    /// Appends the types in declared order.
    pub(crate) fn flatten(&self, types: &mut Vec<SlotType>) {
        match self {
            Self::Scalar(ty) => types.push(*ty),
            Self::Child(sort) => types.push(SlotType::of_sort(sort())),
            Self::Group(parts) => parts.iter().for_each(|part| part.flatten(types)),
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

macro_rules! described {
    ($($scalar:ty)*; $([$($part:ident)*])*) => {
        $(impl Described for $scalar {
            const TYPES: SlotTypes = SlotTypes::Scalar(<$scalar as Scalar>::TYPE);
        })*
        $(impl<$($part: Described),*> Described for ($($part,)*) {
            const TYPES: SlotTypes = SlotTypes::Group(&[$($part::TYPES),*]);
        })*
    };
}

described! {
    i32 i64 char bool f32 f64;
    [] [A B] [A B C] [A B C D] [A B C D E] [A B C D E F] [A B C D E F G] [A B C D E F G H]
}
