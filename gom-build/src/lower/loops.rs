//! The pass that finds the tail calls that take no stack.

use super::tree::{Argument, Function, Statement, walk};
use super::value::{Expr, Values};
use crate::model::{Constructor, ModuleId, OperatorId, Program, Term};
use std::collections::{HashMap, HashSet};

/// Turns tail calls to the function itself into rounds, and those along `cycles` into jumps.
pub fn find(values: &Values<'_>, function: &mut Function<'_>, cycles: &HashSet<OperatorId>) {
    let own = function.constructor;
    let can_loop = matches!(own, Constructor::Fixed(_)) && !values.program.steps(own).is_wrapped();
    let is_on_cycle = can_loop && cycles.contains(&own.operator());
    function.is_on_cycle = is_on_cycle;
    walk(&mut function.body.block, &mut |statement| {
        let Statement::Return {
            value,
            is_ready: false,
        } = *statement
        else {
            return;
        };
        match &values[value].expr {
            Expr::Call(callee, arguments) if *callee == own && can_loop => {
                let borrowed = |&value| Argument {
                    value,
                    is_owned: false,
                };
                *statement = Statement::Repeat(arguments.iter().map(borrowed).collect());
            }
            Expr::Call(callee, arguments) if is_on_cycle && cycles.contains(&callee.operator()) => {
                *statement = Statement::Jump(*callee, arguments.clone());
            }
            _ => {}
        }
    });
}

/// The operators that may come back to themselves through tail calls to others.
pub fn mutually_recursive(program: &Program, module: ModuleId) -> HashSet<OperatorId> {
    let mut calls = Vec::new();
    for caller in program
        .operators_of(module)
        .filter(|&id| !program[id].make.is_wrapped())
    {
        for rule in program[caller].make.rules() {
            if let Term::Apply(Constructor::Fixed(callee), _) = rule.right {
                if callee != caller && !is_ground(&rule.right) {
                    calls.push((caller, callee));
                }
            }
        }
    }
    let reversed: Vec<_> = calls.iter().map(|&(from, to)| (to, from)).collect();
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
    let mut removed: Vec<_> = targets.keys().copied().collect();
    removed.retain(|id| !incoming.contains_key(id));
    while let Some(id) = removed.pop() {
        for target in targets.remove(&id).unwrap_or_default() {
            let count = incoming.entry(target).or_default();
            *count -= 1;
            removed.extend((*count == 0).then_some(target));
        }
    }
    incoming.retain(|_, count| *count > 0);
    incoming.into_keys().collect()
}

fn is_ground(term: &Term) -> bool {
    match term {
        Term::Variable(_) | Term::Host(_) | Term::Computed(_) => false,
        _ => term.parts().into_iter().all(is_ground),
    }
}
