//! The Knuth-Bendix order, and the search for its weights.

use super::precedence::{Difference, Precedence, Question, Truth};
use super::{Budget, Equation, Exhausted, Symbol, SymbolInfo, Term};
use crate::sorted::{SortedMap, SortedSet};
use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;

/// The weight of each symbol. A variable weighs 1, and a constant at least that. A unary symbol
/// may weigh nothing only if it ranks above all others.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Weights(pub Vec<i64>);

/// Keeps sums of weights far from overflow.
const MAX_WEIGHT: i64 = 1 << 20;

/// How much more often each thing occurs on the left than on the right.
struct Balance {
    symbols: SortedMap<Symbol, i64>,
    variables: i64,
}

impl Balance {
    /// `None` if some variable is more frequent on the right, which no weights make up for.
    fn new(left: &Term, right: &Term) -> Option<Self> {
        let (mut symbols, mut variables) = (SortedMap::new(), SortedMap::new());
        for (side, sign) in [(left, 1), (right, -1)] {
            for part in side.subterms() {
                match part {
                    Term::Variable(variable) => *variables.get_or_insert(variable, 0) += sign,
                    Term::Apply(application) => {
                        *symbols.get_or_insert(application.symbol, 0) += sign
                    }
                }
            }
        }
        symbols.retain(|count| *count != 0);
        let bounded = variables.values().all(|&count| count >= 0);
        bounded.then(|| Self {
            symbols,
            variables: variables.values().sum(),
        })
    }

    /// How much heavier the left side is.
    fn lead(&self, weights: &Weights) -> i64 {
        self.variables
            + self
                .symbols
                .iter()
                .map(|(symbol, count)| weights.0[symbol.0] * count)
                .sum::<i64>()
    }
}

impl Weights {
    pub fn uniform(symbols: &[SymbolInfo]) -> Self {
        Self(vec![1; symbols.len()])
    }

    /// Whether the rule's left side is greater than its right.
    pub fn decreases(
        &self,
        precedence: &Precedence,
        rule: &Equation,
        budget: &mut Budget,
    ) -> Result<Truth, Exhausted> {
        let (mut left, mut right) = (&rule.left, &rule.right);
        loop {
            budget.spend(4 * (left.size() + right.size()))?;
            let heads = match (left, right) {
                (Term::Variable(_), _) => return Ok(Truth::No),
                (_, Term::Variable(variable)) => return Ok(left.contains(*variable).into()),
                (Term::Apply(left), Term::Apply(right)) => [left.symbol, right.symbol],
            };
            match Balance::new(left, right).map(|balance| balance.lead(self)) {
                None | Some(..0) => return Ok(Truth::No),
                Some(1..) => return Ok(Truth::Yes),
                Some(0) => {}
            }
            if heads[0] != heads[1] {
                return Ok(match precedence.rank(heads[0], heads[1]) {
                    Some(rank) => (rank == Ordering::Greater).into(),
                    None => Truth::Depends(Question::Rank(heads[0], heads[1])),
                });
            }
            match precedence.difference(heads, left.arguments(), right.arguments()) {
                Difference::At(a, b) => {
                    (left, right) = (&left.arguments()[a], &right.arguments()[b])
                }
                Difference::Settled(truth) => return Ok(truth),
            }
        }
    }

    fn weightless_unary<'a>(
        &'a self,
        symbols: &'a [SymbolInfo],
    ) -> impl Iterator<Item = Symbol> + 'a {
        (0..symbols.len())
            .filter(|&index| symbols[index].arity == 1 && self.0[index] == 0)
            .map(Symbol)
    }

    /// The weights that differ from these in one symbol, and raise the lead of `balance` by `gain`
    /// or as near to it as that symbol can.
    fn shifted(&self, symbols: &[SymbolInfo], balance: &Balance, gain: i64) -> Vec<Self> {
        let shift = |(symbol, &count): (&Symbol, &i64)| {
            let least = i64::from(symbols[symbol.0].arity == 0);
            let change = (gain + count.abs() - 1) / count.abs() * count.signum();
            let mut weights = self.clone();
            weights.0[symbol.0] = (self.0[symbol.0] + change).clamp(least, MAX_WEIGHT);
            let admissible = weights.weightless_unary(symbols).count() <= 1;
            admissible.then_some(weights)
        };
        balance.symbols.iter().filter_map(shift).collect()
    }

    /// Searches outward from these weights for an order under which every goal decreases. The
    /// weights that leave the fewest goals heavier on the right are tried first.
    pub fn search(
        self,
        symbols: &[SymbolInfo],
        goals: &[&Equation],
        budget: &mut Budget,
    ) -> Result<Option<(Self, Precedence)>, Exhausted> {
        const CANDIDATES: usize = 300;
        budget.spend(goals.iter().map(|goal| 4 * goal.size()).sum())?;
        let balances: Option<Vec<_>> = goals
            .iter()
            .map(|goal| Balance::new(&goal.left, &goal.right))
            .collect();
        let Some(balances) = balances else {
            return Ok(None);
        };
        let mut seen = SortedSet::from_iter([self.clone()]);
        let mut frontier = BinaryHeap::from([Reverse((0, 0, self))]);
        for _ in 0..CANDIDATES + 4 * goals.len() {
            let Some(Reverse((_, _, weights))) = frontier.pop() else {
                break;
            };
            let mut next = Vec::new();
            if let Some(losing) = balances.iter().find(|balance| balance.lead(&weights) < 0) {
                let deficit = -losing.lead(&weights);
                next.extend(weights.shifted(symbols, losing, deficit + 1));
                next.extend(weights.shifted(symbols, losing, deficit));
            } else {
                let mut precedence = Precedence::new(symbols, budget)?;
                if let Some(top) = weights.weightless_unary(symbols).next() {
                    precedence.crown(top);
                }
                let judge = |precedence: &_, goal: &_, budget: &mut _| {
                    weights.decreases(precedence, goal, budget)
                };
                if precedence.satisfy(goals, budget, judge)? {
                    return Ok(Some((weights, precedence)));
                }
                for tied in balances
                    .iter()
                    .filter(|balance| balance.lead(&weights) == 0)
                {
                    next.extend(weights.shifted(symbols, tied, 1));
                }
            }
            for weights in next
                .into_iter()
                .filter(|weights| seen.insert(weights.clone()))
            {
                budget.spend(4 * goals.len() + symbols.len())?;
                let losing = balances
                    .iter()
                    .filter(|balance| balance.lead(&weights) < 0)
                    .count();
                frontier.push(Reverse((losing, weights.0.iter().sum::<i64>(), weights)));
            }
        }
        Ok(None)
    }
}
