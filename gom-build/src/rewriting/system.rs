//! A set of rules, and normal forms under it.

use super::term::{Bindings, MAX_DEPTH};
use super::{Budget, Equation, Exhausted, Symbol, Term};

/// Which of a problem's equations something follows from. Only the first 128 are tracked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Origins(u128);

impl Origins {
    pub fn of(index: usize) -> Self {
        Self(if index < 128 { 1 << index } else { 0 })
    }

    pub fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn indices(self) -> impl Iterator<Item = usize> {
        (0..128).filter(move |index| self.0 >> index & 1 == 1)
    }
}

/// An equation, with where it comes from.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fact {
    pub equation: Equation,
    pub origins: Origins,
}

/// Rules, by the symbol that heads them.
pub struct System(Vec<Vec<Fact>>);

impl System {
    pub fn new(symbols: usize, rules: &[Equation]) -> Self {
        let mut system = Self(vec![Vec::new(); symbols]);
        for rule in rules {
            system.insert(Fact {
                equation: rule.clone(),
                origins: Origins::default(),
            });
        }
        system
    }

    pub fn insert(&mut self, rule: Fact) {
        let head = rule
            .equation
            .left
            .head()
            .expect("no rule rewrites a variable");
        self.0[head.0].push(rule);
    }

    pub fn rules(&self) -> impl Iterator<Item = &Fact> {
        self.0.iter().flatten()
    }

    /// Takes out the rules that `unwanted` picks.
    pub fn extract(&mut self, mut unwanted: impl FnMut(&Equation) -> bool) -> Vec<Fact> {
        let mut extracted = Vec::new();
        for rules in &mut self.0 {
            rules.retain(|rule| {
                let goes = unwanted(&rule.equation);
                if goes {
                    extracted.push(rule.clone());
                }
                !goes
            });
        }
        extracted
    }

    /// Rewrites innermost first, as constructors do. Adds the origins of the rules it uses to `used`.
    pub fn normalize(
        &self,
        term: &Term,
        used: &mut Origins,
        budget: &mut Budget,
    ) -> Result<Term, Exhausted> {
        Normalizer {
            system: self,
            used,
            budget,
        }
        .build(term, &[], 2 * MAX_DEPTH)
    }
}

struct Normalizer<'a> {
    system: &'a System,
    used: &'a mut Origins,
    budget: &'a mut Budget,
}

impl<'a> Normalizer<'a> {
    /// The normal form of `term` under `bindings`, whose values are normal already.
    fn build(
        &mut self,
        term: &Term,
        bindings: &[Option<Term>],
        depth: usize,
    ) -> Result<Term, Exhausted> {
        let depth = depth.checked_sub(1).ok_or(Exhausted)?;
        let (mut term, mut bindings) = (term, bindings);
        let mut matched;
        loop {
            let application = match term {
                Term::Variable(variable) => {
                    return Ok(bindings
                        .get(*variable)
                        .and_then(Option::as_ref)
                        .unwrap_or(term)
                        .clone());
                }
                Term::Apply(application) => application,
            };
            let mut arguments = Vec::with_capacity(application.arguments.len());
            for argument in &application.arguments {
                arguments.push(self.build(argument, bindings, depth)?);
            }
            let built = Term::apply(application.symbol, arguments)?;
            let Some((right, found)) = self.step(application.symbol, &built)? else {
                return Ok(built);
            };
            matched = found;
            (term, bindings) = (right, &matched);
        }
    }

    fn step(
        &mut self,
        head: Symbol,
        term: &Term,
    ) -> Result<Option<(&'a Term, Bindings)>, Exhausted> {
        let rules = &self.system.0[head.0];
        self.budget.spend(2)?;
        let mut bindings = Bindings::new();
        for rule in rules {
            bindings.clear();
            let mut steps = 0;
            let matches = rule.equation.left.matches(term, &mut bindings, &mut steps);
            self.budget.spend(steps)?;
            if matches {
                *self.used = self.used.with(rule.origins);
                return Ok(Some((&rule.equation.right, bindings)));
            }
        }
        Ok(None)
    }
}
