//! Matching and rewriting modulo the theories by trying everything, with none of gom-rt.

use gom_tests::modulo::{NEUTRAL, Rule, System, Theory, Tree};
use std::collections::{BTreeMap, BTreeSet};

pub type Bindings = BTreeMap<&'static str, Tree>;

/// `operator(arguments...)` after its theory.
pub fn build(operator: &str, arguments: Vec<Tree>) -> Tree {
    let theory = Theory::of(operator);
    let mut arguments = match theory.is_list() {
        true => (arguments.iter().flat_map(|term| elements(operator, term))).collect(),
        false => arguments,
    };
    if theory.sorts() {
        arguments.sort();
    }
    match arguments.len() {
        0 if theory.has_unit() => Tree::apply(NEUTRAL, []),
        1 if theory.has_unit() => arguments.remove(0),
        _ => Tree::apply(operator, arguments),
    }
}

/// The term as a list of `operator`.
pub fn elements(operator: &str, term: &Tree) -> Vec<Tree> {
    match term {
        Tree::Apply(head, parts) if head == operator => parts.clone(),
        Tree::Apply(head, _) if head == NEUTRAL && Theory::of(operator).has_unit() => Vec::new(),
        _ => vec![term.clone()],
    }
}

/// A solution so far, with the negations that wait for all of it.
#[derive(Clone, Default)]
struct Partial<'p> {
    bindings: Bindings,
    negations: Vec<(&'p Tree, Tree)>,
}

fn complete(partials: Vec<Partial<'_>>) -> BTreeSet<Bindings> {
    let holds = |partial: &Partial<'_>| {
        (partial.negations.iter())
            .all(|(inner, term)| solve(inner, term, &partial.bindings).is_empty())
    };
    partials
        .into_iter()
        .filter(holds)
        .map(|partial| partial.bindings)
        .collect()
}

pub fn solve(pattern: &Tree, term: &Tree, bindings: &Bindings) -> BTreeSet<Bindings> {
    let (bindings, negations) = (bindings.clone(), Vec::new());
    complete(one(
        pattern,
        term,
        Partial {
            bindings,
            negations,
        },
    ))
}

fn one<'p>(pattern: &'p Tree, term: &Tree, mut partial: Partial<'p>) -> Vec<Partial<'p>> {
    match (pattern, term) {
        (Tree::Variable("_") | Tree::Slice("_"), _) => vec![partial],
        (Tree::Variable(name) | Tree::Slice(name), _) => {
            let fits = partial.bindings.entry(name).or_insert_with(|| term.clone()) == term;
            Vec::from_iter(fits.then_some(partial))
        }
        (Tree::Not(inner), _) => {
            partial.negations.push((inner, term.clone()));
            vec![partial]
        }
        (Tree::Lenient(operator, items), _) => all(
            operator,
            &Vec::from_iter(items),
            &Vec::from_iter(&elements(operator, term)),
            partial,
        ),
        (Tree::Apply(operator, items), Tree::Apply(head, parts)) if operator == head => all(
            operator,
            &Vec::from_iter(items),
            &Vec::from_iter(parts),
            partial,
        ),
        _ => Vec::new(),
    }
}

fn all<'p>(
    operator: &str,
    items: &[&'p Tree],
    terms: &[&Tree],
    partial: Partial<'p>,
) -> Vec<Partial<'p>> {
    let sorts = Theory::of(operator).sorts();
    let is_slice = |item: &Tree| matches!(item, Tree::Slice(_));
    let next = items.iter().position(|item| !(sorts && is_slice(item)));
    let Some(&item) = items.get(next.unwrap_or(0)) else {
        return Vec::from_iter(terms.is_empty().then_some(partial));
    };
    let mut others = items.to_vec();
    others.remove(next.unwrap_or(0));
    let ranges: Vec<_> = match (is_slice(item), sorts) {
        (true, true) => std::iter::once(0..terms.len()).collect(),
        (true, false) if others.is_empty() => std::iter::once(0..terms.len()).collect(),
        (true, false) => (0..=terms.len()).map(|end| 0..end).collect(),
        // Equal elements have the same solutions.
        (false, true) => (0..terms.len())
            .filter(|&at| !terms[..at].ends_with(&[terms[at]]))
            .map(|at| at..at + 1)
            .collect(),
        (false, false) => (0..terms.len().min(1)).map(|at| at..at + 1).collect(),
    };
    let mut found = Vec::new();
    for range in ranges {
        let taken = match is_slice(item) {
            true if *item == Tree::Slice("_") => item.clone(),
            true => build(
                operator,
                terms[range.clone()].iter().copied().cloned().collect(),
            ),
            false => terms[range.start].clone(),
        };
        for partial in one(item, &taken, partial.clone()) {
            let left = [&terms[..range.start], &terms[range.end..]].concat();
            found.extend(all(operator, &others, &left, partial));
        }
    }
    found
}

/// The variables for what a pattern at the top of a rule leaves before and after it.
const EXTENSION: [&str; 2] = ["<", ">"];

/// The solutions of a rule's left side. Without a list variable, it may match part of a list.
pub fn solve_at_top(left: &Tree, term: &Tree, extension: [&'static str; 2]) -> BTreeSet<Bindings> {
    let mut left = left.clone();
    if let Tree::Apply(operator, items) = &mut left {
        let theory = Theory::of(operator);
        if theory.is_list() && !items.iter().any(|item| matches!(item, Tree::Slice(_))) {
            items.splice(..0, (!theory.sorts()).then_some(Tree::Slice(extension[0])));
            items.push(Tree::Slice(extension[1]));
        }
    }
    solve(&left, term, &Bindings::new())
}

/// The solutions of the first rule that has any.
pub fn first_matches<'s>(system: &'s System, term: &Tree) -> Option<(&'s Rule, Vec<Bindings>)> {
    system.rules.iter().find_map(|rule| {
        let holds = |bindings: &Bindings| {
            (rule.condition.iter())
                .all(|(pattern, name)| !solve(pattern, &bindings[name], bindings).is_empty())
        };
        let solutions: Vec<_> = solve_at_top(&rule.left, term, EXTENSION)
            .into_iter()
            .filter(holds)
            .collect();
        (!solutions.is_empty()).then_some((rule, solutions))
    })
}

/// Every result that the rules allow for a list of the system's operator, if they are tried in order.
pub fn results(system: &System, pieces: Vec<Tree>) -> BTreeSet<Tree> {
    let operator = &*system.operator;
    let term = build(operator, pieces);
    let Some((rule, solutions)) = first_matches(system, &term) else {
        return [term].into();
    };
    let mut found = BTreeSet::new();
    for bindings in &solutions {
        let [before, after] = EXTENSION.map(|name| {
            bindings
                .get(name)
                .map_or(Vec::new(), |part| elements(operator, part))
        });
        let right = instance(&rule.right, bindings);
        match &rule.right {
            Tree::Apply(head, parts) if head == "g" && parts[1] == Tree::Variable("v") => {
                let wrap = |rest| Tree::apply("g", [instance(&parts[0], bindings), rest]);
                found.extend(
                    results(system, vec![bindings["v"].clone()])
                        .into_iter()
                        .map(wrap),
                );
            }
            Tree::Apply(head, _) if head == operator => {
                found.extend(results(system, [before, vec![right], after].concat()))
            }
            _ if before.is_empty() && after.is_empty() => _ = found.insert(right),
            _ => found.extend(results(system, [before, vec![right], after].concat())),
        }
    }
    found
}

fn instance(term: &Tree, bindings: &Bindings) -> Tree {
    match term {
        Tree::Apply(operator, parts) => build(
            operator,
            parts.iter().map(|part| instance(part, bindings)).collect(),
        ),
        Tree::Variable(name) | Tree::Slice(name) => bindings[name].clone(),
        Tree::Lenient(..) | Tree::Not(_) => unreachable!("only a pattern has these"),
    }
}
