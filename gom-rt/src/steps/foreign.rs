//! Describes `extern` types. Their values may hold terms that hold such values, to any depth, so
//! their code gets stack on demand.

use super::stack::{grow_stack, is_stack_low};
use crate::sort::{Described, Leaf, LeafText, SlotTypes};
use crate::store::{Extern, Foreign, Node, from_node_ref, into_node};
use std::any::{TypeId, type_name};
use std::fmt::Display;
use std::str::FromStr;

fn with_room<T, R>(mut call: impl FnMut() -> R) -> R {
    if is_stack_low() {
        grow_stack(type_name::<T>(), call)
    } else {
        call()
    }
}

fn value<T: Foreign>(node: &Node) -> &T {
    from_node_ref::<Extern<T>>(node)
}

/// A type that has no text.
#[must_use]
pub const fn opaque<T: Foreign>(module: &'static str, name: &'static str) -> Leaf {
    Leaf {
        module,
        name,
        is_builtin: false,
        is_atom: false,
        rust_type: TypeId::of::<Extern<T>>,
        order: |left, right| with_room::<T, _>(|| T::cmp(value(left), value(right))),
        debug: |node, out| with_room::<T, _>(|| write!(out, "{:?}", value::<T>(node))),
        text: None,
    }
}

/// A type that files can hold.
#[must_use]
pub const fn text<T: Foreign + Display + FromStr>(
    module: &'static str,
    name: &'static str,
) -> Leaf {
    let text = Some(LeafText {
        print: |node| with_room::<T, _>(|| value::<T>(node).to_string()),
        parse: |text| {
            let value = with_room::<T, _>(|| T::from_str(text).ok())?;
            Some(into_node(Extern::new(value)))
        },
    });
    Leaf {
        text,
        ..opaque::<T>(module, name)
    }
}

impl<T: Foreign> Described for Extern<T> {
    const TYPES: SlotTypes = SlotTypes::Extern(|| opaque::<T>("extern", type_name::<T>()));
}
