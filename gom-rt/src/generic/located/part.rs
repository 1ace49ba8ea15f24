//! Untyped located values, and which of them have an occurrence.
//!
//! A node has an occurrence for each slot that holds a term. An option, and a sequence of one,
//! have that of their element. A longer sequence has its own, with a part for every element.
//! A scope is a leaf here: only `scope.rs` looks inside its occurrence.

use super::views::Parts;
use crate::sort::{Container, ContainerKind, Slot, SlotType};
use crate::store::{Datum, Node, Occurrence, Value};

/// The content of a slot, with its occurrence if it has one.
#[derive(Clone)]
pub struct Part<P> {
    pub(super) value: Value,
    pub(super) at: Option<Occurrence<P>>,
}

/// What an occurrence stands for: a term, a scope, or a sequence of two or more.
#[derive(Clone, Copy)]
pub struct Core<'a> {
    pub ty: SlotType,
    pub node: &'a Node,
}

/// An option or a sequence.
pub(super) fn container(ty: SlotType) -> Option<&'static Container> {
    let kinds = [ContainerKind::Option, ContainerKind::Sequence];
    match ty {
        SlotType::Container(container) if kinds.contains(&container.kind()) => Some(container),
        _ => None,
    }
}

pub(super) fn holds_terms(ty: SlotType) -> bool {
    match ty {
        SlotType::Sort(_) => true,
        SlotType::Container(container) => holds_terms(container.element),
        _ => false,
    }
}

/// What the occurrence of this value stands for, if it has one.
pub(super) fn core(ty: SlotType, datum: Datum<'_>) -> Option<Core<'_>> {
    let node = holds_terms(ty).then(|| datum.node())?;
    match container(ty) {
        Some(it) if it.get(node, 1).is_none() => core(it.element, it.get(node, 0)?),
        _ => Some(Core { ty, node }),
    }
}

/// In logarithmic time.
pub(super) fn length(container: &Container, node: &Node) -> usize {
    let reaches = |len: usize| container.get(node, len - 1).is_some();
    let bits = (0..).take_while(|bit| reaches(1 << bit)).count();
    let add = |len: usize, bit: usize| len + (usize::from(reaches(len + (1 << bit))) << bit);
    (0..bits).rev().fold(0, add)
}

impl<'a> Core<'a> {
    /// Calls `each` for every part of its occurrence. An element that is empty has no core.
    pub fn each_part(self, mut each: impl FnMut(Option<Self>)) {
        if let SlotType::Sort(sort) = self.ty {
            let slots = sort.constructor_of(self.node).slots().iter();
            let cores = slots.filter_map(|slot| core(slot.ty, slot.of(self.node)));
            cores.for_each(|core| each(Some(core)));
        } else if let Some(it) = container(self.ty) {
            let elements = (0..).map_while(|index| it.get(self.node, index));
            elements.for_each(|element| each(core(it.element, element)));
        }
    }
}

fn own(datum: Datum<'_>) -> Value {
    match datum {
        Datum::Child(node) => Value::Child(node.clone()),
        Datum::Scalar(bits) => Value::Scalar(bits),
    }
}

impl<P: Clone> Part<P> {
    pub(super) fn plain(value: Value) -> Self {
        Self { value, at: None }
    }

    pub(super) fn term(node: Node, at: Occurrence<P>) -> Self {
        let (value, at) = (Value::Child(node), Some(at));
        Self { value, at }
    }

    /// A value that is new throughout.
    pub(super) fn new_at(place: &P, ty: SlotType, datum: Datum<'_>) -> Self {
        let at = core(ty, datum).map(|_| Occurrence::throughout(place.clone()));
        let value = own(datum);
        Self { value, at }
    }

    /// The node whose slots are `slots`.
    pub(super) fn node(place: P, node: Node, slots: Vec<Self>) -> Self {
        let len = slots.iter().filter(|slot| slot.at.is_some()).count();
        let parts = slots.into_iter().filter_map(|slot| slot.at);
        Self::term(node, Occurrence::new(place, len, parts))
    }

    /// The option or the sequence of `elements`, whose type can hold terms.
    pub(super) fn container(place: &P, node: Node, mut elements: Vec<Self>) -> Self {
        let at = match elements.len() {
            ..=1 => elements.pop().and_then(|only| only.at),
            len => {
                let filler = || Occurrence::throughout(place.clone());
                let parts = elements.into_iter().map(|it| it.at.unwrap_or_else(filler));
                Some(Occurrence::new(place.clone(), len, parts))
            }
        };
        let value = Value::Child(node);
        Self { value, at }
    }

    /// The same, for any type.
    pub(super) fn gather(place: &P, container: &Container, elements: Vec<Self>) -> Self {
        let node = container.build(elements.iter().map(Self::datum));
        match holds_terms(container.element) {
            true => Self::container(place, node, elements),
            false => Self::plain(Value::Child(node)),
        }
    }

    pub(super) fn datum(&self) -> Datum<'_> {
        self.value.as_datum()
    }

    /// The slots of a term, which have these types.
    pub(super) fn slots(&self, slots: &[Slot]) -> Vec<Self> {
        let mut parts = Parts::within(self.at.as_ref().expect("a term has an occurrence"));
        let part = |slot: &Slot| {
            let datum = slot.of(self.datum().node());
            let at = core(slot.ty, datum).map(|_| parts.take().clone());
            let value = own(datum);
            Self { value, at }
        };
        slots.iter().map(part).collect()
    }

    /// An element that this option or sequence has.
    pub(super) fn element(&self, container: &Container, index: usize) -> Self {
        let node = self.datum().node();
        let datum = container.get(node, index).expect("it is within the length");
        let at = core(container.element, datum).and(self.at.as_ref());
        let is_alone = container.get(node, 1).is_none();
        let at = at.map(|at| if is_alone { at } else { at.part(index) }.clone());
        let value = own(datum);
        Self { value, at }
    }

    pub(super) fn elements(&self, container: &Container) -> impl Iterator<Item = Self> {
        (0..length(container, self.datum().node())).map(move |index| self.element(container, index))
    }
}
