//! Warns of what is written and has no effect. All of it compiles in Java Gom.

use super::Checker;
use super::body::Body;
use crate::diagnostic::Diagnostic;
use crate::model::{Arity, Builtin, ModuleId, Pattern, Rule, Step, Steps, TheoryKind, Type};
use crate::source::Span;
use crate::syntax::HookKind;
use crate::syntax::ast::{self, Expr, ExprKind, Item, Scope};
use crate::syntax::rust::{self, Trees};

impl Checker<'_> {
    pub(super) fn warn_of_ignored(&mut self, module: ModuleId) {
        let syntax = &self.units[module.0].syntax;
        let mut found = Vec::new();
        for item in &syntax.items {
            match item {
                // In ASDL, a constant has no other spelling.
                Item::Sort(sort, operators, _) if sort.span.file == syntax.name.span.file => {
                    found.extend(
                        operators
                            .iter()
                            .filter_map(|one| self.alias(module, sort, one)),
                    );
                }
                Item::Hook(hook) => {
                    found.extend(
                        [
                            parameters(hook),
                            self.qualifier(module, hook),
                            self.theory_body(hook),
                        ]
                        .into_iter()
                        .flatten(),
                    );
                }
                _ => {}
            }
        }
        for operator in self
            .program
            .operators_of(module)
            .map(|id| &self.program[id])
        {
            found.extend(
                [&operator.make, &operator.make_empty]
                    .into_iter()
                    .flat_map(unreachable_steps),
            );
        }
        self.diagnostics.extend(found);
    }

    /// `Name = String`
    fn alias(
        &self,
        module: ModuleId,
        sort: &ast::Name,
        operator: &ast::Operator,
    ) -> Option<Diagnostic> {
        let name = &operator.name.text;
        let is_type = Builtin::importable(name)
            .or(Builtin::rust_named(name))
            .is_some()
            || self.scopes[module.0]
                .modules
                .iter()
                .any(|&other| self.own_type(other, name).is_some());
        (operator.span == operator.name.span && is_type && *name != sort.text).then(|| {
            Diagnostic::warning(format!("this declares a constant named `{name}`, which holds no value"))
                .at(operator.span, format!("not the sort `{name}`"))
                .help(format!("put the sort in a slot, as in `{}(value:{name})`, or write `{name}()` for the constant", sort.text))
        })
    }

    /// The `a` of `a.op:make`. Before a module's name, it is Java's package.
    fn qualifier(&self, module: ModuleId, hook: &ast::Hook) -> Option<Diagnostic> {
        let (qualifier, own) = (hook.qualifier.as_ref()?, &self.program[module].name);
        let is_read = hook.scope == Some(Scope::Module)
            || [&qualifier.text, &hook.target.text].contains(&own)
            || self.target_name(module, hook).text != hook.target.text;
        (!is_read).then(|| {
            Diagnostic::warning(format!("`{}.` is ignored", qualifier.text)).at(
                qualifier.span,
                "neither this module nor the sort of an operator",
            )
        })
    }

    fn theory_body(&self, hook: &ast::Hook) -> Option<Diagnostic> {
        let HookKind::Theory(theory) = HookKind::named(&hook.kind.text)? else {
            return None;
        };
        let (name, trees) = (&hook.kind.text, rust::trees(self.sources, hook.body));
        let with_neutral = match theory {
            Some(TheoryKind::Au | TheoryKind::Acu) => {
                let trees = trees.ok()?;
                let rest = trees.get(trees.seek(0, &[";"]) + 1..)?.span()?;
                let warning =
                    Diagnostic::warning(format!("the body of `{name}` is one term, its neutral"));
                return Some(warning.at(rest, "this is ignored"));
            }
            Some(TheoryKind::Ac) => "a theory with a neutral is `ACU`",
            Some(TheoryKind::Fl) => "a theory with a neutral is `AU`",
            None => "code belongs in a `make_insert` or `make_empty` hook",
        };
        let warning = Diagnostic::warning(format!("`{name}` takes no body"));
        let body = trees.map_or(Some(hook.body), |trees| trees.span())?;
        Some(warning.at(body, "this is ignored").help(with_neutral))
    }
}

impl Body<'_, '_> {
    /// `x*` in a term, where `x` is no list.
    pub fn warn_of_ignored_star(&mut self, term: &Expr) {
        let ExprKind::Variable {
            name: Some(name),
            starred: true,
        } = &term.kind
        else {
            return;
        };
        let program = &self.checker.program;
        let is_list = |ty| match ty {
            Type::Sort(sort) => (program[sort].operators.iter())
                .any(|&id| matches!(program[id].arity, Arity::Variadic(_))),
            Type::Builtin(builtin) => builtin == Builtin::ATermList,
            Type::Extern(_) => false,
            Type::Wrapped(..) => true,
        };
        if let Some(ty) = self.type_of_name(&name.text).filter(|&ty| !is_list(ty)) {
            let label = format!(
                "`{}` is one `{}`, not a list",
                name.text,
                program.type_name(ty)
            );
            self.checker
                .report(Diagnostic::warning("this `*` is ignored").at(term.span, label));
        }
    }
}

/// The other kinds of hook use their parameters, or refuse them.
fn parameters(hook: &ast::Hook) -> Option<Diagnostic> {
    use HookKind::{Block, Import, Interface, Theory};
    let all = hook
        .parameters
        .first()?
        .span
        .to(hook.parameters.last()?.span);
    matches!(
        HookKind::named(&hook.kind.text)?,
        Theory(_) | Block | Import | Interface
    )
    .then(|| {
        Diagnostic::warning(format!("`{}` takes no parameters", hook.kind.text))
            .at(all, "this is ignored")
    })
}

/// The steps after a neutral, and the hooks after a rule that always applies.
fn unreachable_steps(steps: &Steps) -> Vec<Diagnostic> {
    let (mut follows_neutral, mut last_rule) = (false, None);
    let mut found = Vec::new();
    let unreachable = |what: &str, span: Span| {
        Diagnostic::warning(format!("this {what} is unreachable")).at(span, "never run")
    };
    let neutral = "the theory before it makes the empty list its neutral";
    for step in &steps.main {
        match (step, last_rule) {
            (Step::Neutral(_), _) => follows_neutral = true,
            (Step::Hook(hook), _) if follows_neutral => {
                found.push(unreachable("hook", hook.span).note(neutral))
            }
            (Step::Rules(rules), _) if follows_neutral => {
                found.extend(
                    rules
                        .iter()
                        .map(|rule| unreachable("rule", rule.span).note(neutral)),
                );
            }
            (Step::Hook(hook), Some(rule)) => found
                .push(unreachable("hook", hook.span).and(rule, "this earlier rule always applies")),
            (Step::Rules(rules), None) => {
                last_rule = rules
                    .iter()
                    .find(|rule| always_applies(rule))
                    .map(|rule| rule.span)
            }
            _ => {}
        }
    }
    found
}

fn always_applies(rule: &Rule) -> bool {
    let Pattern::Node { arguments, .. } = &rule.left else {
        return false;
    };
    let takes_all = |(at, argument): (usize, &Pattern)| match argument {
        Pattern::Variable(_) => !arguments[..at].contains(argument),
        other => *other == Pattern::Wildcard,
    };
    rule.condition.is_none() && arguments.iter().enumerate().all(takes_all)
}
