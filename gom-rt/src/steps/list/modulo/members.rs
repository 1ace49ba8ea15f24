//! A finished list as a multiset, for a pattern whose elements may come in any order.

use super::Pick;
use super::index::{Indexes, Key, Keys, LEAST_INDEXED, Link};
use crate::sort::Sort;
use crate::steps::list::Rest;
use crate::steps::list::variadic::Cursor;
use crate::store::{Datum, Node, from_node, from_node_ref};
use std::cell::OnceCell;
use std::marker::PhantomData;

/// Reads no further than a search goes, so taking the first element and the rest takes constant time.
pub struct Members<'a, S> {
    start: Cursor<'a>,
    /// The elements, once an index needs them by position.
    elements: OnceCell<Vec<&'a Node>>,
    indexes: Indexes,
    sort: PhantomData<&'a S>,
}

impl<'a, S: Sort> Rest<'a, S, S> {
    /// The elements from here on, in any order.
    #[inline]
    pub fn members(self) -> Members<'a, S> {
        Members {
            start: self.cursor,
            elements: OnceCell::new(),
            indexes: Indexes::default(),
            sort: PhantomData,
        }
    }
}

impl<'a, S: Sort> Members<'a, S> {
    /// Whether there are this many elements, and no more.
    #[inline]
    pub fn has_exactly(&self, count: usize) -> bool {
        self.start.take(count + 1).count() == count
    }

    /// The elements that are not taken.
    #[inline]
    pub fn others<const K: usize>(&self, taken: [Pick; K]) -> Choices<'_, 'a, S, K> {
        Choices {
            members: self,
            source: Source::Scan(self.start, 0),
            taken,
            last: None,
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
    ) -> Choices<'_, 'a, S, K> {
        let mut choices = self.others(taken);
        if self.indexes.are_due() && self.elements().len() >= LEAST_INDEXED {
            let elements = self.elements();
            let keys_at = |at: usize, sink: &mut Keys| keys(from_node_ref(elements[at]), sink);
            choices.source =
                Source::Chain(self.indexes.find(index, key(), elements.len(), &keys_at));
        }
        choices
    }

    fn elements(&self) -> &[&'a Node] {
        (self.elements).get_or_init(|| self.start.map(Datum::node).collect())
    }

    /// The list of the elements that are not taken. It shares the cells after the last that is.
    #[inline]
    pub fn without<const K: usize>(&self, taken: [Pick; K]) -> S {
        from_node(without(self.start, &taken))
    }
}

fn without(mut rest: Cursor<'_>, taken: &[Pick]) -> Node {
    let (list, end) = (rest.list, taken.iter().max().map_or(0, |last| last.0 + 1));
    let front = rest.by_ref().take(end).enumerate();
    let kept = front.filter(|(at, _)| !taken.contains(&Pick(*at)));
    let kept: Vec<_> = kept.map(|(_, element)| element).collect();
    if list.whole().is_some() || list.lone_theory().is_some() {
        return list.link_all(kept.into_iter().map(Datum::node), rest);
    }
    list.prepend(&kept, rest.suffix().clone(), |_, _| ())
}

#[derive(Clone, Copy)]
enum Source<'a> {
    Scan(Cursor<'a>, usize),
    Chain(Option<Link>),
}

/// The elements that one pattern is tried on. Of equal neighbours, only the first is.
pub struct Choices<'m, 'a, S, const K: usize> {
    members: &'m Members<'a, S>,
    source: Source<'a>,
    taken: [Pick; K],
    last: Option<&'a Node>,
}

impl<'a, S: Sort, const K: usize> Iterator for Choices<'_, 'a, S, K> {
    type Item = (Pick, &'a S);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (at, element) = match &mut self.source {
                Source::Scan(cursor, passed) => {
                    *passed += 1;
                    (*passed - 1, cursor.next()?.node())
                }
                Source::Chain(link) => {
                    let at = self.members.indexes.advance(link.as_mut()?, |_| false)?;
                    (at, self.members.elements()[at])
                }
            };
            if !self.taken.contains(&Pick(at)) && self.last.replace(element) != Some(element) {
                return Some((Pick(at), from_node_ref(element)));
            }
        }
    }
}
