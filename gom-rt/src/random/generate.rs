//! Draws a recipe, and builds its term on the way, so that only a refused call is drawn again.

use super::dice::Dice;
use super::form::Form;
use super::plan::{Choice, Plan, Source};
use super::recipe::{self, Built, Part, Recipe, Supplies};
use super::refusal::Refusal;
use crate::sort::SlotType;
use crate::{AnyTerm, with_stack};
use proptest::strategy::Strategy;
use proptest::test_runner::TestRunner;
use std::ops::Range;

/// How often an argument is drawn before its caller is.
const TRIES: usize = 4;
/// Tries multiply with depth, so a recipe has only this many, and one for each unit of its budget.
const RETRIES: usize = 64;
/// Most lists are no longer than this.
const SHORT: usize = 4;

pub struct Generator<'a> {
    plan: &'a Plan,
    dice: Dice<'a>,
    pub recipe: Recipe,
    pub supplies: Supplies,
    /// The finished parts of the recipe. Repeating them lets non-linear patterns match.
    finished: Vec<(Range<usize>, Built)>,
    retries: usize,
    /// Until a term is too large, a call that cannot grow may exceed its budget. Otherwise nearly
    /// every leaf would be a constant.
    is_strict: bool,
}

impl<'a> Generator<'a> {
    pub fn new(plan: &'a Plan, runner: &'a mut TestRunner) -> Self {
        Self {
            plan,
            dice: Dice::new(runner),
            recipe: Vec::new(),
            supplies: Vec::new(),
            finished: Vec::new(),
            retries: 0,
            is_strict: false,
        }
    }

    /// A term of the plan's root.
    pub fn root(&mut self) -> Result<Built, Refusal> {
        let (root, most) = (self.plan.root, self.plan.max_size);
        let least = self.cost(root);
        let budget = least + self.dice.up_to(most - least);
        self.retries = RETRIES.saturating_add(budget);
        self.value(root, budget)
    }

    /// A recipe whose outermost call is not made, and is about `spare` larger than it has to be.
    pub fn unmade_call(&mut self, form: Form, spare: usize) -> Result<(), Refusal> {
        self.retries = RETRIES.saturating_add(spare);
        let spare = self.dice.up_to(spare);
        self.arguments(form, spare).map(drop)
    }

    fn cost(&self, ty: SlotType) -> usize {
        self.plan.cost(ty).expect("only finite types are chosen")
    }

    fn value(&mut self, ty: SlotType, mut budget: usize) -> Result<Built, Refusal> {
        let (start, finished) = (self.recipe.len(), self.finished.len());
        let mut tries = 1;
        loop {
            let refusal = match with_stack(|| self.try_value(ty, budget)) {
                Ok(built) => {
                    (self.finished).push((start..self.recipe.len(), built.clone()));
                    return Ok(built);
                }
                Err(refusal) => refusal,
            };
            self.recipe.truncate(start);
            self.finished.truncate(finished);
            if refusal.is_final() || tries == TRIES || self.retries == 0 {
                return Err(refusal);
            }
            (tries, self.retries) = (tries + 1, self.retries - 1);
            if let Refusal::TooLarge = refusal {
                self.is_strict = true;
                budget = self.cost(ty).max(budget / 2);
            } else {
                // All that fits may be refused.
                budget = budget.saturating_add(tries);
            }
        }
    }

    fn try_value(&mut self, ty: SlotType, budget: usize) -> Result<Built, Refusal> {
        if let Some(built) = self.repeat(ty, budget) {
            return Ok(built);
        }
        let part = match self.plan.source(ty) {
            Source::Forms(choices) => {
                let choice = self.choose(choices, budget, budget - self.cost(ty));
                let arguments = self.arguments(choice.form, budget.saturating_sub(choice.cost))?;
                return Built::call(choice.form, arguments, self.plan.max_size);
            }
            Source::Builtin(builtin) => {
                let value = builtin.draw(&mut self.dice);
                Part::Builtin(AnyTerm { ty, value })
            }
            Source::Supplied(values) => {
                let tree = values.new_tree(self.dice.runner);
                let tree = tree.map_err(|reason| Refusal::NoValue(reason.to_string()))?;
                let part = recipe::supplied(tree.current(), ty, self.supplies.len());
                self.supplies.push(tree);
                part
            }
        };
        self.recipe.push(part);
        recipe::build(&self.recipe[self.recipe.len() - 1..], self.plan.max_size)
    }

    /// Now and then, a recent recipe again.
    fn repeat(&mut self, ty: SlotType, budget: usize) -> Option<Built> {
        self.dice.one_in(5).then_some(())?;
        let recent = self.finished.iter().rev().take(32);
        let fitting: Vec<_> = recent
            .filter(|(parts, built)| built.term.ty.id() == ty.id() && parts.len() <= budget)
            .collect();
        let (parts, built) = (!fitting.is_empty()).then(|| self.dice.pick(&fitting))?;
        self.recipe.extend_from_within(parts.clone());
        Some(built.clone())
    }

    /// The more there is to spare, the likelier a form that can use it.
    fn choose(&mut self, choices: &[Choice], budget: usize, spare: usize) -> Choice {
        let fits = |it: &Choice| it.cost <= budget || !(it.can_grow || self.is_strict);
        let mut fitting: Vec<_> = choices.iter().copied().filter(fits).collect();
        if self.dice.up_to(spare) > 1 && fitting.iter().any(|it| it.can_grow) {
            fitting.retain(|it| it.can_grow);
        }
        self.dice.pick(&fitting)
    }

    /// Appends a call of `form` to the recipe, and returns its arguments.
    fn arguments(&mut self, form: Form, mut spare: usize) -> Result<Vec<Built>, Refusal> {
        let mut types = form.slots();
        if let Some(elements) = form.elements() {
            if let Some(cost) = self.plan.cost(elements.ty) {
                let count = self.length(elements.most.min(spare / cost), spare);
                types = vec![elements.ty; count];
                spare -= count * cost;
            }
        }
        self.recipe.push(Part::Call(form, types.len()));
        let mut takers = types.iter().filter(|&&ty| self.plan.can_grow(ty)).count();
        let mut arguments = Vec::with_capacity(types.len());
        for ty in types {
            let can_grow = self.plan.can_grow(ty);
            let share = match takers {
                2.. if can_grow => self.dice.up_to((spare / takers * 2 + 1).min(spare)),
                _ => spare,
            };
            takers -= usize::from(can_grow);
            let (start, cost) = (self.recipe.len(), self.cost(ty));
            arguments.push(self.value(ty, cost + share)?);
            spare = (spare + cost).saturating_sub(self.recipe.len() - start);
        }
        Ok(arguments)
    }

    fn length(&mut self, most: usize, spare: usize) -> usize {
        let most = match self.dice.one_in(8) {
            true => most,
            false => most.min(SHORT),
        };
        // An empty list wastes all that there is to spare.
        let least = usize::from(most > 0 && self.dice.up_to(spare) > 1 && !self.dice.one_in(8));
        least + self.dice.up_to(most - least)
    }
}
