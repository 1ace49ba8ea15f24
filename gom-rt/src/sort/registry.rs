//! One address for each type that is put together at run time, since a static cannot be generic.

use super::container::{Container, ContainerInfo};
use super::leaf::Leaf;
use super::signature::SlotType;
use crate::store::{between_forks, lock};
use std::any::TypeId;
use std::collections::BTreeMap;
use std::sync::Mutex;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    /// With its declaration: the module, the name, and whether it has a text.
    Leaf(TypeId, &'static str, &'static str, bool),
    /// With the id of the elements' type.
    Container(TypeId, usize),
}

fn register(key: Key, make: impl FnOnce() -> SlotType) -> SlotType {
    static TYPES: Mutex<BTreeMap<Key, SlotType>> = Mutex::new(BTreeMap::new());
    between_forks(|| *lock(&TYPES).entry(key).or_insert_with(make))
}

pub fn leaf(leaf: Leaf) -> SlotType {
    let rust_type = (leaf.rust_type)();
    let key = Key::Leaf(rust_type, leaf.module, leaf.name, leaf.text.is_some());
    register(key, || SlotType::Leaf(Box::leak(Box::new(leaf))))
}

pub fn container(info: &'static ContainerInfo, element: SlotType) -> SlotType {
    register(Key::Container((info.rust_type)(), element.id()), || {
        let name = info.kind.spell(element.name());
        SlotType::Container(Box::leak(Box::new(Container {
            info,
            name,
            has_atoms: element.has_atoms(),
            element,
        })))
    })
}
