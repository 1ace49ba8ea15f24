//! Completion with no hint: it runs under one order after another, with a growing budget.
//!
//! Orders that read the equations from left to right come first, since people write `x + 0 = x`
//! and expect the right side as the normal form.

use super::completion::{self, Failure, Problem};
use super::kbo::Weights;
use super::order::{Family, Order};
use super::precedence::Status;
use super::{Budget, Equation, Symbol};
use crate::sorted;
use std::cmp::Reverse;

/// The steps for all attempts together.
const STEPS: usize = 20_000_000;
/// The steps for choosing one order.
const STEPS_FOR_AN_ORDER: usize = 1_000_000;
/// The steps for each attempt's first run, besides those that the size of the problem earns it.
const STEPS_FOR_A_FIRST_RUN: usize = 250_000;
const MAX_ATTEMPTS: usize = 24;

/// The rules that, with the fixed ones, are convergent and prove exactly what the equations do.
pub fn complete(problem: &Problem<'_>) -> Result<Vec<Equation>, Failure> {
    solve(problem, &mut Budget::new(STEPS)).map(|(rules, _)| rules)
}

/// The rules, with the order that gave them.
pub fn solve(
    problem: &Problem<'_>,
    budget: &mut Budget,
) -> Result<(Vec<Equation>, Order), Failure> {
    let size: usize = problem
        .equations
        .iter()
        .chain(problem.fixed)
        .map(Equation::size)
        .sum();
    let mut steps =
        STEPS_FOR_A_FIRST_RUN + size * (100 + 4 * (problem.equations.len() + problem.fixed.len()));
    let mut failure = Failure::Unfinished(Vec::new());
    let attempt = |order: &Order, steps, budget: &mut Budget, failure: &mut Failure| {
        budget.lend(steps, |budget| {
            match completion::run(problem, order, budget) {
                Ok(rules) => Ok(rules),
                Err(found) => {
                    if clarity(problem, &found) > clarity(problem, failure) {
                        *failure = found;
                    }
                    Err(budget.left() == 0)
                }
            }
        })
    };
    let (mut tried, mut unfinished) = (Vec::new(), Vec::new());
    for plan in plans(problem) {
        if tried.len() == MAX_ATTEMPTS || budget.left() == 0 {
            break;
        }
        let order = budget.lend(STEPS_FOR_AN_ORDER + 4 * steps, |budget| {
            plan.order(problem, budget)
        });
        let Some(order) = order.filter(|order| !tried.contains(order)) else {
            continue;
        };
        match attempt(&order, steps, budget, &mut failure) {
            Ok(rules) => return Ok((rules, order)),
            Err(true) => unfinished.push(order.clone()),
            Err(false) => {}
        }
        tried.push(order);
    }
    // One run came to its end with a law such as commutativity left, which longer runs will hardly remove.
    if unfinished.len() < tried.len()
        && matches!(&failure, Failure::Unorientable(fact) if fact.equation.is_permutation())
    {
        return Err(failure);
    }
    // Most attempts that are still going diverge, so only the likeliest get more.
    for survivors in [4, 2] {
        steps *= 6;
        unfinished.truncate(survivors);
        for order in &unfinished {
            if let Ok(rules) = attempt(order, steps, budget, &mut failure) {
                return Ok((rules, order.clone()));
            }
        }
    }
    Err(failure)
}

/// How well a failure explains why the problem has no solution, rather than why one order had none.
fn clarity(problem: &Problem<'_>, failure: &Failure) -> (u8, Reverse<usize>) {
    match failure {
        Failure::Unorientable(fact) if problem.is_hopeless(&fact.equation) => {
            (3, Reverse(fact.equation.size()))
        }
        Failure::Unorientable(fact) => (1, Reverse(fact.equation.size())),
        Failure::Unfinished(rules) if rules.is_empty() => (0, Reverse(0)),
        Failure::Unfinished(_) => (2, Reverse(0)),
    }
}

/// How to choose an order.
struct Plan {
    family: Family,
    /// Whether the order is made to fit the equations, or only the fixed rules.
    as_written: bool,
    /// From greatest to least, where nothing else decides.
    preference: Vec<Symbol>,
    status: Status,
}

impl Plan {
    fn order(&self, problem: &Problem<'_>, budget: &mut Budget) -> Option<Order> {
        budget.spend(problem.symbols.len().pow(2)).ok()?;
        let share = budget.left() / 4;
        let mut search = |goals: &[&Equation]| {
            budget.lend(share, |budget| {
                Order::search(&self.family, problem.symbols, goals, budget)
            })
        };
        let directions = |equation: &Equation| -> Vec<Equation> {
            let usable = |rule: &Equation| problem.allows(rule) && !rule.feeds_itself();
            [equation.clone(), equation.flipped()]
                .into_iter()
                .filter(usable)
                .collect()
        };
        let wishes: Vec<_> = problem
            .equations
            .iter()
            .filter(|_| self.as_written)
            .map(directions)
            .collect();
        let mut goals: Vec<&Equation> = problem.fixed.iter().collect();
        let all: Vec<_> = goals
            .iter()
            .copied()
            .chain(wishes.iter().filter_map(|wish| wish.first()))
            .collect();
        let mut order = search(&all).or_else(|| {
            let mut order = search(&goals)?;
            for wish in &wishes {
                for rule in wish {
                    goals.push(rule);
                    if let Some(better) = search(&goals) {
                        order = better;
                        break;
                    }
                    goals.pop();
                }
            }
            Some(order)
        })?;
        order.precedence.finish(&self.preference, self.status);
        Some(order)
    }
}

fn plans(problem: &Problem<'_>) -> impl Iterator<Item = Plan> {
    let symbols = problem.symbols;
    // Inverses and homomorphisms have to move inward through products, so unary symbols go on top.
    let mut usual: Vec<Symbol> = (0..symbols.len()).map(Symbol).collect();
    sorted::sort_by_key(&mut usual, |symbol| {
        let info = symbols[symbol.0];
        Reverse((info.definable, info.arity == 1, info.arity, symbol.0))
    });
    let mut preferences = vec![usual.clone()];
    for promoted in 1..usual.len().min(MAX_ATTEMPTS) {
        let mut preference = usual.clone();
        preference[..=promoted].rotate_right(1);
        preferences.push(preference);
    }
    preferences.push(usual.into_iter().rev().collect());
    [Status::First(0), Status::RightToLeft]
        .into_iter()
        .flat_map(move |status| {
            preferences.clone().into_iter().flat_map(move |preference| {
                let uniform = Weights::uniform(symbols);
                let mut families = vec![
                    Family::LexicographicPath,
                    Family::KnuthBendix(uniform.clone()),
                ];
                if let Some(top) = preference.first() {
                    let mut weights = uniform;
                    weights.0[top.0] = if symbols[top.0].arity == 1 { 0 } else { 4 };
                    families.push(Family::KnuthBendix(weights));
                }
                let plan = |as_written, family: &Family| Plan {
                    family: family.clone(),
                    as_written,
                    preference: preference.clone(),
                    status,
                };
                let both = [true, false]
                    .map(|as_written| families.iter().map(move |family| plan(as_written, family)));
                both.into_iter().flatten().collect::<Vec<_>>()
            })
        })
}
