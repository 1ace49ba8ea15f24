//! Conditions, which go on from the patterns in the same way.

use super::builder::Builder;
use super::tree::Statement;
use super::value::Expr;
use crate::model::{Condition, Pattern, Term, VariableId};
use crate::sorted;

impl<'a> Builder<'_, 'a> {
    pub fn condition(&mut self, condition: &'a Condition) {
        match condition {
            Condition::All(parts) => parts.iter().for_each(|part| self.condition(part)),
            Condition::Any(sides) => self.alternatives(condition, sides),
            Condition::Match {
                pattern,
                ty,
                subject,
            } => {
                // What the pattern binds may end up in the result, which has to be normal.
                let examined = self.modulo.examined;
                if !matches!(subject, Term::Variable(_)) && !bound_by(condition).is_empty() {
                    self.modulo.examined = None;
                }
                let subject = self.term(subject, *ty);
                self.modulo.examined = examined;
                self.block.push(Statement::Evaluate(subject));
                self.patterns([(subject, pattern)]);
            }
            Condition::Compare {
                relation,
                ty,
                left,
                right,
            } => {
                let [left, right] = [left, right].map(|side| match ty {
                    Some(ty) => self.term(side, *ty),
                    None => self.backquote(side),
                });
                self.compare(left, *relation, right);
            }
        }
    }

    fn alternatives(&mut self, whole: &'a Condition, sides: &'a [Condition]) {
        let mut variables = bound_by(whole);
        variables.retain(|&variable| self.bound(variable).is_none());
        // An arm's code runs once for each solution, and a rule needs only one.
        if variables.is_empty() && !(self.is_arm && has_pattern(whole)) {
            return self.exists(sides, true, Self::condition);
        }
        // Solutions are gathered, so that what follows is written only once.
        let side = |condition| {
            self.nested(|builder| {
                builder.condition(condition);
                let values = Vec::from_iter(variables.iter().filter_map(|&id| builder.bound(id)));
                let examined = builder.modulo.examined.take();
                let values = values.into_iter().map(|id| builder.settled(id)).collect();
                builder.modulo.examined = examined;
                builder.block.push(Statement::Yield(values));
            })
        };
        let (sides, mut bindings) = (sides.iter().map(side).collect(), Vec::new());
        for id in variables {
            let variable = &self.program[id];
            let binding = self.binding(Expr::Local, variable.ty, &variable.name);
            self.variables.push((id, binding.value));
            bindings.push(binding);
        }
        self.block.push(Statement::Gather(sides, bindings));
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
    sorted::sort(&mut variables);
    variables.dedup();
    variables
}

fn pattern_variables(pattern: &Pattern, variables: &mut Vec<VariableId>) {
    match pattern {
        Pattern::Not(_) => return,
        Pattern::Variable(variable) | Pattern::Alias(variable, _) => variables.push(*variable),
        _ => {}
    }
    for part in pattern.parts() {
        pattern_variables(part, variables);
    }
}
