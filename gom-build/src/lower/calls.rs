//! How a constructor is called, and which code may run steps.

use super::modulo::tree::Action;
use super::tree::{Body, Statement, walk};
use super::value::{Expr, ValueId, Values};
use crate::model::{Constructor, OperatorId, Program, Step};
use std::collections::HashSet;

/// How a constructor is called from its own module.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Call {
    /// It has no steps.
    Raw,
    /// Its only step is a theory, which gom-rt runs.
    Theory,
    /// Through gom-rt, which gives the whole list to its function of steps.
    Whole,
    /// Through its function of steps.
    Steps,
}

/// Where a theory stands among the steps. gom-rt's type of the same name says what each allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Alone,
    First,
    Later,
}

pub fn call(program: &Program, constructor: Constructor) -> Call {
    let steps = program.steps(constructor);
    match constructor {
        _ if !steps.is_wrapped() && steps.main.is_empty() => Call::Raw,
        Constructor::Cons(id) if program[id].algebra.is_whole() => Call::Whole,
        Constructor::Cons(id) if theory_place(program, id) == Place::Alone => Call::Theory,
        _ => Call::Steps,
    }
}

pub fn theory_place(program: &Program, id: OperatorId) -> Place {
    let (insert, empty) = (&program[id].make, &program[id].make_empty);
    let [Step::Theory(theory), others @ ..] = &insert.main[..] else {
        return Place::Later;
    };
    let is_empty_plain = match &empty.main[..] {
        [] => theory.neutral.is_none(),
        [Step::Neutral(neutral)] => theory.neutral.as_ref() == Some(neutral),
        _ => false,
    };
    match others {
        _ if !is_empty_plain || insert.is_wrapped() || empty.is_wrapped() => Place::Later,
        [] => Place::Alone,
        _ => Place::First,
    }
}

impl Values<'_> {
    /// Whether it does so itself, whatever its operands do.
    pub fn runs_steps(&self, id: ValueId) -> bool {
        match self[id].expr {
            Expr::Call(constructor, _) => call(self.program, constructor) != Call::Raw,
            Expr::Splice(..) | Expr::Prepend(..) | Expr::Segment(..) => true,
            Expr::Computed(..) | Expr::Converted(..) | Expr::Close(_) | Expr::List(_) => true,
            _ => false,
        }
    }

    /// The constructor of a constant without steps, which costs nothing to build.
    pub fn plain_constant(&self, id: ValueId) -> Option<Constructor> {
        match &self[id].expr {
            Expr::Call(constant, none) | Expr::Raw(constant, none)
                if none.is_empty() && !self.runs_steps(id) =>
            {
                Some(*constant)
            }
            _ => None,
        }
    }
}

pub fn may_recurse(values: &Values<'_>, body: &mut Body<'_>) -> bool {
    let (mut calls, mut pending, mut seen) = (!body.statics.is_empty(), Vec::new(), HashSet::new());
    walk(&mut body.block, &mut |statement| {
        calls |= matches!(
            statement,
            Statement::Hook(..) | Statement::Theory(..) | Statement::Jump(..)
        );
        calls |= matches!(
            statement,
            Statement::Modulo(Action::Hook(..) | Action::Push(..))
        );
        pending.extend(statement.reads());
    });
    while let Some(id) = pending.pop() {
        if seen.insert(id) {
            calls |= values.runs_steps(id);
            pending.extend(values[id].expr.operands());
        }
    }
    calls
}
