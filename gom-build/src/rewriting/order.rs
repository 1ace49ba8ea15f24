//! Reduction orders: a rule set that decreases under one terminates.

use super::kbo::Weights;
use super::precedence::{Precedence, Truth};
use super::{Budget, Equation, Exhausted, SymbolInfo, lpo};

#[derive(Clone, PartialEq)]
pub enum Family {
    LexicographicPath,
    KnuthBendix(Weights),
}

#[derive(Clone, PartialEq)]
pub struct Order {
    pub family: Family,
    pub precedence: Precedence,
}

impl Order {
    /// Looks for an order of this family, perhaps with other weights, under which every goal decreases.
    pub fn search(
        family: &Family,
        symbols: &[SymbolInfo],
        goals: &[&Equation],
        budget: &mut Budget,
    ) -> Option<Self> {
        match family {
            Family::LexicographicPath => {
                let mut precedence = Precedence::new(symbols, budget).ok()?;
                let found = precedence.satisfy(goals, budget, lpo::decreases).ok()?;
                found.then_some(Self {
                    family: Family::LexicographicPath,
                    precedence,
                })
            }
            Family::KnuthBendix(weights) => {
                let (weights, precedence) =
                    weights.clone().search(symbols, goals, budget).ok()??;
                Some(Self {
                    family: Family::KnuthBendix(weights),
                    precedence,
                })
            }
        }
    }

    pub fn decreases(&self, rule: &Equation, budget: &mut Budget) -> Result<bool, Exhausted> {
        let truth = match &self.family {
            Family::LexicographicPath => lpo::decreases(&self.precedence, rule, budget)?,
            Family::KnuthBendix(weights) => weights.decreases(&self.precedence, rule, budget)?,
        };
        Ok(matches!(truth, Truth::Yes))
    }
}

/// A few rules, by index, for which no common order was found. With none, the rules terminate.
pub fn unorientable(symbols: &[SymbolInfo], rules: &[Equation]) -> Vec<usize> {
    const STEPS_FOR_ONE_SEARCH: usize = 10_000_000;
    const STEPS_FOR_BLAME: usize = 30_000_000;
    let families = [
        Family::LexicographicPath,
        Family::KnuthBendix(Weights::uniform(symbols)),
    ];
    let orientable = |chosen: &[usize], prefix: usize, budget: &mut Budget| {
        let goals: Vec<_> = chosen
            .iter()
            .map(|&index| &rules[index])
            .chain(&rules[..prefix])
            .collect();
        families.iter().any(|family| {
            budget.lend(STEPS_FOR_ONE_SEARCH, |budget| {
                Order::search(family, symbols, &goals, budget).is_some()
            })
        })
    };
    if let Some(hopeless) = rules.iter().position(Equation::feeds_itself) {
        return vec![hopeless];
    }
    if orientable(&[], rules.len(), &mut Budget::new(usize::MAX)) {
        return Vec::new();
    }
    let budget = &mut Budget::new(STEPS_FOR_BLAME);
    let hopeless = (0..rules.len()).find(|&rule| !orientable(&[rule], 0, budget));
    if let Some(hopeless) = hopeless.filter(|_| budget.left() > 0) {
        return vec![hopeless];
    }
    // The blamed rules and the first `prefix` rules together have no order. The last rule of the
    // shortest such prefix is to blame as well.
    let (mut blamed, mut prefix) = (Vec::new(), rules.len());
    while prefix > 0 && (blamed.is_empty() || orientable(&blamed, 0, budget)) {
        let lengths: Vec<usize> = (1..prefix).collect();
        prefix = lengths.partition_point(|&length| orientable(&blamed, length, budget));
        if budget.left() == 0 {
            return (0..rules.len()).collect();
        }
        blamed.insert(0, prefix);
    }
    blamed
}
