//! `T?`, `T*` and `<T>` for untyped code. Each holds some elements.

use super::signature::SlotType;
use super::slot_types::{Described, SlotTypes};
use crate::store::{Datum, Field, Node, Seq, content, element, option_of, sequence_of};
use std::any::TypeId;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ContainerKind {
    Option,
    Sequence,
    /// Its one element is a pattern, which reading opens and building closes.
    Scope,
}

impl ContainerKind {
    /// The type as a `.gom` file writes it.
    pub fn spell(self, element: &str) -> String {
        match self {
            Self::Option => format!("{element}?"),
            Self::Sequence => format!("{element}*"),
            Self::Scope => format!("<{element}>"),
        }
    }
}

/// What the Rust type of a container tells.
pub struct ContainerInfo {
    pub(crate) kind: ContainerKind,
    pub(crate) rust_type: fn() -> TypeId,
    pub(crate) element: SlotTypes,
    pub(crate) get: fn(&Node, usize) -> Option<Datum<'_>>,
    pub(crate) build: for<'a> fn(&mut dyn Iterator<Item = Datum<'a>>) -> Node,
}

/// An option, a sequence or a scope of some type. Two are equal when their Rust types are.
pub struct Container {
    pub(super) info: &'static ContainerInfo,
    pub(super) name: String,
    pub(super) has_atoms: bool,
    pub element: SlotType,
}

impl PartialEq for Container {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || (self.info.rust_type)() == (other.info.rust_type)()
    }
}

impl Eq for Container {}

impl Container {
    #[inline]
    pub fn kind(&self) -> ContainerKind {
        self.info.kind
    }

    #[inline]
    pub fn is_option(&self) -> bool {
        self.kind() == ContainerKind::Option
    }

    #[inline]
    pub fn is_scope(&self) -> bool {
        self.kind() == ContainerKind::Scope
    }

    #[inline]
    pub fn get<'a>(&self, node: &'a Node, index: usize) -> Option<Datum<'a>> {
        (self.info.get)(node, index)
    }

    /// The node of `elements`, which have the right type. Only a sequence takes more than the first.
    #[inline]
    pub fn build<'a>(&self, elements: impl IntoIterator<Item = Datum<'a>>) -> Node {
        (self.info.build)(&mut elements.into_iter())
    }

    /// `None` or `Some`. A sequence has no name.
    pub fn operator_name(&self, node: &Node) -> Option<&'static str> {
        let name = || self.get(node, 0).map_or("None", |_| "Some");
        self.is_option().then(name)
    }
}

impl<T: Field + Described> Described for Option<T> {
    const TYPES: SlotTypes = SlotTypes::Container(&ContainerInfo {
        kind: ContainerKind::Option,
        rust_type: TypeId::of::<Self>,
        element: T::TYPES,
        get: |node, index| content::<T>(node).filter(|_| index == 0),
        build: |elements| option_of::<T>(elements.next()),
    });
}

impl<T: Field + Described> Described for Seq<T> {
    const TYPES: SlotTypes = SlotTypes::Container(&ContainerInfo {
        kind: ContainerKind::Sequence,
        rust_type: TypeId::of::<Self>,
        element: T::TYPES,
        get: element::<T>,
        build: sequence_of::<T>,
    });
}
