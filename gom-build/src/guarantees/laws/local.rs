//! Laws of operators that are not associative. Each looks no deeper than the arguments, so
//! all but commutativity are rules.

use super::declared::Declared;
use crate::model::{
    Constructor, LawStep, OperatorId, Pattern, Program, Rule, Step, Term, Variable, VariableId,
};
use crate::source::Span;

/// Gives the operator, and its inverse, the rules of its laws.
pub fn install(program: &mut Program, declared: &Declared) {
    let id = declared.operator;
    let slots = program.argument_types(Constructor::Fixed(id));
    let x = &variable(program, id);
    let mut rule = |left: Term, right: &Term, span| add_rule(program, &left, right.clone(), span);
    if slots.len() == 1 {
        let once = &apply(id, [x]);
        for (law, result) in [(declared.involutive, x), (declared.idempotent, once)] {
            law.into_iter()
                .for_each(|span| rule(apply(id, [once]), result, span));
        }
        return;
    }
    let mut on_either_side = |other: &Term, result: &Term, span| {
        rule(apply(id, [other, x]), result, span);
        rule(apply(id, [x, other]), result, span);
    };
    if let Some(absorbent) = &declared.absorbent {
        on_either_side(&absorbent.value, &absorbent.value, absorbent.span);
    }
    if let Some(neutral) = &declared.neutral {
        on_either_side(&neutral.value, x, neutral.span);
        if let Some(inverse) = &declared.inverse {
            on_either_side(&apply(inverse.value, [x]), &neutral.value, inverse.span);
            rule(
                apply(inverse.value, [&neutral.value]),
                &neutral.value,
                inverse.span,
            );
        }
        if let Some(span) = declared.nilpotent {
            rule(apply(id, [x, x]), &neutral.value, span);
        }
    }
    if let Some(span) = declared.idempotent {
        rule(apply(id, [x, x]), x, span);
    }
    if declared.commutative.is_some() {
        program[id]
            .make
            .main
            .push(Step::Laws(Box::new(LawStep::Commute)));
    }
}

/// Makes a unary operator return its argument, as an inverse does where `x + x = 0`.
pub fn install_identity(program: &mut Program, id: OperatorId, span: Span) {
    let x = variable(program, id);
    add_rule(program, &apply(id, [&x]), x, span);
}

/// A new variable that fits the operator's slots.
fn variable(program: &mut Program, id: OperatorId) -> Term {
    let ty = program.argument_types(Constructor::Fixed(id))[0];
    program.variables.push(Variable {
        name: "x".to_owned(),
        ty,
    });
    Term::Variable(VariableId(program.variables.len() - 1))
}

fn apply<const N: usize>(id: OperatorId, arguments: [&Term; N]) -> Term {
    Term::Apply(
        Constructor::Fixed(id),
        arguments.into_iter().cloned().collect(),
    )
}

fn add_rule(program: &mut Program, left: &Term, right: Term, span: Span) {
    let Term::Apply(head, _) = left else {
        unreachable!("the left side of a law is an application");
    };
    let rule = Rule {
        span,
        left: pattern(left),
        condition: None,
        right,
        derived: None,
        is_modulo: false,
    };
    match program[head.operator()].make.main.as_mut_slice() {
        [Step::Rules(rules)] => rules.push(rule),
        _ => program[head.operator()]
            .make
            .main
            .push(Step::Rules(vec![rule])),
    }
}

fn pattern(term: &Term) -> Pattern {
    match term {
        Term::Variable(variable) => Pattern::Variable(*variable),
        Term::Literal(literal) => Pattern::Literal(vec![literal.clone()]),
        Term::Apply(constructor, arguments) => {
            Pattern::node(*constructor, arguments.iter().map(pattern).collect())
        }
        _ => unreachable!("laws hold only variables and inert terms"),
    }
}
