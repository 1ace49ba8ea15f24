//! Checks the conditions of rules and of arms.

use std::collections::HashSet;

use super::all;
use super::body::Body;
use crate::diagnostic::Diagnostic;
use crate::model::{Builtin, Condition, Literal, Relation, Subject, Term, Type};
use crate::syntax::ast::{self, Expr, ExprKind};

const BOOLEAN: Type = Type::Builtin(Builtin::Boolean);

fn holds(truth: Term) -> Condition {
    Condition::Compare {
        relation: Relation::Equal,
        ty: Some(BOOLEAN),
        left: truth,
        right: Term::Literal(Literal::Boolean(true)),
    }
}

impl Body<'_, '_> {
    pub fn condition(&mut self, condition: &ast::Condition) -> Option<Condition> {
        match condition {
            ast::Condition::All(parts) => self.conjunction(parts).map(Condition::All),
            ast::Condition::Any(parts) => {
                let mut first = None;
                condition.each_operand(&mut |operand, _| first = first.or(Some(operand.span)));
                self.count_search(first?);
                self.either(parts, Self::condition).map(Condition::Any)
            }
            ast::Condition::Compare(left, relation, right) => {
                self.comparison(left, *relation, right)
            }
            ast::Condition::Match(pattern, subject) => {
                let Some(Subject { ty, term }) = self.subject(subject, &[pattern]) else {
                    return self.abandon(pattern);
                };
                Some(Condition::Match {
                    pattern: self.pattern(pattern, ty)?,
                    ty,
                    subject: term,
                })
            }
            ast::Condition::Holds(test) => self.term(test, Some(BOOLEAN)).map(holds),
        }
    }

    /// The parts in written order, except that one waits for a later one that binds its variables.
    fn conjunction(&mut self, parts: &[ast::Condition]) -> Option<Vec<Condition>> {
        let names = |part, in_patterns| {
            let mut found = HashSet::new();
            ast::Condition::each_operand(part, &mut |operand, is_pattern| {
                if is_pattern == in_patterns {
                    operand.each_variable(&mut |name| _ = found.insert(&*name.text));
                }
            });
            found
        };
        let bindable: HashSet<&str> = parts.iter().flat_map(|part| names(part, true)).collect();
        let mut waiting = Vec::new();
        let mut checked = Vec::new();
        for part in parts {
            let mut used = names(part, false);
            part.each_operand(&mut |operand, _| {
                let words = self.words_of(operand).into_iter();
                used.extend(words.filter_map(|word| bindable.get(word).copied()));
            });
            let mut needs = &(&used & &bindable) - &names(part, true);
            needs.retain(|name| !self.is_rust_name(name) && self.likely_local_type(name).is_none());
            waiting.push((part, needs));
            while let Some(ready) = (waiting.iter())
                .position(|(_, needs)| needs.iter().all(|name| self.bound(name).is_some()))
            {
                checked.push(self.condition(waiting.remove(ready).0));
            }
        }
        checked.extend(waiting.into_iter().map(|(part, _)| self.condition(part)));
        all(checked)
    }

    /// Checks each side from the same start. What every side binds stays bound.
    pub fn either<T>(
        &mut self,
        sides: impl IntoIterator<Item = T>,
        mut check: impl FnMut(&mut Self, T) -> Option<Condition>,
    ) -> Option<Vec<Condition>> {
        let before = self.variables.bound.clone();
        let mut common: Option<HashSet<_>> = None;
        let checked = all(sides.into_iter().map(|side| {
            let condition = check(self, side);
            let bound = std::mem::replace(&mut self.variables.bound, before.clone());
            common = Some(
                common
                    .take()
                    .map_or_else(|| bound.clone(), |common| &common & &bound),
            );
            condition
        }));
        self.variables.bound = common.unwrap_or(before);
        checked
    }

    fn comparison(&mut self, left: &Expr, relation: Relation, right: &Expr) -> Option<Condition> {
        // A pattern beside a scope is closed, since no pattern equals a fresh opening.
        let ty = (self
            .evident_type(right)
            .filter(|&ty| self.scoped(Some(ty)).is_some()))
        .or_else(|| self.evident_type(left))
        .or_else(|| self.evident_type(right))
        .or_else(|| {
            let (left, right) = (self.literal_type(left)?, self.literal_type(right)?);
            Some(if left == Type::Builtin(Builtin::Int) {
                right
            } else {
                left
            })
        });
        let is_rust = |side: &Expr| self.rust.is_none() && matches!(side.kind, ExprKind::Rust);
        if ty.is_none() && (is_rust(left) || is_rust(right)) {
            return self.computed_comparison(left, relation, right).map(holds);
        }
        let (left, right) = (self.term(left, ty), self.term(right, ty));
        let (left, right) = (left?, right?);
        Some(Condition::Compare {
            relation,
            ty,
            left,
            right,
        })
    }

    /// A subject with its sort, which is written, or evident, or shown by one of its patterns.
    pub fn subject(&mut self, subject: &ast::Subject, patterns: &[&Expr]) -> Option<Subject> {
        let term = &subject.term;
        let written = match &subject.sort {
            Some(name) => Some(self.checker.find_type(self.module, name)?),
            None => None,
        };
        // A hook has its scopes open, and patterns see the same atoms as its code.
        let opened = (self.scoped(self.evident_type(term)))
            .filter(|_| self.bound(self.text(term.span)).is_none())
            .filter(|_| {
                patterns
                    .iter()
                    .any(|pattern| self.head_type(pattern).is_some())
            });
        let ty = written
            .or(opened)
            .or_else(|| self.evident_type(term))
            .or_else(|| patterns.iter().find_map(|pattern| self.head_type(pattern)))
            .or_else(|| self.likely_local_type(self.text(term.span)))
            .or_else(|| {
                patterns
                    .iter()
                    .chain([&term])
                    .find_map(|expr| self.literal_type(expr))
            });
        let checked = self.term(term, ty)?;
        let Some(ty) = ty else {
            let text = self.text(term.span);
            return self.fail(
                Diagnostic::error("the sort of this subject is unknown")
                    .at(term.span, "no pattern reveals it")
                    .help(format!("write the sort before it, as in `Sort {text:.40}`")),
            );
        };
        Some(Subject { ty, term: checked })
    }
}
