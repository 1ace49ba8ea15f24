//! Finds the Rust code that builds raw nodes, which no law or rule has seen.

use crate::model::{Code, Condition, Fragment, OperatorId, Piece, Program, Term};
use crate::source::Span;
use std::collections::BTreeMap;

/// For each operator that some code builds raw, the first hook or block that does.
pub fn raw_uses(program: &Program) -> BTreeMap<OperatorId, Span> {
    let items = program.modules.iter().flat_map(|module| &module.items);
    let methods = program.sorts.iter().flat_map(|sort| &sort.methods);
    let mut places: Vec<_> = items.chain(methods).map(|code| (code.span, code)).collect();
    for steps in program
        .operators
        .iter()
        .flat_map(|operator| [&operator.make, &operator.make_empty])
    {
        places.extend(steps.hooks().map(|hook| (hook.span, &hook.body)));
    }
    let mut uses = BTreeMap::new();
    for (span, code) in places {
        let mut finder = Finder::default();
        finder.code(code);
        for operator in finder.0 {
            uses.entry(operator).or_insert(span);
        }
    }
    uses
}

#[derive(Default)]
struct Finder(Vec<OperatorId>);

impl Finder {
    fn code(&mut self, code: &Code) {
        for fragment in &code.fragments {
            match fragment {
                Fragment::Text(_)
                | Fragment::Verbatim(_)
                | Fragment::Inserted(_)
                | Fragment::Leave => {}
                Fragment::Backquote(term) => self.term(term),
                Fragment::Returned(inner)
                | Fragment::Assigned(_, inner)
                | Fragment::Outcome(inner) => self.code(inner),
                Fragment::Match(statement) => {
                    statement
                        .subjects
                        .iter()
                        .for_each(|subject| self.term(&subject.term));
                    for arm in &statement.arms {
                        arm.condition
                            .iter()
                            .for_each(|condition| self.condition(condition));
                        self.code(&arm.body);
                    }
                }
            }
        }
    }

    fn condition(&mut self, condition: &Condition) {
        match condition {
            Condition::All(parts) | Condition::Any(parts) => {
                parts.iter().for_each(|part| self.condition(part))
            }
            Condition::Compare { left, right, .. } => {
                [left, right].into_iter().for_each(|side| self.term(side))
            }
            Condition::Match { subject, .. } => self.term(subject),
        }
    }

    fn term(&mut self, term: &Term) {
        if let Term::Raw(constructor, _) = term {
            self.0.push(constructor.operator());
        }
        match term {
            Term::Variable(_) | Term::Literal(_) => {}
            Term::Apply(_, arguments) | Term::Raw(_, arguments) => {
                arguments.iter().for_each(|term| self.term(term))
            }
            Term::Host(code) => self.code(code),
            Term::List(_, pieces) => {
                for piece in pieces {
                    match piece {
                        Piece::Element(term) | Piece::Splice(term) => self.term(term),
                        Piece::ByType(code) => self.code(code),
                    }
                }
            }
        }
    }
}
