//! What can be done with the free atoms of a term.

use crate::Term;
use crate::sort::{Constructor, SlotType};
use crate::steps::binders::{AnyAtom, Variable, free_atoms, has_free, replace, variable};
use crate::store::{Handle, Node, as_node, from_node};
use std::collections::BTreeSet;

/// A sort whose terms can hold [atoms](crate::Atom). No method can capture one.
///
/// Each skips the subterms that cannot hold its atoms, visits a shared subterm once, works at any
/// depth, and runs the steps of what it rebuilds.
pub trait Nominal: Term {
    /// The atoms of the sort `A` that no scope in the term binds.
    fn free_atoms<A: AnyAtom>(&self) -> BTreeSet<A> {
        let mut atoms = BTreeSet::new();
        free_atoms(untyped(self), &mut |ty, atom| {
            if A::TYPES.is(ty) {
                atoms.insert(from_node(atom.clone()));
            }
        });
        atoms
    }

    /// Whether `atom` is one of those.
    fn has_free<A: AnyAtom>(&self, atom: &A) -> bool {
        has_free(untyped(self), A::TYPES.only(), as_node(atom))
    }

    /// The term with `new` wherever `old` is free.
    #[must_use]
    fn rename<A: AnyAtom>(&self, old: &A, new: &A) -> Self {
        self.rename_all([(old, new)])
    }

    /// Renames several atoms at once, so it can swap them. Of two pairs for one atom, the first counts.
    #[must_use]
    fn rename_all<'a, A: AnyAtom>(&self, pairs: impl IntoIterator<Item = (&'a A, &'a A)>) -> Self {
        replaced(self, None, pairs)
    }

    /// The term with `value` for each free variable of `atom`. The variable operator is the first of
    /// the value's sort whose only slot is such an atom, as in `Var(name:Name)`.
    #[must_use]
    fn substitute<A: AnyAtom, V: Variable<A>>(&self, atom: &A, value: &V) -> Self {
        self.substitute_all([(atom, value)])
    }

    /// Substitutes for several atoms at once, as from a `&HashMap`. The values are not searched. Of
    /// two pairs for one atom, the first counts.
    #[must_use]
    fn substitute_all<'a, A: AnyAtom, V: Variable<A>>(
        &self,
        pairs: impl IntoIterator<Item = (&'a A, &'a V)>,
    ) -> Self {
        replaced(self, Some(variable::<A, V>()), pairs)
    }
}

fn untyped<T: Term>(term: &T) -> (SlotType, &Node) {
    (SlotType::Sort(T::sort_info()), as_node(term))
}

fn replaced<'a, T: Term, A: AnyAtom, V: Handle>(
    term: &T,
    variable: Option<&'static Constructor>,
    pairs: impl IntoIterator<Item = (&'a A, &'a V)>,
) -> T {
    let nodes = |(atom, new)| (as_node(atom), as_node(new));
    let pairs: Vec<_> = pairs.into_iter().map(nodes).collect();
    from_node(replace(untyped(term), A::TYPES.only(), variable, &pairs))
}
