//! Lists that are built from all their pieces at once, and the values of list variables.

use super::tree::{Gathered, ListExpr};
use crate::lower::builder::Builder;
use crate::lower::calls::{Place, theory_place};
use crate::lower::value::{Expr, ValueId};
use crate::model::{Constructor, OperatorId, Piece, Sight, Term};

/// Some elements of a list, as a list that only its theory has seen, if its steps see a whole list.
#[derive(Clone, Copy)]
pub struct Slice {
    value: ValueId,
    /// Unknown if the pattern takes several.
    operator: Option<OperatorId>,
    /// A position in the list, unless it is the function's own.
    position: Option<ValueId>,
    /// Whether those steps could change it.
    is_unsettled: bool,
}

impl<'a> Builder<'_, 'a> {
    pub fn note_slice(
        &mut self,
        value: ValueId,
        operators: &[OperatorId],
        position: Option<ValueId>,
    ) {
        let is_global = |&id: &OperatorId| self.program[id].algebra.sight == Sight::Global;
        self.modulo.slices.push(Slice {
            value,
            operator: operators.first().copied().filter(|_| operators.len() == 1),
            position,
            is_unsettled: operators.iter().any(is_global),
        });
    }

    fn slice(&self, value: ValueId) -> Option<Slice> {
        let mut slices = self.modulo.slices.iter().copied();
        slices.rfind(|slice| slice.value == value)
    }

    /// What a variable that is bound to `value` stands for in a term.
    pub fn settled(&mut self, value: ValueId) -> ValueId {
        let is_examined =
            |slice: &Slice| slice.operator.is_some() && slice.operator == self.modulo.examined;
        let Some(slice) = self
            .slice(value)
            .filter(|s| s.is_unsettled && !is_examined(s))
        else {
            return value;
        };
        let expr = match (slice.position, slice.operator) {
            (Some(position), _) => ListExpr::Settled(position, value),
            (None, own) => ListExpr::Gather(
                own.expect("a rule has one head"),
                vec![Gathered::Splice(value)],
            ),
        };
        self.values.intern(Expr::List(expr), self.values[value].ty)
    }

    /// Whether its terms are built from all their pieces at once.
    pub fn gathers(&self, list: OperatorId) -> bool {
        self.program[list].algebra.is_whole()
            || self.modulo.is_on && theory_place(self.program, list) == Place::Alone
    }

    pub fn gather(&mut self, list: OperatorId, pieces: &'a [Piece]) -> ValueId {
        let algebra = &self.program[list].algebra;
        let pieces: Vec<_> = pieces.iter().map(|piece| self.piece(list, piece)).collect();
        let expr = match pieces[..] {
            _ if algebra.sight == Sight::Global => Expr::List(ListExpr::Gather(list, pieces)),
            [] => Expr::Call(Constructor::Empty(list), Vec::new()),
            // Without a unit, the tail of a lone element is that element, and not yet a list.
            [Gathered::Splice(only)]
                if self
                    .slice(only)
                    .is_some_and(|slice| slice.operator == Some(list))
                    && (algebra.has_unit() || !matches!(self.values[only].expr, Expr::Tail(_))) =>
            {
                return only;
            }
            _ => Expr::List(ListExpr::Gather(list, pieces)),
        };
        self.values
            .intern(expr, self.program.type_built(Constructor::Cons(list)))
    }

    pub fn piece(&mut self, list: OperatorId, piece: &'a Piece) -> Gathered<'a> {
        let types = self.program.argument_types(Constructor::Cons(list));
        match piece {
            Piece::Element(term) => Gathered::Element(self.term(term, types[0])),
            Piece::Splice(Term::Converted(_, ty, source))
                if self.program[list].algebra.theory.is_none() =>
            {
                let source = self.term(source, *ty);
                Gathered::Elements(self.as_read(source))
            }
            Piece::Splice(term) => {
                // The steps are about to see these elements anyway.
                let own_slice = match *term {
                    Term::Variable(id) => self.bound(id).and_then(|value| self.slice(value)),
                    _ => None,
                };
                Gathered::Splice(
                    match own_slice.filter(|slice| slice.operator == Some(list)) {
                        Some(slice) => slice.value,
                        None => self.term(term, types[1]),
                    },
                )
            }
            Piece::ByType(code) => {
                self.expose(code, &[]);
                Gathered::ByType(code)
            }
        }
    }
}
