//! Knuth-Bendix completion under one order.

use super::critical::critical_pairs;
use super::order::Order;
use super::system::{Fact, Origins, System};
use super::{Budget, Equation, Exhausted, SymbolInfo, Term};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub struct Problem<'a> {
    pub symbols: &'a [SymbolInfo],
    /// Rules that run whatever completion finds, so keep their direction.
    pub fixed: &'a [Equation],
    pub equations: &'a [Equation],
}

impl Problem<'_> {
    /// Whether completion may add the equation as a rule, from left to right.
    pub fn allows(&self, rule: &Equation) -> bool {
        rule.left
            .head()
            .is_some_and(|head| self.symbols[head.0].definable)
            && rule.binds_its_right()
    }

    /// Where the equation is among the given ones, either way round.
    pub fn position_of(&self, equation: &Equation) -> Option<usize> {
        let directions = [equation.clone(), equation.flipped()];
        (self.equations.iter()).position(|given| directions.contains(given))
    }

    /// Whether no order at all would make a rule of the equation.
    pub fn is_hopeless(&self, equation: &Equation) -> bool {
        [equation, &equation.flipped()]
            .iter()
            .all(|rule| !self.allows(rule) || rule.feeds_itself())
    }
}

#[derive(Debug)]
pub enum Failure {
    /// A consequence that decreases in neither direction.
    Unorientable(Fact),
    /// The budget ran out. These are the last rules found, oldest first.
    Unfinished(Vec<Fact>),
}

/// The rules that, with the fixed ones, are convergent and prove exactly what the equations do.
/// The fixed rules must decrease under `order`.
pub fn run(
    problem: &Problem<'_>,
    order: &Order,
    budget: &mut Budget,
) -> Result<Vec<Equation>, Failure> {
    let mut state = Completion {
        problem,
        order,
        budget,
        system: System::new(problem.symbols.len(), problem.fixed),
        waiting: BinaryHeap::new(),
        postponed: Vec::new(),
        history: Vec::new(),
    };
    let finished = state.saturate().is_ok();
    let culprit = (state.postponed.into_iter())
        .map(|fact| {
            (
                !problem.is_hopeless(&fact.equation),
                fact.equation.size(),
                fact,
            )
        })
        .filter(|&(has_hope, ..)| finished || !has_hope)
        .min();
    match culprit {
        Some((_, _, fact)) => Err(Failure::Unorientable(fact)),
        None if finished => {
            let rules = state.system.rules().map(|rule| rule.equation.clone());
            Ok(rules.filter(|rule| !problem.fixed.contains(rule)).collect())
        }
        None => Err(Failure::Unfinished(state.history)),
    }
}

struct Completion<'a> {
    problem: &'a Problem<'a>,
    order: &'a Order,
    budget: &'a mut Budget,
    /// Every critical pair among these rules has been joined, or is waiting or postponed.
    system: System,
    /// Smallest first, which is fair: there are only so many equations of each size.
    waiting: BinaryHeap<Reverse<(usize, Fact)>>,
    /// Equations with no direction, which later rules may yet simplify.
    postponed: Vec<Fact>,
    history: Vec<Fact>,
}

impl Completion<'_> {
    fn saturate(&mut self) -> Result<(), Exhausted> {
        for (index, equation) in self.problem.equations.iter().enumerate() {
            self.enqueue(Fact {
                equation: equation.clone(),
                origins: Origins::of(index),
            });
        }
        for rule in self.system.rules().cloned().collect::<Vec<_>>() {
            self.deduce(&rule)?;
        }
        while !self.waiting.is_empty() {
            while let Some(Reverse((_, fact))) = self.waiting.pop() {
                self.consider(&fact)?;
            }
            for fact in self.postponed.clone() {
                let simpler =
                    self.simplify(&fact.equation.left, &fact.equation.right, fact.origins)?;
                if simpler
                    .as_ref()
                    .is_none_or(|simpler| simpler.equation != fact.equation)
                {
                    self.postponed.retain(|other| *other != fact);
                    simpler
                        .into_iter()
                        .for_each(|simpler| self.enqueue(simpler));
                }
            }
        }
        Ok(())
    }

    fn enqueue(&mut self, fact: Fact) {
        self.waiting.push(Reverse((fact.equation.size(), fact)));
    }

    /// The equation between the normal forms, unless they are the same.
    fn simplify(
        &mut self,
        left: &Term,
        right: &Term,
        mut origins: Origins,
    ) -> Result<Option<Fact>, Exhausted> {
        let left = self.system.normalize(left, &mut origins, self.budget)?;
        let right = self.system.normalize(right, &mut origins, self.budget)?;
        self.budget.spend(left.size() + right.size())?;
        Ok((left != right).then(|| Fact {
            equation: Equation::new(&left, &right),
            origins,
        }))
    }

    fn consider(&mut self, fact: &Fact) -> Result<(), Exhausted> {
        let Some(fact) = self.simplify(&fact.equation.left, &fact.equation.right, fact.origins)?
        else {
            return Ok(());
        };
        for equation in [fact.equation.clone(), fact.equation.flipped()] {
            if self.problem.allows(&equation) && self.order.decreases(&equation, self.budget)? {
                return self.adopt(Fact {
                    equation,
                    origins: fact.origins,
                });
            }
        }
        self.budget.spend(self.postponed.len())?;
        if self
            .postponed
            .iter()
            .all(|earlier| earlier.equation != fact.equation)
        {
            self.postponed.push(fact);
        }
        Ok(())
    }

    fn adopt(&mut self, rule: Fact) -> Result<(), Exhausted> {
        const HISTORY: usize = 3;
        self.history.push(rule.clone());
        if self.history.len() > HISTORY {
            self.history.remove(0);
        }
        self.budget
            .spend(self.system.rules().map(|old| 2 * old.equation.size()).sum())?;
        let fixed = self.problem.fixed;
        let reduces = |term: &Term| {
            term.subterms()
                .any(|part| rule.equation.left.generalizes(part))
        };
        for old in self
            .system
            .extract(|old| reduces(&old.left) && !fixed.contains(old))
        {
            self.enqueue(old);
        }
        self.system.insert(rule.clone());
        let stale: Vec<Fact> = (self.system.rules())
            .filter(|old| reduces(&old.equation.right) && !fixed.contains(&old.equation))
            .cloned()
            .collect();
        for mut old in stale {
            let right =
                self.system
                    .normalize(&old.equation.right, &mut old.origins, self.budget)?;
            self.system.extract(|other| *other == old.equation);
            old.equation.right = right;
            self.system.insert(old);
        }
        self.deduce(&rule)
    }

    /// Queues the critical pairs of `rule` that do not join yet.
    fn deduce(&mut self, rule: &Fact) -> Result<(), Exhausted> {
        let mut pairs = Vec::new();
        for other in self.system.rules() {
            let mut found = critical_pairs(&rule.equation, &other.equation, self.budget)?;
            if other.equation != rule.equation {
                found.extend(critical_pairs(
                    &other.equation,
                    &rule.equation,
                    self.budget,
                )?);
            }
            pairs.extend(
                found
                    .into_iter()
                    .map(|pair| (pair, rule.origins.with(other.origins))),
            );
        }
        for (pair, origins) in pairs {
            if let Some(fact) = self.simplify(&pair.by_outer, &pair.by_inner, origins)? {
                self.enqueue(fact);
            }
        }
        Ok(())
    }
}
