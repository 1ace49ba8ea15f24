//! `rules(modulo)` and `make_all`: which operators have them, and what cannot go with them.

use super::Checker;
use super::body::Body;
use crate::diagnostic::Diagnostic;
use crate::model::{
    Arity, Constructor, Hook, ListItem, ModuleId, OperatorId, Pattern, Rule, Sight, Step, Term,
    Type, Wrapper,
};
use crate::sorted::SortedMap;
use crate::source::Span;
use crate::syntax::ast::{self, Expr, ExprKind, Item};
use crate::syntax::{self, HookKind, Moment};

impl<'a> Checker<'a> {
    /// Notes the theories, and the operators that are only commutative, once theories are declared.
    pub(super) fn declare_algebra(&mut self, module: ModuleId) {
        let mut commutes = SortedMap::new();
        for item in &self.units[module.0].syntax.items {
            let Item::Hook(hook) = item else { continue };
            let operator = self.own_operator(module, &self.target_name(module, hook).text);
            let (Some(HookKind::Laws), Some(id)) = (HookKind::named(&hook.kind.text), operator)
            else {
                continue;
            };
            for law in syntax::laws(self.sources, hook.body, &mut Vec::new()).unwrap_or_default() {
                let name = match &law.kind {
                    ExprKind::Variable { name, .. } => name.as_ref(),
                    ExprKind::Call(call) => call.heads.first(),
                    _ => None,
                };
                *commutes.get_or_insert(id, true) &= name.is_some_and(|n| n.text == "commutative");
            }
        }
        for id in Vec::from_iter(self.program.operators_of(module)) {
            let theory = self.theory_of(id);
            let algebra = &mut self.program[id].algebra;
            (algebra.theory, algebra.is_commutative) = (theory, commutes.get(&id) == Some(&true));
        }
    }

    /// Notes that a step, which may be another crate's, sees the whole list.
    pub(super) fn note_whole_step(&mut self, id: OperatorId, span: Span) {
        if matches!(self.program[id].arity, Arity::Variadic(_)) {
            self.facts[id.0].whole_step.get_or_insert(span);
            self.program[id].algebra.sight = Sight::Global;
        }
    }

    pub(super) fn add_make_all(&mut self, module: ModuleId, hook: &'a ast::Hook) -> Option<()> {
        let id = self.target_operator(module, hook)?;
        let operator = &self.program[id];
        let Arity::Variadic(element) = operator.arity else {
            let name = &operator.name;
            let error = Diagnostic::error(format!(
                "`{name}` has a fixed arity, so it takes no `make_all` hook"
            ))
            .at(hook.kind.span, "the wrong kind of hook")
            .and(operator.span, "declared here");
            return self.fail(error.help("write `make`"));
        };
        self.require_parameters(hook, 1)?;
        self.note_whole_step(id, hook.header);
        let (trees, name) = (self.rust(hook.body)?, &hook.parameters[0].text);
        let elements = Some(self.program.wrap(element, Wrapper::Sequence));
        let mut body = Body::of_rust(self, module, &trees);
        body.add_local(name, elements);
        body.rust.get_or_insert_default().elements = elements;
        let checked = Hook {
            span: hook.header,
            parameters: vec![name.clone()],
            assigns: false,
            body: body.hook(Constructor::Cons(id), Moment::Main, hook, &trees),
        };
        self.add_step(Constructor::Cons(id), Step::Hook(checked), hook.header);
        Some(())
    }

    /// Checks the patterns of a rule of `rules(modulo)`, and notes what it sees.
    pub(super) fn check_modulo_rule(&mut self, constructor: Constructor, rule: &Rule) {
        let id = constructor.operator();
        if self.program[id].algebra.theory.is_some() && matches!(rule.left, Pattern::List { .. }) {
            self.note_whole_step(id, rule.span);
        }
        let mut patterns = rule.patterns().into_iter();
        if let Some(error) = patterns.find_map(|pattern| self.fault(pattern)) {
            self.report(error.at(rule.span, "in this rule"));
        }
    }

    fn fault(&self, pattern: &Pattern) -> Option<Diagnostic> {
        let program = &self.program;
        let (operators, slices) = match pattern {
            Pattern::List {
                operators, items, ..
            } => (
                operators.clone(),
                items.iter().filter_map(ListItem::slice).collect(),
            ),
            Pattern::Node { heads, .. } => {
                let fixed = heads.iter().filter_map(|head| match head.constructor {
                    Constructor::Fixed(id) => Some(id),
                    _ => None,
                });
                (fixed.collect(), Vec::new())
            }
            _ => return None,
        };
        let (commuting, others): (Vec<OperatorId>, _) = (operators.iter())
            .partition(|&&id| program[id].algebra.sorts() || program[id].algebra.is_commutative);
        let name = &program[*commuting.first()?].name;
        if let Some(&other) = others
            .first()
            .filter(|_| !pattern.parts().iter().all(|p| **p == Pattern::Wildcard))
        {
            let other = &program[other].name;
            let message = format!("`{name}` matches in any order, and `{other}` does not");
            return Some(Diagnostic::error(message).help("write a rule for each"));
        }
        let is_named = slices.iter().any(|slice| **slice != Pattern::Wildcard);
        (slices.len() > 1 && is_named).then(|| {
            Diagnostic::error(format!(
                "a pattern on `{name}` has more than one list variable"
            ))
            .help("its elements match in any order, so one `x*` takes all the rest")
        })
    }

    /// Refuses steps of `insert` beside those that see the whole list, and finds how far those look.
    pub(super) fn finish_whole_lists(&mut self) {
        for id in self.program.operator_ids() {
            let is_own = self.program[self.module_of(id)].external_path.is_none();
            let Some(whole) = self.facts[id.0].whole_step.filter(|_| is_own) else {
                continue;
            };
            let (steps, name) = (&self.program[id].make, &self.program[id].name);
            let hook = steps.hooks().find(|hook| hook.parameters.len() != 1);
            let is_plain = |rule: &&Rule| {
                let has_theory = self.program[id].algebra.theory.is_some();
                !(rule.is_modulo && has_theory && matches!(rule.left, Pattern::List { .. }))
            };
            let rule = steps.rules().find(is_plain).map(|rule| rule.span);
            if let Some(step) = hook.map(|hook| hook.span).or(rule) {
                let error = Diagnostic::error(format!(
                    "`{name}` has steps for the whole list, and steps for one insertion"
                ))
                .at(step, "this sees a head and a tail")
                .and(whole, "this sees the whole list");
                self.report(error.help(match self.program[id].algebra.theory {
                    Some(_) => "use only `rules(modulo)` and `make_all` on this operator",
                    None => "without a theory, a list takes `make_all` or rules, but not both",
                }));
            } else if steps.memo {
                let error = Diagnostic::error(format!("`{name}` cannot have a `memo`")).at(
                    whole,
                    "this sees the whole list, and `memo` remembers insertions",
                );
                self.report(error.help("put the `memo` on an operator that builds the list"));
            } else if steps.main.iter().all(|step| match step {
                Step::Rules(rules) => {
                    (rules.iter()).all(|r| self.program.local_rule(id, r).is_some())
                }
                step => matches!(step, Step::Theory(_)),
            }) {
                self.program[id].algebra.sight = Sight::Local;
            }
        }
    }
}

impl Body<'_, '_> {
    /// `realMake` in a `make_all` hook, whose elements have the type `ty`.
    pub fn raw_list(
        &mut self,
        list: OperatorId,
        ty: Type,
        arguments: &[Expr],
        call: Span,
    ) -> Option<Term> {
        let [elements] = arguments else {
            let error = Diagnostic::error(
                "in `make_all`, `realMake` takes all the elements as one argument",
            )
            .at(call, "expected 1 argument");
            return self.fail(error.help("pass a slice, a `Vec`, an array or an iterator"));
        };
        Some(Term::RawList(
            list,
            ty,
            Box::new(self.term(elements, Some(ty))?),
        ))
    }
}
