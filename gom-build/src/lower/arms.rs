//! `%match`, inside the user's Rust.

use super::builder::Builder;
use super::tree::{Block, Holding, Source, Statement};
use crate::model::{Family, Match, Subject, Term};
use crate::source::Sources;

impl<'a> Builder<'_, 'a> {
    pub fn statement(mut self, statement: &'a Match, sources: &Sources) -> Block<'a> {
        self.is_arm = true;
        let mut subjects = Vec::new();
        for subject in &statement.subjects {
            let value = self.term(&subject.term, subject.ty);
            self.block.push(match copying(subject, statement, sources) {
                Some(holding) => Statement::Let(value, holding),
                None => Statement::Evaluate(value),
            });
            subjects.push(value);
        }
        for arm in &statement.arms {
            let pairs = subjects.iter().copied().zip(&arm.patterns);
            self.attempt(
                Source::Arm(arm),
                |builder| builder.patterns(pairs),
                |builder| {
                    arm.condition
                        .iter()
                        .for_each(|condition| builder.condition(condition));
                    builder.expose(&arm.body, &arm.deferred);
                    builder.block.push(Statement::Rust(&arm.body));
                },
            );
        }
        self.block
    }
}

/// A subject is borrowed, unless an arm assigns to it.
fn copying(subject: &Subject, statement: &Match, sources: &Sources) -> Option<Holding> {
    let (Term::Host(code), Family::Term) = (&subject.term, subject.ty.family()) else {
        return None;
    };
    let is_assigned = |place: &str| {
        let mut bodies = statement.arms.iter().map(|arm| sources.text(arm.body.span));
        bodies.any(|body| assigns(body, place))
    };
    let place = sources.text(code.span).trim();
    is_assigned(place).then(|| match is_assigned(&format!("*{place}")) {
        true => Holding::Cloned,
        false => Holding::Copied,
    })
}

fn assigns(code: &str, place: &str) -> bool {
    code.match_indices(place).any(|(start, _)| {
        let value = code[start + place.len()..].trim_start().strip_prefix('=');
        !code[..start].ends_with(|c: char| c.is_alphanumeric() || c == '_')
            && value.is_some_and(|value| !value.starts_with(['=', '>']))
    })
}
