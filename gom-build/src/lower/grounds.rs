//! The pass that moves terms without variables into statics, which are built on first use.

use super::tree::{Body, Ground, Statement, walk};
use super::value::{ValueId, Values};
use std::collections::HashSet;

/// The statics of one module, in the order in which they were found.
#[derive(Default)]
pub struct Grounds {
    found: Vec<ValueId>,
    seen: HashSet<ValueId>,
}

impl Grounds {
    /// Gives a static to each largest ground term that is worth one.
    pub fn find(&mut self, values: &Values<'_>, body: &mut Body<'_>) {
        let mut roots = Vec::new();
        walk(&mut body.block, &mut |statement| {
            roots.extend(statement.reads())
        });
        body.statics = self.outermost(values, roots, |id| {
            values[id].is_ground && values.builds(id) && values.plain_constant(id).is_none()
        });
    }

    fn outermost(
        &mut self,
        values: &Values<'_>,
        mut pending: Vec<ValueId>,
        is_static: impl Fn(ValueId) -> bool,
    ) -> HashSet<ValueId> {
        let (mut statics, mut visited) = (HashSet::new(), HashSet::new());
        pending.reverse();
        while let Some(id) = pending.pop() {
            if is_static(id) {
                statics.insert(id);
                self.found.extend(self.seen.insert(id).then_some(id));
            } else if visited.insert(id) {
                pending.extend(values[id].expr.operands().into_iter().rev());
            }
        }
        statics
    }

    /// How each is built. A part gets a static too if its steps would otherwise run twice.
    pub fn finish<'a>(mut self, values: &Values<'a>) -> Vec<Ground<'a>> {
        let (mut seen, mut pending, mut repeated) =
            (self.seen.clone(), self.found.clone(), HashSet::new());
        while let Some(id) = pending.pop() {
            for part in values[id].expr.operands() {
                if seen.insert(part) || repeated.insert(part) && !values.runs_steps(part) {
                    pending.push(part);
                }
            }
        }
        let mut grounds = Vec::new();
        while let Some(&value) = self.found.get(grounds.len()) {
            let is_static = |id| repeated.contains(&id) && values.runs_steps(id);
            let statics = self.outermost(values, values[value].expr.operands(), is_static);
            let block = vec![Statement::returning(value)];
            grounds.push(Ground {
                value,
                body: Body { block, statics },
                may_recurse: true,
            });
        }
        grounds
    }
}
