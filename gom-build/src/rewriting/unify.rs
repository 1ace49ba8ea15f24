//! Most general unifiers.

use super::term::{Bindings, MAX_DEPTH};
use super::{Budget, Exhausted, Term};

/// A substitution whose values may mention other bound variables, but never in a cycle.
#[derive(Default)]
pub struct Unifier(Bindings);

impl Unifier {
    /// Extends the substitution to make both terms equal. After `false` it is of no more use.
    pub fn unify(
        &mut self,
        left: &Term,
        right: &Term,
        budget: &mut Budget,
    ) -> Result<bool, Exhausted> {
        let mut pending = vec![(left.clone(), right.clone())];
        while let Some((left, right)) = pending.pop() {
            budget.spend(2)?;
            match (self.follow(&left), self.follow(&right)) {
                (Term::Variable(left), Term::Variable(right)) if left == right => {}
                (value, &Term::Variable(variable)) | (&Term::Variable(variable), value) => {
                    let value = self.resolve(value, budget)?;
                    if value.contains(variable) {
                        return Ok(false);
                    }
                    if self.0.len() <= variable {
                        self.0.resize(variable + 1, None);
                    }
                    self.0[variable] = Some(value);
                }
                (Term::Apply(left), Term::Apply(right)) => {
                    if left.symbol != right.symbol {
                        return Ok(false);
                    }
                    pending.extend(
                        left.arguments
                            .iter()
                            .cloned()
                            .zip(right.arguments.iter().cloned()),
                    );
                }
            }
        }
        Ok(true)
    }

    /// Applies the substitution.
    pub fn resolve(&self, term: &Term, budget: &mut Budget) -> Result<Term, Exhausted> {
        self.resolve_within(term, MAX_DEPTH, budget)
    }

    fn resolve_within(
        &self,
        term: &Term,
        depth: usize,
        budget: &mut Budget,
    ) -> Result<Term, Exhausted> {
        budget.spend(2)?;
        let term = self.follow(term);
        let Some(symbol) = term.head() else {
            return Ok(term.clone());
        };
        let depth = depth.checked_sub(1).ok_or(Exhausted)?;
        let mut arguments = Vec::with_capacity(term.arguments().len());
        for argument in term.arguments() {
            arguments.push(self.resolve_within(argument, depth, budget)?);
        }
        Term::apply(symbol, arguments)
    }

    fn follow<'a>(&'a self, mut term: &'a Term) -> &'a Term {
        while let Term::Variable(variable) = term {
            match self.0.get(*variable) {
                Some(Some(value)) => term = value,
                _ => break,
            }
        }
        term
    }
}
