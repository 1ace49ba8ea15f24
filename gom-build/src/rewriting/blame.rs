//! Why completion failed.
//!
//! Most orders that are tried suit no part of a problem, and where they stop says little. So this
//! looks for the equations without which the rest completes, and asks the order that suits the rest.

use super::completion::{self, Failure, Problem};
use super::order::Order;
use super::{Budget, Equation, portfolio};
use crate::sorted;
use std::cmp::Reverse;

/// The steps for the whole search, and for each part of the problem that it tries.
const STEPS: usize = 16_000_000;
const STEPS_FOR_A_PART: usize = 4_000_000;

pub struct Blame {
    pub failure: Failure,
    pub culprits: Culprits,
}

/// Equations, by index.
pub enum Culprits {
    Unknown,
    /// The others complete without any one of these. The likeliest is first.
    Each(Vec<usize>),
    /// The others complete without all of these.
    Together(Vec<usize>),
}

pub fn blame(problem: &Problem<'_>, failure: Failure) -> Blame {
    let unknown = |failure| Blame {
        failure,
        culprits: Culprits::Unknown,
    };
    if problem.equations.len() < 2 || speaks_for_itself(problem, &failure) {
        return unknown(failure);
    }
    let budget = &mut Budget::new(STEPS);
    let suspects = suspects(problem.equations);
    let found: Vec<_> = budget.lend(STEPS * 3 / 4, |budget| {
        let each = |&index| Some((index, order_without(problem, &[index], budget)?));
        suspects.iter().filter_map(each).collect()
    });
    let (culprits, orders): (Vec<_>, Vec<_>) = found.into_iter().unzip();
    let found = match orders.into_iter().next() {
        Some(order) => Some((Culprits::Each(culprits), order)),
        None => (2..suspects.len()).find_map(|count| {
            let order = order_without(problem, &suspects[..count], budget)?;
            Some((Culprits::Together(suspects[..count].to_vec()), order))
        }),
    };
    let Some((culprits, order)) = found else {
        return unknown(failure);
    };
    let again = completion::run(problem, &order, &mut Budget::new(STEPS_FOR_A_PART));
    Blame {
        failure: again.err().unwrap_or(failure),
        culprits,
    }
}

/// Whether the failure would be the same under any order.
fn speaks_for_itself(problem: &Problem<'_>, failure: &Failure) -> bool {
    let Failure::Unorientable(fact) = failure else {
        return false;
    };
    let equation = &fact.equation;
    equation.is_permutation()
        || equation.collapses()
        || problem.is_hopeless(equation) && problem.position_of(equation).is_some()
}

/// The likeliest to be at fault is one that does not shrink, then one that reorders its variables,
/// then a late one.
fn suspects(equations: &[Equation]) -> Vec<usize> {
    let mut indices: Vec<_> = (0..equations.len()).collect();
    sorted::sort_by_key(&mut indices, |&index| {
        let Equation { left, right, .. } = &equations[index];
        let keeps_their_order = left.variables().eq(right.variables());
        (
            left.size() > right.size(),
            keeps_their_order,
            Reverse(index),
        )
    });
    indices
}

fn order_without(problem: &Problem<'_>, omitted: &[usize], budget: &mut Budget) -> Option<Order> {
    budget.spend(problem.equations.len() * omitted.len()).ok()?;
    let rest: Vec<_> = (problem.equations.iter().enumerate())
        .filter(|(index, _)| !omitted.contains(index))
        .map(|(_, equation)| equation.clone())
        .collect();
    let part = Problem {
        equations: &rest,
        ..*problem
    };
    let solved = budget.lend(STEPS_FOR_A_PART, |budget| portfolio::solve(&part, budget));
    solved.ok().map(|(_, order)| order)
}
