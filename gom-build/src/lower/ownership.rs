//! The pass that decides which arguments a loop has to own. The others are only borrowed.

use super::tree::{Function, Loop, Statement, walk};
use super::value::{Expr, ValueId, Values};
use crate::model::Literal;
use std::collections::HashSet;

/// What keeps a value alive.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Origin {
    /// It is the function's parameter at this position.
    Parameter(usize),
    /// It is a proper subterm of that parameter.
    Inside(usize),
    /// It is that parameter or a subterm of it, or static.
    Part(usize),
    /// A local of one round.
    Local,
    Static,
}

fn origin(values: &Values<'_>, statics: &HashSet<ValueId>, id: ValueId) -> Origin {
    match values[id].expr {
        _ if statics.contains(&id) => Origin::Static,
        Expr::Parameter(position) => Origin::Parameter(position),
        Expr::Slot(node, ..) => match origin(values, statics, node) {
            Origin::Parameter(position) => Origin::Inside(position),
            other => other,
        },
        Expr::Literal(Literal::Extern(..)) | Expr::Option(None) => Origin::Static,
        Expr::Option(Some(content)) if values.is_copied(content) => Origin::Static,
        // An element or a tail of a list may be the list itself.
        Expr::Part(list, _)
        | Expr::Start(list, _)
        | Expr::Tail(list)
        | Expr::First(list)
        | Expr::Option(Some(list)) => match origin(values, statics, list) {
            Origin::Parameter(position) | Origin::Inside(position) => Origin::Part(position),
            other => other,
        },
        _ => Origin::Local,
    }
}

/// Whether what keeps this argument alive may be gone before the parameter is done with it.
fn must_own(owns: &[bool], position: usize, origin: Origin) -> bool {
    match origin {
        Origin::Static => false,
        Origin::Local => true,
        Origin::Parameter(other) | Origin::Inside(other) | Origin::Part(other) => {
            other != position && owns[other]
        }
    }
}

pub fn decide(values: &Values<'_>, function: &mut Function<'_>) {
    let (block, statics) = (&mut function.body.block, &function.body.statics);
    let origin = |id| match values.is_copied(id) {
        true => Origin::Static,
        false => origin(values, statics, id),
    };
    let (mut rounds, mut is_split) = (Vec::<Vec<_>>::new(), false);
    walk(block, &mut |statement| {
        is_split |= matches!(statement, Statement::Apart(_));
        if let Statement::Repeat(_) = statement {
            rounds.push(statement.reads().into_iter().map(origin).collect());
        }
    });
    let positions = 0..function.parameters.len();
    let mut owns = vec![false; positions.len()];
    while let Some(at) = (positions.clone())
        .find(|&at| !owns[at] && rounds.iter().any(|round| must_own(&owns, at, round[at])))
    {
        owns[at] = true;
    }
    walk(block, &mut |statement| {
        if let Statement::Repeat(arguments) = statement {
            for (at, argument) in arguments.iter_mut().enumerate() {
                // The rules of a group hand their arguments out in one type.
                argument.is_owned =
                    must_own(&owns, at, origin(argument.value)) || is_split && owns[at];
            }
        }
    });
    let always_ends =
        { positions }.any(|at| rounds.iter().all(|round| round[at] == Origin::Inside(at)));
    function.repetition = (!rounds.is_empty()).then_some(Loop { owns, always_ends });
}
