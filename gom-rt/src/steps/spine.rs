//! Runs of one constructor that a rule copies, as `append` does with a list.

use super::tracing::is_tracing;
use crate::store::{Constants, Op, Slots};

/// How many nodes share one call. A longer run would gain little, and short lists pay for the room.
const RUN: usize = 32;

/// The slots of some nodes, each a child of the one before. It gives the lowest first.
pub struct Spine<'a, S, T> {
    op: Op<S, T>,
    nodes: [&'a S; RUN],
    len: usize,
}

impl<S: Constants, T: Slots> Op<S, T> {
    /// Follows `down` from `top`, which this constructor built, and also gives the term that it stops
    /// at. For a trace it takes one node, so that each shows its step.
    #[inline]
    pub fn spine<'a>(
        self,
        top: &'a S,
        down: impl Fn(T::Refs<'a>) -> &'a S,
    ) -> (Spine<'a, S, T>, &'a S) {
        let (mut nodes, mut len, mut below) = ([top; RUN], 0, top);
        let most = if is_tracing() { 1 } else { RUN };
        while let (true, Some(slots)) = (len < most, self.of(below)) {
            nodes[len] = below;
            (len, below) = (len + 1, down(slots));
        }
        (
            Spine {
                op: self,
                nodes,
                len,
            },
            below,
        )
    }
}

impl<'a, S: Constants, T: Slots> Iterator for Spine<'a, S, T> {
    type Item = T::Refs<'a>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.len = self.len.checked_sub(1)?;
        self.op.of(self.nodes[self.len % RUN])
    }
}
