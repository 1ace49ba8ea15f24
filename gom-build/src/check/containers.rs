//! Checks the patterns and the terms of options and sequences.

use super::all;
use super::body::Body;
use super::pattern::star;
use crate::diagnostic::Diagnostic;
use crate::model::{Arity, ListItem, OperatorId, Pattern, Piece, Term, Type, Wrapper};
use crate::syntax::ast::{Arguments, Call, Expr, ExprKind};

/// What the option holds, if `expr` is written as one. A bare `None` is no variable here.
fn option(expr: &Expr) -> Option<Option<&Expr>> {
    let (name, arguments) = match &expr.kind {
        ExprKind::Variable {
            name: Some(name),
            starred: false,
        } => (name, &[][..]),
        ExprKind::Call(Call {
            heads,
            lenient: false,
            arguments: Arguments::Positional(arguments),
        }) if heads.len() == 1 => (&heads[0], &arguments[..]),
        _ => return None,
    };
    match (&*name.text, arguments) {
        ("None", []) => Some(None),
        ("Some", [content]) => Some(Some(content)),
        _ => None,
    }
}

impl Body<'_, '_> {
    /// The type within `ty` and what stands for it, if `ty` is an option and `expr` spells one.
    pub fn as_option<'e>(
        &self,
        expr: &'e Expr,
        ty: Option<Type>,
    ) -> Option<(Type, Option<&'e Expr>)> {
        Some((
            self.checker.program.unwrap(ty?, Wrapper::Option)?,
            option(expr)?,
        ))
    }

    pub fn option_pattern(&mut self, ty: Type, content: Option<&Expr>) -> Option<Pattern> {
        Some(Pattern::Option(match content {
            Some(content) => Some(Box::new(self.pattern(content, ty)?)),
            None => None,
        }))
    }

    pub fn option_term(&mut self, ty: Type, content: Option<&Expr>) -> Option<Term> {
        Some(Term::Option(match content {
            Some(content) => Some(Box::new(self.term(content, Some(ty))?)),
            None => None,
        }))
    }

    /// The type of the elements of a sequence that stands where `ty` is expected.
    fn element_type(&mut self, expr: &Expr, ty: Option<Type>) -> Option<Type> {
        let Some(ty) = ty else {
            let error = Diagnostic::error("the sort of this sequence is unknown");
            return self.fail(error.at(expr.span, "nothing here says what it holds"));
        };
        let program = &self.checker.program;
        program.unwrap(ty, Wrapper::Sequence).or_else(|| {
            let name = self.checker.program.type_name(ty);
            let list = match ty {
                Type::Sort(sort) => self.checker.program.only_variadic(sort),
                _ => None,
            };
            let help = list.map(|(id, _)| {
                format!("a list is written `{}(...)`", self.checker.program[id].name)
            });
            let error = Diagnostic::error(format!("expected the sort `{name}`, found a sequence"));
            self.fail(error.at(expr.span, "this is a sequence").maybe_help(help))
        })
    }

    pub fn sequence_pattern(&mut self, expr: &Expr, items: &[Expr], ty: Type) -> Option<Pattern> {
        let element = self
            .element_type(expr, Some(ty))
            .or_else(|| self.abandon(expr))?;
        let items = items.iter().map(|item| match star(item) {
            Some(_) => {
                self.count_search(item.span);
                self.pattern_or_slice(item, ty).map(ListItem::Slice)
            }
            None => self.pattern(item, element).map(ListItem::Element),
        });
        all(items).map(Pattern::Sequence)
    }

    pub fn sequence_term(&mut self, expr: &Expr, items: &[Expr], ty: Option<Type>) -> Option<Term> {
        let element = self.element_type(expr, ty)?;
        let pieces = items.iter().map(|item| {
            if !matches!(item.kind, ExprKind::Variable { starred: true, .. }) {
                return self.term(item, Some(element)).map(Piece::Element);
            }
            let list = (self.evident_type(item))
                .and_then(|found| Some((found, self.only_list_of(found, element)?)));
            Some(Piece::Splice(match list {
                Some((found, operator)) => {
                    Term::Converted(operator, found, Box::new(self.term(item, Some(found))?))
                }
                _ => self.term(item, ty)?,
            }))
        });
        all(pieces).map(Term::Sequence)
    }

    /// The one variadic operator of the sort `list` that holds `element`.
    fn only_list_of(&self, list: Type, element: Type) -> Option<OperatorId> {
        let (Type::Sort(sort), program) = (list, &self.checker.program) else {
            return None;
        };
        let holds = |id: &OperatorId| matches!(program[*id].arity, Arity::Variadic(held) if held == element);
        let mut lists = program[sort].operators.iter().copied().filter(holds);
        lists.next().filter(|_| lists.next().is_none())
    }

    /// How to make what is expected of what was found, where one wraps the other.
    pub fn wrapping_advice(&self, found: Type, expected: Type) -> Option<&'static str> {
        let holds =
            |outer, wrapper, inner| self.checker.program.unwrap(outer, wrapper) == Some(inner);
        if holds(expected, Wrapper::Option, found) {
            Some("write `Some(...)` around it")
        } else if holds(expected, Wrapper::Sequence, found) {
            Some("write `[...]` around it")
        } else {
            holds(found, Wrapper::Sequence, expected)
                .then_some("in a sequence or a list, `x*` splices its elements")
        }
    }
}
