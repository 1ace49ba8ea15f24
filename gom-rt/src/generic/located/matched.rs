//! A rule's description, matched against a call and against its result.

use super::guide::{Guide, Left, Right, Rule};
use super::part::{Part, container, core, length};
use crate::sort::SlotType;
use crate::store::Datum;

/// A rule whose left side may match a call.
pub(super) struct Match<'p, P> {
    pub rule: &'static Rule,
    /// Whether the rule applies, unless an earlier one does.
    pub is_sure: bool,
    variables: Vec<Option<(SlotType, Part<P>)>>,
    place: &'p P,
}

/// Why a result is not plainly a rule's right side.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Misfit {
    /// The rule cannot have given it.
    Impossible,
    /// It may have, through further steps.
    Possible,
}

impl<'p, P: Clone> Match<'p, P> {
    /// The rules that may apply to a call, up to the first that is sure to.
    pub fn candidates(guide: &Guide, place: &'p P, slots: &[Part<P>]) -> Vec<Self> {
        let mut all = Vec::new();
        for rule in guide.rules {
            let mut found = Self {
                rule,
                is_sure: rule.is_sure,
                variables: Vec::new(),
                place,
            };
            if found.all(rule.left, guide, slots) {
                all.push(found);
            }
            if all.last().is_some_and(|last| last.is_sure) {
                break;
            }
        }
        all
    }

    fn all(&mut self, patterns: &[Left], guide: &Guide, slots: &[Part<P>]) -> bool {
        let typed = guide.constructor().slots().iter().zip(slots);
        (patterns.iter().zip(typed)).all(|(left, (slot, part))| self.one(left, slot.ty, part))
    }

    fn one(&mut self, pattern: &Left, ty: SlotType, part: &Part<P>) -> bool {
        match *pattern {
            Left::Any => true,
            Left::Variable(number) => self.bind(number, ty, part),
            Left::Alias(number, inner) => self.bind(number, ty, part) && self.one(inner, ty, part),
            Left::Literal(value) => value() == part.value,
            Left::Node(guide, patterns) => {
                guide.built(part.datum())
                    && self.all(patterns, guide, &part.slots(guide.constructor().slots()))
            }
            Left::Items(patterns, slice) => self.items(patterns, slice, ty, part),
            Left::Unknown(number) => {
                self.is_sure = false;
                self.bind(number, ty, part)
            }
        }
    }

    fn items(&mut self, all: &[Left], slice: Option<usize>, ty: SlotType, part: &Part<P>) -> bool {
        let container = container(ty).expect("the pattern is for an option or a sequence");
        let (len, element) = (length(container, part.datum().node()), container.element);
        if len + 1 < all.len() || slice.is_none() && len != all.len() {
            return false;
        }
        let at = |index| part.element(container, index);
        let mut singles = (all.iter().enumerate()).filter(|&(index, _)| Some(index) != slice);
        let singles_match = singles.all(|(index, pattern)| match slice {
            Some(slice) if index > slice => {
                self.one(pattern, element, &at(len + index - all.len()))
            }
            _ => self.one(pattern, element, &at(index)),
        });
        match slice {
            Some(slice) if singles_match && !matches!(all[slice], Left::Any) => {
                let elements = (slice..slice + len + 1 - all.len()).map(at).collect();
                let elements = Part::gather(self.place, container, elements);
                self.one(&all[slice], ty, &elements)
            }
            _ => singles_match,
        }
    }

    fn bind(&mut self, number: usize, ty: SlotType, part: &Part<P>) -> bool {
        if self.variables.len() <= number {
            self.variables.resize_with(number + 1, || None);
        }
        let (_, first) = self.variables[number].get_or_insert_with(|| (ty, part.clone()));
        first.value == part.value
    }

    pub fn variable(&self, number: usize) -> &(SlotType, Part<P>) {
        (self.variables[number].as_ref()).expect("the pattern binds it")
    }

    /// `result` with its places, if it is `right` as it stands.
    pub fn fit(&self, right: &Right, ty: SlotType, result: Datum<'_>) -> Result<Part<P>, Misfit> {
        let new = || Part::new_at(self.place, ty, result);
        match *right {
            Right::Variable(number) if self.variable(number).1.datum() == result => {
                Ok(self.variable(number).1.clone())
            }
            Right::Literal(value) if value().as_datum() == result => Ok(new()),
            Right::Variable(_) | Right::Literal(_) => Err(Misfit::Impossible),
            Right::Node(guide, slots) => match self.fit_node(guide, slots, result) {
                Err(_) if guide.constructor().has_steps() => Err(Misfit::Possible),
                fit => fit,
            },
            _ if core(ty, result).is_none() || self.carried(right).is_empty() => Ok(new()),
            Right::Items(items) => self.fit_items(items, ty, result),
            Right::List(..) | Right::Splice(_) | Right::Unknown(_) => Err(Misfit::Possible),
        }
    }

    fn fit_node(&self, guide: &Guide, slots: &[Right], term: Datum<'_>) -> Result<Part<P>, Misfit> {
        if !guide.built(term) {
            return Err(Misfit::Impossible);
        }
        let (node, pairs) = (term.node(), guide.constructor().slots().iter().zip(slots));
        let parts = pairs.map(|(slot, right)| self.fit(right, slot.ty, slot.of(node)));
        let parts = parts.collect::<Result<_, _>>()?;
        Ok(Part::node(self.place.clone(), node.clone(), parts))
    }

    fn fit_items(&self, items: &[Right], ty: SlotType, all: Datum<'_>) -> Result<Part<P>, Misfit> {
        let container = container(ty).expect("the term is an option or a sequence");
        let mut parts = Vec::new();
        for item in items {
            match *item {
                Right::Splice(&Right::Variable(number)) => {
                    parts.extend(self.variable(number).1.elements(container));
                }
                Right::Splice(_) => return Err(Misfit::Possible),
                _ => {
                    let element = container.get(all.node(), parts.len());
                    parts.push(self.fit(
                        item,
                        container.element,
                        element.ok_or(Misfit::Impossible)?,
                    )?);
                }
            }
        }
        let whole = Part::gather(self.place, container, parts);
        (whole.datum() == all)
            .then_some(whole)
            .ok_or(Misfit::Impossible)
    }

    /// The variables in `right` that hold terms, from left to right, each once.
    pub fn carried(&self, right: &Right) -> Vec<usize> {
        let mut numbers = Vec::new();
        right.each_variable(&mut |number| {
            if self.variable(number).1.at.is_some() && !numbers.contains(&number) {
                numbers.push(number);
            }
        });
        numbers
    }
}
