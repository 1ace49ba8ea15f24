//! The simpler recipes that may take the place of one. Each is shorter, or as long with an earlier
//! operator or a simpler value first, so shrinking ends.

use super::builtin::Builtin;
use super::form::{Call, Form};
use super::plan::{Plan, Source};
use super::recipe::{self, Part, Recipe};
use crate::AnyTerm;
use crate::sort::SlotType;
use std::iter::successors;
use std::ops::Range;

/// How many of the shortest recipes within one are tried in its place, and how many of the longest.
const HOISTS: usize = 16;

/// What becomes of a recipe. A long list has many edits, so they hold no copy of it.
pub enum Edit {
    Replace(Recipe),
    /// The recipe that starts at this part of it.
    Hoist(usize),
    /// Drops these arguments.
    Remove(Range<usize>),
    /// Puts the elements of this argument, a list of the same operator, in its place.
    Splice(usize),
}

impl Edit {
    pub fn apply(&self, old: &[Part]) -> Recipe {
        let mut arguments: Vec<_> = recipe::arguments(old).collect();
        match self {
            Self::Replace(new) => return new.clone(),
            Self::Hoist(start) => return recipe::first(&old[*start..]).to_vec(),
            Self::Remove(range) => drop(arguments.drain(range.clone())),
            &Self::Splice(at) => drop(arguments.splice(at..=at, recipe::arguments(arguments[at]))),
        }
        let Part::Call(form, _) = old[0] else {
            unreachable!("only a call has arguments")
        };
        [
            &[Part::Call(form, arguments.len())][..],
            &arguments.concat(),
        ]
        .concat()
    }
}

/// The recipe that is being shrunk. It has the only values of users' strategies that edits may use.
pub struct Editor<'a> {
    pub plan: &'a Plan,
    pub whole: &'a [Part],
}

impl Editor<'_> {
    /// The edits of `old`, the boldest first. Those of its parts that `may_hoist` can replace it.
    pub fn edits(&self, old: &[Part], may_hoist: impl Fn(SlotType) -> bool) -> Vec<Edit> {
        let (form, arity) = match &old[0] {
            &Part::Call(form, arity) => (form, arity),
            Part::Builtin(value) => return self.simpler_values(value),
            Part::Supplied(..) => return Vec::new(),
        };
        let mut edits = self.smallest_calls(form, old.len());
        edits.extend(hoists(old, may_hoist));
        if form.elements().is_some() {
            edits.extend(removals(arity));
            let nested = recipe::arguments(old).enumerate();
            let nested =
                nested.filter(|(_, it)| matches!(it[0], Part::Call(inner, _) if inner == form));
            edits.extend(nested.map(|(at, _)| Edit::Splice(at)));
        }
        let shorter = self.respell(old).filter(|new| new.len() < old.len());
        edits.extend(shorter.map(Edit::Replace));
        edits.extend(halve_integers(old).map(Edit::Replace));
        edits
    }

    fn simpler_values(&self, old: &AnyTerm) -> Vec<Edit> {
        let Source::Builtin(builtin) = self.plan.source(old.ty) else {
            unreachable!("the value is builtin")
        };
        let edit = |value| Edit::Replace(vec![Part::Builtin(AnyTerm { ty: old.ty, value })]);
        builtin.simpler(&old.value).into_iter().map(edit).collect()
    }

    /// The smallest call of each form that is simpler than one of `old` with `length` parts.
    fn smallest_calls(&self, old: Form, length: usize) -> Vec<Edit> {
        let mut choices: Vec<_> = self.plan.choices(old.ty()).iter().enumerate().collect();
        let place = choices.iter().position(|(_, choice)| choice.form == old);
        choices.retain(|&(index, choice)| (choice.cost, Some(index)) < (length, place));
        choices.sort_by_key(|(_, choice)| choice.cost);
        let calls = choices
            .iter()
            .filter_map(|(_, it)| self.smallest_call(it.form));
        calls.map(Edit::Replace).collect()
    }

    fn smallest_call(&self, form: Form) -> Option<Recipe> {
        let (mut recipe, mut pending) = (Vec::new(), Vec::new());
        let mut part = Part::Call(form, form.slots().len());
        loop {
            if let Part::Call(form, _) = part {
                pending.extend(form.slots().into_iter().rev());
            }
            recipe.push(part);
            let Some(ty) = pending.pop() else {
                return Some(recipe);
            };
            part = match self.plan.source(ty) {
                Source::Builtin(builtin) => {
                    let value = builtin.simplest();
                    Part::Builtin(AnyTerm { ty, value })
                }
                Source::Supplied(_) => self.supplied(|value| value.ty.id() == ty.id())?,
                Source::Forms(choices) => {
                    let form = choices.iter().min_by_key(|choice| choice.cost)?.form;
                    Part::Call(form, form.slots().len())
                }
            };
        }
    }

    fn supplied(&self, is_wanted: impl Fn(&AnyTerm) -> bool) -> Option<Part> {
        let is_wanted = |part: &&Part| matches!(part, Part::Supplied(value, _) if is_wanted(value));
        self.whole.iter().find(is_wanted).cloned()
    }

    /// The recipe that reads as the term that `old` builds, if the plan could have drawn it.
    pub fn respell(&self, old: &[Part]) -> Option<Recipe> {
        let mut pending = vec![recipe::build(old, self.plan.max_size).ok()?.term];
        let mut recipe = Vec::new();
        while let Some(term) = pending.pop() {
            recipe.push(match self.plan.source(term.ty) {
                Source::Builtin(_) => Part::Builtin(term),
                Source::Supplied(_) => {
                    self.supplied(|value| *value == term && value.ty.id() == term.ty.id())?
                }
                // Its binders would be fresh atoms, which an edit could set free.
                Source::Forms(_) if term.as_any().is_scope() => return None,
                Source::Forms(choices) => {
                    let Call { form, arguments } = Call::spelling(term.as_any())?;
                    choices.iter().find(|choice| choice.form == form)?;
                    let part = Part::Call(form, arguments.len());
                    pending.extend(arguments.into_iter().rev());
                    part
                }
            });
        }
        Some(recipe)
    }
}

/// A failure may need them to stay related, as 6 and -6 are.
fn halve_integers(old: &[Part]) -> Option<Recipe> {
    let halved = |part: &Part| match part {
        &Part::Builtin(AnyTerm { ty, ref value }) => {
            let value = Builtin::of(ty)?.halved(value)?;
            Some(Part::Builtin(AnyTerm { ty, value }))
        }
        Part::Call(..) | Part::Supplied(..) => None,
    };
    let parts = old
        .iter()
        .map(|it| halved(it).unwrap_or_else(|| it.clone()));
    Some(parts.collect::<Recipe>()).filter(|new| new != old)
}

fn hoists(old: &[Part], may_hoist: impl Fn(SlotType) -> bool) -> impl Iterator<Item = Edit> {
    let starts = (1..old.len()).filter(|&start| may_hoist(old[start].ty()));
    let mut inner: Vec<_> = (starts.map(|at| (recipe::first(&old[at..]), at))).collect();
    inner.sort_by_key(|(recipe, _)| recipe.len());
    inner.dedup_by_key(|(recipe, _)| *recipe);
    let last = inner.len().saturating_sub(HOISTS);
    // Of those between, a few evenly spaced ones let a long chain shrink in few steps.
    let stride = inner.len().div_ceil(HOISTS);
    let kept = (inner.into_iter().enumerate())
        .filter(move |&(rank, _)| rank < HOISTS || rank >= last || rank % stride == 0);
    kept.map(|(_, (_, start))| Edit::Hoist(start))
}

/// Each half of `count` elements, each quarter, and so on down to each one.
fn removals(count: usize) -> impl Iterator<Item = Edit> {
    let halve = |&width: &usize| (width > 1).then(|| width.div_ceil(2));
    successors(halve(&count), halve).flat_map(move |width| {
        let starts = (0..count).step_by(width);
        starts.map(move |start| Edit::Remove(start..count.min(start + width)))
    })
}
