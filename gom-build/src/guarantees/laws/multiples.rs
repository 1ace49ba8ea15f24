//! `multiple(op)`: what it asks of `op`, and of the other laws.

use super::declared::Declared;
use super::{Refusal, Table};
use crate::diagnostic::Diagnostic;
use crate::model::{Arity, Family, Multiple, Operation, OperatorId, Program, Repeats, Slot, Type};
use crate::source::Span;

/// `id` as the multiple of `owner`.
pub fn read(
    program: &Program,
    owner: OperatorId,
    id: OperatorId,
    law: Span,
) -> Result<Multiple, Diagnostic> {
    let (operator, sort) = (&program[id], program[owner].sort);
    let counts = |slot: &Slot| {
        matches!(
            slot.ty.family(),
            Family::Signed { .. } | Family::Unsigned { .. } | Family::Extern
        )
    };
    let count = match &operator.arity {
        Arity::Fixed(slots) if slots.len() == 2 && operator.sort == sort => {
            (0..2).find(|&at| counts(&slots[at]) && slots[1 - at].ty == Type::Sort(sort))
        }
        _ => None,
    };
    let error = || {
        let (name, sort) = (&operator.name, &program[sort].name);
        Diagnostic::error(format!(
            "`multiple` needs `{name}` to take an integer and a `{sort}`, and give a `{sort}`"
        ))
        .at(law, "this law")
        .and(operator.span, "declared here")
    };
    Ok(Multiple {
        operator: id,
        count: count.ok_or_else(error)?,
    })
}

/// `implied` are the operator's laws, with those that follow from them.
pub fn check(
    program: &Program,
    table: &Table,
    declared: &Declared,
    implied: &Operation,
) -> Result<(), Diagnostic> {
    let Some(stated) = &declared.multiple else {
        return Ok(());
    };
    let (multiple, refuse) = (&program[stated.value.operator], declared.refusal(program));
    if !(implied.associative && implied.commutative) {
        return Err(refuse
            .unsupported(
                "it has a multiple, but is not associative and commutative",
                &[stated.span],
            )
            .note("a count stands for equal operands wherever they are"));
    }
    let earlier = table.before(&declared.operator);
    let mut earlier = earlier.filter_map(|(_, other)| other.multiple.as_ref());
    if let Some(other) = earlier.find(|other| other.value == stated.value) {
        let refuse = Refusal {
            operator: &multiple.name,
        };
        return Err(refuse.unsupported(
            "it is the multiple of two operators",
            &[other.span, stated.span],
        ));
    }
    let count = stated.value.count_type(program);
    let is_unsigned = matches!(count.family(), Family::Unsigned { .. });
    match &declared.inverse {
        Some(inverse) if is_unsigned && implied.repeats == Repeats::Stay => Err(refuse
            .unsupported(
                "it has an inverse, but its counts cannot be negative",
                &[inverse.span, stated.span],
            )
            .and(
                multiple.span,
                format!("this counts with `{}`", program.type_name(count)),
            )
            .help("count with a signed integer")),
        _ => Ok(()),
    }
}
