//! The pass for a rule such as `append(cons(x, r), l) -> cons(x, append(r, l))`, which rebuilds a run of
//! one constructor. It makes one call for many nodes, since deep recursion pays for fresh stack, and
//! returns to places that a processor has forgotten.

use super::graph::is_foreign;
use super::tree::{Binding, Block, Body, Function, Holding, Spine, Statement, Test, walk};
use super::value::{Expr, ValueId, Values};
use crate::model::Constructor;
use std::collections::HashSet;

pub fn find(values: &Values<'_>, function: &mut Function<'_>) {
    let own = function.constructor;
    if !matches!(own, Constructor::Fixed(_)) || values.program.steps(own).is_wrapped() {
        return;
    }
    // Any other recursion would pay for the larger frame.
    let Some(call) = only_call(values, &mut function.body) else {
        return;
    };
    let Some((subject, below)) = descent(values, function, call) else {
        return;
    };
    let Body { block, statics } = &mut function.body;
    let Some(Statement::Switch(cases)) = block.first_mut() else {
        return;
    };
    for (test, block) in cases {
        let (Test::Node(tested, heads), [Statement::Attempt(rule)]) = (test, &mut block[..]) else {
            continue;
        };
        let [(constructor, slots)] = &mut heads[..] else {
            continue;
        };
        let Some(result) = unconditional_result(&rule.block, call) else {
            continue;
        };
        let read = reached(values, statics, vec![result], Some(call));
        if *tested != subject || read.contains(&subject) {
            continue;
        }
        let mut lets = std::mem::take(&mut rule.block);
        lets.retain(|statement| matches!(statement, Statement::Let(value, _) if *value != call));
        let only = |is_wanted: &dyn Fn(ValueId) -> bool| {
            let wanted = |slot: &Option<_>| slot.filter(|slot: &Binding<'_>| is_wanted(slot.value));
            slots.iter().map(wanted).collect()
        };
        rule.block.push(Statement::Spine(Spine {
            subject,
            constructor: *constructor,
            down: only(&|slot| slot == below),
            call,
            up: only(&|slot| read.contains(&slot)),
            lets,
            result,
        }));
        slots.fill(None);
    }
}

/// The values that these are made of. Statics and `opaque` count as made of nothing.
fn reached(
    values: &Values<'_>,
    statics: &HashSet<ValueId>,
    mut pending: Vec<ValueId>,
    opaque: Option<ValueId>,
) -> HashSet<ValueId> {
    let mut seen = HashSet::new();
    while let Some(id) = pending.pop() {
        if !statics.contains(&id) && Some(id) != opaque && seen.insert(id) {
            pending.extend(values[id].expr.operands());
        }
    }
    seen
}

/// The one thing that the body does, beside testing and making raw nodes.
fn only_call(values: &Values<'_>, body: &mut Body<'_>) -> Option<ValueId> {
    let (mut is_plain, mut reads) = (true, Vec::new());
    walk(&mut body.block, &mut |statement| {
        use Statement::{Attempt, Let, Return, Switch, Test};
        is_plain &= matches!(
            statement,
            Attempt(_) | Switch(_) | Test(_) | Let(..) | Return { .. }
        );
        reads.extend(statement.reads());
    });
    let does_more = |&id: &ValueId| match values[id].expr {
        Expr::Parameter(_) | Expr::Slot(..) | Expr::Literal(_) | Expr::Raw(..) => false,
        Expr::Call(built, _) => {
            values.runs_steps(id) || is_foreign(values.program, built.operator())
        }
        _ => true,
    };
    let mut calls = reached(values, &body.statics, reads, None)
        .into_iter()
        .filter(does_more);
    calls.next().filter(|_| is_plain && calls.next().is_none())
}

/// If `call` is the function again, with one parameter replaced by a slot of it: those two.
fn descent(
    values: &Values<'_>,
    function: &Function<'_>,
    call: ValueId,
) -> Option<(ValueId, ValueId)> {
    let Expr::Call(callee, arguments) = &values[call].expr else {
        return None;
    };
    let pairs = function.parameters.iter().zip(arguments);
    let changed: Vec<_> = pairs.filter(|(old, new)| old != new).collect();
    let [(&subject, &below)] = changed[..] else {
        return None;
    };
    let is_slot = matches!(values[below].expr, Expr::Slot(node, ..) if node == subject);
    (*callee == function.constructor && is_slot).then_some((subject, below))
}

/// What a rule returns, if it tests nothing more and builds that around `call`.
fn unconditional_result(rule: &Block<'_>, call: ValueId) -> Option<ValueId> {
    let [lets @ .., Statement::Return { value, .. }] = &rule[..] else {
        return None;
    };
    let is_call =
        |statement: &_| matches!(*statement, Statement::Let(id, Holding::Moved) if id == call);
    let are_lets = lets
        .iter()
        .all(|statement| matches!(statement, Statement::Let(..)));
    (are_lets && lets.iter().any(is_call)).then_some(*value)
}
