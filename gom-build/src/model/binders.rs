//! What the program says of atoms and scopes.

use super::{Arity, Condition, Constructor, ExternId, Mark, Program, Relation, SortId, Step};
use super::{Term, Type, Wrapper};
use crate::sorted::SortedSet;

impl Program {
    /// The sort of atoms that `ty` is.
    pub fn as_atom(&self, ty: Type) -> Option<ExternId> {
        match ty {
            Type::Extern(id) if self[id].is_atom => Some(id),
            _ => None,
        }
    }

    /// The atom sorts that a value of the type can hold, at any depth.
    pub fn atoms_in(&self, ty: Type) -> SortedSet<ExternId> {
        match self.innermost(ty) {
            Type::Sort(sort) => self[sort].atoms.clone(),
            other => self.as_atom(other).into_iter().collect(),
        }
    }

    /// Whether the type is a scope, or an option or a sequence of them.
    pub fn is_scoped(&self, ty: Type) -> bool {
        match ty {
            Type::Wrapped(wrapper, inner) => {
                wrapper == Wrapper::Scope || self.is_scoped(self[inner])
            }
            _ => false,
        }
    }

    /// For each atom sort, the tag of the sort's first operator that holds just one such atom.
    pub fn variables_of(&self, sort: SortId) -> Vec<(ExternId, usize)> {
        let mut found = Vec::<(ExternId, usize)>::new();
        for (tag, constructor) in self.constructors_of(sort).into_iter().enumerate() {
            let Arity::Fixed(slots) = &self[constructor.operator()].arity else {
                continue;
            };
            let atom = match &slots[..] {
                [only] => self.as_atom(only.ty),
                _ => None,
            };
            // In a pattern sort, it would be a binder.
            let is_use = |atom: &ExternId| !self[sort].binds.contains(atom);
            let is_new = |atom: &ExternId| found.iter().all(|known| known.0 != *atom);
            found.extend(atom.filter(is_use).filter(is_new).map(|atom| (atom, tag)));
        }
        found
    }

    /// The position and the sort of the one `inner` slot of a pattern sort of one operator.
    pub fn body_of(&self, sort: SortId) -> Option<(usize, SortId)> {
        let [only] = self[sort].operators[..] else {
            return None;
        };
        let Arity::Fixed(slots) = &self[only].arity else {
            return None;
        };
        let mut inner = (slots.iter().enumerate()).filter(|it| it.1.mark == Some(Mark::Inner));
        match (inner.next()?, inner.next()) {
            ((at, slot), None) => match slot.ty {
                Type::Sort(body) => Some((at, body)),
                _ => None,
            },
            _ => None,
        }
    }

    /// Whether a term of this constructor may leave its normal form when its atoms are renamed.
    pub fn sees_order(&self, constructor: Constructor) -> bool {
        let (steps, algebra) = (
            self.steps(constructor),
            &self[constructor.operator()].algebra,
        );
        let has_laws = steps.main.iter().any(|step| matches!(step, Step::Laws(_)));
        let mut conditions = steps.rules().filter_map(|rule| rule.condition.as_ref());
        algebra.sorts()
            || has_laws
            || steps.hooks().next().is_some()
            || !conditions.all(tests_only_equality)
    }
}

fn tests_only_equality(condition: &Condition) -> bool {
    let is_plain = |term: &Term| matches!(term, Term::Variable(_) | Term::Literal(_));
    match condition {
        Condition::All(parts) | Condition::Any(parts) => parts.iter().all(tests_only_equality),
        Condition::Compare {
            relation,
            left,
            right,
            ..
        } => {
            matches!(relation, Relation::Equal | Relation::NotEqual)
                && is_plain(left)
                && is_plain(right)
        }
        Condition::Match { subject, .. } => is_plain(subject),
    }
}
