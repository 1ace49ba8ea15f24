//! Scopes in rules and hooks: where they open and close, and what cannot hold of fresh atoms.

use super::binders::sorted_pattern;
use super::body::Body;
use crate::diagnostic::Diagnostic;
use crate::guarantees::{Claims, Law};
use crate::model::{Arity, Pattern, Program, Quoted, Term, Type, Wrapper};
use crate::source::Span;
use crate::syntax::ast::{Expr, ExprKind};

impl Body<'_, '_> {
    /// The pattern sort of a scope.
    pub fn scoped(&self, ty: Option<Type>) -> Option<Type> {
        self.checker.program.unwrap(ty?, Wrapper::Scope)
    }

    /// The term, if it is a pattern where its scope is expected, or the other way round.
    pub fn across_scope(&mut self, expr: &Expr, expected: Option<Type>) -> Option<Option<Term>> {
        let found = self.evident_type(expr);
        if let Some(pattern) = self.scoped(expected) {
            let is_operator = match &expr.kind {
                ExprKind::Call(call) => !self.is_function(&call.heads[0].text),
                _ => false,
            };
            let close = |term| Term::Close(Box::new(term));
            return (found == Some(pattern) || is_operator)
                .then(|| self.term(expr, Some(pattern)).map(close));
        }
        let scope = found.filter(|_| expected.is_some() && self.scoped(found) == expected)?;
        Some(self.term(expr, found).map(|term| match term {
            // Rust code has it open already, and keeps its atoms.
            Term::Host(_) => term,
            _ => Term::Open(scope, Box::new(term)),
        }))
    }
}

pub(super) fn check(program: &Program, claims: &Claims, diagnostics: &mut Vec<Diagnostic>) {
    if program.sorts.iter().all(|sort| sort.binds.is_empty()) {
        return;
    }
    for block in &claims.laws {
        let operator = &program[block.operator];
        let commutes = block
            .laws
            .iter()
            .find(|law| matches!(law.0, Law::Commutative));
        let claim = commutes.filter(|_| !program[operator.sort].binds.is_empty());
        diagnostics.extend(claim.map(|claim| sorted_pattern(operator, claim.1)));
    }
    // A condition may match the body of a scope, so it may well meet the binders again.
    let mut check =
        |span, patterns: &[_]| diagnostics.extend(stale_binder(program, span, patterns));
    for rule in program
        .operators
        .iter()
        .flat_map(|operator| operator.make.rules())
    {
        check(rule.span, &[&rule.left]);
    }
    for quote in &program.quotes {
        if let Quoted::Match(statement) = &quote.quoted {
            for arm in &statement.arms {
                check(arm.span, &Vec::from_iter(&arm.patterns));
            }
        }
    }
}

/// An error if a binder, which is fresh, would have to be some other atom.
fn stale_binder(program: &Program, span: Span, patterns: &[&Pattern]) -> Option<Diagnostic> {
    let mut pending = patterns.to_vec();
    while let Some(pattern) = pending.pop() {
        pending.extend(pattern.parts());
        let Pattern::Open(opened) = pattern else {
            continue;
        };
        for binder in binders(program, opened) {
            let label = match *binder {
                Pattern::Variable(id) | Pattern::Alias(id, _)
                    if program.as_atom(program[id].ty).is_some() =>
                {
                    let everywhere: usize = patterns.iter().map(|whole| whole.uses(id)).sum();
                    if everywhere == opened.uses(id) {
                        continue;
                    }
                    format!(
                        "`{}` is a binder, and is also matched outside its scope",
                        program[id].name
                    )
                }
                Pattern::Literal(ref names) if program.as_atom(names[0].ty()).is_some() => {
                    format!("a binder is matched with the name {}", names[0])
                }
                _ => continue,
            };
            return Some(
                Diagnostic::error("a scope opens with fresh atoms, which equal no other")
                    .at(span, label)
                    .help("a repeated variable compares whole scopes, as in `f(Lam(s), Lam(s))`; `rename` gives two bodies the same atom"),
            );
        }
    }
    None
}

/// What stands in the unmarked slots of a pattern, at any depth.
fn binders<'a>(program: &Program, opened: &'a Pattern) -> Vec<&'a Pattern> {
    let (mut found, mut next) = (vec![opened], 0);
    while let Some(&pattern) = found.get(next) {
        next += 1;
        match pattern {
            Pattern::Node { heads, arguments } => {
                let is_unmarked = |at: usize| match &program[heads[0].constructor.operator()].arity
                {
                    Arity::Fixed(slots) => slots[heads[0].slots[at]].mark.is_none(),
                    Arity::Variadic(_) => true,
                };
                let unmarked = arguments.iter().enumerate().filter(|it| is_unmarked(it.0));
                found.extend(unmarked.map(|it| it.1));
            }
            _ => found.extend(pattern.parts()),
        }
    }
    found
}
