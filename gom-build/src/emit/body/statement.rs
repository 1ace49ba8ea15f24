//! Statements.

use super::printer::{DEPTH, Form, Operand, Printer};
use crate::emit::syntax::{self, commas};
use crate::lower::modulo::tree::ListExpr;
use crate::lower::tree::{Attempt, Binding, Block, Holding, Source, Statement};
use crate::lower::value::{Expr, ValueId};
use crate::model::TheoryKind;
use crate::syntax::spelling;

impl<'a> Printer<'a> {
    pub fn statements(&mut self, block: &[Statement<'_>]) {
        block.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement<'_>) {
        match statement {
            Statement::Attempt(attempt) => self.nested(|printer| printer.attempt(attempt)),
            Statement::Switch(cases) => {
                for (position, (test, block)) in cases.iter().enumerate() {
                    let joint = if position == 0 { "" } else { "} else " };
                    let guard = self.guard(test, true);
                    self.open(&format!("{joint}if {guard}"));
                    self.statements(block);
                    self.forget_frame();
                    self.out.dedent();
                }
                self.line("}");
            }
            Statement::Test(test) => self.require(|printer| printer.guard(test, true)),
            Statement::Exists { block, wanted } => {
                let found = self.fresh("found");
                self.open(&format!("let {found} = '{found}:"));
                self.yields
                    .push([format!("break '{found} true"), ";".to_owned()]);
                self.statements(block);
                self.yields.pop();
                self.line("false");
                self.close_with("};");
                self.require(|_| if *wanted { found } else { format!("!{found}") });
            }
            Statement::Suffixes(position, next) => {
                let (next, position) = (self.bind(next), self.operand(*position).text);
                self.open(&format!("for {next} in {position}.suffixes()"));
                self.frame().is_loop = true;
            }
            Statement::Gather(sides, bindings) => self.gather(sides, bindings),
            Statement::Yield(values) => {
                let owned: Vec<_> = values.iter().map(|&id| self.operand(id).own()).collect();
                let [before, after] = self.yields.last().expect("a search is open");
                self.line(&match before.starts_with("break") {
                    true => format!("{before}{after}"),
                    false => format!("{before}{}{after}", syntax::tuple(&owned)),
                });
            }
            Statement::Evaluate(_) => unreachable!("a pass has replaced it"),
            Statement::Let(value, holding) => self.declare(*value, *holding),
            Statement::Expose(variable, value) => {
                let name = spelling::local(&self.scope.program[*variable].name);
                self.line(&format!("let {name} = {};", self.exposed(*value)));
            }
            Statement::Defer(variable, value) => {
                let name = spelling::local(&self.scope.program[*variable].name);
                self.line(&format!(
                    "let {name} = &rt::Deferred::new(|| {});",
                    self.operand(*value).own()
                ));
            }
            Statement::Modulo(action) => self.action(action),
            Statement::Apart(block) => self.apart(block),
            Statement::Rust(code) => {
                if self.frames.iter().any(|frame| frame.is_loop) {
                    // rustc refuses a bare `break` or `continue` here, which would have left our loop.
                    self.open(&format!("'__solution_{}:", self.rust.nesting));
                }
                let body = self.rust.statements(code);
                if !body.is_empty() {
                    self.out.verbatim(&body);
                }
            }
            Statement::Hook(number, arguments, assigned) => {
                self.hook(*number, arguments, assigned.as_deref())
            }
            Statement::Theory(kind, neutral, pair, new) => self.theory(*kind, *neutral, pair, new),
            Statement::Laws(step, arguments, terms) => {
                self.mark_laws();
                let term = self.laws(step, arguments, terms);
                self.give(&term);
            }
            Statement::Return { value, .. } => self.give(&self.operand(*value).own()),
            Statement::Spine(spine) => self.spine(spine),
            Statement::Repeat(arguments) => self.repeat(arguments),
            Statement::Jump(callee, arguments) => {
                let arguments = arguments.iter().map(|&id| self.operand(id).borrow());
                let arguments = commas(arguments.chain([format!("{DEPTH} + 1")]));
                let function = &self.current().1.tails[callee];
                self.leave_with(&format!("Self::{function}({arguments})"));
            }
        }
    }

    fn attempt(&mut self, attempt: &Attempt<'_>) {
        if let Source::Arm(arm) = attempt.source {
            let (place, text) = (
                self.scope.location(arm.span),
                self.scope.sources.text(arm.span),
            );
            self.out
                .verbatim(&format!("// {place}: {}", self.excerpt(text)));
        }
        let opens = matches!(
            attempt.block[0],
            Statement::Test(_) | Statement::Suffixes(..)
        );
        if matches!(attempt.source, Source::Arm(_)) && !opens {
            self.open("");
        }
        let outer = self.searching.take();
        let last_guard = attempt.block.iter().rposition(Statement::guards);
        let (tests, action) = attempt
            .block
            .split_at(last_guard.map_or(0, |last| last + 1));
        self.statements(tests);
        match (attempt.source, action.last(), &outer) {
            // A rule on a whole list has an attempt of its own for each way to find a match.
            (Source::Rule(rule), Some(Statement::Attempt(_)), _) => {
                self.searching = Some(self.describe(rule))
            }
            (Source::Rule(rule), ..) => self.mark_rule(&self.describe(rule)),
            (Source::Other, _, Some(rule)) => self.mark_rule(rule),
            (Source::Commute, ..) => self.mark_laws(),
            (Source::Arm(_) | Source::Other, ..) => {}
        }
        self.statements(action);
        self.searching = outer;
    }

    fn gather(&mut self, sides: &[Block<'_>], bindings: &[Binding<'_>]) {
        let side = self.reserve(None, "side");
        self.open(&format!("for {side} in 0..{}", sides.len()));
        let solutions = self.fresh("solutions");
        self.line(&format!("let mut {solutions} = ::std::vec::Vec::new();"));
        self.yields
            .push([format!("{solutions}.push("), ");".to_owned()]);
        for (number, block) in sides.iter().enumerate() {
            self.nested(|printer| {
                printer.open(&format!("if {side} == {number}"));
                printer.statements(block);
            });
        }
        self.yields.pop();
        let fields = self.fields(bindings);
        self.open(&format!("for {fields} in {solutions}"));
        self.lend_options(bindings);
        self.frame().is_loop = true;
    }

    /// A pattern that borrows from a tuple of owned values.
    fn fields(&mut self, bindings: &[Binding<'_>]) -> String {
        let field = |binding: &Binding<'_>| match self.values.is_copied(binding.value) {
            true => self.bind(binding),
            false => format!("ref {}", self.bind(binding)),
        };
        syntax::tuple(&bindings.iter().map(field).collect::<Vec<_>>())
    }

    /// A reference to an option is not yet its borrowed form.
    fn lend_options(&mut self, bindings: &[Binding<'_>]) {
        for binding in bindings {
            if let Operand {
                text,
                option: Some(_),
                ..
            } = self.operand(binding.value)
            {
                self.line(&format!("let {text} = rt::borrowed({text});"));
            }
        }
    }

    fn declare(&mut self, id: ValueId, holding: Holding) {
        let value = self.operand(id);
        let name = self.fresh(match self.values[id].expr {
            Expr::Call(built, _) | Expr::Raw(built, _) => {
                &self.scope.program[built.operator()].name
            }
            Expr::List(ListExpr::Gather(list, _)) => &self.scope.program[list].name,
            Expr::List(ListExpr::Pieces(_)) => "pieces",
            Expr::List(ListExpr::Without(..)) => "others",
            Expr::Splice(..) | Expr::Prepend(..) | Expr::List(_) => "list",
            Expr::Segment(..) => "slice",
            Expr::Sequence(_) => "sequence",
            Expr::Close(_) => "scope",
            Expr::Open(..) => "opened",
            Expr::Host(_) => "subject",
            _ => "value",
        });
        let (text, ty) = (&value.text, || self.scope.borrowed(self.values.type_of(id)));
        let (line, form) = match (holding, &value.form) {
            (Holding::Moved, _) => (format!("let {name} = {text};"), Form::Owned),
            (_, Form::Owned) => (format!("let {name} = {text};"), Form::Shared),
            (_, Form::Copied) => (format!("let {name}: {} = {text};", ty()), Form::Copied),
            (Holding::Borrowed | Holding::Shared, _) => {
                (format!("let {name}: {} = &{text};", ty()), Form::Reference)
            }
            (Holding::Copied | Holding::Cloned, _) => {
                // A reference is only copied, so that what the arms bind may outlive the `%match`.
                let copy = match holding {
                    Holding::Cloned => value.own(),
                    _ => format!("::core::clone::Clone::clone(&{text})"),
                };
                (
                    format!("let {name} = {copy};\nlet {name}: {} = &{name};", ty()),
                    Form::Reference,
                )
            }
        };
        self.line(&line);
        self.name(id, form.of(name));
    }

    fn hook(&mut self, number: usize, arguments: &[ValueId], assigned: Option<&[Binding<'_>]>) {
        let arguments = commas(arguments.iter().map(|&id| self.exposed(id)));
        let call = format!("Self::{}({arguments})", self.current().1.hooks[number]);
        let Some(assigned) = assigned else {
            return self.give_hook(number, &call);
        };
        let fields = self.fields(assigned);
        self.adopt();
        self.open(&format!("let {fields} = match {call}"));
        self.line("Err(arguments) => arguments,");
        self.open("Ok(term) =>");
        self.mark_hook(number);
        self.give("term");
        self.close_with("}");
        self.close_with("};");
        self.lend_options(assigned);
    }

    fn theory(
        &mut self,
        kind: TheoryKind,
        neutral: Option<ValueId>,
        pair: &[ValueId],
        new: &[Binding<'_>],
    ) {
        let neutral = neutral.map_or("None".to_owned(), |id| {
            format!("Some({})", self.borrowed(&[id]))
        });
        let (op, pair) = (
            self.scope.op(self.current().0.constructor),
            self.borrowed(pair),
        );
        let (applied, new) = (
            self.fresh("applied"),
            commas(new.iter().map(|new| self.bind(new))),
        );
        self.adopt();
        self.line(&format!(
            "let {applied} = {op}.apply(rt::Theory::{kind:?}, {neutral}, {pair});"
        ));
        self.open(&format!("let Some(({new})) = {applied}.pair() else"));
        self.mark_theory();
        self.give(&format!("{applied}.into_term()"));
        self.close_with("};");
    }
}
