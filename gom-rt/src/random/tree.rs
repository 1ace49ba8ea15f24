//! A random term as proptest shrinks it.

use super::generate::Generator;
use super::plan::Plan;
use super::recipe::{self, Built, Recipe};
use super::shrink::{Goal, Shrinker};
use crate::AnyTerm;
use crate::store::Node;
use proptest::test_runner::TestRunner;
use std::collections::HashSet;
use std::mem::replace;
use std::rc::Rc;

/// How many recipes are drawn before the sort is given up.
const TRIES: usize = 100;

pub struct TermTree {
    plan: Rc<Plan>,
    shrinker: Shrinker,
    /// The simplest term that is known to fail the test.
    best: Built,
    /// The one under test, if it is another.
    offer: Option<(Recipe, Built)>,
    /// Many recipes build the same term, and proptest allows only so many tests.
    passed: HashSet<AnyTerm>,
    is_respelled: bool,
}

impl TermTree {
    pub fn new(plan: Rc<Plan>, runner: &mut TestRunner) -> Result<Self, String> {
        let mut tries = 1;
        loop {
            let mut generator = Generator::new(&plan, runner);
            match generator.root() {
                Ok(best) => {
                    let (recipe, supplies) = (generator.recipe, generator.supplies);
                    return Ok(Self {
                        plan,
                        shrinker: Shrinker::new(recipe, supplies, Goal::SameSort),
                        best,
                        offer: None,
                        passed: HashSet::new(),
                        is_respelled: false,
                    });
                }
                Err(refusal) if refusal.is_final() || tries == TRIES => {
                    let sort = plan.root.name();
                    return Err(format!("cannot draw a random {sort}: {refusal}"));
                }
                Err(_) => tries += 1,
            }
        }
    }

    pub fn current(&self) -> Node {
        let built = self.offer.as_ref().map_or(&self.best, |(_, built)| built);
        built.term.value.clone().into_node()
    }

    /// The current term fails the test.
    pub fn simplify(&mut self) -> bool {
        if let Some((recipe, built)) = self.offer.take() {
            self.shrinker.accept(recipe);
            self.best = built;
        }
        self.offer = self.next_offer();
        self.offer.is_some()
    }

    /// The current term passes the test. With no offer left, this goes back to the best.
    pub fn complicate(&mut self) -> bool {
        let Some((_, built)) = self.offer.take() else {
            return false;
        };
        self.passed.insert(built.term);
        self.offer = self.next_offer();
        true
    }

    fn next_offer(&mut self) -> Option<(Recipe, Built)> {
        loop {
            let recipe = self.shrinker.offer(&self.plan).or_else(|| self.respell())?;
            let Ok(built) = recipe::build(&recipe, self.plan.max_size) else {
                continue;
            };
            if built.term == self.best.term {
                self.shrinker.accept(recipe);
            } else if built.size <= self.best.size && !self.passed.contains(&built.term) {
                return Some((recipe, built));
            }
        }
    }

    /// No simpler recipe builds five from two times three, but one does from six.
    fn respell(&mut self) -> Option<Recipe> {
        let is_first = !replace(&mut self.is_respelled, true);
        is_first.then(|| self.shrinker.respelled(&self.plan))?
    }
}
