//! Conditions, which go on from a row's patterns in the same way.

use super::Body;
use super::pattern::Test;
use super::value::Origin;
use crate::emit::syntax::{self, Passing, passing};
use crate::model::{Condition, ListItem, Pattern, Piece, Relation, Term, VariableId};
use crate::names;
use crate::source::Span;

impl<'a> Body<'_, 'a, '_> {
    pub(super) fn condition(&mut self, condition: &'a Condition) {
        match condition {
            Condition::All(parts) => parts.iter().for_each(|part| self.condition(part)),
            Condition::Any(sides) => self.alternatives(condition, sides),
            Condition::Match {
                pattern,
                ty,
                subject,
            } => {
                self.expose_to(subject);
                let subject = self.lower(subject, *ty);
                self.hold(subject);
                self.tests(vec![Test::Match(subject, pattern)]);
            }
            Condition::Compare {
                relation,
                ty,
                left,
                right,
            } => {
                self.expose_to(left);
                self.expose_to(right);
                let test = match (
                    relation,
                    ty.map(|ty| (self.lower(left, ty), self.lower(right, ty))),
                ) {
                    (Relation::Equal, Some((left, right))) => self.equality(left, right, true),
                    (Relation::NotEqual, Some((left, right))) => self.equality(left, right, false),
                    (_, Some((left, right))) => {
                        format!(
                            "{} {} {}",
                            self.hold(left).text,
                            symbol(*relation),
                            self.hold(right).text
                        )
                    }
                    (_, None) => format!(
                        "{} {} {}",
                        self.backquote(left),
                        symbol(*relation),
                        self.backquote(right)
                    ),
                };
                self.require_true(test);
            }
        }
    }

    fn alternatives(&mut self, whole: &'a Condition, sides: &'a [Condition]) {
        let mut variables = bound_by(whole);
        variables.retain(|&variable| self.bound(variable).is_none());
        // An arm's code runs once for each solution, and a rule needs only one.
        if variables.is_empty() && !(self.is_hook() && has_pattern(whole)) {
            let found = self.has_solution(&sides.iter().collect::<Vec<_>>(), Self::condition);
            return self.require_true(found);
        }
        // Solutions are gathered, one side at a time, so that what follows is written only once.
        let side = self.reserve("side");
        self.open(
            &format!("for {side} in 0..{}", sides.len()),
            vec![side.clone()],
        );
        let solutions = self.fresh("solutions");
        self.line(&format!("let mut {solutions} = ::std::vec::Vec::new();"));
        for (number, condition) in sides.iter().enumerate() {
            self.nested(|body| {
                body.open(&format!("if {side} == {number}"), Vec::new());
                body.condition(condition);
                let values: Vec<_> = variables
                    .iter()
                    .filter_map(|&variable| body.bound(variable))
                    .collect();
                let values: Vec<_> = values
                    .into_iter()
                    .map(|value| body.hold(value).own())
                    .collect();
                body.line(&format!("{solutions}.push({});", syntax::tuple(&values)));
            });
        }
        let (mut locals, mut fields) = (Vec::new(), Vec::new());
        for variable in variables {
            let (name, ty) = (
                &self.scope.program[variable].name,
                self.scope.program[variable].ty,
            );
            let local = self.reserve(name);
            self.bindings
                .push((variable, self.place(&local, ty, Origin::Local)));
            fields.push(if passing(ty) == Passing::Scalar {
                local.clone()
            } else {
                format!("ref {local}")
            });
            locals.push(local);
        }
        self.open(
            &format!("for {} in {solutions}", syntax::tuple(&fields)),
            locals,
        );
        self.block().is_loop = true;
    }

    /// Declares the bound variables that Rust code in `term` mentions.
    fn expose_to(&mut self, term: &Term) {
        if self.is_hook() {
            let mut texts = Vec::new();
            host_spans(term, &mut |span| texts.push(self.scope.sources.text(span)));
            let is_mentioned = |variable: &VariableId| {
                let name = &self.scope.program[*variable].name;
                let local = names::local(name);
                texts.iter().any(|text| {
                    [name, &local]
                        .iter()
                        .any(|word| syntax::after_each(text, word).next().is_some())
                })
            };
            let variables: Vec<_> = self
                .bindings
                .iter()
                .map(|binding| binding.0)
                .filter(is_mentioned)
                .collect();
            self.expose(&variables);
        }
    }
}

fn symbol(relation: Relation) -> &'static str {
    match relation {
        Relation::Equal => "==",
        Relation::NotEqual => "!=",
        Relation::Less => "<",
        Relation::LessOrEqual => "<=",
        Relation::Greater => ">",
        Relation::GreaterOrEqual => ">=",
    }
}

fn host_spans(term: &Term, each: &mut impl FnMut(Span)) {
    match term {
        Term::Variable(_) | Term::Literal(_) => {}
        Term::Host(code) => each(code.span),
        Term::Apply(_, arguments) | Term::Raw(_, arguments) => {
            arguments.iter().for_each(|term| host_spans(term, each))
        }
        Term::List(_, pieces) => pieces.iter().for_each(|piece| match piece {
            Piece::Element(term) | Piece::Splice(term) => host_spans(term, each),
            Piece::ByType(code) => each(code.span),
        }),
    }
}

fn has_pattern(condition: &Condition) -> bool {
    match condition {
        Condition::All(parts) | Condition::Any(parts) => parts.iter().any(has_pattern),
        Condition::Match { .. } => true,
        Condition::Compare { .. } => false,
    }
}

/// The variables that are bound wherever `condition` holds, each once.
fn bound_by(condition: &Condition) -> Vec<VariableId> {
    let mut variables = Vec::new();
    match condition {
        Condition::All(parts) => variables.extend(parts.iter().flat_map(bound_by)),
        Condition::Any(sides) => {
            let common = |mut common: Vec<_>, side: Vec<_>| {
                common.retain(|variable| side.contains(variable));
                common
            };
            variables = sides
                .iter()
                .map(bound_by)
                .reduce(common)
                .unwrap_or_default();
        }
        Condition::Match { pattern, .. } => pattern_variables(pattern, &mut variables),
        Condition::Compare { .. } => {}
    }
    variables.sort_unstable();
    variables.dedup();
    variables
}

fn pattern_variables(pattern: &Pattern, variables: &mut Vec<VariableId>) {
    match pattern {
        Pattern::Wildcard | Pattern::Not(_) | Pattern::Literal(_) => {}
        Pattern::Variable(variable) => variables.push(*variable),
        Pattern::Alias(variable, inner) => {
            variables.push(*variable);
            pattern_variables(inner, variables);
        }
        Pattern::Node { arguments, .. } => arguments
            .iter()
            .for_each(|inner| pattern_variables(inner, variables)),
        Pattern::List { items, .. } => {
            for ListItem::Element(inner) | ListItem::Slice(inner) in items {
                pattern_variables(inner, variables);
            }
        }
    }
}
