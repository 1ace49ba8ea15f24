//! Lowered trees as Rust. Every test opens a block that runs if it holds, and a search opens a loop.

mod control;
mod expression;
mod laws;
mod marks;
mod modulo;
mod printer;
mod statement;
mod test;

pub use printer::{Callees, DEPTH, PARTS, PIECES};

use super::code::{Role, Rust};
use super::scope::Scope;
use super::syntax;
use super::writer::Writer;
use crate::lower::tree::{Function, Quote};
use crate::model::QuoteId;
use printer::Printer;

pub fn rust<'a>(scope: &'a Scope<'a>, role: Option<Role>) -> Rust<'a> {
    Rust {
        scope,
        role,
        nesting: 0,
        quote,
    }
}

fn quote(rust: Rust<'_>, id: QuoteId) -> String {
    let nesting = rust.nesting + 1;
    let mut printer = Printer::new(Rust { nesting, ..rust }, None, 0);
    match &rust.scope.module.quotes[&id] {
        Quote::Term(value) => printer.operand(*value).own(),
        Quote::Match(body) => {
            printer.nested(|printer| {
                printer.open("");
                printer.statements(&body.block);
            });
            printer.out.into_fragment().trim_end().to_owned()
        }
    }
}

/// The body of the function that runs a constructor's main steps.
pub fn steps<'a>(scope: &'a Scope<'a>, function: &'a Function<'a>, callees: Callees<'a>) -> Writer {
    let mut printer = Printer::new(rust(scope, None), Some(&function.body), 2);
    printer.function = Some((function, callees));
    printer.nested(|printer| {
        printer.enter(function);
        printer.mark_round();
        if function.recalls_rounds() {
            let (op, locals) = (
                scope.op(function.constructor),
                scope.names.locals(function.constructor),
            );
            printer.give_if_some(&format!("{op}.recall_round({})", syntax::slots(locals)));
        }
        printer.statements(&function.body.block);
    });
    printer.out
}

/// Declares the ground terms of a module's rules.
pub fn write_grounds(scope: &Scope<'_>, out: &mut Writer) {
    for ground in &scope.module.grounds {
        let mut printer = Printer::new(rust(scope, None), Some(&ground.body), 1);
        let (name, ty) = (scope.ground(ground.value), printer.stored(ground.value));
        let start = format!("static {name}: rt::Ground<{ty}> = rt::Ground::new(");
        let is_one_line = !ground.may_recurse && ground.body.block.len() == 1;
        let value = is_one_line.then(|| printer.operand(ground.value).own());
        if let Some(value) = value.filter(|value| start.len() + value.len() < 96) {
            out.verbatim(&format!("{start}|| {value});"));
        } else {
            // Closures that lead to one another would count towards rustc's recursion limit.
            let function = name.to_lowercase();
            out.verbatim(&format!("{start}{function});"));
            out.open(&format!("fn {function}() -> {ty}"));
            printer.statements(&ground.body.block);
            out.append(printer.out);
            out.close();
        }
    }
}
