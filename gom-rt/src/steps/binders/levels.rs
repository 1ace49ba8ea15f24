//! Runs steps under binders. They are shown fresh atoms in place of the bound ones, in the same
//! order, and those are bound again in what they return.

use super::atom::{self, Identity};
use super::atom_set::AtomSet;
use super::changes::close;
use super::rewrite::{self, Change, Memory, Site};
use crate::sort::{SlotType, SortInfo, Summary};
use crate::store::{Node, Value};
use std::cmp::Reverse;
use std::ops::Range;

/// The scopes around a node, from the outermost on.
#[derive(Default)]
pub struct Levels<'a> {
    patterns: Vec<(&'static SortInfo, &'a Node)>,
    /// For those that a step has run in, the serial numbers that stand for their binders.
    serials: Vec<Range<u64>>,
    /// For as many, what has been revealed and concealed there. The next step sees most of it again.
    memories: Vec<[Memory; 2]>,
}

impl<'a> Levels<'a> {
    #[inline]
    pub fn enter(&mut self, sort: &'static SortInfo, pattern: &'a Node) {
        self.patterns.push((sort, pattern));
    }

    /// The innermost scope, now that it holds `pattern`.
    #[inline]
    pub fn leave(&mut self, ty: SlotType, pattern: Node) -> Node {
        let &(sort, old) = self.patterns.last().expect("a scope was entered");
        if pattern == *old || !sort.has_pattern_steps() {
            self.pop();
            return pattern;
        }
        // Its binders may have moved, so they are numbered again.
        let opened = self.reveal(SlotType::Sort(sort), &pattern);
        self.pop();
        self.conceal(ty, close(sort, &opened))
    }

    #[inline]
    fn pop(&mut self) {
        self.patterns.pop();
        self.serials.truncate(self.patterns.len());
        self.memories.truncate(self.patterns.len());
    }

    /// What `steps` make of `parts`, whose types are given by their positions.
    pub fn build(
        &mut self,
        ty: SlotType,
        parts: &mut [Value],
        types: &dyn Fn(usize) -> SlotType,
        steps: &dyn Fn(&[Value]) -> Node,
    ) -> Node {
        for (index, part) in parts.iter_mut().enumerate() {
            if let Value::Child(node) = part {
                if types(index)
                    .summary(node)
                    .is_some_and(|it| it.reaches_past(0))
                {
                    *node = self.reveal(types(index), node);
                }
            }
        }
        self.conceal(ty, steps(parts))
    }

    fn reveal(&mut self, ty: SlotType, node: &Node) -> Node {
        for &(sort, pattern) in &self.patterns[self.serials.len()..] {
            let count = AtomSet::binders(sort, pattern).atoms.len();
            self.serials.push(atom::reserve(count));
            self.memories.push(Default::default());
        }
        match self.memories.last_mut() {
            Some([memory, _]) => {
                rewrite::raw(&mut Reveal(&self.serials), Site::root(ty, node), memory)
            }
            None => node.clone(),
        }
    }

    fn conceal(&mut self, ty: SlotType, node: Node) -> Node {
        // If nothing was revealed in this scope, there is nothing to conceal.
        match self.memories.get_mut(self.patterns.len().wrapping_sub(1)) {
            Some([_, memory]) => {
                rewrite::raw(&mut Conceal(&self.serials), Site::root(ty, &node), memory)
            }
            None => node,
        }
    }
}

struct Reveal<'s>(&'s [Range<u64>]);

impl Change for Reveal<'_> {
    fn affects(&self, summary: Summary, depth: u32) -> bool {
        summary.reaches_past(depth)
    }

    fn atom(&mut self, _: SlotType, atom: &Node, depth: u32) -> Option<Node> {
        let Identity::Bound(Reverse(index), position) = Identity::of(atom) else {
            return None;
        };
        let serials = self.0.iter().nth_back(index.checked_sub(depth)? as usize)?;
        Some(atom::fresh(serials.start + u64::from(position)))
    }
}

struct Conceal<'s>(&'s [Range<u64>]);

impl Change for Conceal<'_> {
    fn affects(&self, summary: Summary, _: u32) -> bool {
        summary.newest >= self.0[0].start
    }

    fn atom(&mut self, _: SlotType, atom: &Node, depth: u32) -> Option<Node> {
        let serial = Summary::of(atom).newest;
        let level = self.0.partition_point(|serials| serials.end <= serial);
        let position = serial.checked_sub(self.0.get(level)?.start)?;
        let index = depth + (self.0.len() - 1 - level) as u32;
        Some(atom::bound(index, position as u32))
    }
}
