//! Finds the Rust code that builds raw nodes, which no law or rule has seen.

use crate::model::{Condition, OperatorId, Program, Quoted, Term};
use crate::sorted::SortedMap;
use crate::source::Span;

/// For each operator that some code builds raw, the first hook or block that does.
pub fn raw_uses(program: &Program) -> SortedMap<OperatorId, Span> {
    let mut uses = SortedMap::new();
    for quote in &program.quotes {
        let (mut terms, mut conditions) = (Vec::new(), Vec::new());
        match &quote.quoted {
            Quoted::Term(term) => terms.push(term),
            Quoted::Match(found) => {
                terms.extend(found.subjects.iter().map(|subject| &subject.term));
                conditions.extend(found.arms.iter().flat_map(|arm| &arm.condition));
            }
        }
        while let Some(condition) = conditions.pop() {
            match condition {
                Condition::All(parts) | Condition::Any(parts) => conditions.extend(parts),
                Condition::Compare { left, right, .. } => terms.extend([left, right]),
                Condition::Match { subject, .. } => terms.push(subject),
            }
        }
        while let Some(term) = terms.pop() {
            if let Term::Raw(constructor, _) = term {
                uses.get_or_insert(constructor.operator(), quote.owner);
            }
            terms.extend(term.parts());
        }
    }
    uses
}
