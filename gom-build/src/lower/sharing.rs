//! The pass that makes rules and arms share their tests.
//!
//! Attempts that test the same subterm share the test. One may go ahead of an earlier one that does
//! not test it only if no term matches both, so the first to match is still the first written. Each
//! stays in one place, so the code grows linearly.

use super::tree::{Attempt, Block, Source, Statement, Test};
use super::value::ValueId;
use crate::model::{Constructor, Literal};
use std::collections::{HashMap, HashSet, VecDeque};

/// How many attempts a later one may be compared with and pass, which keeps the work linear.
const MAX_PASSED: usize = 16;
/// How many cases one switch may have, and how many may nest. rustc recurses on both.
const MAX_CASES: usize = 256;
const MAX_DEPTH: usize = 32;

/// The one constructor or literal that a test wants.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key<'a> {
    Constructor(Constructor),
    Literal(&'a Literal),
}

fn key<'a>(statement: &Statement<'a>) -> Option<(ValueId, Key<'a>)> {
    match *statement {
        Statement::Test(Test::Node(place, ref heads)) if heads.len() == 1 => {
            Some((place, Key::Constructor(heads[0].0)))
        }
        Statement::Test(Test::Literal(_, [Literal::Extern(..)])) => None,
        Statement::Test(Test::Literal(place, [only])) => Some((place, Key::Literal(only))),
        _ => None,
    }
}

/// An attempt, with the tests that it could make first.
struct Row<'a> {
    attempt: Attempt<'a>,
    keys: Vec<(ValueId, Key<'a>)>,
}

impl<'a> Row<'a> {
    fn new(attempt: Attempt<'a>, known: &HashSet<ValueId>) -> Self {
        let keys = attempt.block[..attempt.patterns].iter().filter_map(key);
        let keys = keys.filter(|key| known.contains(&key.0)).collect();
        Self { attempt, keys }
    }

    fn key_at(&self, place: ValueId) -> Option<Key<'a>> {
        self.keys.iter().find(|key| key.0 == place).map(|key| key.1)
    }

    fn excludes(&self, other: &Self) -> bool {
        (self.keys.iter())
            .any(|&(place, key)| other.key_at(place).is_some_and(|other| other != key))
    }

    /// Takes out the test at `place`.
    fn split(mut self, place: ValueId) -> (Test<'a>, Attempt<'a>) {
        let block = &mut self.attempt.block;
        let at = block
            .iter()
            .position(|statement| key(statement).is_some_and(|key| key.0 == place));
        let Some(Statement::Test(test)) = at.map(|at| block.remove(at)) else {
            unreachable!("the row has a key there");
        };
        self.attempt.patterns -= 1;
        (test, self.attempt)
    }
}

pub fn share_tests(block: &mut Block<'_>, parameters: &[ValueId]) {
    let mut known: HashSet<_> = parameters.iter().copied().collect();
    let mut attempts = Vec::new();
    for statement in std::mem::take(block) {
        if let Statement::Attempt(attempt) = statement {
            attempts.push(attempt);
            continue;
        }
        if share(std::mem::take(&mut attempts), &mut known, 0, block) {
            return;
        }
        match &statement {
            Statement::Hook(_, _, Some(new)) | Statement::Theory(.., new) => {
                known.extend(new.iter().map(|new| new.value))
            }
            subject => known.extend(subject.reads()),
        }
        block.push(statement);
    }
    share(attempts, &mut known, 0, block);
}

/// Adds the attempts to `block`, and tells whether control cannot get past them.
fn share<'a>(
    attempts: Vec<Attempt<'a>>,
    known: &mut HashSet<ValueId>,
    depth: usize,
    block: &mut Block<'a>,
) -> bool {
    let mut rows: VecDeque<_> = attempts
        .into_iter()
        .map(|attempt| Row::new(attempt, known))
        .collect();
    while let Some(first) = rows.front() {
        let run = |&place: &ValueId| {
            let near = rows.iter().take(4 * MAX_PASSED);
            std::cmp::Reverse(near.take_while(|row| row.key_at(place).is_some()).count())
        };
        let places = first.keys.iter().map(|key| key.0);
        if let Some(place) = places.filter(|_| depth < MAX_DEPTH).min_by_key(run) {
            let mut cases = take_cases(&mut rows, place).into_iter().peekable();
            while cases.peek().is_some() {
                let cases = cases.by_ref().take(MAX_CASES);
                block.push(Statement::Switch(
                    cases.map(|rows| case(rows, place, known, depth)).collect(),
                ));
            }
        } else if let Some(Row { attempt, .. }) = rows.pop_front() {
            let is_sure = matches!(attempt.source, Source::Rule(_))
                && !attempt.block.iter().any(Statement::guards);
            block.push(Statement::Attempt(attempt));
            if is_sure {
                return true;
            }
        }
    }
    false
}

/// The test that the rows have in common, which binds every slot that one of them looks at.
fn case<'a>(
    rows: Vec<Row<'a>>,
    place: ValueId,
    known: &mut HashSet<ValueId>,
    depth: usize,
) -> (Test<'a>, Block<'a>) {
    let (mut tests, attempts): (Vec<_>, _) = rows.into_iter().map(|row| row.split(place)).unzip();
    let (mut shared, mut bound) = (tests.remove(0), Vec::new());
    if let Test::Node(_, heads) = &mut shared {
        for (position, slot) in heads[0].1.iter_mut().enumerate() {
            *slot = slot.or_else(|| {
                tests.iter().find_map(|test| match test {
                    Test::Node(_, others) => others[0].1[position],
                    _ => None,
                })
            });
            bound.extend(
                slot.map(|slot| slot.value)
                    .filter(|&value| known.insert(value)),
            );
        }
    }
    let mut block = Block::new();
    share(attempts, known, depth + 1, &mut block);
    bound.iter().for_each(|value| _ = known.remove(value));
    (shared, block)
}

/// Removes the rows that can be told apart by `place`, and groups them by what they want there.
fn take_cases<'a>(rows: &mut VecDeque<Row<'a>>, place: ValueId) -> Vec<Vec<Row<'a>>> {
    let (mut cases, mut passed) = (Vec::<Vec<_>>::new(), Vec::<Row<'a>>::new());
    let mut positions = HashMap::new();
    while passed.len() < MAX_PASSED {
        let Some(row) = rows.pop_front() else { break };
        match row
            .key_at(place)
            .filter(|_| passed.iter().all(|earlier| earlier.excludes(&row)))
        {
            Some(key) => {
                let position = *positions.entry(key).or_insert(cases.len());
                cases.resize_with(positions.len(), Vec::new);
                cases[position].push(row);
            }
            None => passed.push(row),
        }
    }
    passed
        .into_iter()
        .rev()
        .for_each(|row| rows.push_front(row));
    cases
}
