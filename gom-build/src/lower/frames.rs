//! The pass that keeps stack frames small however many rules an operator has.
//!
//! A debug build gives every local of a function a place of its own. So the rules of a large function
//! are set apart in groups, and those in groups again, and a call pays only for its path.

use super::tree::{Block, Body, Statement, walk};
use super::value::{ValueId, Values};
use std::collections::HashSet;

/// Weights count tests and nodes, each of which takes some 30 bytes of a debug frame.
const MAX_WHOLE: usize = 400;
const MAX_GROUP: usize = 100;
const CALL: usize = 2;

pub fn bound<'a>(values: &Values<'a>, body: &mut Body<'a>) {
    let scales = Scales {
        values,
        statics: &body.statics,
    };
    let mut whole = 0;
    walk(&mut body.block, &mut |statement| {
        whole += scales.own_weight(statement)
    });
    if whole > MAX_WHOLE {
        scales.lighten(&mut body.block);
    }
}

struct Scales<'v, 'a> {
    values: &'v Values<'a>,
    statics: &'v HashSet<ValueId>,
}

type Weighed<'a> = Vec<(Statement<'a>, usize)>;

impl<'a> Scales<'_, 'a> {
    /// Without the blocks in it.
    fn own_weight(&self, statement: &Statement<'a>) -> usize {
        if let Statement::Switch(cases) = statement {
            return CALL * cases.len();
        }
        let (mut pending, mut seen) = (statement.reads(), HashSet::new());
        while let Some(id) = pending.pop() {
            if seen.insert(id) && !self.statics.contains(&id) {
                pending.extend(self.values[id].expr.operands());
            }
        }
        seen.len()
    }

    /// Returns the weight that is left in the block's own frame.
    fn lighten(&self, block: &mut Block<'a>) -> usize {
        let mut weighed = Weighed::new();
        for mut statement in std::mem::take(block) {
            if let Statement::Switch(cases) = statement {
                // Its cases exclude one another, so it can be cut anywhere.
                let cases = (cases.into_iter()).map(|mut case| {
                    let weight = CALL + self.lighten(&mut case.1);
                    (case, weight)
                });
                weighed.extend(
                    groups(cases).map(|(cases, weight)| (Statement::Switch(cases), weight)),
                );
            } else {
                let mut weight = self.own_weight(&statement);
                for inner in statement.blocks() {
                    walk(inner, &mut |statement| weight += self.own_weight(statement));
                }
                weighed.push((statement, weight));
            }
        }
        let total = |weighed: &Weighed<'_>| weighed.iter().map(|part| part.1).sum::<usize>();
        let mut before = usize::MAX;
        while (MAX_GROUP + 1..before).contains(&total(&weighed)) {
            before = total(&weighed);
            weighed = set_apart(weighed);
        }
        let weight = total(&weighed);
        block.extend(weighed.into_iter().map(|part| part.0));
        weight
    }
}

fn set_apart(weighed: Weighed<'_>) -> Weighed<'_> {
    // What follows a rule that always fires is never printed, so that rule has to end its block.
    let may_move = |(statement, _): &(Statement<'_>, usize)| match statement {
        Statement::Attempt(attempt) => attempt.block.iter().any(Statement::guards),
        other => matches!(other, Statement::Switch(_) | Statement::Apart(_)),
    };
    let (mut rest, mut lighter) = (weighed.into_iter().peekable(), Weighed::new());
    while rest.peek().is_some() {
        let run = groups(std::iter::from_fn(|| rest.next_if(may_move)));
        lighter.extend(run.map(|(block, weight)| match <[_; 1]>::try_from(block) {
            Ok([only]) if weight <= CALL => (only, weight),
            Ok([only]) => (Statement::Apart(vec![only]), CALL),
            Err(block) => (Statement::Apart(block), CALL),
        }));
        lighter.extend(rest.next());
    }
    lighter
}

/// Runs of neighbours that are light enough together, with their weights.
fn groups<T>(parts: impl Iterator<Item = (T, usize)>) -> impl Iterator<Item = (Vec<T>, usize)> {
    let mut groups = Vec::<(Vec<T>, usize)>::new();
    for (part, weight) in parts {
        match groups.last_mut() {
            Some((group, total)) if *total + weight <= MAX_GROUP => {
                group.push(part);
                *total += weight;
            }
            _ => groups.push((vec![part], weight)),
        }
    }
    groups.into_iter()
}
