//! `laws()`: accepts the combinations whose normal forms are known, and gives their operators steps.
//!
//! The operators fall into families: one operator with its inverse, or a sum with the products
//! that distribute over it. Families share nothing but ground terms that no step rewrites, so each
//! sees the others' normal forms as opaque atoms, and the guarantee holds of their union.

mod declared;
mod distribution;
mod local;
mod multiples;

use super::Context;
use crate::diagnostic::Diagnostic;
use crate::model::{
    Constructor, LawStep, Operation, OperatorId, Program, Repeats, Semiring, Step, Term,
};
use crate::sorted::SortedMap;
use crate::source::Span;
use declared::Declared;

pub struct LawBlock {
    pub operator: OperatorId,
    /// The block's header.
    pub span: Span,
    pub laws: Vec<(Law, Span)>,
}

pub enum Law {
    Associative,
    Commutative,
    Idempotent,
    Nilpotent,
    Involutive,
    /// A ground term of the operator's sort.
    Neutral(Term),
    /// The same.
    Absorbent(Term),
    Inverse(OperatorId),
    Distributive(OperatorId),
    Multiple(OperatorId),
}

impl Law {
    fn name(&self) -> &'static str {
        match self {
            Self::Associative => "associative",
            Self::Commutative => "commutative",
            Self::Idempotent => "idempotent",
            Self::Nilpotent => "nilpotent",
            Self::Involutive => "involutive",
            Self::Neutral(_) => "neutral",
            Self::Absorbent(_) => "absorbent",
            Self::Inverse(_) => "inverse",
            Self::Distributive(_) => "distributive",
            Self::Multiple(_) => "multiple",
        }
    }
}

type Table = SortedMap<OperatorId, Declared>;

/// Words the errors about one operator's laws.
struct Refusal<'a> {
    operator: &'a str,
}

impl Refusal<'_> {
    fn unsupported(&self, reason: &str, laws: &[Span]) -> Diagnostic {
        Self::labelled(
            format!(
                "cannot guarantee normal forms for `{}`: {reason}",
                self.operator
            ),
            laws,
        )
    }

    fn collapse(&self, proof: &str, laws: &[Span]) -> Diagnostic {
        Self::labelled(
            format!("the laws of `{}` make all terms equal", self.operator),
            laws,
        )
        .note(proof)
    }

    fn labelled(message: String, laws: &[Span]) -> Diagnostic {
        laws.iter()
            .fold(Diagnostic::error(message), |error, &law| error.and(law, ""))
    }
}

/// The operators that laws give steps to, each with a place that says so.
pub(super) fn governed(blocks: &[LawBlock]) -> impl Iterator<Item = (OperatorId, Span)> {
    blocks.iter().flat_map(|block| {
        let helpers = block.laws.iter().filter_map(|(law, span)| match law {
            Law::Inverse(helper) | Law::Multiple(helper) => Some((*helper, *span)),
            _ => None,
        });
        helpers.chain((!block.laws.is_empty()).then_some((block.operator, block.span)))
    })
}

pub(super) fn establish(
    program: &mut Program,
    context: &Context,
    blocks: &[LawBlock],
) -> Vec<Diagnostic> {
    let (table, semirings) = match check(program, context, blocks) {
        Ok(checked) => checked,
        Err(errors) => return errors,
    };
    for declared in table.values() {
        let (id, span) = (declared.operator, declared.span);
        let as_product = semirings
            .iter()
            .find(|semiring| semiring.product.operator == id);
        let as_sum = semirings
            .iter()
            .find(|semiring| semiring.sum.operator == id);
        let operation =
            as_sum.map_or_else(|| declared.operation(), |semiring| semiring.sum.clone());
        let step = if let Some(semiring) = as_product {
            LawStep::Multiply(semiring.clone())
        } else if let Some(semiring) = as_sum.filter(|semiring| has_redundant_monomials(semiring)) {
            LawStep::Add(semiring.clone())
        } else if operation.associative {
            LawStep::Apply(operation.clone())
        } else {
            // A group's inverse is an involution with no help.
            if !table
                .values()
                .any(|owner| owner.associative.is_some() && owner.has_inverse(id))
            {
                local::install(program, declared);
            }
            continue;
        };
        program[id].make.main.push(Step::Laws(Box::new(step)));
        if let Some(multiple) = operation.multiple {
            let step = match as_product {
                Some(semiring) => LawStep::Power(semiring.clone()),
                None => LawStep::Repeat(operation.clone()),
            };
            let steps = &mut program[multiple.operator].make.main;
            steps.push(Step::Laws(Box::new(step)));
        }
        if let Some(inverse) = declared.inverse.as_ref().map(|inverse| inverse.value) {
            if operation.inverse.is_some() {
                program[inverse]
                    .make
                    .main
                    .push(Step::Laws(Box::new(LawStep::Invert(operation))));
            } else {
                local::install_identity(program, inverse, span);
            }
        }
    }
    Vec::new()
}

fn has_redundant_monomials(Semiring { sum, product }: &Semiring) -> bool {
    sum.absorbent.is_some()
        || (sum.repeats, product.repeats) == (Repeats::Idempotent, Repeats::Idempotent)
}

/// Each stage relies on the one before it having found nothing.
fn check(
    program: &Program,
    context: &Context,
    blocks: &[LawBlock],
) -> Result<(Table, Vec<Semiring>), Vec<Diagnostic>> {
    let mut table = Table::new();
    let laws = blocks.iter().flat_map(|block| {
        block
            .laws
            .iter()
            .map(move |(law, span)| (block, law, *span))
    });
    gather(laws.map(|(block, law, span)| {
        table
            .get_or_insert(block.operator, Declared::new(block))
            .add(program, law, span)
    }))?;
    let governed: SortedMap<_, _> = governed(blocks).collect();
    let operators = governed.iter().map(|(&operator, &span)| {
        check_no_other_step(program, operator, span)?;
        context.check_never_raw(program, operator, span)
    });
    gather(operators.chain(table.values().map(|declared| {
        declared.check(program)?;
        check_inverse(program, &table, declared)?;
        let mut constants = declared.neutral.iter().chain(&declared.absorbent);
        constants
            .try_for_each(|constant| check_inert(program, context, &constant.value, constant.span))
    })))?;
    let semirings = gather(
        table
            .values()
            .map(|declared| distribution::semiring(program, &table, declared)),
    )?;
    let semirings: Vec<_> = semirings.into_iter().flatten().collect();
    gather(table.values().map(|declared| {
        let mut members = semirings
            .iter()
            .flat_map(|semiring| [&semiring.sum, &semiring.product]);
        let implied = members.find(|operation| operation.operator == declared.operator);
        let implied = implied.cloned().unwrap_or_else(|| declared.operation());
        check_not_a_band(program, declared, &implied)?;
        multiples::check(program, &table, declared, &implied)
    }))?;
    Ok((table, semirings))
}

fn gather<T>(
    results: impl Iterator<Item = Result<T, Diagnostic>>,
) -> Result<Vec<T>, Vec<Diagnostic>> {
    let mut errors = Vec::new();
    let values = results
        .filter_map(|result| result.map_err(|error| errors.push(error)).ok())
        .collect();
    if errors.is_empty() {
        Ok(values)
    } else {
        Err(errors)
    }
}

/// Where the operator's first hook or rule is written.
fn first_step(program: &Program, operator: OperatorId) -> Option<Span> {
    let steps = &program[operator].make;
    let rule = steps.rules().next().map(|rule| rule.span);
    steps.hooks().next().map(|hook| hook.span).or(rule)
}

fn check_no_other_step(
    program: &Program,
    operator: OperatorId,
    laws: Span,
) -> Result<(), Diagnostic> {
    let (steps, name) = (&program[operator].make, &program[operator].name);
    let commutes = program[operator].algebra.is_commutative;
    let hook = steps.hooks().next().map(|hook| hook.span);
    let rule = steps.rules().find(|rule| !(commutes && rule.is_modulo));
    let Some(step) = hook.or(rule.map(|rule| rule.span)) else {
        return Ok(());
    };
    Err(Refusal { operator: name }
        .unsupported("it has both laws and a hook or rule", &[])
        .at(step, format!("a step of `{name}`"))
        .and(
            laws,
            format!("these laws decide every normal form of `{name}`"),
        )
        .help(match commutes && hook.is_none() {
            true => "write the rule in `rules(modulo)`, where it matches either way".to_owned(),
            false => format!("move the step to another operator, whose result may use `{name}`"),
        }))
}

fn check_inverse(program: &Program, table: &Table, declared: &Declared) -> Result<(), Diagnostic> {
    let Some(inverse) = &declared.inverse else {
        return Ok(());
    };
    let refuse = Refusal {
        operator: &program[inverse.value].name,
    };
    let mut earlier = table
        .before(&declared.operator)
        .filter_map(|(_, other)| other.inverse.as_ref());
    if let Some(other) = earlier.find(|other| other.value == inverse.value) {
        return Err(refuse.unsupported(
            "it is the inverse of two operators",
            &[other.span, inverse.span],
        ));
    }
    match table.get(&inverse.value).and_then(|own| own.idempotent) {
        Some(idempotent) => Err(refuse.unsupported(
            "an inverse cannot be idempotent",
            &[inverse.span, idempotent],
        )),
        None => Ok(()),
    }
}

/// Requires that a neutral or an absorbent is built of operators that nothing rewrites.
fn check_inert(
    program: &Program,
    context: &Context,
    term: &Term,
    law: Span,
) -> Result<(), Diagnostic> {
    let error = || {
        Diagnostic::error("a neutral or an absorbent must be a term that nothing rewrites")
            .help("use operators of fixed arity that have no hook, rule or law, and literals")
    };
    match term {
        Term::Literal(_) => Ok(()),
        Term::Apply(Constructor::Fixed(operator), arguments) => {
            if let Some(step) = context
                .opaque
                .get(operator)
                .map(|opaque| opaque.span())
                .or_else(|| first_step(program, *operator))
            {
                let name = &program[*operator].name;
                return Err(error()
                    .at(law, format!("this uses `{name}`"))
                    .and(step, format!("this applies to `{name}`")));
            }
            arguments
                .iter()
                .try_for_each(|argument| check_inert(program, context, argument, law))
        }
        _ => Err(error().at(law, "this is not such a term")),
    }
}

fn check_not_a_band(
    program: &Program,
    declared: &Declared,
    operation: &Operation,
) -> Result<(), Diagnostic> {
    match (declared.associative, declared.idempotent) {
        (Some(associative), Some(idempotent)) if !operation.commutative => Err(declared
            .refusal(program)
            .unsupported(
                "it is associative and idempotent, but not commutative",
                &[associative, idempotent],
            )
            .note("removing squares does not reach one form: ababcbabc gives both abc and abcbabc")
            .help("add `commutative` for a semilattice")),
        _ => Ok(()),
    }
}
