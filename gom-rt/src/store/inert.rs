//! Values that hold nothing but terms and plain data.

use super::node::Node;
use super::typed::{Handle, as_node, into_node};
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};

/// A type that runs no code of a user's, cannot change behind a reference, and is the only owner of
/// its handles.
///
/// Other crates cannot name it, and the store trusts both methods to meet each handle once.
pub trait Inert: Sized + Send + Sync + 'static {
    fn each_node(&self, _visit: &mut dyn FnMut(&Node)) {}

    fn into_nodes(self, _take: &mut dyn FnMut(Node)) {}
}

impl<H: Handle> Inert for H {
    fn each_node(&self, visit: &mut dyn FnMut(&Node)) {
        visit(as_node(self));
    }

    fn into_nodes(self, take: &mut dyn FnMut(Node)) {
        take(into_node(self));
    }
}

macro_rules! data {
    ($($data:ty)*) => { $(impl Inert for $data {})* };
}

data!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64 bool char String);
impl Inert for Node {
    fn each_node(&self, visit: &mut dyn FnMut(&Node)) {
        visit(self);
    }

    fn into_nodes(self, take: &mut dyn FnMut(Node)) {
        take(self);
    }
}

impl Inert for () {}
impl Inert for &'static str {}

/// Implements [`Inert`] for collections, and for maps.
macro_rules! inert {
    ($([$($parameters:tt)*] $collection:ty;)*) => {$(
        impl<$($parameters)*> Inert for $collection {
            fn each_node(&self, visit: &mut dyn FnMut(&Node)) {
                self.iter().for_each(|item| item.each_node(visit));
            }

            fn into_nodes(self, take: &mut dyn FnMut(Node)) {
                IntoIterator::into_iter(self).for_each(|item| item.into_nodes(take));
            }
        }
    )*};
    (maps: $([$($parameters:tt)*] $map:ty;)*) => {$(
        impl<$($parameters)*> Inert for $map {
            fn each_node(&self, visit: &mut dyn FnMut(&Node)) {
                for (key, value) in self {
                    key.each_node(visit);
                    value.each_node(visit);
                }
            }

            fn into_nodes(self, take: &mut dyn FnMut(Node)) {
                self.into_iter().for_each(|entry| entry.into_nodes(take));
            }
        }
    )*};
}

pub(crate) use inert;

inert! {
    [T: Inert] Option<T>;
    [T: Inert] Vec<T>;
    [T: Inert] VecDeque<T>;
    [T: Inert] Box<[T]>;
    [T: Inert, const N: usize] [T; N];
    [T: Inert] BTreeSet<T>;
    [T: Inert] HashSet<T>;
}

inert! {
    maps:
    [K: Inert, V: Inert] BTreeMap<K, V>;
    [K: Inert, V: Inert] HashMap<K, V>;
}

impl<T: Inert, E: Inert> Inert for Result<T, E> {
    fn each_node(&self, visit: &mut dyn FnMut(&Node)) {
        match self {
            Ok(value) => value.each_node(visit),
            Err(error) => error.each_node(visit),
        }
    }

    fn into_nodes(self, take: &mut dyn FnMut(Node)) {
        match self {
            Ok(value) => value.into_nodes(take),
            Err(error) => error.into_nodes(take),
        }
    }
}

macro_rules! tuples {
    ($([$($part:ident $index:tt)*])*) => {$(
        impl<$($part: Inert),*> Inert for ($($part,)*) {
            fn each_node(&self, visit: &mut dyn FnMut(&Node)) {
                $(self.$index.each_node(visit);)*
            }

            fn into_nodes(self, take: &mut dyn FnMut(Node)) {
                $(self.$index.into_nodes(take);)*
            }
        }
    )*};
}

tuples!([A 0 B 1] [A 0 B 1 C 2] [A 0 B 1 C 2 D 3]);
