//! Resolves `laws` and `equations` hooks. What they guarantee is for `crate::guarantees` to judge.

use super::body::Body;
use super::{Checker, all};
use crate::diagnostic::{Diagnostic, did_you_mean};
use crate::guarantees::{EquationBlock, Law, LawBlock, WrittenEquation};
use crate::model::{ModuleId, OperatorId, Term, Type};
use crate::syntax::ast::{self, Arguments, Call, Expr, ExprKind, Item, Name};
use crate::syntax::{self, HookKind};

pub const LAWS: &str = "associative commutative idempotent nilpotent involutive neutral absorbent inverse distributive multiple";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum RulesKind {
    Plain,
    Convergent,
    Modulo,
}

impl Checker<'_> {
    pub(super) fn rules_kind(&mut self, hook: &ast::Hook) -> RulesKind {
        let (kind, rest) = match &hook.parameters[..] {
            [first, rest @ ..] if first.text == "convergent" => (RulesKind::Convergent, rest),
            [first, rest @ ..] if first.text == "modulo" => (RulesKind::Modulo, rest),
            all => (RulesKind::Plain, all),
        };
        if let Some(other) = rest.first() {
            let message = match &*other.text {
                "convergent" | "modulo" => "`rules` takes one parameter at most".to_owned(),
                name => format!("`rules` takes no parameter `{name}`"),
            };
            self.report(Diagnostic::error(message).at(other.span, "unexpected here").help(
                "write `rules()`, `rules(modulo)` to match modulo theories, or `rules(convergent)` to have the rules proved",
            ));
        }
        kind
    }

    pub(super) fn add_laws(&mut self, module: ModuleId, hook: &ast::Hook) -> Option<()> {
        self.require_parameters(hook, 0);
        let written = syntax::laws(self.sources, hook.body, self.diagnostics);
        let operator = self.target_operator(module, hook)?;
        let ty = self.type_of(operator);
        let laws = all(written?
            .iter()
            .map(|law| Some((Body::of_rule(self, module).law(law, ty)?, law.span))))?;
        self.claims.laws.push(LawBlock {
            operator,
            span: hook.header,
            laws,
        });
        Some(())
    }

    pub(super) fn add_equations(&mut self, module: ModuleId, hook: &ast::Hook) -> Option<()> {
        self.target(module, hook);
        self.require_parameters(hook, 0);
        let written = syntax::equations(self.sources, hook.body, self.diagnostics);
        let equations = all(written
            .iter()
            .map(|equation| Body::of_rule(self, module).equation(equation)))?;
        self.claims.equations.push(EquationBlock {
            module,
            span: hook.header,
            equations,
        });
        Some(())
    }

    /// Notes which operators of another crate's module may have steps, since those are not read.
    pub(super) fn note_foreign_steps(&mut self, module: ModuleId) {
        for item in &self.units[module.0].syntax.items {
            let Item::Hook(hook) = item else { continue };
            let operators: Vec<_> = match HookKind::named(&hook.kind.text) {
                Some(HookKind::Make(..) | HookKind::MakeAll) => self
                    .own_operator(module, &self.target_name(module, hook).text)
                    .into_iter()
                    .collect(),
                Some(HookKind::Rules) => {
                    let rules = syntax::rules(self.sources, hook.body, &mut Vec::new());
                    let names = rules.iter().flat_map(|rule| heads(&rule.left));
                    names
                        .filter_map(|name| self.own_operator(module, &name.text))
                        .collect()
                }
                Some(HookKind::Equations | HookKind::Laws) => {
                    self.program.operators_of(module).collect()
                }
                _ => continue,
            };
            let is_modulo = hook
                .parameters
                .first()
                .is_some_and(|first| first.text == "modulo");
            for &id in &operators {
                let sees_all = match HookKind::named(&hook.kind.text) {
                    Some(HookKind::Rules) => is_modulo && self.program[id].algebra.theory.is_some(),
                    kind => kind == Some(HookKind::MakeAll),
                };
                if sees_all {
                    self.note_whole_step(id, hook.header);
                }
            }
            self.claims.foreign.extend(
                operators
                    .into_iter()
                    .map(|operator| (operator, hook.header)),
            );
        }
    }
}

fn heads(pattern: &Expr) -> &[Name] {
    match &pattern.kind {
        ExprKind::Alias(_, inner) => heads(inner),
        ExprKind::Call(call) => &call.heads,
        _ => &[],
    }
}

/// `name`, or `name(arguments)`.
fn plain_call(expr: &Expr) -> Option<(&Name, &[Expr])> {
    match &expr.kind {
        ExprKind::Variable {
            name: Some(name),
            starred: false,
        } => Some((name, &[])),
        ExprKind::Call(Call {
            heads,
            lenient: false,
            arguments: Arguments::Positional(arguments),
        }) if heads.len() == 1 => Some((&heads[0], arguments)),
        _ => None,
    }
}

impl Body<'_, '_> {
    fn law(&mut self, expr: &Expr, ty: Type) -> Option<Law> {
        let Some((name, arguments)) = plain_call(expr) else {
            return self.fail(
                Diagnostic::error("expected a law")
                    .at(expr.span, "such as `associative` or `neutral(zero())`"),
            );
        };
        let name = &*name.text;
        let example = match (name, arguments) {
            ("associative", []) => return Some(Law::Associative),
            ("commutative", []) => return Some(Law::Commutative),
            ("idempotent", []) => return Some(Law::Idempotent),
            ("nilpotent", []) => return Some(Law::Nilpotent),
            ("involutive", []) => return Some(Law::Involutive),
            ("neutral", [term]) => return self.constant(term, ty).map(Law::Neutral),
            ("absorbent", [term]) => return self.constant(term, ty).map(Law::Absorbent),
            ("inverse", [operator]) => return self.operator(operator, ty).map(Law::Inverse),
            ("distributive", [operator]) => {
                return self.operator(operator, ty).map(Law::Distributive);
            }
            ("multiple", [operator]) => return self.operator(operator, ty).map(Law::Multiple),
            ("multiple", _) => "takes one operator, as in `multiple(times)`".to_owned(),
            ("neutral" | "absorbent", _) => format!("takes one term, as in `{name}(zero())`"),
            ("inverse", _) => "takes one operator, as in `inverse(neg)`".to_owned(),
            ("distributive", _) => "takes one operator, as in `distributive(add)`".to_owned(),
            _ if LAWS.split(' ').any(|law| law == name) => "takes no argument".to_owned(),
            _ => {
                let known = || format!("the laws are {}", LAWS.replace(' ', ", "));
                let error =
                    Diagnostic::error(format!("unknown law `{name}`")).at(expr.span, "not a law");
                return self
                    .fail(error.help(did_you_mean(name, LAWS.split(' ')).unwrap_or_else(known)));
            }
        };
        self.fail(
            Diagnostic::error(format!("`{name}` {example}"))
                .at(expr.span, "the wrong number of arguments"),
        )
    }

    /// A ground term. A law has no variables, so a constant alone needs no parentheses.
    fn constant(&mut self, expr: &Expr, ty: Type) -> Option<Term> {
        let Some((name, [])) = plain_call(expr) else {
            return self.term(expr, Some(ty));
        };
        let call = Call {
            heads: vec![name.clone()],
            lenient: false,
            arguments: Arguments::Positional(Vec::new()),
        };
        self.term(
            &Expr {
                kind: ExprKind::Call(call),
                span: expr.span,
            },
            Some(ty),
        )
    }

    fn operator(&mut self, expr: &Expr, ty: Type) -> Option<OperatorId> {
        let Some((name, [])) = plain_call(expr) else {
            return self.fail(
                Diagnostic::error("expected the name of an operator")
                    .at(expr.span, "write the name alone"),
            );
        };
        Some(
            self.checker
                .find_callee(self.module, name, Some(ty))?
                .operator(),
        )
    }

    fn equation(&mut self, equation: &ast::Rule) -> Option<WrittenEquation> {
        let sides = [&equation.left, &equation.right];
        if equation.condition.is_some() {
            return self.fail(
                Diagnostic::error("conditions are outside what completion can decide")
                    .at(equation.span, "this equation has a condition")
                    .help("write it as a rule of another operator, in `rules()`"),
            );
        }
        let Some(ty) = sides.iter().find_map(|side| self.head_type(side)) else {
            let is_call = |side: &&Expr| matches!(side.kind, ExprKind::Call(_));
            if let Some((name, _)) = sides.into_iter().filter(is_call).find_map(plain_call) {
                // This reports the unknown operator.
                self.checker.find_callee(self.module, name, None)?;
            }
            let error = Diagnostic::error("one side of an equation must start with an operator");
            return self.fail(
                error
                    .at(equation.span, "neither does")
                    .help("a constant is written with `()`"),
            );
        };
        // Either side may be the one that is matched, so both bind variables.
        all(sides.map(|side| self.pattern(side, ty)))?;
        let [left, right] = sides.map(|side| self.term(side, Some(ty)));
        Some(WrittenEquation {
            span: equation.span,
            left: left?,
            right: right?,
        })
    }
}
