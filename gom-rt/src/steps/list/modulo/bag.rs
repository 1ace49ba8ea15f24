//! A sorted list while its own rules rewrite it.
//!
//! Taking elements away makes no new match, so a rule only has to be tried around each element once,
//! after it arrives. Elements are kept in order of arrival, and each search notes how far it has got.

use super::Pick;
use super::index::{Indexes, Key, Keys, LEAST_INDEXED, Link};
use crate::sort::{Sort, SortInfo, Variadic, compare};
use crate::steps::stack::Rounds;
use crate::store::{Datum, Handle, Node, Op, Raw, as_node, from_node, from_node_ref};
use std::borrow::Cow;
use std::cell::Cell;
use std::marker::PhantomData;

/// How many removed entries there may be, beyond one for each element, before they are dropped.
const SLACK: usize = 1024;

struct Entry<'a> {
    term: Cow<'a, Node>,
    /// The number of the normal list that it came in, within which no rule matches, or zero.
    origin: u32,
    /// Zero until it is removed. Then every entry is gone up to this many further on.
    skip: Cell<u32>,
}

impl Entry<'_> {
    #[inline]
    fn is_gone(&self) -> bool {
        self.skip.get() > 0
    }
}

/// What does not depend on the rules.
struct Entries<'a> {
    list: Variadic,
    sort: &'static SortInfo,
    all: Vec<Entry<'a>>,
    len: usize,
    /// The longest of the normal lists. Its elements are the first entries, which start no search.
    settled: Option<(&'a Node, usize)>,
    /// Where the entries start that a search has to try, if another search of its rule goes first.
    later: usize,
    origins: u32,
    indexes: Indexes,
    rewrites: Rounds,
    is_changed: bool,
    /// Whether the entries after the settled ones are in ascending order.
    is_sorted: bool,
}

/// The elements of an `AC` or `ACU` list, with the progress of `N` searches.
pub struct Bag<'a, S, const N: usize> {
    entries: Entries<'a>,
    progress: [Cell<usize>; N],
    sort: PhantomData<&'a S>,
}

impl<S: Sort> Op<S, (S, S)> {
    /// The elements of `op(pieces...)`. Their order does not depend on that of the pieces.
    #[inline]
    pub fn bag<'a, const N: usize>(self, pieces: &[&'a S]) -> Bag<'a, S, N> {
        let entries = Entries::new(self.variadic(), S::sort_info(), pieces);
        let start = entries.settled_len();
        Bag {
            entries,
            progress: std::array::from_fn(|_| Cell::new(start)),
            sort: PhantomData,
        }
    }
}

impl<'a> Entries<'a> {
    fn new(list: Variadic, sort: &'static SortInfo, pieces: &[&'a impl Handle]) -> Self {
        let pieces = pieces.iter().map(|&piece| as_node(piece));
        let lists = pieces.clone().enumerate();
        let mut lists = lists.filter(|(_, piece)| list.is_normal_list(piece));
        let longest = match (lists.next(), lists.next()) {
            (Some(first), Some(second)) => Self::longest(list, [first, second], &mut lists),
            (only, _) => only,
        };
        let mut entries = Self {
            list,
            sort,
            all: Vec::with_capacity(pieces.len() + longest.map_or(0, |_| 14)),
            len: 0,
            settled: None,
            later: 0,
            origins: 0,
            indexes: Indexes::default(),
            rewrites: Rounds::default(),
            is_changed: false,
            is_sorted: true,
        };
        entries.settled = longest.map(|(_, piece)| (piece, entries.add(piece, Cow::Borrowed)));
        for (at, piece) in pieces.enumerate() {
            if longest.is_none_or(|longest| longest.0 != at) {
                entries.add(piece, Cow::Borrowed);
            }
        }
        let settled = entries.settled_len();
        entries.all[settled..].sort_by(|a, b| compare(sort, &a.term, &b.term));
        entries.later = if settled > 0 { settled } else { entries.len };
        entries
    }

    /// Of two that are as long, the lesser, so that the order of the pieces does not matter.
    fn longest(
        list: Variadic,
        first: [(usize, &'a Node); 2],
        others: &mut dyn Iterator<Item = (usize, &'a Node)>,
    ) -> Option<(usize, &'a Node)> {
        let all = first.into_iter().chain(others);
        let measured = all.map(|piece| (list.cursor(piece.1).count(), piece));
        let longest = measured.max_by(|a, b| a.0.cmp(&b.0).then_with(|| list.order(b.1.1, a.1.1)));
        longest.map(|(_, piece)| piece)
    }

    #[inline]
    fn settled_len(&self) -> usize {
        self.settled.map_or(0, |(_, len)| len)
    }

    /// Adds the elements of a term, and counts them.
    #[inline]
    fn add<'p>(&mut self, piece: &'p Node, hold: impl Fn(&'p Node) -> Cow<'a, Node>) -> usize {
        let (before, mut origin) = (self.all.len(), 0);
        if self.list.is_normal_list(piece) && self.origins < u32::MAX {
            self.origins += 1;
            origin = self.origins;
        }
        let mut push = |element| {
            let (term, skip) = (hold(element), Cell::new(0));
            self.all.push(Entry { term, origin, skip });
        };
        let last = self.list.spine(piece, |head| push(head.node()));
        if !self.list.ends_at(last) {
            push(last);
        }
        self.len += self.all.len() - before;
        self.all.len() - before
    }

    /// The first position from `at` on that has an element.
    #[inline]
    fn next_from(&self, at: usize) -> Option<usize> {
        match self.all.get(at)?.is_gone() {
            false => Some(at),
            true => self.skip_from(at),
        }
    }

    fn skip_from(&self, start: usize) -> Option<usize> {
        let mut at = start;
        while let Some(entry) = self.all.get(at).filter(|entry| entry.is_gone()) {
            at += entry.skip.get() as usize;
        }
        (self.all[start].skip).set(u32::try_from(at - start).unwrap_or(u32::MAX));
        (at < self.all.len()).then_some(at)
    }

    fn rewrite(&mut self, taken: &[Pick], progress: &[Cell<usize>]) {
        self.rewrites.count(self.list.cons().name());
        self.is_changed = true;
        self.len -= taken.len();
        taken.iter().for_each(|pick| self.all[pick.0].skip.set(1));
        if self.all.len() > 2 * self.len + SLACK {
            let kept_before = |end| self.all[..end].iter().filter(|e| !e.is_gone()).count();
            (progress.iter()).for_each(|search| search.set(kept_before(search.get())));
            self.later = kept_before(self.later);
            self.all.retain(|entry| !entry.is_gone());
            (self.settled, self.indexes, self.is_sorted) = Default::default();
        }
    }

    /// The elements from `start` on that are not taken, in ascending order.
    fn sorted(&self, start: usize, taken: &[Pick]) -> Vec<&Node> {
        let entries = self.all.iter().enumerate().skip(start);
        let kept = entries.filter(|(at, entry)| !entry.is_gone() && !taken.contains(&Pick(*at)));
        let mut elements: Vec<_> = kept.map(|(_, entry)| &*entry.term).collect();
        if !self.is_sorted || start < self.settled_len() {
            self.list.sort_elements(&mut elements);
        }
        elements
    }

    /// Merges the other elements into the settled list, whose cells stay after the last change.
    fn build(&self) -> Node {
        let (list, empty) = (self.list, self.list.empty().constant.node());
        let (settled, len) = self.settled.unwrap_or((&empty, 0));
        let (old, mut rest) = (&self.all[..len], list.cursor(settled));
        let (sole, sorted);
        let mut others = match &self.all[len..] {
            // The commonest case needs no allocation.
            [only] if !only.is_gone() => {
                sole = [&*only.term];
                &sole[..]
            }
            _ => {
                sorted = self.sorted(len, &[]);
                &sorted[..]
            }
        };
        // How many of the old elements go before the last of the others.
        let place = |old: &[Entry<'_>], others: &[&Node]| {
            let is_before = |entry: &Entry<'_>, new| compare(self.sort, &entry.term, new).is_lt();
            match others {
                [] => 0,
                [.., last] if others.len() * 4 < old.len() => {
                    old.partition_point(|entry| is_before(entry, last))
                }
                [.., last] => {
                    (old.iter().rposition(|entry| is_before(entry, last))).map_or(0, |at| at + 1)
                }
            }
        };
        let mut next_place = place(old, others);
        let last_removed = self
            .is_changed
            .then(|| old.iter().rposition(Entry::is_gone));
        let removed = last_removed.flatten().map_or(0, |at| at + 1);
        let mut old = &old[..next_place.max(removed)];
        rest.by_ref().take(old.len()).for_each(drop);
        let from_the_end = std::iter::from_fn(|| {
            while let Some((entry, front)) = old.split_last().filter(|_| old.len() > next_place) {
                old = front;
                if !entry.is_gone() {
                    return Some(&*entry.term);
                }
            }
            let (&new, front) = others.split_last()?;
            (others, next_place) = (front, place(old, front));
            Some(new)
        });
        list.link_backwards(from_the_end, rest)
    }
}

impl<'a, S: Sort, const N: usize> Bag<'a, S, N> {
    /// Whether there are this many elements, and no more.
    #[inline]
    pub fn has_exactly(&self, count: usize) -> bool {
        self.entries.len == count
    }

    /// The elements that this search has not started from yet.
    #[inline]
    pub fn untried(&self, search: usize) -> Untried<'_, S> {
        Untried {
            entries: &self.entries,
            progress: &self.progress[search],
            sort: PhantomData,
        }
    }

    /// The same, for a search that follows one of the same rule. If that one starts from every
    /// element, it finds every match among those that the bag began with.
    #[inline]
    pub fn untried_later(&self, search: usize) -> Untried<'_, S> {
        let progress = &self.progress[search];
        progress.set(progress.get().max(self.entries.later));
        self.untried(search)
    }

    /// The elements that are not taken.
    #[inline]
    pub fn others<const K: usize>(&self, taken: [Pick; K]) -> Partners<'_, S, K> {
        Partners {
            entries: &self.entries,
            source: Source::Scan(0),
            taken,
            last: None,
            sort: PhantomData,
        }
    }

    /// Those of them for which `keys` may give `key`. `index` numbers the function.
    #[inline]
    pub fn join<const K: usize>(
        &self,
        taken: [Pick; K],
        index: usize,
        key: impl FnOnce() -> Key,
        keys: fn(&S, &mut Keys),
    ) -> Partners<'_, S, K> {
        let (mut partners, Entries { all, indexes, .. }) = (self.others(taken), &self.entries);
        if all.len() >= LEAST_INDEXED && indexes.are_due() {
            let keys_at = |at: usize, sink: &mut Keys| {
                if !all[at].is_gone() {
                    keys(from_node_ref(&all[at].term), sink);
                }
            };
            partners.source = Source::Chain(indexes.find(index, key(), all.len(), &keys_at));
        }
        partners
    }

    /// Whether these elements meet for the first time, and did not come in one normal list.
    #[inline]
    pub fn is_new<const K: usize>(&self, taken: [Pick; K]) -> bool {
        let origins = taken.map(|pick| self.entries.all[pick.0].origin);
        origins[0] == 0 || origins.iter().any(|&origin| origin != origins[0])
    }

    /// Replaces the elements with those of `op(pieces...)`.
    #[inline]
    pub fn splice<const K: usize, const P: usize>(&mut self, taken: [Pick; K], pieces: [S; P]) {
        self.entries.rewrite(&taken, &self.progress);
        for piece in &pieces {
            let added = (self.entries).add(as_node(piece), |element| Cow::Owned(element.clone()));
            self.entries.is_sorted &= added == 0;
        }
    }

    /// Replaces the elements with a term. If they are the whole list, the term is the result.
    #[inline]
    pub fn replace<const K: usize>(&mut self, taken: [Pick; K], term: S) -> Option<S> {
        if self.has_exactly(K) {
            return Some(term);
        }
        self.splice(taken, [term]);
        None
    }

    /// The list of the elements that are not taken, through the steps if a part needs none later.
    pub fn without<const K: usize>(&self, taken: [Pick; K]) -> S {
        let list = self.entries.list;
        let data = self.entries.sorted(0, &taken).into_iter().map(Datum::Child);
        from_node(match list.has_normal_parts() {
            true => list.collect(data),
            false => list.build_raw(data),
        })
    }

    /// Whether a rule has applied.
    #[inline]
    pub fn is_changed(&self) -> bool {
        self.entries.is_changed
    }

    /// In ascending order.
    pub fn elements(&self) -> Vec<S> {
        let sorted = self.entries.sorted(0, &[]).into_iter();
        sorted.map(|element| from_node(element.clone())).collect()
    }

    /// The list as it stands.
    #[inline]
    pub fn raw(&self) -> Raw<S> {
        Raw::new(self.entries.build())
    }
}

/// The elements that a search starts from. It has no drop glue, so a loop over it can change the bag
/// and leave.
pub struct Untried<'b, S> {
    entries: &'b Entries<'b>,
    progress: &'b Cell<usize>,
    sort: PhantomData<&'b S>,
}

impl<'b, S: Sort> Iterator for Untried<'b, S> {
    type Item = (Pick, &'b S);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let next = self.entries.next_from(self.progress.get());
        self.progress
            .set(next.map_or(self.entries.all.len(), |at| at + 1));
        next.map(|at| (Pick(at), from_node_ref(&self.entries.all[at].term)))
    }
}

#[derive(Clone, Copy)]
enum Source {
    Scan(usize),
    Chain(Option<Link>),
}

/// The elements that one pattern is tried on. Of equal neighbours, only the first is.
pub struct Partners<'b, S, const K: usize> {
    entries: &'b Entries<'b>,
    source: Source,
    taken: [Pick; K],
    last: Option<&'b Node>,
    sort: PhantomData<&'b S>,
}

impl<'b, S: Sort, const K: usize> Iterator for Partners<'b, S, K> {
    type Item = (Pick, &'b S);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let Entries { all, indexes, .. } = self.entries;
        loop {
            let at = match &mut self.source {
                Source::Scan(next) => {
                    *next = self.entries.next_from(*next)? + 1;
                    *next - 1
                }
                Source::Chain(link) => indexes.advance(link.as_mut()?, |at| all[at].is_gone())?,
            };
            let element = &*all[at].term;
            if !self.taken.contains(&Pick(at)) && self.last.replace(element) != Some(element) {
                return Some((Pick(at), from_node_ref(element)));
            }
        }
    }
}
