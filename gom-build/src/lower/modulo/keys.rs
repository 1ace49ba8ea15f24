//! The index that finds the elements which could match a pattern: those that have its operators and
//! literals, and that hold the values of its bound variables.

use super::tree::{Action, Index};
use crate::lower::builder::Builder;
use crate::lower::tree::{Statement, Test};
use crate::lower::value::{Expr, ValueId};
use crate::model::{Constructor, ListItem, OperatorId, Pattern};

/// What the tests of an element have come to.
#[derive(Default)]
struct Survey<'a> {
    /// Values in the element, each with the value that it has to be.
    keys: Vec<(ValueId, ValueId)>,
    /// Patterns that only a search could go into. Each comes with the slots, or the first position.
    closed: Vec<(&'a Pattern, [ValueId; 2])>,
}

impl<'a> Builder<'_, 'a> {
    /// `None` if any element could match.
    pub fn index(
        &mut self,
        number: usize,
        list: OperatorId,
        pattern: &'a Pattern,
    ) -> Option<Index<'a>> {
        let ty = self.program.type_built(Constructor::Cons(list));
        let (element, mut found) = (self.binding(Expr::Local, ty, "element"), Vec::new());
        let mut keys = self.nested(|builder| found = builder.keys(element.value, pattern));
        let (held, wanted): (Vec<_>, _) = found.into_iter().unzip();
        let narrows = !keys.is_empty() || !held.is_empty();
        keys.push(Statement::Modulo(Action::AddKey(held)));
        narrows.then_some(Index {
            number,
            wanted,
            keys,
            element,
        })
    }

    /// Whether an index would find a value in it.
    pub fn holds_bound_variable(&self, pattern: &Pattern) -> bool {
        match pattern {
            Pattern::Variable(id) | Pattern::Alias(id, _) if self.bound(*id).is_some() => true,
            Pattern::Alias(..) | Pattern::Node { .. } => {
                (pattern.parts().into_iter()).any(|part| self.holds_bound_variable(part))
            }
            Pattern::List { items, .. } => (items.iter().filter_map(ListItem::element))
                .any(|element| self.holds_bound_variable(element)),
            _ => false,
        }
    }

    /// It searches only if it finds no key otherwise, and then in one list, to give few keys.
    fn keys(&mut self, subject: ValueId, pattern: &'a Pattern) -> Vec<(ValueId, ValueId)> {
        let mut survey = Survey::default();
        self.survey(subject, pattern, &mut survey);
        let mut closed = survey.closed.into_iter();
        let Some((pattern, pair)) = closed
            .find(|closed| self.holds_bound_variable(closed.0))
            .filter(|_| survey.keys.is_empty())
        else {
            return survey.keys;
        };
        let (inner, mut parts) = match pattern {
            Pattern::List {
                operators, items, ..
            } => {
                let ty = self.program.argument_types(Constructor::Cons(operators[0]))[0];
                let [at, next] = ["rest"; 2].map(|hint| self.binding(Expr::Local, None, hint));
                let element = self.binding(Expr::Local, ty, "element");
                self.block.push(Statement::Suffixes(pair[0], at));
                self.test(Test::Split(at.value, element, next));
                (
                    element.value,
                    items.iter().filter_map(ListItem::element).collect(),
                )
            }
            _ => (self.both_ways(pair, false, &[])[0], pattern.parts()),
        };
        parts.retain(|part| self.holds_bound_variable(part));
        self.keys(inner, parts[0])
    }

    /// Makes the tests that need no search.
    fn survey(&mut self, subject: ValueId, pattern: &'a Pattern, survey: &mut Survey<'a>) {
        if let Pattern::Variable(id) | Pattern::Alias(id, _) = *pattern {
            if let Some(wanted) = self.bound(id) {
                return survey.keys.push((subject, wanted));
            }
        }
        match pattern {
            Pattern::Alias(_, inner) => self.survey(subject, inner, survey),
            Pattern::Literal(literals) => self.test(Test::Literal(subject, literals)),
            Pattern::Node { heads, .. }
                if self.commutes(heads) && self.holds_bound_variable(pattern) =>
            {
                survey
                    .closed
                    .push((pattern, self.both_slots(subject, heads)));
            }
            Pattern::Node { heads, .. } if self.commutes(heads) => {
                _ = self.node(subject, heads, &[])
            }
            Pattern::Node { heads, arguments } => {
                for (slot, pattern) in self.node(subject, heads, arguments) {
                    self.survey(slot, pattern, survey);
                }
            }
            Pattern::List {
                operators, lenient, ..
            } => {
                survey
                    .closed
                    .push((pattern, [self.start(subject, operators, *lenient); 2]));
            }
            _ => {}
        }
    }
}
