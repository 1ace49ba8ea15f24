//! From syntax trees to the checked program.
//!
//! Checking goes on after an error, so that one run reports them all. A function that returns
//! `None` has reported why, or has met the consequence of an error that was reported before.

mod attributes;
mod binders;
mod body;
mod claims;
mod code;
mod computed;
mod condition;
mod containers;
mod deferred;
mod hooks;
mod ignored;
mod items;
mod java;
mod lookup;
mod matching;
mod modulo;
mod pattern;
mod quote;
mod reachability;
mod rules;
mod scopes;
mod signature;
mod stored_order;
mod term;
mod theories;

use crate::sorted::SortedSet;
use std::collections::{HashMap, HashSet};

#[cfg(feature = "cli")]
pub use claims::LAWS;

use crate::diagnostic::Diagnostic;
use crate::guarantees::Claims;
use crate::load::Unit;
use crate::model::{Builtin, ExternId, ModuleId, OperatorId, Program, SortId};
use crate::source::{Sources, Span};

/// The program and what it asks to have proved. They are sound only if no error was reported.
pub fn program(
    units: &[Unit],
    sources: &Sources,
    diagnostics: &mut Vec<Diagnostic>,
) -> (Program, Claims) {
    let mut checker = Checker {
        units,
        sources,
        diagnostics,
        program: Program::default(),
        scopes: Vec::new(),
        sorts: HashMap::new(),
        externs: HashMap::new(),
        operators: HashMap::new(),
        facts: Vec::new(),
        claims: Claims::default(),
    };
    checker.declare_signatures();
    checker.check_binders();
    for module in checker.program.module_ids() {
        checker.declare_theories(module);
        checker.declare_algebra(module);
        checker.declare_rust_names(module);
    }
    for module in checker.program.module_ids() {
        // Another crate has compiled its own hooks.
        if checker.program[module].external_path.is_none() {
            checker.check_hooks(module);
            checker.warn_of_ignored(module);
        } else {
            checker.note_foreign_steps(module);
        }
    }
    checker.add_default_theories();
    checker.finish_whole_lists();
    for (id, scope) in checker.program.module_ids().zip(&checker.scopes) {
        let others = scope.modules.iter().filter(|&&other| other != id);
        checker.program[id].imports = others.copied().collect();
    }
    scopes::check(&checker.program, &checker.claims, checker.diagnostics);
    reachability::warn(&checker.program, checker.diagnostics);
    stored_order::warn(&checker.program, checker.diagnostics);
    (checker.program, checker.claims)
}

struct Checker<'a> {
    /// In the order of `program.modules`, like `scopes`.
    units: &'a [Unit],
    sources: &'a Sources,
    diagnostics: &'a mut Vec<Diagnostic>,
    program: Program,
    scopes: Vec<Scope<'a>>,
    sorts: HashMap<&'a str, Vec<SortId>>,
    externs: HashMap<&'a str, Vec<ExternId>>,
    operators: HashMap<&'a str, Vec<OperatorId>>,
    /// In the order of `program.operators`.
    facts: Vec<Facts>,
    claims: Claims,
}

/// What one module sees.
#[derive(Default)]
struct Scope<'a> {
    /// Itself, and what it imports, directly or not.
    modules: SortedSet<ModuleId>,
    builtins: HashSet<Builtin>,
    /// Whether one of those modules has an import that did not load, which could declare anything.
    incomplete: bool,
    /// The names that its Rust items may declare.
    rust_names: HashSet<&'a str>,
}

/// What checking needs to know of an operator, and the emitter does not.
#[derive(Default)]
struct Facts {
    /// Its declaration has an error, so its uses are not checked.
    broken: bool,
    /// It is declared with `->`.
    production: bool,
    theory: Option<theories::Declared>,
    /// The first hook or rule that gives it a step.
    first_step: Option<Span>,
    /// The first that sees its whole list.
    whole_step: Option<Span>,
}

impl Checker<'_> {
    fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    fn fail<T>(&mut self, diagnostic: Diagnostic) -> Option<T> {
        self.report(diagnostic);
        None
    }
}

/// Like `collect` into an `Option`, but goes on after a failure.
fn all<T>(results: impl IntoIterator<Item = Option<T>>) -> Option<Vec<T>> {
    let results: Vec<_> = results.into_iter().collect();
    results.into_iter().collect()
}
