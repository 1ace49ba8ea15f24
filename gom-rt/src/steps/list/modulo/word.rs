//! A list that keeps its order, while its own rules rewrite runs of neighbours in it.
//!
//! The elements lie on both sides of a gap, where the last run was tried. A rewrite can only make new
//! matches near itself, so each search notes the stretch that it has yet to try.

use crate::sort::{Sort, Variadic};
use crate::steps::list::variadic::Cursor;
use crate::steps::stack::Rounds;
use crate::store::{Node, Op, Raw, as_node, from_node, from_node_ref};
use std::borrow::Cow;
use std::collections::VecDeque;
use std::marker::PhantomData;
use std::ops::Range;

/// Where the serials of the unread tail start.
const TAIL_SERIAL: u64 = 1 << 63;

struct Letter<'a> {
    term: Cow<'a, Node>,
    /// Counts up along a normal list, within which no rule matches. Zero for any other element.
    serial: u64,
}

/// What does not depend on the sort, and so is compiled once.
struct Letters<'a> {
    list: Variadic,
    before: Vec<Letter<'a>>,
    after: VecDeque<Letter<'a>>,
    /// What is left of a normal list at the end, which is read only as far as a run reaches.
    tail: Cursor<'a>,
    tail_serial: u64,
    serial: u64,
    /// The length of the longest run that a rule matches.
    reach: usize,
    rewrites: Rounds,
    is_changed: bool,
}

/// The elements of an `FL` or `AU` list, with the progress of `N` searches.
pub struct Word<'a, S, const N: usize> {
    letters: Letters<'a>,
    /// For each search, the positions at which a run may start that it has not tried.
    untried: [Range<usize>; N],
    sort: PhantomData<&'a S>,
}

impl<S: Sort> Op<S, (S, S)> {
    /// The elements of `op(pieces...)`, for rules that match at most `reach` neighbours.
    #[inline]
    pub fn word<'a, const N: usize>(self, pieces: &[&'a S], reach: usize) -> Word<'a, S, N> {
        let piece = |at: usize| as_node(pieces[at]);
        let letters = Letters::new(self.variadic(), pieces.len(), &piece, reach);
        Word {
            untried: std::array::from_fn(|_| 0..letters.before.len()),
            letters,
            sort: PhantomData,
        }
    }
}

impl<'a> Letters<'a> {
    fn new(list: Variadic, count: usize, piece: &dyn Fn(usize) -> &'a Node, reach: usize) -> Self {
        let last = count.checked_sub(1).map(piece);
        let tail = last.filter(|last| list.is_normal_list(last));
        let mut letters = Self {
            list,
            before: Vec::with_capacity(count),
            after: VecDeque::new(),
            tail: Cursor { list, tail },
            tail_serial: TAIL_SERIAL,
            serial: 0,
            reach,
            rewrites: Rounds::default(),
            is_changed: false,
        };
        for at in 0..count - usize::from(tail.is_some()) {
            letters.add(piece(at), Cow::Borrowed);
        }
        letters
    }

    /// Puts the elements of a term before the gap.
    fn add<'p>(&mut self, piece: &'p Node, hold: impl Fn(&'p Node) -> Cow<'a, Node>) {
        let is_normal = self.list.is_normal_list(piece);
        self.serial += 1;
        for element in self.list.cursor(piece) {
            self.serial += 1;
            let (term, serial) = (hold(element.node()), self.serial * u64::from(is_normal));
            self.before.push(Letter { term, serial });
        }
    }

    /// Moves the gap to `at`, and tells whether `len` elements follow it.
    fn seek(&mut self, at: usize, len: usize) -> bool {
        while self.before.len() + self.after.len() < at + len {
            let Some(element) = self.tail.next() else {
                return false;
            };
            self.tail_serial += 1;
            let (term, serial) = (Cow::Borrowed(element.node()), self.tail_serial);
            self.after.push_back(Letter { term, serial });
        }
        if at > self.before.len() {
            let passed = self.after.drain(..at - self.before.len());
            self.before.extend(passed);
        }
        for letter in self.before.drain(at..).rev() {
            self.after.push_front(letter);
        }
        true
    }

    /// Moves the gap before the next run of `len` elements that did not come in one normal list.
    fn next_run(&mut self, untried: &mut Range<usize>, len: usize) -> bool {
        untried.any(|at| {
            self.seek(at, len) && {
                let serials = self.after.range(..len).map(|letter| letter.serial);
                let first = self.after[0].serial;
                first == 0 || !serials.eq(first..first + len as u64)
            }
        })
    }

    /// Replaces the `len` elements after the gap.
    fn rewrite(&mut self, len: usize, pieces: &[&Node], searches: &mut [Range<usize>]) {
        self.rewrites.count(self.list.cons().name());
        self.is_changed = true;
        self.after.drain(..len);
        let at = self.before.len();
        for piece in pieces {
            self.add(piece, |element| Cow::Owned(element.clone()));
        }
        let (start, end) = ((at + 1).saturating_sub(self.reach), self.before.len());
        for untried in searches {
            *untried = match untried.start < untried.end {
                true => untried.start.min(start)..end + untried.end.saturating_sub(at + len),
                false => start..end,
            };
        }
    }

    fn read(&self) -> impl DoubleEndedIterator<Item = &Node> {
        let letters = self.before.iter().chain(&self.after);
        letters.map(|letter| &*letter.term)
    }
}

impl<S: Sort, const N: usize> Word<'_, S, N> {
    /// Whether there are this many elements, and no more.
    pub fn has_exactly(&self, count: usize) -> bool {
        let letters = &self.letters;
        letters.before.len() + letters.after.len() + letters.tail.take(count + 1).count() == count
    }

    /// Goes to the leftmost run of `len` neighbours that this search has not tried, if there is one.
    #[inline]
    pub fn advance(&mut self, search: usize, len: usize) -> bool {
        self.letters.next_run(&mut self.untried[search], len)
    }

    /// The elements of that run.
    #[inline]
    pub fn run<const K: usize>(&self) -> [&S; K] {
        std::array::from_fn(|at| from_node_ref(&self.letters.after[at].term))
    }

    /// Replaces the last run, of `len` elements, with those of `op(pieces...)`.
    #[inline]
    pub fn splice<const P: usize>(&mut self, len: usize, pieces: [S; P]) {
        let pieces = pieces.each_ref().map(as_node);
        self.letters.rewrite(len, &pieces, &mut self.untried);
    }

    /// Replaces the last run with a term. If it is the whole list, the term is the result.
    #[inline]
    pub fn replace(&mut self, len: usize, term: S) -> Option<S> {
        if self.has_exactly(len) {
            return Some(term);
        }
        self.splice(len, [term]);
        None
    }

    /// Whether a rule has applied.
    pub fn is_changed(&self) -> bool {
        self.letters.is_changed
    }

    /// From first to last.
    pub fn elements(&self) -> Vec<S> {
        let tail = self.letters.tail.map(|element| element.node());
        let all = self.letters.read().chain(tail);
        all.map(|element| from_node(element.clone())).collect()
    }

    /// The list as it stands.
    pub fn raw(&self) -> Raw<S> {
        let letters = &self.letters;
        Raw::new(letters.list.link_all(letters.read(), letters.tail))
    }
}
