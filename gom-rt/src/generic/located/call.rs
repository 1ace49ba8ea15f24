//! Building a located term.

use super::Located;
use super::arguments::{IntoPart, IntoParts};
use super::guide::{Guide, Others, Right};
use super::matched::{Match, Misfit};
use super::part::{Part, container};
use super::search;
use crate::Term;
use crate::sort::SlotType;
use crate::steps::stack::{Rounds, grow_stack, is_stack_low};
use crate::store::{Datum, Field, Node, Occurrence, from_node, into_node};

/// In how many nested calls the rules are followed here. The steps take the rest, since they
/// remember results where recursion branches.
const MOST_CALLS: usize = if cfg!(target_family = "wasm") {
    16
} else {
    1 << 16
};

/// The arguments of a located constructor.
#[must_use]
pub struct Call<P> {
    place: P,
    arguments: Vec<Part<P>>,
}

impl<P: Clone> Call<P> {
    /// With no argument yet.
    pub fn at(place: P) -> Self {
        let arguments = Vec::new();
        Self { place, arguments }
    }

    /// Adds an argument that holds no term.
    pub fn plain<T: Field>(mut self, value: T) -> Self {
        self.arguments.push(Part::plain(T::into_value(value)));
        self
    }

    /// Adds a term.
    pub fn term<S: Term>(mut self, term: impl Into<Located<S, P>>) -> Self {
        let Located { term, at } = term.into();
        self.arguments.push(Part::term(into_node(term), at));
        self
    }

    /// Adds an option or a sequence.
    pub fn slot<T, W>(mut self, value: impl IntoPart<T, P, W>) -> Self {
        self.arguments.push(value.into_part(&self.place));
        self
    }

    /// Calls the constructor.
    pub fn of<S: Term>(self, guide: &Guide) -> Located<S, P> {
        typed(Builder::at(&self.place).node(guide, self.arguments))
    }

    /// The list of `elements`, whose `Cons` is given.
    pub fn list<S: Term, T, W>(
        self,
        guide: &Guide,
        elements: impl IntoParts<T, P, W>,
    ) -> Located<S, P> {
        typed(Builder::at(&self.place).list(guide, elements.into_parts(&self.place)))
    }
}

fn typed<S: Term, P>(part: Part<P>) -> Located<S, P> {
    Located {
        term: from_node(part.value.into_node()),
        at: part.at.expect("a term has an occurrence"),
    }
}

struct Builder<'p, P> {
    place: &'p P,
    calls_left: usize,
}

impl<'p, P: Clone> Builder<'p, P> {
    fn at(place: &'p P) -> Self {
        let calls_left = MOST_CALLS;
        Self { place, calls_left }
    }

    fn node(&mut self, guide: &Guide, arguments: Vec<Part<P>>) -> Part<P> {
        if !is_stack_low() {
            return self.follow(guide, arguments);
        }
        let mut arguments = Some(arguments);
        let follow = || self.follow(guide, arguments.take().unwrap_or_default());
        grow_stack(guide.constructor().name(), follow)
    }

    /// A call that ends a rule goes round the loop.
    fn follow(&mut self, mut guide: &Guide, mut arguments: Vec<Part<P>>) -> Part<P> {
        let (may_follow, mut rounds) = (self.calls_left > 0, Rounds::default());
        self.calls_left -= usize::from(may_follow && !guide.rules.is_empty());
        loop {
            let matches = Match::candidates(guide, self.place, &arguments);
            let only = match &matches[..] {
                [only] if only.is_sure && only.rule.is_whole && may_follow => only,
                _ => return self.run_steps(guide, arguments, &matches),
            };
            let Right::Node(next, rights) = only.rule.right else {
                return self.build(only, &only.rule.right, guide.ty());
            };
            rounds.count(guide.constructor().name());
            (guide, arguments) = (next, self.arguments(only, next, rights));
        }
    }

    fn arguments(&mut self, found: &Match<'_, P>, guide: &Guide, rights: &[Right]) -> Vec<Part<P>> {
        let mut arguments = Vec::with_capacity(rights.len());
        for (slot, right) in guide.constructor().slots().iter().zip(rights) {
            arguments.push(self.build(found, right, slot.ty));
        }
        arguments
    }

    fn build(&mut self, found: &Match<'_, P>, right: &Right, ty: SlotType) -> Part<P> {
        match *right {
            Right::Variable(number) => found.variable(number).1.clone(),
            Right::Literal(value) => Part::plain(value()),
            Right::Node(guide, rights) => {
                let arguments = self.arguments(found, guide, rights);
                self.node(guide, arguments)
            }
            Right::List(guide, rights) => {
                let element = |right| self.build(found, right, guide.list().element_type());
                let elements = rights.iter().map(element).collect();
                self.list(guide, elements)
            }
            Right::Items(items) => self.items(found, items, ty),
            Right::Splice(_) | Right::Unknown(_) => unreachable!("the rule is described in full"),
        }
    }

    fn items(&mut self, found: &Match<'_, P>, items: &[Right], ty: SlotType) -> Part<P> {
        let container = container(ty).expect("the term is an option or a sequence");
        let mut elements = Vec::new();
        for item in items {
            match item {
                Right::Splice(all) => {
                    elements.extend(self.build(found, all, ty).elements(container))
                }
                _ => elements.push(self.build(found, item, container.element)),
            }
        }
        Part::gather(self.place, container, elements)
    }

    #[inline(never)]
    fn run_steps(
        &self,
        guide: &Guide,
        arguments: Vec<Part<P>>,
        matches: &[Match<'_, P>],
    ) -> Part<P> {
        let constructor = guide.constructor();
        let result = constructor.build(arguments.iter().map(Part::datum));
        let slots = || constructor.slots().iter().zip(&arguments);
        let term = Datum::Child(&result);
        if guide.built(term) && slots().all(|(slot, part)| slot.of(&result) == part.datum()) {
            return Part::node(self.place.clone(), result, arguments);
        }
        let mut possible = Vec::new();
        for found in matches {
            match found.fit(&found.rule.right, guide.ty(), term) {
                // Anything fits such a right side, so a later rule may know better.
                Ok(_) if matches!(found.rule.right, Right::Unknown(_) | Right::List(..)) => {
                    possible.push(found)
                }
                Ok(part) => return part,
                Err(Misfit::Possible) => possible.push(found),
                Err(Misfit::Impossible) => {}
            }
        }
        match possible[..] {
            [only] if guide.others == Others::None || only.is_sure && matches.len() == 1 => {
                let carried = only.carried(&only.rule.right).into_iter();
                let sources = carried.map(|number| only.variable(number));
                self.search(guide, result, sources.map(|(ty, part)| (*ty, part)))
            }
            _ => self.search(
                guide,
                result.clone(),
                slots().map(|(slot, it)| (slot.ty, it)),
            ),
        }
    }

    fn list(&self, guide: &Guide, elements: Vec<Part<P>>) -> Part<P> {
        let list = guide.list();
        let result = list.collect(elements.iter().map(Part::datum));
        let end = elements.iter().try_fold(&result, |cell, element| {
            let (head, tail) = list.split(cell)?;
            (head == element.datum()).then_some(tail)
        });
        if !end.is_some_and(|end| list.ends_at(end)) {
            let sources = elements.iter().map(|part| (list.element_type(), part));
            return self.search(guide, result, sources);
        }
        let end = Occurrence::throughout(self.place.clone());
        let cells = elements.into_iter().rfold(end, |tail, head| {
            let len = usize::from(head.at.is_some()) + 1;
            Occurrence::new(self.place.clone(), len, head.at.into_iter().chain([tail]))
        });
        Part::term(result, cells)
    }

    fn search<'a>(
        &self,
        guide: &Guide,
        result: Node,
        sources: impl Iterator<Item = (SlotType, &'a Part<P>)>,
    ) -> Part<P>
    where
        P: 'a,
    {
        let at = search::places(guide, self.place, &result, &sources.collect::<Vec<_>>());
        Part::term(result, at)
    }
}
