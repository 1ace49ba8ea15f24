//! The lines that say where a step comes from. A trace reads them too.

use super::PIECES;
use super::printer::{Described, Printer};
use crate::emit::syntax::{self, commas};
use crate::lower::Call;
use crate::model::{Rule, Step};
use crate::source::Span;

impl Printer<'_> {
    /// The start of some Gom, fit for a comment.
    pub fn excerpt(&self, text: &str) -> String {
        let mut text = syntax::comment_text(text);
        if let Some((end, _)) = text.char_indices().nth(120) {
            text.replace_range(end.., "…");
        }
        text
    }

    fn mark(&mut self, kind: &str, span: Span, comment: &str) {
        let place = self.scope.location(span);
        (self.out).verbatim(&format!("rt::step!({kind}{place:?}); // {comment}"));
    }

    pub fn describe(&self, rule: &Rule) -> Described {
        let text = rule.derived.as_deref();
        Described {
            span: rule.span,
            text: self.excerpt(text.unwrap_or(self.scope.sources.text(rule.span))),
        }
    }

    pub fn mark_rule(&mut self, rule: &Described) {
        self.mark("", rule.span, &rule.text);
    }

    pub fn mark_hook(&mut self, number: usize) {
        let steps = self.scope.program.steps(self.current().0.constructor);
        let mut hooks = steps.main.iter().filter_map(|step| match step {
            Step::Hook(hook) => Some(hook.span),
            _ => None,
        });
        if let Some(span) = hooks.nth(number) {
            self.mark("", span, &self.excerpt(self.scope.sources.text(span)));
        }
    }

    fn declaration(&self) -> Span {
        self.scope.program[self.current().0.constructor.operator()].span
    }

    pub fn mark_theory(&mut self) {
        self.mark("", self.declaration(), "its theory");
    }

    pub fn mark_laws(&mut self) {
        self.mark("laws ", self.declaration(), "its laws");
    }

    /// Names the arguments, where control comes by without a call of the function that others call.
    pub fn mark_round(&mut self) {
        let (scope, function) = (self.scope, self.current().0);
        let kind = match function.has_parts {
            true => "piece",
            false if function.is_on_cycle || function.repetition.is_some() => "round",
            false => return,
        };
        let operator = format!("{:?}", scope.program[function.constructor.operator()].name);
        let arguments = match scope.call(function.constructor) {
            Call::Whole => PIECES.to_owned(),
            _ => commas(scope.names.locals(function.constructor)),
        };
        self.line(&format!(
            "rt::step!({kind} {});",
            commas([operator, arguments])
        ));
    }

    /// Returns the term that a hook gives, if it does.
    pub fn give_hook(&mut self, number: usize, call: &str) {
        self.open(&format!("if let Some(term) = {call}"));
        self.mark_hook(number);
        self.give("term");
        self.close_with("}");
    }
}
