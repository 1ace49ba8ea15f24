//! The theories of lists whose elements are of the list's own sort.

use super::Checker;
use super::body::Body;
use crate::diagnostic::Diagnostic;
use crate::model::{Arity, ModuleId, OperatorId, Step, Term, Theory, TheoryKind};
use crate::source::Span;
use crate::syntax::HookKind;
use crate::syntax::ast::{self, Item};
use crate::syntax::rust::Trees;

/// The hook that gives an operator its theory.
#[derive(Clone, Copy)]
pub(super) struct Declared {
    /// `None` is `Free`.
    kind: Option<TheoryKind>,
    header: Span,
}

/// Whether `first` does all that `second` does.
fn includes(first: Option<TheoryKind>, second: Option<TheoryKind>) -> bool {
    use TheoryKind::{Ac, Acu, Au, Fl};
    first == second
        || matches!(
            (first, second),
            (_, None) | (Some(Ac), Some(Fl)) | (Some(Acu), Some(Au))
        )
}

impl<'a> Checker<'a> {
    /// Notes each theory ahead of the hooks, since it decides how patterns are read.
    pub(super) fn declare_theories(&mut self, module: ModuleId) {
        for item in &self.units[module.0].syntax.items {
            let Item::Hook(hook) = item else { continue };
            let operator = self.own_operator(module, &self.target_name(module, hook).text);
            if let (Some(HookKind::Theory(kind)), Some(id)) =
                (HookKind::named(&hook.kind.text), operator)
            {
                let theory = &mut self.facts[id.0].theory;
                if theory.is_none_or(|first| first.kind != kind && includes(kind, first.kind)) {
                    *theory = Some(Declared {
                        kind,
                        header: hook.header,
                    });
                }
            }
        }
    }

    fn holds_own_sort(&self, operator: OperatorId) -> bool {
        matches!(self.program[operator].arity, Arity::Variadic(element) if element == self.type_of(operator))
    }

    /// The one that is declared, or else the default.
    pub(super) fn theory_of(&self, operator: OperatorId) -> Option<TheoryKind> {
        let declared = self.facts[operator.0].theory.and_then(|theory| theory.kind);
        let is_flat = self.holds_own_sort(operator) && !self.nests(operator);
        is_flat.then(|| declared.unwrap_or(TheoryKind::Fl))
    }

    /// Whether a list can hold a list of the same operator as one element.
    pub(super) fn nests(&self, operator: OperatorId) -> bool {
        let facts = &self.facts[operator.0];
        self.holds_own_sort(operator)
            && facts
                .theory
                .map_or(facts.production, |theory| theory.kind.is_none())
    }

    pub(super) fn add_theory(
        &mut self,
        module: ModuleId,
        hook: &'a ast::Hook,
        kind: Option<TheoryKind>,
    ) -> Option<()> {
        let id = self.target_operator(module, hook)?;
        let (name, operator) = (&hook.kind.text, &self.program[id]);
        if kind.is_some() && !self.holds_own_sort(id) {
            let label = match operator.arity {
                Arity::Fixed(_) => "this has a fixed arity".to_owned(),
                Arity::Variadic(element) => format!(
                    "this is a `{}` that holds `{}`",
                    self.program.type_name(self.type_of(id)),
                    self.program.type_name(element),
                ),
            };
            return self.fail(
                Diagnostic::error(format!(
                    "`{name}` needs a variadic operator over its own sort"
                ))
                .at(
                    hook.header,
                    format!("`{}` cannot have this theory", operator.name),
                )
                .and(operator.span, label),
            );
        }
        let is_sorted = matches!(kind, Some(TheoryKind::Ac | TheoryKind::Acu));
        if is_sorted && !self.program[operator.sort].binds.is_empty() {
            return self.fail(super::binders::sorted_pattern(operator, hook.header));
        }
        let declared = self.facts[id.0].theory?;
        if declared.header != hook.header {
            let message = format!("`{}` has two theories", operator.name);
            let diagnostic = if includes(declared.kind, kind) {
                Diagnostic::warning(message).at(hook.header, "this one is ignored")
            } else {
                Diagnostic::error(message).at(hook.header, "this one contradicts the other")
            };
            return self.fail(diagnostic.and(declared.header, "the other theory"));
        }
        let kind = kind?;
        let neutral = match kind {
            TheoryKind::Au | TheoryKind::Acu => self.neutral(module, id, hook.body),
            TheoryKind::Fl | TheoryKind::Ac => None,
        };
        let operator = &mut self.program[id];
        operator
            .make_empty
            .main
            .extend(neutral.clone().map(Step::Neutral));
        operator
            .make
            .main
            .push(Step::Theory(Theory { kind, neutral }));
        Some(())
    }

    fn neutral(&mut self, module: ModuleId, operator: OperatorId, body: Span) -> Option<Term> {
        let trees = self.rust(body)?;
        let term = &trees[usize::from(trees.at(0) == "return")..trees.seek(0, &[";"])];
        let ty = self.type_of(operator);
        let mut body = Body::of_rust(self, module, &trees);
        let expr = body.quoted(term, term.span()?)?;
        // The empty list is the neutral already, and `empty` must not call itself.
        body.term(&expr, Some(ty))
            .filter(|term| *term != Term::List(operator, Vec::new()))
    }

    pub(super) fn add_default_theories(&mut self) {
        for id in self.program.operator_ids() {
            let facts = &self.facts[id.0];
            if facts.broken
                || facts.production
                || facts.theory.is_some()
                || !self.holds_own_sort(id)
            {
                continue;
            }
            let operator = &mut self.program[id];
            let Some(step) = facts.first_step.filter(|_| facts.whole_step.is_none()) else {
                let theory = Theory {
                    kind: TheoryKind::Fl,
                    neutral: None,
                };
                operator.make.main.push(Step::Theory(theory));
                continue;
            };
            let name = &operator.name;
            let error = Diagnostic::error(format!(
                "`{name}` has hooks or rules, so it must name its theory"
            ))
            .at(
                step,
                "with this, the list is no longer flattened by default",
            )
            .and(operator.span, "a list of its own sort")
            .help(format!(
                "add `{name}:FL() {{}}` to flatten it, or `{name}:Free() {{}}` not to"
            ));
            self.report(error);
        }
    }
}
