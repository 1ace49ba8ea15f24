//! `%match` and backquotes, inside the user's Rust.

use super::pattern::Test;
use super::tree::{Action, Row};
use super::value::{Operand, Origin, ValueId};
use super::{Body, Client};
use crate::emit::code::{self, Context};
use crate::emit::scope::Scope;
use crate::emit::syntax::{self, Passing, passing};
use crate::model::{Arm, Match, Subject, Term, VariableId};
use crate::names;

impl<'s, 'a, 'm> Body<'s, 'a, 'm> {
    pub fn of_hook(scope: &'s Scope<'a, 'm>, context: Context) -> Self {
        Self::new(scope, Client::Hook(context), 0)
    }

    /// An owned value for `term`, as one expression.
    pub fn backquote(&mut self, term: &'a Term) -> String {
        match (term, self.term_type(term)) {
            (Term::Literal(literal), _) => syntax::literal(literal),
            (Term::Variable(id), _) if self.bound(*id).is_none() => {
                format!(
                    "rt::owned(&{})",
                    names::local(&self.scope.program[*id].name)
                )
            }
            (Term::Host(code), _) => match self.enclosed(code) {
                variable if syntax::is_identifier(&variable) => format!("rt::owned(&{variable})"),
                expression => expression,
            },
            (_, ty) => {
                let ty = ty.expect("only Rust code has no known type");
                let value = self.build(self.lower(term, ty));
                if passing(ty) == Passing::Text {
                    syntax::exposed(&value.text, ty)
                } else {
                    value.own()
                }
            }
        }
    }

    /// A `%match`, as a block.
    pub fn statement(mut self, statement: &'a Match) -> String {
        self.open("", Vec::new());
        let subjects: Vec<_> = statement
            .subjects
            .iter()
            .map(|subject| self.subject(subject, statement))
            .collect();
        let row = |arm: &'a Arm| {
            let mut tests = Vec::new();
            for (&subject, pattern) in subjects.iter().zip(&arm.patterns) {
                Test::push(&mut tests, subject, pattern);
            }
            Row {
                tests,
                action: Action::Arm(arm),
            }
        };
        self.rows(statement.arms.iter().map(row).collect());
        self.close_with("}");
        self.out.into_fragment().trim_end().to_owned()
    }

    /// Evaluates a subject. It is borrowed, unless an arm assigns to it.
    fn subject(&mut self, subject: &'a Subject, statement: &Match) -> ValueId {
        let (scope, id) = (self.scope, self.lower(&subject.term, subject.ty));
        if let (Term::Host(code), Passing::Term) = (&subject.term, passing(subject.ty)) {
            let is_assigned = |place: &str| {
                let mut bodies = statement
                    .arms
                    .iter()
                    .map(|arm| scope.sources.text(arm.body.span));
                bodies.any(|body| syntax::after_each(body, place).any(starts_assignment))
            };
            let text = scope.sources.text(code.span).trim();
            if is_assigned(text) {
                let (value, name) = (self.build(id), self.fresh("subject"));
                // A reference is only copied, so that what the arms bind may outlive the `%match`.
                let copy = match is_assigned(&format!("*{text}")) {
                    true => value.own(),
                    false => format!("::core::clone::Clone::clone(&{})", value.text),
                };
                self.line(&format!("let {name} = {copy};"));
                self.line(&format!(
                    "let {name}: {} = &{name};",
                    scope.borrowed(subject.ty)
                ));
                self.remember(id, Operand::place(name, subject.ty, Origin::Local));
                return id;
            }
        }
        self.hold(id);
        id
    }

    pub(super) fn arm(&mut self, arm: &'a Arm, tests: Vec<Test<'a>>) {
        let (scope, depth) = (self.scope, self.blocks.len());
        let head = syntax::comment_text(scope.sources.text(arm.span));
        self.out
            .verbatim(&format!("// {}: {head}", scope.location(arm.span)));
        self.tests(tests);
        if self.blocks.len() == depth {
            self.open("", Vec::new());
        }
        if let Some(condition) = &arm.condition {
            self.condition(condition);
        }
        self.expose(&arm.bindings);
        if self.blocks.iter().any(|block| block.is_loop) {
            // rustc refuses a bare `break` or `continue` here, which would have left our loop.
            self.open("'__solution:", Vec::new());
        }
        let Client::Hook(context) = self.client else {
            return;
        };
        let body = code::statements(scope, &arm.body, context);
        if !body.is_empty() {
            self.out.verbatim(&body);
        }
    }

    /// Declares pattern variables under the user's names.
    pub(super) fn expose(&mut self, variables: &[VariableId]) {
        for &id in variables {
            let Some(value) = self.bound(id) else {
                continue;
            };
            let (variable, value) = (&self.scope.program[id], self.hold(value));
            let value = match passing(variable.ty) {
                Passing::Text => syntax::exposed(&value.text, variable.ty),
                Passing::Term | Passing::Scalar => value.borrow(),
            };
            self.line(&format!("let {} = {value};", names::local(&variable.name)));
        }
    }
}

fn starts_assignment(text: &str) -> bool {
    text.trim_start()
        .strip_prefix('=')
        .is_some_and(|rest| !rest.starts_with(['=', '>']))
}
