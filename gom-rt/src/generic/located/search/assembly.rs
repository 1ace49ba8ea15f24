//! From the pairs to the occurrence of the result.

use super::Search;
use super::side::{Key, State, is_leaf, key};
use crate::hash::IdMap;
use crate::store::Occurrence;
use std::collections::VecDeque;

impl<'a, P: Clone> Search<'a, P> {
    /// For each entry of `made`, the occurrence that it carries over.
    fn deal(&self) -> Vec<Option<&'a Occurrence<P>>> {
        let mut decks = IdMap::<Key, VecDeque<usize>>::default();
        for (index, state) in self.given.in_order(self.roots) {
            if let State::Paired(_) = state {
                (decks.entry(self.given.key(index)).or_default()).push_back(index);
            }
        }
        let mut dealt = vec![None; self.made.entries.len()];
        for (index, state) in self.made.in_order(1) {
            let entry = &self.made.entries[index];
            let Some(core) = entry.core.filter(|_| entry.parts.is_empty()) else {
                continue;
            };
            let next = decks.get_mut(&self.made.key(index)).map(|deck| {
                deck.rotate_left(1);
                deck[deck.len() - 1]
            });
            let given = next.or_else(|| (state == State::Copy).then(|| self.known[&key(core)]));
            dealt[index] = given.map(|given| self.origins[given].at);
        }
        dealt
    }

    /// The occurrence within a pair that an entry of `made` equals. A leaf often does by chance.
    fn likeness(&self, made: usize) -> Option<&'a Occurrence<P>> {
        let core = self.made.entries[made]
            .core
            .filter(|&core| !is_leaf(core))?;
        Some(self.origins[*self.known.get(&key(core))?].at)
    }

    pub(super) fn assemble(&self, place: &P) -> Occurrence<P> {
        let (dealt, entries) = (self.deal(), &self.made.entries);
        let new = || Occurrence::throughout(place.clone());
        // `None` is new throughout. An entry is done before its parent, and before its repeats.
        let mut done: Vec<Option<Option<Occurrence<P>>>> = vec![None; entries.len()];
        let (mut carries, mut stack) = (vec![false; entries.len()], vec![0]);
        while let Some(&index) = stack.last() {
            let parts = match entries[index].state {
                State::Repeat(first) => first..first + 1,
                _ => entries[index].parts.clone(),
            };
            let depth = stack.len();
            stack.extend(parts.clone().filter(|&part| done[part].is_none()));
            if stack.len() > depth {
                continue;
            }
            carries[index] = dealt[index].is_some() || parts.clone().any(|part| carries[part]);
            let whole = dealt[index].or_else(|| self.likeness(index).filter(|_| !carries[index]));
            let is_new = parts.clone().all(|part| matches!(done[part], Some(None)));
            let of = |part: usize| done[part].clone().flatten();
            done[index] = Some(match entries[index].state {
                _ if whole.is_some() || is_new => whole.cloned(),
                State::Repeat(first) => of(first),
                _ => {
                    let (len, parts) =
                        (parts.len(), parts.map(|part| of(part).unwrap_or_else(new)));
                    Some(Occurrence::new(place.clone(), len, parts))
                }
            });
            stack.pop();
        }
        done.swap_remove(0).flatten().unwrap_or_else(new)
    }
}
