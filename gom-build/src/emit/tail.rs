//! Which tail calls in rules take no stack.

use super::scope::is_wrapped;
use crate::model::{Constructor, OperatorId, Piece, Program, SortId, Step, Term};
use std::collections::{HashMap, HashSet};

/// Whether a call to `constructor` at the end of a rule needs nothing done after its main steps.
pub fn can_loop(program: &Program, constructor: Constructor) -> bool {
    matches!(constructor, Constructor::Fixed(_)) && !is_wrapped(program.steps(constructor))
}

/// The operators that may come back to themselves through tail calls to others. A tail call keeps
/// the sort, so each sort is looked at alone.
pub fn mutually_recursive(program: &Program, sort: SortId) -> HashSet<OperatorId> {
    let mut calls = Vec::new();
    for &caller in program[sort]
        .operators
        .iter()
        .filter(|&&id| !is_wrapped(&program[id].make))
    {
        let rules = program[caller]
            .make
            .main
            .iter()
            .flat_map(|step| match step {
                Step::Rules(rules) => &rules[..],
                _ => &[],
            });
        for rule in rules {
            if let Term::Apply(Constructor::Fixed(callee), _) = rule.right {
                if callee != caller && !is_ground(&rule.right) {
                    calls.push((caller, callee));
                }
            }
        }
    }
    let reversed: Vec<_> = calls
        .iter()
        .map(|&(caller, callee)| (callee, caller))
        .collect();
    &after_a_cycle(&calls) & &after_a_cycle(&reversed)
}

/// What is left when operators that nothing leads to are removed, over and over.
fn after_a_cycle(edges: &[(OperatorId, OperatorId)]) -> HashSet<OperatorId> {
    let mut incoming = HashMap::<_, usize>::new();
    let mut targets = HashMap::<_, Vec<_>>::new();
    for &(from, to) in edges {
        *incoming.entry(to).or_default() += 1;
        targets.entry(from).or_default().push(to);
    }
    let mut removed: Vec<_> = targets
        .keys()
        .copied()
        .filter(|id| !incoming.contains_key(id))
        .collect();
    while let Some(id) = removed.pop() {
        for target in targets.remove(&id).unwrap_or_default() {
            if *incoming
                .entry(target)
                .and_modify(|count| *count -= 1)
                .or_default()
                == 0
            {
                removed.push(target);
            }
        }
    }
    incoming
        .into_iter()
        .filter(|&(_, count)| count > 0)
        .map(|(id, _)| id)
        .collect()
}

fn is_ground(term: &Term) -> bool {
    match term {
        Term::Literal(_) => true,
        Term::Variable(_) | Term::Host(_) => false,
        Term::Apply(_, arguments) | Term::Raw(_, arguments) => arguments.iter().all(is_ground),
        Term::List(_, pieces) => pieces.iter().all(|piece| match piece {
            Piece::Element(term) | Piece::Splice(term) => is_ground(term),
            Piece::ByType(_) => false,
        }),
    }
}
