//! Values that are nodes with no children, and that files hold as text: those of `extern` types,
//! atoms, and integers of 128 bits.

use super::signature::SlotType;
use super::slot_types::{Described, SlotTypes};
use crate::store::{Datum, Field, Node};
use std::any::TypeId;
use std::cmp::Ordering;
use std::fmt::{self, Write};

/// Such a type, as a module declares it. Two are equal when their Rust types are.
#[derive(Clone, Copy)]
pub struct Leaf {
    pub(crate) module: &'static str,
    pub(crate) name: &'static str,
    /// Whether it is an integer, which is written without quotes.
    pub(crate) is_builtin: bool,
    pub(crate) is_atom: bool,
    pub(crate) rust_type: fn() -> TypeId,
    pub(crate) order: fn(&Node, &Node) -> Ordering,
    pub(crate) debug: fn(&Node, &mut dyn Write) -> fmt::Result,
    /// An opaque type has none.
    pub(crate) text: Option<LeafText>,
}

#[derive(Clone, Copy)]
pub struct LeafText {
    pub print: fn(&Node) -> String,
    pub parse: fn(&str) -> Option<Node>,
}

impl PartialEq for Leaf {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || (self.rust_type)() == (other.rust_type)()
    }
}

impl Eq for Leaf {}

impl Leaf {
    /// Its `Display` or, for an opaque type, its `Debug`.
    pub(crate) fn show(&self, node: &Node) -> String {
        let mut debug = String::new();
        match self.text {
            Some(text) => return (text.print)(node),
            None => (self.debug)(node, &mut debug).expect("`Debug` returned an error"),
        }
        debug
    }

    pub(crate) fn parse(&self, text: &str) -> Option<Node> {
        (self.text?.parse)(text)
    }

    /// What an error says that it expected.
    pub(crate) fn expected(&self) -> String {
        match self.is_builtin {
            true => format!("an integer that fits {}", self.name),
            false if self.is_atom => format!("an atom of the sort {}, in double quotes", self.name),
            false => format!("the text of a value of the type {}", self.name),
        }
    }

    /// Why a value cannot be stored or read, if the type is opaque.
    pub(crate) fn refusal(&self) -> Option<String> {
        let (module, name) = (self.module, self.name);
        (self.text.is_none()).then(|| {
            format!(
                "the extern type {module}.{name} is opaque, so its values cannot be stored or read"
            )
        })
    }
}

macro_rules! wide {
    ($($ty:ident)*) => {$(
        impl Described for $ty {
            const TYPES: SlotTypes = {
                fn value(node: &Node) -> $ty {
                    $ty::from_datum(Datum::Child(node))
                }
                static LEAF: Leaf = Leaf {
                    module: stringify!($ty),
                    name: stringify!($ty),
                    is_builtin: true,
                    is_atom: false,
                    rust_type: TypeId::of::<$ty>,
                    order: |left, right| value(left).cmp(&value(right)),
                    debug: |node, out| write!(out, "{}", value(node)),
                    text: Some(LeafText {
                        print: |node| value(node).to_string(),
                        parse: |text| Some($ty::into_value(text.parse().ok()?).into_node()),
                    }),
                };
                SlotTypes::Builtin(SlotType::Leaf(&LEAF))
            };
        }
    )*};
}

wide!(i128 u128);
