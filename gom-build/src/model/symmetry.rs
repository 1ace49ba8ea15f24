//! Tells when two patterns, or two terms, differ only in the names of their variables.

use super::{Constructor, ListItem, Pattern, Piece, Program, Term, VariableId};
use crate::sorted::SortedMap;

/// A one-to-one map of variables, which grows as patterns are compared. It errs on the side of no.
#[derive(Default)]
pub struct Renaming(SortedMap<VariableId, VariableId>);

impl Renaming {
    /// The renaming that swaps two of the patterns and leaves the others as they are, if there is one.
    pub fn swapping(patterns: &[&Pattern], first: usize, second: usize) -> Option<Self> {
        let (mut renaming, mut swapped) = (Self::default(), patterns.to_vec());
        swapped.swap(first, second);
        let mut pairs = patterns.iter().zip(swapped);
        (pairs.all(|(from, to)| renaming.patterns(from, to))).then_some(renaming)
    }

    fn variables(&mut self, from: VariableId, to: VariableId) -> bool {
        let is_taken = self.0.iter().any(|pair| *pair.1 == to && *pair.0 != from);
        !is_taken && *self.0.get_or_insert(from, to) == to
    }

    pub fn patterns(&mut self, from: &Pattern, to: &Pattern) -> bool {
        let kinds = |items: &[ListItem]| Vec::from_iter(items.iter().map(std::mem::discriminant));
        let are_alike = match (from, to) {
            (Pattern::Variable(a), Pattern::Variable(b))
            | (Pattern::Alias(a, _), Pattern::Alias(b, _)) => self.variables(*a, *b),
            (Pattern::Not(_), Pattern::Not(_))
            | (Pattern::Option(Some(_)), Pattern::Option(Some(_))) => true,
            (Pattern::Node { heads: a, .. }, Pattern::Node { heads: b, .. }) => a == b,
            (
                Pattern::List {
                    operators,
                    lenient,
                    items,
                },
                Pattern::List {
                    operators: others,
                    lenient: is_other_lenient,
                    items: given,
                },
            ) => (operators, lenient, kinds(items)) == (others, is_other_lenient, kinds(given)),
            (Pattern::Sequence(items), Pattern::Sequence(given)) => kinds(items) == kinds(given),
            _ => from == to,
        };
        let mut parts = from.parts().into_iter().zip(to.parts());
        are_alike && parts.all(|(from, to)| self.patterns(from, to))
    }

    /// Whether renaming `from` gives a term with the same normal form as `to`.
    pub fn terms(&self, program: &Program, from: &Term, to: &Term) -> bool {
        let either_way = |from: Vec<&Term>, to: Vec<&Term>, commutes: bool| {
            let same = |(from, to): (&&Term, &&Term)| self.terms(program, from, to);
            from.len() == to.len()
                && (from.iter().zip(&to).all(same)
                    || commutes && from.iter().zip(to.iter().rev()).all(same))
        };
        let is_flat = |pieces: &[Piece]| pieces.iter().all(|p| matches!(p, Piece::Element(_)));
        match (from, to) {
            (Term::Variable(a), Term::Variable(b)) => self.0.get(a) == Some(b),
            (Term::Literal(a), Term::Literal(b)) => a == b,
            (Term::Apply(a, _), Term::Apply(b, _)) if a == b => {
                let commutes =
                    matches!(a, Constructor::Fixed(id) if program[*id].algebra.is_commutative);
                either_way(from.parts(), to.parts(), commutes)
            }
            (Term::List(a, ours), Term::List(b, theirs)) if a == b => {
                is_flat(ours) && is_flat(theirs) && either_way(from.parts(), to.parts(), false)
            }
            _ => false,
        }
    }
}
