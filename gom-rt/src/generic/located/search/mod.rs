//! Finds the arguments of a call in its result, whatever the steps did.
//!
//! Both are unfolded from the top, at the same pace. Where the two sides meet the same node they
//! are paired, and neither is unfolded further. So the work is in proportion to what changed.
//! Equal terms are dealt their places from left to right.

mod assembly;
mod side;

use super::guide::{Guide, Others};
use super::part::{Core, Part, core};
use crate::hash::IdMap;
use crate::sort::{Constructor, Kind, SlotType};
use crate::store::{Node, Occurrence};
use side::{Entry, Key, Level, Side, State, constructor, is_leaf, key, parts_of};
use std::collections::VecDeque;

/// What hooks looked at is not known. Beside the lists in their arguments, this many nodes are
/// searched, and some more for each node that is made.
const ALLOWANCE: usize = 256;
const ALLOWANCE_PER_NODE: usize = 8;

pub(super) fn places<P: Clone>(
    guide: &Guide,
    place: &P,
    result: &Node,
    sources: &[(SlotType, &Part<P>)],
) -> Occurrence<P> {
    let root = Core {
        ty: guide.ty(),
        node: result,
    };
    let sources = sources.iter();
    let sources =
        sources.filter_map(|(ty, part)| Some((core(*ty, part.datum())?, part.at.as_ref()?)));
    let sources: Vec<_> = sources.collect();
    match sources.iter().find(|(core, _)| key(*core) == key(root)) {
        Some((_, at)) => Occurrence::clone(at),
        None if sources.is_empty() => Occurrence::throughout(place.clone()),
        None => {
            let mut search = Search::new(guide, root, &sources);
            search.run();
            search.assemble(place)
        }
    }
}

struct Search<'a, P> {
    guide: &'a Guide,
    given: Side<'a>,
    /// For each entry of `given`.
    origins: Vec<Origin<'a, P>>,
    roots: usize,
    /// For each key, an entry of `given` that was paired or is spare.
    known: IdMap<Key, usize>,
    /// What was unfolded in `given`, whose occurrences may be shared.
    unfolded: IdMap<(usize, Key), ()>,
    /// The paired entries of `given` and their parts, in case the result holds both.
    spare: VecDeque<usize>,
    /// How many entries of `given` count against the allowance.
    spent: usize,
    made: Side<'a>,
    /// The first entry of `made` that was unfolded for each key, and how many came after.
    new_nodes: IdMap<Key, usize>,
    repeats: usize,
    /// How many entries of `made` are leaves or copies, which the arguments may yet explain.
    doubts: usize,
    /// The entries of `given` and of `made` whose partners were covered.
    reopened: Vec<usize>,
    orphans: Vec<usize>,
}

struct Origin<'a, P> {
    at: &'a Occurrence<P>,
    /// A list that keeps its order shares cells only with its last operand.
    is_last: bool,
}

impl<'a, P: Clone> Search<'a, P> {
    fn new(guide: &'a Guide, root: Core<'a>, sources: &[(Core<'a>, &'a Occurrence<P>)]) -> Self {
        let mut search = Self {
            guide,
            given: Side::default(),
            origins: Vec::new(),
            roots: sources.len(),
            known: IdMap::default(),
            unfolded: IdMap::default(),
            spare: VecDeque::new(),
            spent: 0,
            made: Side::default(),
            new_nodes: IdMap::default(),
            repeats: 0,
            doubts: 0,
            reopened: Vec::new(),
            orphans: Vec::new(),
        };
        for (number, &(core, at)) in (1..).zip(sources) {
            let is_last = number == sources.len();
            search.add_given(
                Some(core),
                Origin { at, is_last },
                State::Open,
                Level::Joint,
            );
        }
        search.add_made(Some(root), Level::Joint);
        search
    }

    fn run(&mut self) {
        loop {
            self.repair();
            match (self.made.next_size(), self.given.next_size()) {
                (Some(made), Some(given)) if made + self.roots <= given => self.unfold_made(),
                (Some(_), Some(_)) => self.unfold_given(),
                (Some(_), None) => {
                    if let Some(index) = self.spare.pop_front() {
                        self.unfold_spare(index);
                    }
                    if self.made.next_size().is_some() {
                        self.unfold_made();
                    }
                }
                (None, Some(_)) if self.doubts > 0 => self.unfold_given(),
                (None, _) => return,
            }
        }
    }

    fn level(&self, core: Option<Core<'_>>, above: Level) -> Level {
        let is_associative = matches!(self.guide.others, Others::Flatten | Others::Sort);
        above.max(match core.map(constructor) {
            Some(Some(it)) if is_associative && it.id() == self.guide.constructor().id() => {
                Level::Joint
            }
            Some(Some(it)) if !matches!(it.declaration.kind, Kind::Cons(_)) => Level::Inner,
            _ => Level::Spine,
        })
    }

    fn add_given(
        &mut self,
        core: Option<Core<'a>>,
        origin: Origin<'a, P>,
        state: State,
        above: Level,
    ) {
        let index = self.given.add(core, state, self.level(core, above));
        self.origins.push(origin);
        match core {
            Some(_) if state == State::Open => self.offer(index),
            Some(core) if !is_leaf(core) => {
                self.spare.push_back(index);
                self.known.entry(key(core)).or_insert(index);
            }
            _ => {}
        }
    }

    /// Finds a partner for an open entry of `given`, or lets it wait.
    fn offer(&mut self, index: usize) {
        let is_joint = self.given.entries[index].level == Level::Joint;
        if is_joint && self.guide.others == Others::Flatten && !self.origins[index].is_last {
            return self.given.enqueue(index);
        }
        let key = self.given.key(index);
        if let Some(made) = self.made.take_waiting(key) {
            return self.pair(index, made);
        }
        self.given.waiting.entry(key).or_default().push_back(index);
        self.given.enqueue(index);
    }

    fn add_made(&mut self, core: Option<Core<'a>>, above: Level) {
        let index = self.made.add(core, State::Open, self.level(core, above));
        self.doubts += self.doubt(index);
        if core.is_some() {
            self.request(index);
        }
    }

    /// Finds a partner for an open entry of `made`, or lets it wait.
    fn request(&mut self, index: usize) {
        let key = self.made.key(index);
        if let Some(given) = self.given.take_waiting(key) {
            return self.pair(given, index);
        }
        self.made.waiting.entry(key).or_default().push_back(index);
        self.made.enqueue(index);
    }

    /// Whether an entry of `made` counts as a second use of an argument. What lies within a pair may
    /// be equal by chance, so it counts only where unfolding has become dear.
    fn is_copy(&self, made: usize) -> bool {
        let is_dear = self.made.entries.len() > ALLOWANCE && !is_leaf(self.made.core(made));
        let source = self.known.get(&key(self.made.core(made)));
        self.made.entries[made].level != Level::Joint
            && source.is_some_and(|&it| {
                is_dear || matches!(self.given.entries[it].state, State::Paired(_))
            })
    }

    fn doubt(&self, made: usize) -> usize {
        let Entry { core, state, .. } = self.made.entries[made];
        let is_end = |it: &Constructor| matches!(it.declaration.kind, Kind::Empty) && made > 0;
        usize::from(core.is_some_and(|core| {
            (state == State::Copy || state == State::Open && is_leaf(core))
                && !constructor(core).is_some_and(is_end)
        }))
    }

    /// Gives an entry of `made` a state in which its parts are of no interest.
    fn settle(&mut self, made: usize, state: State) {
        let (mut next, mut stack) = (Some((made, state)), Vec::new());
        while let Some((index, state)) = next {
            self.doubts -= self.doubt(index);
            let entry = &mut self.made.entries[index];
            if let (State::Paired(given), State::Covered) = (entry.state, state) {
                self.given.entries[given].state = State::Open;
                self.reopened.push(given);
            }
            entry.state = state;
            stack.extend(std::mem::take(&mut entry.parts));
            self.doubts += self.doubt(index);
            next = stack.pop().map(|part| (part, State::Covered));
        }
    }

    fn pair(&mut self, given: usize, made: usize) {
        self.settle(made, State::Paired(given));
        self.given.entries[given].state = State::Paired(made);
        // It is unfolded anew if it loses its partner.
        (self.unfolded).remove(&(self.origins[given].at.id(), key(self.given.core(given))));
        self.spare.push_back(given);
        self.known.insert(key(self.given.core(given)), given);
        let mut stack = Vec::from_iter(std::mem::take(&mut self.given.entries[given].parts));
        while let Some(index) = stack.pop() {
            let entry = &mut self.given.entries[index];
            stack.extend(std::mem::take(&mut entry.parts));
            if let State::Paired(made) = std::mem::replace(&mut entry.state, State::Covered) {
                self.settle(made, State::Open);
                self.orphans.push(made);
            }
        }
    }

    /// Finds new partners for the entries that a larger pair has left without one.
    fn repair(&mut self) {
        loop {
            if let Some(given) = self.reopened.pop() {
                if self.given.entries[given].state == State::Open {
                    self.offer(given);
                }
            } else if let Some(made) = self.orphans.pop() {
                if self.made.entries[made].state == State::Open {
                    self.request(made);
                }
            } else {
                return;
            }
        }
    }

    fn unfold_given(&mut self) {
        let index = self.given.queue.pop_front().expect("there is a next one");
        let (core, Origin { at, is_last }) = (self.given.core(index), &self.origins[index]);
        let (at, is_last, level) = (*at, *is_last, self.given.entries[index].level);
        let is_spine = level != Level::Inner;
        let allowance = ALLOWANCE + ALLOWANCE_PER_NODE * self.made.entries.len();
        let is_allowed = is_spine || self.guide.others == Others::None || self.spent < allowance;
        if !is_allowed || is_leaf(core) || self.unfolded.insert((at.id(), key(core)), ()).is_some()
        {
            return;
        }
        let parts = parts_of(core);
        self.spent += if is_spine { 0 } else { parts.len() };
        let first = self.given.entries.len();
        self.given.entries[index].parts = first..first + parts.len();
        for (number, &part) in parts.iter().enumerate() {
            let (at, is_last) = (at.part(number), is_last && number + 1 == parts.len());
            self.add_given(part, Origin { at, is_last }, State::Open, level);
        }
    }

    fn unfold_spare(&mut self, index: usize) {
        let (core, at) = (self.given.core(index), self.origins[index].at);
        if constructor(core).is_some() {
            for (number, part) in parts_of(core).into_iter().enumerate() {
                let (at, is_last) = (at.part(number), false);
                self.add_given(part, Origin { at, is_last }, State::Covered, Level::Inner);
            }
        }
    }

    fn unfold_made(&mut self) {
        let index = self.made.queue.pop_front().expect("there is a next one");
        let core = self.made.core(index);
        if is_leaf(core) {
            return;
        }
        if self.is_copy(index) {
            return self.settle(index, State::Copy);
        }
        let first = *self.new_nodes.entry(key(core)).or_insert(index);
        self.repeats += usize::from(first != index);
        // Equal new nodes may be over different occurrences, but a shared one must not unfold for ever.
        if first != index && self.repeats > ALLOWANCE + 2 * self.unfolded.len() + 2 * self.roots {
            return self.settle(index, State::Repeat(first));
        }
        let (parts, first) = (parts_of(core), self.made.entries.len());
        self.made.entries[index].parts = first..first + parts.len();
        for part in parts {
            self.add_made(part, self.made.entries[index].level);
        }
    }
}
