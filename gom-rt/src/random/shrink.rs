//! Offers simpler recipes, in rounds from the outermost call inwards, until a round changes nothing.

use super::edits::{Edit, Editor};
use super::plan::Plan;
use super::recipe::{self, Part, Recipe, Supplies};
use crate::sort::SlotType;
use std::collections::VecDeque;
use std::mem::{replace, take};

/// What a simpler recipe has to build.
#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    SameSort,
    AnySort,
}

enum Stage {
    /// The edits of the recipe that starts at this part are yet to be listed.
    Reached(usize),
    /// These are left of them.
    Editing(usize, VecDeque<Edit>),
    /// One of the `Supplies`, by its index, is to simplify.
    Simplifying(usize),
    /// Its simpler value is on offer.
    Simplified(usize),
    Done,
}

pub struct Shrinker {
    best: Recipe,
    supplies: Supplies,
    goal: Goal,
    stage: Stage,
    /// The last edit, made in one place, if it was offered for every copy of that place.
    single_edit: Option<Recipe>,
    has_changed: bool,
    /// Users' values shrink once, when nothing else does, as they may take many steps.
    are_supplies_done: bool,
}

impl Shrinker {
    pub fn new(best: Recipe, supplies: Supplies, goal: Goal) -> Self {
        Self {
            best,
            supplies,
            goal,
            stage: Stage::Reached(0),
            single_edit: None,
            has_changed: false,
            are_supplies_done: false,
        }
    }

    /// The last offer still shows the failure.
    pub fn accept(&mut self, offer: Recipe) {
        (self.best, self.single_edit, self.has_changed) = (offer, None, true);
        self.stage = match self.stage {
            Stage::Reached(at) | Stage::Editing(at, _) => Stage::Reached(at),
            Stage::Simplifying(index) | Stage::Simplified(index) => Stage::Simplifying(index),
            Stage::Done => Stage::Reached(0),
        };
    }

    /// The recipe that reads as the best one's term, and may be longer.
    pub fn respelled(&self, plan: &Plan) -> Option<Recipe> {
        let whole = &self.best;
        (Editor { plan, whole }.respell(whole)).filter(|new| new != whole)
    }

    /// The next recipe to try. The last one is taken as rejected, unless it was accepted.
    pub fn offer(&mut self, plan: &Plan) -> Option<Recipe> {
        let mut offer = self.single_edit.take();
        while offer.is_none() {
            (self.stage, offer) = match replace(&mut self.stage, Stage::Done) {
                Stage::Reached(at) if at >= self.best.len() => (self.next_round(), None),
                Stage::Reached(at) => (Stage::Editing(at, self.edits(plan, at)), None),
                Stage::Editing(at, mut edits) => match edits.pop_front() {
                    Some(edit) => (Stage::Editing(at, edits), Some(self.edited(at, &edit))),
                    None => (Stage::Reached(at + 1), None),
                },
                Stage::Simplifying(index) if index == self.supplies.len() => {
                    (self.next_round(), None)
                }
                Stage::Simplifying(index) => {
                    let has_moved =
                        self.supplied_type(index).is_some() && self.supplies[index].simplify();
                    self.after_move(index, has_moved)
                }
                Stage::Simplified(index) => {
                    let has_moved = self.supplies[index].complicate();
                    self.after_move(index, has_moved)
                }
                Stage::Done => return None,
            };
        }
        offer
    }

    fn next_round(&mut self) -> Stage {
        if take(&mut self.has_changed) {
            Stage::Reached(0)
        } else if replace(&mut self.are_supplies_done, true) {
            Stage::Done
        } else {
            Stage::Simplifying(0)
        }
    }

    fn edits(&self, plan: &Plan, at: usize) -> VecDeque<Edit> {
        let (whole, old) = (&self.best, recipe::first(&self.best[at..]));
        let may_hoist = |ty: SlotType| match self.goal {
            Goal::AnySort if at == 0 => matches!(ty, SlotType::Sort(_)),
            _ => ty.id() == old[0].ty().id(),
        };
        Editor { plan, whole }.edits(old, may_hoist).into()
    }

    /// Edits every copy of the recipe at `at`, since a failure may need them to be equal.
    fn edited(&mut self, at: usize, edit: &Edit) -> Recipe {
        let old = recipe::first(&self.best[at..]);
        let new = edit.apply(old);
        let single = [&self.best[..at], &new, &self.best[at + old.len()..]].concat();
        let (mut all, mut rest) = (Vec::new(), &self.best[..]);
        while !rest.is_empty() {
            let (taken, given) = match rest.starts_with(old) {
                true => (old.len(), &new[..]),
                false => (1, &rest[..1]),
            };
            all.extend_from_slice(given);
            rest = &rest[taken..];
        }
        self.single_edit = Some(single).filter(|single| *single != all);
        all
    }

    /// The type of one of the supplies, if the recipe still has it.
    fn supplied_type(&self, index: usize) -> Option<SlotType> {
        let part = self.best.iter().find(|part| is_supply(part, index));
        part.map(Part::ty)
    }

    fn after_move(&self, index: usize, has_moved: bool) -> (Stage, Option<Recipe>) {
        let Some(ty) = self.supplied_type(index).filter(|_| has_moved) else {
            return (Stage::Simplifying(index + 1), None);
        };
        let new = recipe::supplied(self.supplies[index].current(), ty, index);
        let parts = (self.best.iter()).map(|old| if is_supply(old, index) { &new } else { old });
        (Stage::Simplified(index), Some(parts.cloned().collect()))
    }
}

fn is_supply(part: &Part, wanted: usize) -> bool {
    matches!(part, &Part::Supplied(_, index) if index == wanted)
}
