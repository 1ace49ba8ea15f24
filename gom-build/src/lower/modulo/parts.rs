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
        list: None,
    };
    splitter.block(&mut function.body.block);
    function.parts = splitter.list;
}

struct Splitter<'v, 'a> {
    values: &'v mut Values<'a>,
    own: Constructor,
    /// The operator of the first such result.
    list: Option<OperatorId>,
}

impl<'a> Splitter<'_, 'a> {
    fn block(&mut self, block: &mut Block<'a>) {
        for statement in block.iter_mut() {
            statement
                .blocks()
                .into_iter()
                .for_each(|inner| self.block(inner));
        }
        let Some(mut last) = block.pop() else { return };
        match &mut last {
            Statement::Return { value, .. } => {
                if let Some(split) = self.split(*value, block) {
                    return block.extend(split);
                }
            }
            // A term that replaces the whole list is the result.
            Statement::Modulo(Action::Rewrite(holder, taken, value)) => {
                if let Some(mut split) = self.split(*value, block) {
                    let is_all = Test::Holds(*holder, Fact::HasExactly(taken.count()));
                    split.insert(0, Statement::Test(is_all));
                    block.push(Statement::Attempt(Attempt {
                        source: Source::Other,
                        patterns: 0,
                        block: split,
                    }));
                }
            }
            _ => {}
        }
        block.push(last);
    }

    /// The arguments of a call to the function itself.
    fn recursion(&self, id: ValueId) -> Option<Vec<ValueId>> {
        let expr = &self.values[id].expr;
        let is_own = match *expr {
            Expr::Call(callee @ Constructor::Fixed(_), _) => callee == self.own,
            Expr::List(ListExpr::Gather(list, _)) => Constructor::Cons(list) == self.own,
            _ => false,
        };
        (is_own && !self.values[id].is_ground).then(|| expr.operands())
    }

    /// The statements that return `result` in parts. `before` are those of its rule.
    fn split(&mut self, result: ValueId, before: &mut Block<'a>) -> Option<Block<'a>> {
        let Expr::List(ListExpr::Gather(list, _)) = self.values[result].expr else {
            return None;
        };
        let algebra = &self.values.program[list].algebra;
        let pieces = self.values[result].expr.operands();
        if algebra.theory.is_none()
            || algebra.sight == Sight::Global
            || list == self.own.operator()
            || pieces.len() < 2
            || !pieces.iter().any(|&piece| self.recursion(piece).is_some())
            || self.has_repeated_call(result, before)
            || *self.list.get_or_insert(list) != list
        {
            return None;
        }
        let (last, mut block) = (pieces.len() - 1, Block::new());
        for (at, mut piece) in pieces.into_iter().enumerate() {
            // A tail call becomes a round of the function's loop.
            let can_loop = at == last && matches!(self.own, Constructor::Fixed(_));
            if let Some(arguments) = self.recursion(piece).filter(|_| !can_loop) {
                let call = ListExpr::InParts(self.values.serial(), arguments);
                piece = self.values.intern(Expr::List(call), self.values[piece].ty);
            }
            block.push(match at == last {
                true => Statement::returning(piece),
                false => Statement::Modulo(Action::Push(piece)),
            });
        }
        Some(block)
    }

    /// Whether the rule needs the value of a recursive piece in another place too.
    fn has_repeated_call(&self, result: ValueId, before: &mut Block<'a>) -> bool {
        let (mut pending, mut seen) = (vec![result], HashSet::new());
        walk(before, &mut |statement| pending.extend(statement.reads()));
        while let Some(id) = pending.pop() {
            if seen.insert(id) {
                pending.extend(self.values[id].expr.operands());
            } else if self.recursion(id).is_some() {
                return true;
            }
        }
        false
    }
}
