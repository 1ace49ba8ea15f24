//! The pass that gives a local to each value that needs one: what is used again, and each call of
//! steps, so that those run from left to right, innermost first.

use super::modulo::tree::Action;
use super::tree::{Attempt, Block, Body, Holding, Source, Statement};
use super::value::{Expr, ValueId, Values};
use std::collections::{HashMap, HashSet};

/// A wider argument gets a local too. A node counts two, and each of its slots one more.
const MAX_INLINE: usize = 5;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Client {
    /// A term may be shared, or computed ahead.
    Rules,
    /// Terms are built where and when the user wrote them.
    Hook,
}

/// How many times each value is an operand in what is being built for the last time.
type Uses = HashMap<ValueId, usize>;

pub fn name<'a>(values: &Values<'a>, body: &mut Body<'a>, client: Client) {
    let (ready, named, out) = (body.statics.clone(), Vec::new(), Block::new());
    Namer {
        values,
        client,
        ready,
        named,
        out,
    }
    .block(&mut body.block, false);
}

struct Namer<'v, 'a> {
    values: &'v Values<'a>,
    client: Client,
    /// The values that a static, or a local in scope, holds.
    ready: HashSet<ValueId>,
    /// Those of locals, from the outermost on.
    named: Vec<ValueId>,
    out: Block<'a>,
}

impl<'a> Namer<'_, 'a> {
    /// `is_open` if what the block names before its first test stays named after it.
    fn block(&mut self, block: &mut Block<'a>, is_open: bool) {
        let outer = std::mem::take(&mut self.out);
        let mut kept = (!is_open).then_some(self.named.len());
        for mut statement in std::mem::take(block) {
            self.prepare(&mut statement);
            if statement.guards() {
                kept.get_or_insert(self.named.len());
            }
            let is_open = matches!(
                statement,
                Statement::Attempt(Attempt {
                    source: Source::Rule(_) | Source::Commute | Source::Other,
                    ..
                })
            );
            statement
                .blocks()
                .into_iter()
                .for_each(|inner| self.block(inner, is_open));
            if !matches!(statement, Statement::Evaluate(_)) {
                self.out.push(statement);
            }
        }
        for id in self.named.drain(kept.unwrap_or(self.named.len())..) {
            self.ready.remove(&id);
        }
        *block = std::mem::replace(&mut self.out, outer);
    }

    /// Names what `statement` needs named.
    fn prepare(&mut self, statement: &mut Statement<'a>) {
        match statement {
            Statement::Let(value, _) => self.note(*value),
            Statement::Laws(_, _, terms) => {
                terms.iter().for_each(|term| _ = self.operand(term.1, None));
            }
            Statement::Return { value, is_ready } => {
                *is_ready = self.ready.contains(value);
                if !*is_ready {
                    self.operands(*value, Some(&self.count_uses(*value)));
                }
            }
            Statement::Modulo(Action::Rewrite(.., value) | Action::Push(_, value)) => {
                self.operand(*value, Some(&self.count_uses(*value)));
            }
            Statement::Evaluate(value) => {
                self.hold(*value);
                let is_computed = matches!(self.values[*value].expr, Expr::Computed(..));
                if is_computed && !self.ready.contains(value) {
                    self.declare(*value, Holding::Shared);
                }
            }
            _ => statement.reads().into_iter().for_each(|id| self.hold(id)),
        }
    }

    fn note(&mut self, id: ValueId) {
        self.named.extend(self.ready.insert(id).then_some(id));
    }

    fn declare(&mut self, id: ValueId, holding: Holding) {
        self.out.push(Statement::Let(id, holding));
        if holding != Holding::Moved {
            self.note(id);
        }
    }

    /// Makes a value free to repeat until the block ends.
    fn hold(&mut self, id: ValueId) {
        if !self.ready.contains(&id) {
            self.operands(id, None);
            match &self.values[id].expr {
                Expr::Host(_) => self.declare(id, Holding::Borrowed),
                _ if self.values.builds(id) => self.declare(id, Holding::Shared),
                _ => {}
            }
        }
    }

    /// Returns the size of what stays inline. Without `uses`, later code may want the operands too.
    fn operands(&mut self, id: ValueId, uses: Option<&Uses>) -> usize {
        let expr = &self.values[id].expr;
        if !self.values.builds(id) {
            expr.operands()
                .into_iter()
                .for_each(|borrowed| self.hold(borrowed));
            return 0;
        }
        let sizes = expr
            .operands()
            .into_iter()
            .map(|id| 1 + self.operand(id, uses));
        2 + sizes.sum::<usize>()
    }

    fn operand(&mut self, id: ValueId, uses: Option<&Uses>) -> usize {
        if self.ready.contains(&id) {
            return 0;
        } else if self.values.plain_constant(id).is_some() {
            return 2;
        }
        let (size, has_steps) = (self.operands(id, uses), self.values.runs_steps(id));
        if self.client == Client::Hook || !self.values.builds(id) {
            return size;
        } else if uses.map_or(has_steps, |uses| uses.get(&id) > Some(&1)) {
            self.declare(id, Holding::Shared);
        } else if has_steps || size > MAX_INLINE {
            self.declare(id, Holding::Moved);
        } else {
            return size;
        }
        0
    }

    fn count_uses(&self, root: ValueId) -> Uses {
        let (mut uses, mut pending) = (Uses::new(), vec![root]);
        while let Some(id) = pending.pop() {
            for operand in self.values[id].expr.operands() {
                let count = uses.entry(operand).or_default();
                *count += 1;
                pending.extend((*count == 1 && !self.ready.contains(&operand)).then_some(operand));
            }
        }
        uses
    }
}
