//! The pieces of a list that a recursive rule builds, as `f(op(x, xs*)) -> op(f(x), f(op(xs*)))` does.
//! Merging them in one at a time, on the way back, would take quadratic time.

use crate::sort::Sort;
use crate::store::{Op, as_node};

/// How many pieces may wait, beyond one for each element that they have come to so far.
const SLACK: usize = 4096;

/// The pieces that go before the term which a call returns.
pub struct Parts<S> {
    /// The list that they make, once a rule has said so.
    op: Option<Op<S, (S, S)>>,
    pieces: Vec<S>,
    limit: usize,
}

/// The list of what `call` pushes and then returns.
#[inline(always)]
pub fn in_parts<S: Sort>(call: impl FnOnce(&mut Parts<S>) -> S) -> S {
    let mut parts = Parts {
        op: None,
        pieces: Vec::new(),
        limit: SLACK,
    };
    let last = call(&mut parts);
    match parts.op {
        Some(op) => parts.finish(op, last),
        None => last,
    }
}

impl<S: Sort> Parts<S> {
    /// Makes them the pieces of a list of `op`, unless they are another's already.
    #[inline]
    pub fn claim(&mut self, op: Op<S, (S, S)>) -> bool {
        self.op.get_or_insert(op).shape == op.shape
    }

    /// Adds a piece after the others.
    #[inline]
    pub fn push(&mut self, op: Op<S, (S, S)>, piece: S) {
        self.op = Some(op);
        self.pieces.push(piece);
        if self.pieces.len() > self.limit {
            // Where pieces cancel, memory should not grow with the number of calls.
            let merged = op.collect(&self.pieces);
            self.limit = SLACK + op.variadic().cursor(as_node(&merged)).count();
            self.pieces = vec![merged];
        }
    }

    #[inline(never)]
    fn finish(mut self, op: Op<S, (S, S)>, last: S) -> S {
        self.pieces.push(last);
        op.collect(&self.pieces)
    }
}
