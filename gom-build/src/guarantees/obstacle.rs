//! The error for equations that do not complete.

use super::COMMUTATIVITY_ADVICE;
use super::equations::WrittenEquation;
use super::scope::Scope;
use crate::diagnostic::Diagnostic;
use crate::rewriting::{Blame, Culprits, Equation, Failure, Problem};
use crate::source::Span;

pub fn explain(
    scope: &Scope<'_>,
    problem: &Problem<'_>,
    blame: &Blame,
    written: &[&WrittenEquation],
    block: Span,
) -> Diagnostic {
    let signature = &scope.signature;
    let mut labels = culprit_labels(&blame.culprits, written);
    let is_blamed = !labels.is_empty();
    let error = match &blame.failure {
        Failure::Unfinished(last) => {
            if !is_blamed {
                labels.push((block, "these may have no finite set of rules"));
            }
            let mut error = scope.error("completion did not finish within its bound");
            if !last.is_empty() {
                let shown = last.iter().map(|rule| signature.show_rule(&rule.equation));
                let shown: Vec<_> = shown.map(abridge).collect();
                let shown = shown.join("\n");
                error = error.note(format!("the last rules it derived were:\n{shown}"));
            }
            error.help("naming a recurring subterm with a new operator can help; commutativity and the like belong in `laws()`")
        }
        Failure::Unorientable(fact) => {
            let Equation { left, right, .. } = &fact.equation;
            let shown = abridge(format!(
                "{} = {}",
                signature.show(left),
                signature.show(right)
            ));
            let is_hopeless = problem.is_hopeless(&fact.equation);
            match problem.position_of(&fact.equation) {
                _ if is_blamed => {}
                Some(index) if is_hopeless => {
                    labels.push((
                        written[index].span,
                        "this cannot be a rule in either direction",
                    ));
                }
                Some(index) => labels.push((written[index].span, "one order stops here")),
                None => {
                    labels.push((block, "it follows from these equations"));
                    let origins = fact.origins.indices();
                    labels.extend(origins.map(|index| (written[index].span, "derived with this")));
                }
            }
            if is_hopeless {
                let error = scope.error(&format!("`{shown}` cannot be oriented"));
                error.help(advice(&fact.equation))
            } else {
                let order = if is_blamed {
                    "the order that suits the others"
                } else {
                    "one of them"
                };
                scope
                    .error("no order that was tried suits them and all that follows from them")
                    .note(format!("under {order}, neither side of `{shown}` is smaller"))
                    .help("naming a side with a new operator can help; commutativity and the like belong in `laws()`")
            }
        }
    };
    let mut labels = labels.into_iter();
    let (span, label) = labels.next().expect("each failure has a label");
    labels.fold(error.at(span, label), |error, (span, label)| {
        error.and(span, label)
    })
}

fn culprit_labels(culprits: &Culprits, written: &[&WrittenEquation]) -> Vec<(Span, &'static str)> {
    let (indices, first, further) = match culprits {
        Culprits::Unknown => return Vec::new(),
        Culprits::Each(all) => (
            all,
            "the others complete without this one",
            "or without this one",
        ),
        Culprits::Together(all) => (
            all,
            "the others complete without all that are marked",
            "this is one too",
        ),
    };
    let labels = [first].into_iter().chain(std::iter::repeat(further));
    let spans = indices.iter().map(|&index| written[index].span);
    spans.zip(labels).collect()
}

/// For an equation that no order can direct.
fn advice(equation: &Equation) -> &'static str {
    let directions = [equation.clone(), equation.flipped()];
    let mut possible = directions
        .iter()
        .filter(|rule| rule.binds_its_right())
        .peekable();
    if equation.collapses() {
        "this makes all terms of its sort equal; check the equations, and that constants have their `()`"
    } else if equation.is_permutation() {
        COMMUTATIVITY_ADVICE
    } else if possible.peek().is_none() {
        "each side has a variable that the other lacks; declare an operator for their common value, and equate one side to it"
    } else if possible.all(Equation::feeds_itself) {
        "its rule would apply to its own result for ever; declare an operator for the common value, and equate one side to it"
    } else {
        "its rule would have to rewrite a literal or an imported operator, and equations only give rules to their own module's operators"
    }
}

fn abridge(mut text: String) -> String {
    const MAX_CHARACTERS: usize = 200;
    if let Some((end, _)) = text.char_indices().nth(MAX_CHARACTERS) {
        text.replace_range(end.., "...");
    }
    text
}
