//! The pass that has a recursive function merge the pieces of its result once, at the end.
//!
//! In `f(op(x, xs*)) -> op(f(x), f(op(xs*)))`, each call would merge one piece into the list that the
//! next returns. Here a call pushes all its pieces but the last, and returns that one.

use super::tree::{Action, Fact, ListExpr};
use crate::lower::tree::{Attempt, Block, Function, Source, Statement, Test, walk};
use crate::lower::value::{Expr, ValueId, Values};
use crate::model::{Constructor, OperatorId, Sight};
use std::collections::HashSet;

pub fn find<'a>(
    values: &mut Values<'a>,
    function: &mut Function<'a>,
    cycles: &HashSet<OperatorId>,
) {
    let own = function.constructor;
    let is_plain_list =
        matches!(own, Constructor::Cons(id) if !values.program[id].algebra.is_whole());
    if is_plain_list || values.program.steps(own).is_wrapped() || cycles.contains(&own.operator()) {
        return;
    }
    let mut splitter = Splitter {
        values,
        own,
        is_contested: false,
    };
    let mut lists = HashSet::new();
    walk(&mut function.body.block, &mut |statement| {
        if let Statement::Return { value, .. } | Statement::Modulo(Action::Rewrite(.., value)) =
            statement
        {
            lists.extend(splitter.list(*value));
        }
    });
    (function.has_parts, splitter.is_contested) = (!lists.is_empty(), lists.len() > 1);
    splitter.block(&mut function.body.block);
}

struct Splitter<'v, 'a> {
    values: &'v mut Values<'a>,
    own: Constructor,
    /// Whether the function builds the lists of several operators so.
    is_contested: bool,
}

impl<'a> Splitter<'_, 'a> {
    fn block(&mut self, block: &mut Block<'a>) {
        for statement in block.iter_mut() {
            (statement.blocks().into_iter()).for_each(|inner| self.block(inner));
        }
        let (result, mut split) = match block.last() {
            Some(Statement::Return { value, .. }) => (*value, Block::new()),
            // A term that replaces the whole list is the result.
            Some(Statement::Modulo(Action::Rewrite(holder, taken, value))) => {
                let is_all = Test::Holds(*holder, Fact::HasExactly(taken.count()));
                (*value, vec![Statement::Test(is_all)])
            }
            _ => return,
        };
        let Some(list) = self.list(result).filter(|_| !self.has_repeated_call(block)) else {
            return;
        };
        split.extend((self.is_contested).then_some(Statement::Test(Test::Claim(list))));
        let (last, is_sure) = (block.len() - 1, split.is_empty());
        split.extend(self.split(list, result));
        if is_sure {
            block.splice(last.., split);
        } else {
            let attempt = Attempt {
                source: Source::Other,
                patterns: 0,
                block: split,
            };
            block.insert(last, Statement::Attempt(attempt));
        }
    }

    fn is_recursive_call(&self, id: ValueId) -> bool {
        let is_own = match self.values[id].expr {
            Expr::Call(callee @ Constructor::Fixed(_), _) => callee == self.own,
            Expr::List(ListExpr::Gather(list, _)) => Constructor::Cons(list) == self.own,
            _ => false,
        };
        is_own && !self.values[id].is_ground
    }

    /// The operator of a result that can be built in parts.
    fn list(&self, result: ValueId) -> Option<OperatorId> {
        let Expr::List(ListExpr::Gather(list, _)) = self.values[result].expr else {
            return None;
        };
        let algebra = &self.values.program[list].algebra;
        let can_regroup = algebra.theory.is_some() && algebra.sight != Sight::Global;
        let pieces = self.values[result].expr.operands();
        let recurses = pieces.len() > 1 && !self.calls_in_parts(&pieces).is_empty();
        (can_regroup && recurses && list != self.own.operator()).then_some(list)
    }

    /// The pieces that are a lone recursive call, or else one on the rest of a list. Other calls go
    /// through the function's entry, which may have kept their result.
    fn calls_in_parts(&self, pieces: &[ValueId]) -> Vec<ValueId> {
        let mut calls = pieces.to_vec();
        calls.retain(|&piece| self.is_recursive_call(piece));
        if calls.len() > 1 {
            calls.retain(|&call| self.reads_slice(call));
        }
        calls
    }

    fn reads_slice(&self, id: ValueId) -> bool {
        let is_slice = |operand: &ValueId| match self.values[*operand].expr {
            Expr::Tail(_) | Expr::Segment(..) | Expr::List(ListExpr::Without(..)) => true,
            Expr::List(_) => self.reads_slice(*operand),
            _ => false,
        };
        self.values[id].expr.operands().iter().any(is_slice)
    }

    /// The statements that return `result` in parts.
    fn split(&mut self, list: OperatorId, result: ValueId) -> Block<'a> {
        let pieces = self.values[result].expr.operands();
        let in_parts = self.calls_in_parts(&pieces);
        let (last, mut block) = (pieces.len() - 1, Block::new());
        for (at, mut piece) in pieces.into_iter().enumerate() {
            // A tail call becomes a round of the function's loop.
            let can_loop = at == last && matches!(self.own, Constructor::Fixed(_));
            if in_parts.contains(&piece) && !can_loop {
                let arguments = self.values[piece].expr.operands();
                let call = ListExpr::InParts(self.values.serial(), arguments);
                piece = self.values.intern(Expr::List(call), self.values[piece].ty);
            }
            block.push(match at == last {
                true => Statement::returning(piece),
                false => Statement::Modulo(Action::Push(list, piece)),
            });
        }
        block
    }

    /// Whether the rule needs the value of a recursive piece in another place too.
    fn has_repeated_call(&self, rule: &mut Block<'a>) -> bool {
        let (mut pending, mut seen) = (Vec::new(), HashSet::new());
        walk(rule, &mut |statement| pending.extend(statement.reads()));
        while let Some(id) = pending.pop() {
            if seen.insert(id) {
                pending.extend(self.values[id].expr.operands());
            } else if self.is_recursive_call(id) {
                return true;
            }
        }
        false
    }
}
