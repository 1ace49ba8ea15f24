//! The pattern compiler, which serves both rules and `%match`.
//!
//! Patterns are tried in written order, and the solutions of one in the order of their slices'
//! lengths. Every test opens a block that runs if it holds, and a search opens a loop, so failure is
//! just falling out of the block. Each rule or arm is written once, whatever precedes it.
//!
//! - `tree` shares the tests that rows have in common.
//! - `pattern` and `condition` write what is left of one row, and `guard` each test.
//! - `value` and `build` turn terms into expressions.
//! - `rules` and `arms` are the two clients.

mod arms;
mod build;
mod condition;
mod guard;
mod laws;
mod pattern;
mod rules;
mod tree;
mod value;

pub use build::write_grounds;
pub use rules::{Function, Loop};
pub use value::Values;

use super::code::Context;
use super::scope::Scope;
use super::writer::Writer;
use crate::model::{Type, VariableId};
use crate::names;
use heck::ToSnakeCase;
use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};
use value::{Expr, Operand, Origin, ValueId};

/// Whose code is being written.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Client {
    /// Rules: every local is ours, and a term may be shared, cached or computed ahead.
    Rules,
    /// The initializer of this ground term.
    Ground(ValueId),
    /// A hook: terms are built where and when the user wrote them.
    Hook(Context),
}

/// What ends with a block.
#[derive(Default)]
struct Block {
    locals: Vec<String>,
    known: Vec<ValueId>,
    is_loop: bool,
    /// Its label, if it holds a run of tests that leave it when they fail.
    exit: Option<String>,
}

/// The variables that a row has bound so far.
type Bindings = Vec<(VariableId, ValueId)>;

/// A function's body, or one `%match`, being written.
pub struct Body<'s, 'a, 'm> {
    scope: &'s Scope<'a, 'm>,
    client: Client,
    out: Writer,
    blocks: Vec<Block>,
    locals: HashSet<String>,
    /// The values that a local in scope already holds.
    known: HashMap<ValueId, Operand>,
    bindings: Bindings,
    /// Whether anything written so far may run steps.
    may_recurse: bool,
    function: Option<rules::State<'s>>,
}

impl<'s, 'a, 'm> Body<'s, 'a, 'm> {
    fn new(scope: &'s Scope<'a, 'm>, client: Client, depth: usize) -> Self {
        Self {
            scope,
            client,
            out: Writer::at(depth),
            blocks: vec![Block::default()],
            locals: HashSet::new(),
            known: HashMap::new(),
            bindings: Vec::new(),
            may_recurse: false,
            function: None,
        }
    }

    fn is_hook(&self) -> bool {
        matches!(self.client, Client::Hook(_))
    }

    fn line(&mut self, line: &str) {
        if self.is_hook() {
            self.out.verbatim(line)
        } else {
            self.out.line(line)
        }
    }

    /// Opens a block in which `locals`, taken from [`Self::reserve`], are bound.
    fn open(&mut self, head: &str, locals: Vec<String>) {
        self.line(format!("{head} {{").trim_start());
        self.out.enter();
        self.blocks.push(Block {
            locals,
            ..Block::default()
        });
    }

    fn forget_block(&mut self) {
        let block = self.blocks.pop().unwrap_or_default();
        for local in &block.locals {
            self.locals.remove(local);
        }
        for id in &block.known {
            self.known.remove(id);
        }
    }

    fn close_with(&mut self, line: &str) {
        self.forget_block();
        self.out.leave(line);
    }

    /// Runs `write`, and then closes the blocks that it opened and drops what it bound.
    fn nested<R>(&mut self, write: impl FnOnce(&mut Self) -> R) -> R {
        let (blocks, bindings) = (self.blocks.len(), self.bindings.len());
        let result = write(self);
        while self.blocks.len() > blocks {
            self.close_with("}");
        }
        self.bindings.truncate(bindings);
        result
    }

    /// A name that hides none in scope, for the next block to bind.
    fn reserve(&mut self, hint: &str) -> String {
        let is_plain = hint.bytes().all(|byte| byte.is_ascii_lowercase());
        let stem = if is_plain {
            hint.to_owned()
        } else {
            hint.to_snake_case()
        };
        let stem = if self.is_hook() {
            format!("__{stem}")
        } else {
            names::local(&stem)
        };
        let mut name = stem.clone();
        // Starting from the count keeps a long run of one hint from trying every number again.
        let mut number = if self.locals.len() > 16 {
            self.locals.len()
        } else {
            2
        };
        while !self.locals.insert(name.clone()) {
            name = format!("{}_{number}", stem.trim_end_matches('_'));
            number += 1;
        }
        name
    }

    /// A name for a `let` in the current block.
    fn fresh(&mut self, hint: &str) -> String {
        let name = self.reserve(hint);
        self.block().locals.push(name.clone());
        name
    }

    fn block(&mut self) -> &mut Block {
        self.blocks
            .last_mut()
            .expect("the outermost block stays open")
    }

    fn remember(&mut self, id: ValueId, operand: Operand) {
        if let Entry::Vacant(entry) = self.known.entry(id) {
            entry.insert(operand);
            self.block().known.push(id);
        }
    }

    fn intern(&self, expr: Expr<'a>, ty: Type) -> ValueId {
        self.scope.module.values.borrow_mut().intern(expr, ty)
    }

    /// The value of `text`, an expression that is free to repeat: a reference, or a scalar.
    fn place(&self, text: &str, ty: Type, origin: Origin) -> ValueId {
        self.intern(Expr::Place(text.to_owned(), origin), ty)
    }

    fn expr(&self, id: ValueId) -> Expr<'a> {
        self.scope.module.values.borrow().expr(id).clone()
    }

    fn type_of(&self, id: ValueId) -> Type {
        self.scope.module.values.borrow().ty(id)
    }

    fn bound(&self, variable: VariableId) -> Option<ValueId> {
        self.bindings
            .iter()
            .find(|binding| binding.0 == variable)
            .map(|binding| binding.1)
    }
}
