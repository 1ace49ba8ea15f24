//! Checks patterns against the sort of their subject.

use super::all;
use super::body::Body;
use super::lookup::Callee;
use crate::diagnostic::{Diagnostic, did_you_mean};
use crate::model::{Arity, Constructor, Head, ListItem, OperatorId, Pattern, Type};
use crate::source::Span;
use crate::syntax::ast::{Arguments, Call, Expr, ExprKind, Name};

impl Body<'_, '_> {
    pub fn pattern(&mut self, expr: &Expr, ty: Type) -> Option<Pattern> {
        if let Some(star) = star(expr) {
            self.checker.report(
                Diagnostic::error("a list variable stands outside a list")
                    .at(star, "not an argument of a variadic operator")
                    .help("without the `*`, it matches one term"),
            );
            return self.abandon(expr);
        }
        self.pattern_or_slice(expr, ty)
    }

    pub fn pattern_or_slice(&mut self, expr: &Expr, ty: Type) -> Option<Pattern> {
        if let Some(truth) = self.boolean(expr, Some(ty)) {
            self.require_type(expr.span, truth.ty(), Some(ty))?;
            return Some(Pattern::Literal(vec![truth]));
        }
        if let Some((inner, content)) = self.as_option(expr, Some(ty)) {
            return self.option_pattern(inner, content);
        }
        match &expr.kind {
            ExprKind::Sequence(items) => self.sequence_pattern(expr, items, ty),
            ExprKind::Variable { name: None, .. } => Some(Pattern::Wildcard),
            ExprKind::Variable {
                name: Some(name),
                starred,
            } => {
                if !starred {
                    self.warn_if_constant(name, ty);
                }
                self.bind(name, ty).map(Pattern::Variable)
            }
            ExprKind::Alias(name, inner) => {
                let (variable, inner) = (self.bind(name, ty), self.pattern_or_slice(inner, ty));
                Some(Pattern::Alias(variable?, Box::new(inner?)))
            }
            ExprKind::Not(inner) => {
                self.count_search(expr.span);
                let outer = std::mem::replace(&mut self.variables.negated, true);
                let inner = self.pattern_or_slice(inner, ty);
                self.variables.negated = outer;
                Some(Pattern::Not(Box::new(inner?)))
            }
            ExprKind::Literals(spans) => {
                all(spans.iter().map(|&span| self.literal(span, Some(ty)))).map(Pattern::Literal)
            }
            ExprKind::Call(_) if self.scoped(Some(ty)).is_some() => {
                let inner = self.pattern(expr, self.checker.program.held(ty))?;
                Some(Pattern::Open(Box::new(inner)))
            }
            ExprKind::Call(call) => self
                .call_pattern(call, expr.span, ty)
                .or_else(|| self.abandon(expr)),
            ExprKind::Rust => {
                self.fail(Diagnostic::error("expected a pattern").at(expr.span, "this is Rust"))
            }
        }
    }

    fn warn_if_constant(&mut self, name: &Name, ty: Type) {
        let text = &name.text;
        if !self.variables.known.contains_key(text)
            && self.checker.constant_types(self.module, text).contains(&ty)
        {
            self.checker.report(
                Diagnostic::warning(format!(
                    "`{text}` is a variable here, though a constant has that name"
                ))
                .at(name.span, "this matches any term")
                .help(format!(
                    "write `{text}()` to match the constant, or rename the variable"
                )),
            );
        }
    }

    fn call_pattern(&mut self, call: &Call, span: Span, ty: Type) -> Option<Pattern> {
        let callees = all(call.heads.iter().map(|name| {
            let callee = self.checker.find_callee(self.module, name, Some(ty))?;
            let place = if call.heads.len() == 1 {
                span
            } else {
                name.span
            };
            self.require_type(place, self.checker.type_of(callee.operator()), Some(ty))?;
            Some(callee)
        }))?;
        let (mut nodes, mut lists) = (Vec::new(), Vec::new());
        for (name, callee) in call.heads.iter().zip(callees) {
            match (callee, lists.first()) {
                (Callee::Node(constructor), None) => nodes.push((name, constructor)),
                (Callee::List(operator, element), first)
                    if nodes.is_empty() && first.is_none_or(|&(_, first)| first == element) =>
                {
                    lists.push((operator, element));
                }
                _ => return self.fail(unlike_heads(&call.heads[0], name)),
            }
        }
        match lists.first() {
            Some(&(_, element)) => {
                let operators: Vec<_> = lists.iter().map(|&(operator, _)| operator).collect();
                let items = self.list_items(&operators, element, call)?;
                Some(Pattern::List {
                    operators,
                    lenient: call.lenient,
                    items,
                })
            }
            None if call.lenient => {
                let message = format!(
                    "`?` needs a variadic operator, and `{}` is not one",
                    call.heads[0].text
                );
                self.fail(Diagnostic::error(message).at(span, "remove the `?`"))
            }
            None => self.node_pattern(&nodes, &call.arguments, span),
        }
    }

    fn node_pattern(
        &mut self,
        nodes: &[(&Name, Constructor)],
        arguments: &Arguments,
        span: Span,
    ) -> Option<Pattern> {
        let heads = all(nodes.iter().map(|&(name, constructor)| {
            let slots = match arguments {
                Arguments::Positional(given) => (0..self
                    .argument_types(constructor, name, given.len(), span)?
                    .len())
                    .collect(),
                Arguments::Named(fields) => self.named_slots(name, constructor, fields)?,
            };
            Some(Head { constructor, slots })
        }))?;
        let types_of = |head: &Head| -> Vec<Type> {
            let types = self.checker.program.argument_types(head.constructor);
            head.slots.iter().map(|&slot| types[slot]).collect()
        };
        let types = types_of(&heads[0]);
        if let Some(other) = heads[1..].iter().position(|head| types_of(head) != types) {
            return self.fail(unlike_heads(nodes[0].0, nodes[1 + other].0));
        }
        let given: Vec<&Expr> = match arguments {
            Arguments::Positional(given) => given.iter().collect(),
            Arguments::Named(fields) => fields.iter().map(|(_, expr)| expr).collect(),
        };
        let arguments = all(given
            .iter()
            .zip(types)
            .map(|(expr, ty)| self.pattern(expr, ty)))?;
        Some(Pattern::Node { heads, arguments })
    }

    fn named_slots(
        &mut self,
        head: &Name,
        constructor: Constructor,
        fields: &[(Name, Expr)],
    ) -> Option<Vec<usize>> {
        let operator = &self.checker.program[constructor.operator()];
        let declaration = operator.span;
        let slots: Vec<String> = match (constructor, &operator.arity) {
            (_, Arity::Fixed(slots)) => slots.iter().map(|slot| slot.name.clone()).collect(),
            (Constructor::Cons(_), _) => vec![
                format!("Head{}", operator.name),
                format!("Tail{}", operator.name),
            ],
            _ => Vec::new(),
        };
        let mut given = vec![None; slots.len()];
        all(fields.iter().map(|(name, _)| {
            let Some(position) = slots.iter().position(|slot| *slot == name.text) else {
                return self.fail(
                    Diagnostic::error(format!("`{}` has no slot `{}`", head.text, name.text))
                        .at(name.span, "unknown slot")
                        .and(declaration, "declared here")
                        .maybe_help(did_you_mean(&name.text, slots.iter().map(String::as_str))),
                );
            };
            match given[position].replace(name.span) {
                None => Some(position),
                Some(first) => self.fail(
                    Diagnostic::error(format!("the slot `{}` is matched twice", name.text))
                        .at(name.span, "again here")
                        .and(first, "first here"),
                ),
            }
        }))
    }

    fn list_items(
        &mut self,
        operators: &[OperatorId],
        element: Type,
        call: &Call,
    ) -> Option<Vec<ListItem>> {
        let given = match &call.arguments {
            Arguments::Positional(given) => given,
            Arguments::Named(fields) => {
                let Some((name, _)) = fields.first() else {
                    return Some(vec![ListItem::Slice(Pattern::Wildcard)]);
                };
                let message = format!("`{}` is variadic, so it has no slots", call.heads[0].text);
                return self.fail(Diagnostic::error(message).at(name.span, "unknown slot"));
            }
        };
        let list = self.checker.type_of(operators[0]);
        let items = all(given.iter().map(|expr| match &expr.kind {
            _ if star(expr).is_some() => {
                self.count_search(expr.span);
                Some(vec![ListItem::Slice(self.pattern_or_slice(expr, list)?)])
            }
            ExprKind::Call(inner) if self.is_flattened(operators, inner) => {
                self.list_items(operators, element, inner)
            }
            _ => Some(vec![ListItem::Element(self.pattern(expr, element)?)]),
        }))?;
        Some(items.into_iter().flatten().collect())
    }

    /// A list cannot hold one of its own operator, unless it is free, so such a pattern is spliced.
    fn is_flattened(&self, operators: &[OperatorId], inner: &Call) -> bool {
        matches!((operators, &inner.heads[..]), (&[operator], [head])
            if self.checker.program[operator].name == head.text && !self.checker.nests(operator))
    }
}

/// The starred variable that a pattern is, under any aliases and negations.
pub fn star(expr: &Expr) -> Option<Span> {
    match &expr.kind {
        ExprKind::Variable { starred, .. } => starred.then_some(expr.span),
        ExprKind::Alias(_, inner) | ExprKind::Not(inner) => star(inner),
        _ => None,
    }
}

fn unlike_heads(first: &Name, other: &Name) -> Diagnostic {
    Diagnostic::error(format!(
        "`{}` and `{}` take different arguments",
        first.text, other.text
    ))
    .at(other.span, "this one differs")
    .and(first.span, "from this one")
    .help("name the slots that they share, as in `(f|g)[slot=x]`")
}
