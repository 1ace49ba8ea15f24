//! Canonical forms that are guaranteed: `laws()`, `equations()` and `rules(convergent)`.
//!
//! This pass runs on a program that has no other error. It adds the steps that laws and equations
//! stand for, and reports each claim that it cannot prove of the steps that will really run.

mod equations;
mod laws;
mod loops;
mod obstacle;
mod raw_uses;
mod scope;
mod translate;

pub use equations::{EquationBlock, WrittenEquation};
pub use laws::{Law, LawBlock};

use crate::diagnostic::Diagnostic;
use crate::model::{OperatorId, Program, Rule};
use crate::rewriting::Equation;
use crate::sorted::SortedMap;
use crate::source::Span;
use scope::{Goal, Opaque, Scope};
use translate::Meaning;

const COMMUTATIVITY_ADVICE: &str = "a rule that only reorders arguments loops; state commutativity \
    in `laws()` instead, as in `op:laws() { associative, commutative }`";

/// What the source asks to have guaranteed.
#[derive(Default)]
pub struct Claims {
    pub laws: Vec<LawBlock>,
    pub equations: Vec<EquationBlock>,
    pub convergent: Vec<ConvergentBlock>,
    /// The operators of other crates that may have steps, each with a hook that may give it one.
    pub foreign: Vec<(OperatorId, Span)>,
}

/// `rules(convergent)`. Its rules are steps of the program already.
pub struct ConvergentBlock {
    /// The block's header.
    pub span: Span,
    pub rules: Vec<Rule>,
}

/// What every proof needs to know besides the program.
struct Context {
    opaque: SortedMap<OperatorId, Opaque>,
    raw_uses: SortedMap<OperatorId, Span>,
}

impl Context {
    /// Refuses a way around the steps that `claim` relies on.
    fn check_never_raw(
        &self,
        program: &Program,
        operator: OperatorId,
        claim: Span,
    ) -> Result<(), Diagnostic> {
        let Some(&code) = self.raw_uses.get(&operator) else {
            return Ok(());
        };
        let name = &program[operator].name;
        Err(Diagnostic::error(format!(
            "`make_{name}` would build terms that are not in normal form"
        ))
        .at(
            code,
            format!("this code calls `make_{name}`, which skips every step"),
        )
        .and(
            claim,
            format!("this guarantees the normal forms of `{name}`"),
        )
        .help(format!("build the term with `` `{name}(...) `` instead")))
    }

    /// Does that for every operator that has a rule in `scope`, or among the `derived` ones.
    fn check_scope(
        &self,
        scope: &Scope<'_>,
        derived: &[Equation],
        claim: Span,
    ) -> Result<(), Diagnostic> {
        let heads = scope
            .rules
            .iter()
            .chain(derived)
            .filter_map(|rule| rule.left.head());
        for head in heads {
            if let Meaning::Operator(operator) = scope.signature.meanings[head.0] {
                self.check_never_raw(scope.signature.program, operator, claim)?;
            }
        }
        Ok(())
    }
}

/// Adds the steps for `claims` to the program. Returns errors, or else warnings.
pub fn prove(program: &mut Program, claims: &Claims) -> Vec<Diagnostic> {
    let foreign = claims
        .foreign
        .iter()
        .map(|&(operator, span)| (operator, Opaque::Foreign(span)));
    let governed =
        laws::governed(&claims.laws).map(|(operator, span)| (operator, Opaque::Laws(span)));
    let context = &mut Context {
        opaque: foreign.chain(governed).collect(),
        raw_uses: raw_uses::raw_uses(program),
    };
    let mut errors = equations::establish(program, context, &claims.equations);
    // Without the completed rules, a proof would be about another program.
    if errors.is_empty() {
        errors.extend(
            claims
                .convergent
                .iter()
                .filter_map(|block| prove_convergent(program, context, block).err())
                .flatten(),
        );
    }
    errors.extend(laws::establish(program, context, &claims.laws));
    if errors.is_empty() {
        loops::evident_loops(program, &context.opaque)
    } else {
        errors
    }
}

fn prove_convergent(
    program: &Program,
    context: &Context,
    block: &ConvergentBlock,
) -> Result<(), Vec<Diagnostic>> {
    let goal = Goal {
        span: block.span,
        failure: "cannot prove the rules convergent",
    };
    let mut scope = Scope::new(program, None, goal);
    let unreadable: Vec<_> = block
        .rules
        .iter()
        .filter_map(|rule| scope.read_rule(rule).err())
        .collect();
    if !unreadable.is_empty() {
        return Err(unreadable);
    }
    scope.close(&context.opaque).map_err(|error| vec![error])?;
    context
        .check_scope(&scope, &[], block.span)
        .map_err(|error| vec![error])?;
    scope.prove()
}
