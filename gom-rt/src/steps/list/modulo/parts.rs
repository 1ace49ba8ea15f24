//! The pieces of a list that a recursive rule builds, as `f(op(x, xs*)) -> op(f(x), f(op(xs*)))` does.
//! Merging them in one at a time, on the way back, would take quadratic time.

use crate::sort::Sort;
use crate::store::{Op, as_node};

/// How many pieces may wait, beyond one for each element that they have come to so far.
const SLACK: usize = 4096;

/// The pieces that go before the term which a call returns.
pub struct Parts<S> {
    op: Op<S, (S, S)>,
    pieces: Vec<S>,
    limit: usize,
}

impl<S: Sort> Op<S, (S, S)> {
    /// The list of what `call` pushes and then returns.
    #[inline(always)]
    pub fn in_parts(self, call: impl FnOnce(&mut Parts<S>) -> S) -> S {
        let mut parts = Parts {
            op: self,
            pieces: Vec::new(),
            limit: SLACK,
        };
        let last = call(&mut parts);
        if parts.pieces.is_empty() {
            return last;
        }
        parts.pieces.push(last);
        parts.merge()
    }
}

impl<S: Sort> Parts<S> {
    /// Adds a piece after the others.
    #[inline]
    pub fn push(&mut self, piece: S) {
        self.pieces.push(piece);
        if self.pieces.len() > self.limit {
            // Where pieces cancel, memory should not grow with the number of calls.
            let merged = self.merge();
            self.limit = SLACK + self.op.variadic().cursor(as_node(&merged)).count();
            self.pieces = vec![merged];
        }
    }

    #[inline(never)]
    fn merge(&self) -> S {
        self.op.collect(&self.pieces)
    }
}
