//! The decision tree over a list of rows.
//!
//! Rows that test the same subterm share the test. A row may go ahead of an earlier one that does
//! not test it only if no term matches both, so the first row to match is still the first written.

use super::Body;
use super::pattern::{Key, Test};
use super::value::ValueId;
use crate::model::{Arm, Pattern, Rule};
use std::collections::{HashMap, VecDeque};

/// How many rows a later one may be compared with and pass, which keeps the work linear.
const MAX_PASSED: usize = 16;
/// How many branches one chain of `else if` may have. To rustc, each is nested in the last.
const MAX_CHAIN: usize = 256;

#[derive(Clone, Copy)]
pub enum Action<'a> {
    Rule(&'a Rule),
    Arm(&'a Arm),
}

/// A rule or an arm, with what is left of its patterns in written order.
pub struct Row<'a> {
    pub tests: Vec<Test<'a>>,
    pub action: Action<'a>,
}

/// The rows that want one constructor or literal at the place being tested.
struct Branch<'a> {
    key: Key<'a>,
    rows: Vec<Row<'a>>,
}

impl<'a> Row<'a> {
    /// The tests that have one outcome for a given constructor or literal.
    fn keys(&self) -> impl Iterator<Item = (ValueId, Key<'a>)> {
        self.tests.iter().filter_map(|test| match *test {
            Test::Match(subject, pattern) => Some((subject, Key::of(pattern)?)),
            _ => None,
        })
    }

    fn key_at(&self, place: ValueId) -> Option<Key<'a>> {
        self.keys().find(|key| key.0 == place).map(|key| key.1)
    }

    fn excludes(&self, other: &Self) -> bool {
        self.keys()
            .any(|(place, key)| other.key_at(place).is_some_and(|other| other != key))
    }

    fn node_at(&self, place: ValueId) -> Option<(usize, &'a Pattern)> {
        self.tests
            .iter()
            .enumerate()
            .find_map(|(position, test)| match *test {
                Test::Match(subject, pattern) if subject == place && Key::of(pattern).is_some() => {
                    Some((position, pattern))
                }
                _ => None,
            })
    }

    /// The patterns that this row has for the slots of the node at `place`.
    fn arguments(&self, place: ValueId) -> impl Iterator<Item = (usize, &'a Pattern)> + use<'a> {
        let node = match self.node_at(place) {
            Some((_, Pattern::Node { heads, arguments })) => {
                heads.first().map(|head| (head, arguments))
            }
            _ => None,
        };
        node.into_iter()
            .flat_map(|(head, arguments)| head.slots.iter().copied().zip(arguments))
    }

    /// Replaces the test at `place`, which has held, with the tests of its slots.
    fn descend(&mut self, place: ValueId, slots: &[Option<ValueId>]) {
        let mut inner = Vec::new();
        for (slot, pattern) in self.arguments(place) {
            if let Some(subject) = slots[slot] {
                Test::push(&mut inner, subject, pattern);
            }
        }
        if let Some((position, _)) = self.node_at(place) {
            self.tests.splice(position..=position, inner);
        }
    }
}

impl<'a> Body<'_, 'a, '_> {
    /// Writes the rows. True if control cannot get past them.
    pub(super) fn rows(&mut self, rows: Vec<Row<'a>>) -> bool {
        let mut rows = VecDeque::from(rows);
        while let Some(first) = rows.front() {
            let run = |&(place, _): &(ValueId, Key<'_>)| {
                let run = rows
                    .iter()
                    .take(4 * MAX_PASSED)
                    .take_while(|row| row.key_at(place).is_some());
                std::cmp::Reverse(run.count())
            };
            let shared = first.keys().filter(|_| !self.is_deep()).min_by_key(run);
            if let Some((place, _)) = shared {
                let branches = take_branches(&mut rows, place);
                self.switch(place, branches);
            } else if rows.pop_front().is_some_and(|row| self.leaf(row)) {
                return true;
            }
        }
        false
    }

    fn switch(&mut self, place: ValueId, branches: Vec<Branch<'a>>) {
        let subject = self.hold(place);
        for (position, Branch { key, mut rows }) in branches.into_iter().enumerate() {
            let patterns: Vec<_> = rows.iter().flat_map(|row| row.arguments(place)).collect();
            let (test, slots) = self.test_key(&subject, key, &patterns);
            let is_first = position % MAX_CHAIN == 0;
            if is_first && position > 0 {
                self.line("}");
            }
            let joint = if is_first { "" } else { "} else " };
            self.open(&format!("{joint}if {test}"), Vec::new());
            let slots = self.enter_node(place, &subject, key, slots);
            rows.iter_mut().for_each(|row| row.descend(place, &slots));
            self.rows(rows);
            self.forget_block();
            self.out.dedent();
        }
        self.line("}");
    }

    fn leaf(&mut self, row: Row<'a>) -> bool {
        let depth = self.blocks.len();
        self.nested(|body| match row.action {
            Action::Rule(rule) => {
                body.rule(rule, row.tests);
                body.blocks.len() == depth
            }
            Action::Arm(arm) => {
                body.arm(arm, row.tests);
                false
            }
        })
    }
}

/// Removes the rows that can be told apart by `place`, and groups them by what they want there.
fn take_branches<'a>(rows: &mut VecDeque<Row<'a>>, place: ValueId) -> Vec<Branch<'a>> {
    let (mut branches, mut passed) = (Vec::<Branch<'a>>::new(), Vec::<Row<'a>>::new());
    let mut positions = HashMap::new();
    while let Some(row) = (passed.len() < MAX_PASSED)
        .then(|| rows.pop_front())
        .flatten()
    {
        match row
            .key_at(place)
            .filter(|_| passed.iter().all(|earlier| earlier.excludes(&row)))
        {
            Some(key) => {
                let position = *positions.entry(key).or_insert(branches.len());
                if position == branches.len() {
                    branches.push(Branch {
                        key,
                        rows: Vec::new(),
                    });
                }
                branches[position].rows.push(row);
            }
            None => passed.push(row),
        }
    }
    passed
        .into_iter()
        .rev()
        .for_each(|row| rows.push_front(row));
    branches
}
