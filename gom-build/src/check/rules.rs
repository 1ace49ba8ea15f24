//! Checks a block of rules, and gives a step to each constructor that heads one.

use crate::sorted::SortedMap;

use super::Checker;
use super::body::Body;
use super::claims::RulesKind;
use crate::diagnostic::Diagnostic;
use crate::guarantees::ConvergentBlock;
use crate::model::{Constructor, ModuleId, Pattern, Rule, Step};
use crate::syntax::{self, ast, ast::ExprKind};

impl Checker<'_> {
    pub(super) fn add_rules(&mut self, module: ModuleId, hook: &ast::Hook) {
        let mut steps: SortedMap<Constructor, Vec<Rule>> = SortedMap::new();
        let kind = self.rules_kind(hook);
        for rule in syntax::rules(self.sources, hook.body, self.diagnostics) {
            let rules = Body::of_rule(self, module).rule(&rule, kind == RulesKind::Modulo);
            for (constructor, rule) in rules.unwrap_or_default() {
                if rule.is_modulo {
                    self.check_modulo_rule(constructor, &rule);
                }
                steps.get_or_insert(constructor, Vec::new()).push(rule);
            }
        }
        if kind == RulesKind::Convergent {
            self.claims.convergent.push(ConvergentBlock {
                span: hook.header,
                rules: steps.values().flatten().cloned().collect(),
            });
        }
        for (constructor, rules) in steps {
            let first = rules[0].span;
            self.add_step(constructor, Step::Rules(rules), first);
        }
    }
}

impl Body<'_, '_> {
    /// One rule for each operator at the head of the left side.
    pub fn rule(&mut self, rule: &ast::Rule, is_modulo: bool) -> Option<Vec<(Constructor, Rule)>> {
        let mut left = &rule.left;
        while let ExprKind::Alias(name, inner) = &left.kind {
            self.require_unused(name, inner, rule)?;
            left = inner;
        }
        let ExprKind::Call(call) = &left.kind else {
            let text = self.text(left.span);
            let is_constant = !self.checker.constant_types(self.module, text).is_empty();
            return self.fail(
                Diagnostic::error("the left side of a rule must start with an operator")
                    .at(left.span, "expected `operator(...)`")
                    .maybe_help(is_constant.then(|| format!("the constant is written `{text}()`"))),
            );
        };
        let is_overloaded = self.checker.is_overloaded(self.module, &call.heads[0].text);
        let built = self.head_type(&rule.right).filter(|_| is_overloaded);
        let head = self.checker.find_callee(self.module, &call.heads[0], built);
        let ty = head.map(|head| self.checker.type_of(head.operator()));
        let pattern = match (head, ty) {
            (Some(head), Some(ty)) => {
                let own = self.checker.require_own(
                    self.module,
                    head.operator(),
                    call.heads[0].span,
                    "a rule for",
                );
                self.pattern(left, ty).filter(|_| own.is_some())
            }
            _ => self.abandon(left),
        };
        let condition = rule
            .condition
            .as_ref()
            .map(|condition| self.condition(condition));
        let right = self.term(&rule.right, ty)?;
        let condition = condition.map_or(Some(None), |checked| checked.map(Some))?;
        let rules = split_heads(pattern?, is_modulo)
            .into_iter()
            .map(|(constructor, left)| {
                let (condition, right) = (condition.clone(), right.clone());
                (
                    constructor,
                    Rule {
                        span: rule.span,
                        left,
                        condition,
                        right,
                        derived: None,
                        is_modulo,
                    },
                )
            });
        Some(rules.collect())
    }

    fn require_unused(
        &mut self,
        alias: &ast::Name,
        left: &ast::Expr,
        rule: &ast::Rule,
    ) -> Option<()> {
        let mut uses = Vec::new();
        let mut visit = |expr: &ast::Expr, _| {
            expr.each_variable(&mut |name| {
                uses.extend((name.text == alias.text).then_some(name.span))
            });
            uses.extend(
                self.words_of(expr)
                    .contains(&&*alias.text)
                    .then_some(expr.span),
            );
        };
        visit(left, true);
        visit(&rule.right, false);
        if let Some(condition) = &rule.condition {
            condition.each_operand(&mut visit);
        }
        uses.first().map_or(Some(()), |&first| {
            self.fail(
                Diagnostic::error(format!(
                    "`{}` names the whole left side, which is never built",
                    alias.text
                ))
                .at(first, "used here")
                .and(alias.span, "the rule runs instead of building this term"),
            )
        })
    }
}

fn split_heads(left: Pattern, is_modulo: bool) -> Vec<(Constructor, Pattern)> {
    match left {
        Pattern::Node { heads, arguments } => (heads.into_iter())
            .map(|head| {
                (
                    head.constructor,
                    Pattern::Node {
                        heads: vec![head],
                        arguments: arguments.clone(),
                    },
                )
            })
            .collect(),
        Pattern::List {
            operators,
            lenient,
            items,
        } => (operators.into_iter())
            .map(|operator| {
                let constructor = if items.is_empty() {
                    Constructor::Empty
                } else {
                    Constructor::Cons
                };
                let list = Pattern::List {
                    operators: vec![operator],
                    lenient: lenient && is_modulo,
                    items: items.clone(),
                };
                (constructor(operator), list)
            })
            .collect(),
        _ => Vec::new(),
    }
}
