//! Warns of a plain rule that matches a sorted list only if the elements happen to be stored in the
//! order of its pattern.

use crate::diagnostic::Diagnostic;
use crate::model::{
    Constructor, ListItem, OperatorId, Pattern, Program, Renaming, Rule, Step, Term,
};

pub(super) fn warn(program: &Program, diagnostics: &mut Vec<Diagnostic>) {
    let mut last = None;
    for operator in &program.operators {
        let rules = operator.make.rules().chain(operator.make_empty.rules());
        for rule in rules.filter(|rule| !rule.is_modulo) {
            let mut patterns = rule.patterns().into_iter();
            let Some(list) = patterns.find_map(|pattern| ordered_list(program, rule, pattern))
            else {
                continue;
            };
            // A rule with several heads is a step of each.
            if last.replace(rule.span) != Some(rule.span) {
                let name = &program[list].name;
                let message = format!("this rule depends on the order in which `{name}` is stored");
                let warning = Diagnostic::warning(message)
                    .at(rule.span, "it misses the same elements in other places")
                    .help("in `rules(modulo)`, the elements match in any order");
                diagnostics.push(warning);
            }
        }
    }
}

/// The operator of a pattern that depends on the stored order.
fn ordered_list(program: &Program, rule: &Rule, pattern: &Pattern) -> Option<OperatorId> {
    let Pattern::List {
        operators, items, ..
    } = pattern
    else {
        return None;
    };
    let list = *operators.iter().find(|&&id| program[id].algebra.sorts())?;
    let elements: Vec<_> = items.iter().filter_map(ListItem::element).collect();
    let is_free = |pattern: &&Pattern| program.is_free(rule, pattern);
    if elements.iter().all(is_free) {
        return None;
    }
    // A rule is tried on every suffix.
    let is_top = std::ptr::eq(pattern, &rule.left);
    let first = items.iter().position(|item| item.element().is_some())?;
    let is_open = [first > 0, first + elements.len() < items.len()];
    let run = &items[first..first + elements.len()];
    let are_alike = |a: &Pattern, b| Renaming::default().patterns(a, b);
    // Equal terms are neighbours in a sorted list, and so are the terms of one operator.
    let are_neighbours = run.iter().all(|item| item.element().is_some())
        && elements[1..].iter().all(|&element| match element {
            Pattern::Variable(_) => element == elements[0],
            Pattern::Node { heads, arguments } if heads.len() == 1 => {
                let all = arguments.iter().chain(elements[0].parts());
                are_alike(elements[0], element) && { all }.all(|part| is_free(&part))
            }
            _ => false,
        });
    let is_safe = match is_open {
        [false, false] => !is_top && (are_neighbours || is_symmetric(rule, &elements)),
        [true, true] => are_neighbours,
        // Under a unit, the last element has no cell, and so heads no suffix.
        [false, true] if is_top => {
            let may_be_last = program[list].algebra.has_unit() && elements.len() == 1;
            are_neighbours && (!may_be_last || comes_first(program, list, elements[0]))
        }
        [false, true] => elements.len() == 1 && comes_first(program, list, elements[0]),
        [true, false] => false,
    };
    (!is_safe).then_some(list)
}

fn is_symmetric(rule: &Rule, elements: &[&Pattern]) -> bool {
    let swaps = |at| Renaming::swapping(elements, 0, at).is_some();
    rule.condition.is_none() && (1..elements.len()).all(swaps)
}

/// Whether it matches exactly the terms of the first operator of the sort, which are the least.
fn comes_first(program: &Program, list: OperatorId, pattern: &Pattern) -> bool {
    let is_neutral = |id| {
        let constant = Term::Apply(Constructor::Fixed(id), Vec::new());
        let mut steps = program[list].make_empty.main.iter();
        steps.any(|step| matches!(step, Step::Neutral(neutral) if *neutral == constant))
    };
    let mut operators = program[program[list].sort].operators.iter();
    let least = operators.find(|&&id| id != list && !is_neutral(id));
    matches!(pattern, Pattern::Node { heads, arguments }
        if heads.len() == 1
            && least == Some(&heads[0].constructor.operator())
            && arguments.iter().all(|part| matches!(part, Pattern::Wildcard | Pattern::Variable(_))))
}
