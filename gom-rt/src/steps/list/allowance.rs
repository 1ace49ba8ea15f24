//! A bound on the work that a file can ask of the list theories.

use crate::sort::Variadic;
use crate::store::{Datum, Node};

const BASE_CELLS: usize = 1 << 16;
const CELLS_PER_BYTE: usize = 64;

/// How many more list cells may be copied. Canonical lists need none, but a few bytes that nest a
/// shared list in itself can stand for more elements than any memory holds.
pub struct Allowance(Option<usize>);

impl Allowance {
    pub const UNLIMITED: Self = Self(None);

    pub fn for_input(bytes: usize) -> Self {
        let cells = bytes.saturating_mul(CELLS_PER_BYTE);
        Self(Some(cells.saturating_add(BASE_CELLS)))
    }

    /// Pays for the cells that a theory will copy to put `heads` before `tail`.
    pub fn spend(
        &mut self,
        list: Variadic,
        heads: &[Datum<'_>],
        tail: &Node,
    ) -> Result<(), String> {
        let (Some(left), Some((theory, _))) = (&mut self.0, list.theory()) else {
            return Ok(());
        };
        let mut pay = || {
            *left = left.checked_sub(1).ok_or_else(|| {
                let name = list.cons().name();
                format!(
                    "normalizing the lists of `{name}` takes work out of proportion to the input"
                )
            })?;
            Ok::<(), String>(())
        };
        let mut greatest = None;
        for head in heads.iter().map(|head| head.node()) {
            for element in list.cursor(head).map(Datum::node) {
                if element != head {
                    pay()?;
                }
                if theory.sorts() && greatest.is_none_or(|old| list.order(old, element).is_lt()) {
                    greatest = Some(element);
                }
            }
        }
        let is_passed =
            |old: &Datum<'_>| greatest.is_some_and(|new| list.order(old.node(), new).is_lt());
        list.cursor(tail)
            .take_while(is_passed)
            .try_for_each(|_| pay())
    }
}
