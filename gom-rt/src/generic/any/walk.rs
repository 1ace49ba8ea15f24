//! Depth-first search that knows its way back to the root.

use super::rebuild::expect_sort;
use super::{AnyMap, AnyRef, AnyTerm, Children, TermError};
use std::fmt;
use std::iter::FusedIterator;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Event {
    Enter,
    Leave,
}

struct Parent<'a> {
    term: AnyRef<'a>,
    children: Children<'a>,
    /// That of the child that the walk is in.
    index: usize,
}

#[derive(Default)]
struct Seen {
    terms: AnyMap<()>,
    /// Lists can share a suffix, which is no subterm.
    suffixes: AnyMap<()>,
    /// Keeps alive what the root does not hold.
    patterns: Vec<AnyTerm>,
}

pub struct Walk<'a> {
    parents: Vec<Parent<'a>>,
    current: AnyRef<'a>,
    /// What last happened to `current`.
    event: Option<Event>,
    seen: Option<Seen>,
}

impl<'a> Walk<'a> {
    pub fn tree(root: AnyRef<'a>) -> Self {
        Self {
            parents: Vec::new(),
            current: root,
            event: None,
            seen: None,
        }
    }

    /// Skips every occurrence of a subterm but the first.
    pub fn distinct(root: AnyRef<'a>) -> Self {
        Self {
            seen: Some(Seen::default()),
            ..Self::tree(root)
        }
    }

    /// Lends `search` a walk of an opened pattern, which skips what this one has seen.
    pub fn within<R>(&mut self, pattern: AnyTerm, search: impl FnOnce(&mut Walk<'_>) -> R) -> R {
        let mut inner = Walk {
            seen: self.seen.take(),
            ..Walk::tree(pattern.as_any())
        };
        let result = search(&mut inner);
        self.seen = inner.seen;
        if let Some(seen) = &mut self.seen {
            seen.patterns.push(pattern);
        }
        result
    }

    /// Goes on to the next event, but does not enter the pattern of a scope.
    pub fn advance_over_scopes(&mut self) -> Option<Event> {
        if self.event == Some(Event::Enter) && self.current.is_scope() {
            return Some(*self.event.insert(Event::Leave));
        }
        self.advance()
    }

    pub fn current(&self) -> AnyRef<'a> {
        self.current
    }

    /// Goes on to the next term that has this event.
    pub fn advance_to(&mut self, event: Event) -> Option<AnyRef<'a>> {
        while self.advance()? != event {}
        Some(self.current)
    }

    fn advance(&mut self) -> Option<Event> {
        match self.event {
            None => return Some(*self.event.insert(Event::Enter)),
            Some(Event::Enter) => self.parents.push(Parent {
                term: self.current,
                children: self.current.children(),
                index: 0,
            }),
            Some(Event::Leave) => self.parents.last_mut()?.index += 1,
        }
        let parent = self.parents.last_mut()?;
        let next = match &mut self.seen {
            Some(seen) => seen.next_child(parent),
            None => parent.children.next(),
        };
        (self.current, self.event) = match next {
            Some(child) => (child, Some(Event::Enter)),
            None => (self.parents.pop()?.term, Some(Event::Leave)),
        };
        self.event
    }

    pub fn position(&self) -> Vec<usize> {
        self.parents.iter().map(|parent| parent.index).collect()
    }

    /// The root, with `new` in place of the current term, whose sort it has.
    pub fn replace(&self, new: AnyTerm) -> AnyTerm {
        let parents = self
            .parents
            .iter()
            .map(|parent| (parent.term, parent.index));
        AnyRef::ascend(parents, self.current, new)
    }
}

impl Seen {
    fn next_child<'a>(&mut self, parent: &mut Parent<'a>) -> Option<AnyRef<'a>> {
        loop {
            if let Some(suffix) = parent.children.cell() {
                self.suffixes.insert(suffix, ()).then_some(())?;
            }
            let child = parent.children.next()?;
            if self.terms.insert(child, ()) {
                return Some(child);
            }
            parent.index += 1;
        }
    }
}

impl fmt::Debug for Walk<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at {:?}", self.position())
    }
}

/// The iterator of [`AnyRef::subterms`]. It is also a cursor on the subterm that it last returned.
#[derive(Debug)]
#[must_use = "iterators are lazy"]
pub struct Subterms<'a>(pub(super) Walk<'a>);

impl Subterms<'_> {
    /// The path of child indexes to the current subterm.
    #[must_use]
    pub fn current_position(&self) -> Vec<usize> {
        self.0.position()
    }

    /// Goes past the children of the current subterm without visiting them.
    pub fn skip_children(&mut self) {
        self.0.event = self.0.event.map(|_| Event::Leave);
    }

    /// The whole term with `replacement` for the current subterm. The iteration is not affected.
    ///
    /// # Errors
    ///
    /// If the two are of different sorts.
    pub fn replace(&self, replacement: impl Into<AnyTerm>) -> Result<AnyTerm, TermError> {
        let new = replacement.into();
        let place = || format!("position {:?}", self.0.position());
        expect_sort(self.0.current.ty, &new, place)?;
        Ok(self.0.replace(new))
    }
}

impl<'a> Iterator for Subterms<'a> {
    type Item = AnyRef<'a>;

    fn next(&mut self) -> Option<AnyRef<'a>> {
        self.0.advance_to(Event::Enter)
    }
}

impl FusedIterator for Subterms<'_> {}

/// The iterator of [`AnyRef::distinct_subterms`].
#[derive(Debug)]
#[must_use = "iterators are lazy"]
pub struct DistinctSubterms<'a>(pub(super) Walk<'a>);

impl<'a> Iterator for DistinctSubterms<'a> {
    type Item = AnyRef<'a>;

    fn next(&mut self) -> Option<AnyRef<'a>> {
        self.0.advance_to(Event::Enter)
    }
}

impl FusedIterator for DistinctSubterms<'_> {}
