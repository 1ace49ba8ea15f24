//! A tree that is unfolded bit by bit.

use crate::generic::located::part::{Core, container, length};
use crate::hash::IdMap;
use crate::sort::{Constructor, SlotType};
use std::collections::VecDeque;
use std::ops::Range;

/// Two sorts may share a node.
pub type Key = (usize, usize);

pub fn key(core: Core<'_>) -> Key {
    // Containers get numbers just past the address of their sort.
    fn type_key(ty: SlotType) -> usize {
        match ty {
            SlotType::Container(it) => {
                type_key(it.element) + 1 + usize::from(container(ty).is_none()) * 16
            }
            _ => ty.id(),
        }
    }
    (type_key(core.ty), core.node.id())
}

pub fn constructor(core: Core<'_>) -> Option<&'static Constructor> {
    match core.ty {
        SlotType::Sort(sort) => Some(sort.constructor_of(core.node)),
        _ => None,
    }
}

pub fn is_leaf(core: Core<'_>) -> bool {
    let mut is_leaf = container(core.ty).is_none();
    if is_leaf {
        core.each_part(|_| is_leaf = false);
    }
    is_leaf
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum State {
    /// It may be unfolded.
    Open,
    /// With this entry of the other side.
    Paired(usize),
    /// In the result: a further use of an argument, unless one more turns up.
    Copy,
    /// In the result: a new node that was unfolded as this entry.
    Repeat(usize),
    /// It is within a pair.
    Covered,
}

pub struct Entry<'a> {
    /// `None` for an element that is empty.
    pub core: Option<Core<'a>>,
    pub state: State,
    pub parts: Range<usize>,
    pub level: Level,
}

/// Where an entry stands.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// It and all above it are nodes of the associative operator that was called.
    Joint,
    /// It and all above it are those, cells of lists, or sequences.
    Spine,
    Inner,
}

/// The arguments or the result, as far as they are unfolded.
#[derive(Default)]
pub struct Side<'a> {
    pub entries: Vec<Entry<'a>>,
    /// What is still to be unfolded. Spines go first, since steps run along them.
    pub queue: VecDeque<usize>,
    /// By key, the entries that wait for a partner. Some may have stopped waiting.
    pub waiting: IdMap<Key, VecDeque<usize>>,
}

impl<'a> Side<'a> {
    pub fn add(&mut self, core: Option<Core<'a>>, state: State, level: Level) -> usize {
        self.entries.push(Entry {
            core,
            state: core.map_or(State::Covered, |_| state),
            parts: 0..0,
            level,
        });
        self.entries.len() - 1
    }

    pub fn core(&self, index: usize) -> Core<'a> {
        self.entries[index]
            .core
            .expect("an empty element is covered")
    }

    /// A joint is rebuilt as a rule, so it is taken only for another joint.
    pub fn key(&self, index: usize) -> Key {
        let (ty, node) = key(self.core(index));
        match self.entries[index].level {
            Level::Joint => (usize::MAX, node),
            _ => (ty, node),
        }
    }

    pub fn enqueue(&mut self, index: usize) {
        match self.entries[index].level {
            Level::Joint | Level::Spine => self.queue.push_front(index),
            Level::Inner => self.queue.push_back(index),
        }
    }

    /// How many entries there will be after the next is unfolded, if there is one.
    pub fn next_size(&mut self) -> Option<usize> {
        loop {
            let entry = &self.entries[*self.queue.front()?];
            if let (State::Open, true, Some(core)) =
                (entry.state, entry.parts.is_empty(), entry.core)
            {
                let width = container(core.ty).map_or(0, |it| length(it, core.node));
                return Some(self.entries.len() + width);
            }
            self.queue.pop_front();
        }
    }

    pub fn take_waiting(&mut self, key: Key) -> Option<usize> {
        let waiting = self.waiting.get_mut(&key)?;
        let waits = |&index: &usize| matches!(self.entries[index].state, State::Open | State::Copy);
        std::iter::from_fn(|| waiting.pop_front()).find(waits)
    }

    /// The entries below the first `roots`, parents first and from left to right.
    pub fn in_order(&self, roots: usize) -> impl Iterator<Item = (usize, State)> {
        let mut stack: Vec<_> = (0..roots).rev().collect();
        std::iter::from_fn(move || {
            let index = stack.pop()?;
            stack.extend(self.entries[index].parts.clone().rev());
            Some((index, self.entries[index].state))
        })
    }
}

pub fn parts_of(core: Core<'_>) -> Vec<Option<Core<'_>>> {
    let mut parts = Vec::new();
    core.each_part(|part| parts.push(part));
    parts
}
