//! Checks `%match`.

use super::all;
use super::body::Body;
use super::code::Place;
use crate::diagnostic::{Diagnostic, count};
use crate::model::{Arm, Condition, Match, Pattern, Subject};
use crate::source::Span;
use crate::syntax::ast::{self, Expr};
use crate::syntax::rust::{Tree, Trees};
use crate::syntax::statements::comma_separated;

/// An arm as it is written.
struct WrittenArm<'t, 'a> {
    head: Span,
    patterns: Vec<Expr>,
    /// What follows the patterns, from its `&&` or `||` on; with no subjects, the whole head.
    condition: &'t [Tree<'a>],
    block: &'t Tree<'a>,
}

impl<'a> Body<'_, 'a> {
    /// `subjects` is the group in parentheses, and `arms` the one in braces.
    pub fn gom_match(
        &mut self,
        subjects: Option<&Tree<'a>>,
        arms: &Tree<'a>,
        place: Place,
    ) -> Option<Match> {
        let written = match subjects {
            Some(group) => {
                let parts = comma_separated(&group.children);
                all(parts
                    .into_iter()
                    .map(|part| self.quoted_subject(part, group.span)))?
            }
            None => Vec::new(),
        };
        let arms = self.written_arms(&arms.children, written.len());
        let subjects = all(written.iter().enumerate().map(|(position, subject)| {
            let patterns: Vec<_> = arms
                .iter()
                .flatten()
                .map(|arm| &arm.patterns[position])
                .collect();
            self.subject(subject, &patterns)
        }))?;
        let arms = all(arms
            .iter()
            .map(|arm| self.arm(arm.as_ref()?, &subjects, place)))?;
        Some(Match { subjects, arms })
    }

    fn written_arms<'t>(
        &mut self,
        mut trees: &'t [Tree<'a>],
        subjects: usize,
    ) -> Vec<Option<WrittenArm<'t, 'a>>> {
        let mut arms = Vec::new();
        while let Some(rest) = trees.span() {
            let arrow = trees.seek(0, &["->", "=>", "{"]);
            if trees.at(arrow) != "->" || trees.at(arrow + 1) != "{" {
                let blamed = trees
                    .get(arrow)
                    .map_or(rest, |tree| tree.span.prefix(tree.text.len()));
                let error =
                    Diagnostic::error("an arm of `%match` is written `pattern -> { code }`");
                arms.push(self.fail(error.at(blamed, "expected `->` and a block")));
                break;
            }
            arms.push(self.written_arm(
                &trees[..arrow],
                trees[arrow].span,
                &trees[arrow + 1],
                subjects,
            ));
            trees = &trees[arrow + 2 + usize::from(matches!(trees.at(arrow + 2), "," | ";"))..];
        }
        arms
    }

    fn written_arm<'t>(
        &mut self,
        head: &'t [Tree<'a>],
        arrow: Span,
        block: &'t Tree<'a>,
        subjects: usize,
    ) -> Option<WrittenArm<'t, 'a>> {
        let (patterns, condition) = match subjects {
            0 => (Vec::new(), head),
            _ => {
                let (patterns, condition) = head.split_at(head.seek(0, &["&&", "||"]));
                (self.quoted_patterns(patterns, arrow)?, condition)
            }
        };
        let head = head.span().unwrap_or(arrow);
        if patterns.len() != subjects {
            let message = format!(
                "this arm has {} for {}",
                count(patterns.len(), "pattern"),
                count(subjects, "subject")
            );
            return self.fail(
                Diagnostic::error(message)
                    .at(head, format!("expected {}", count(subjects, "pattern"))),
            );
        }
        Some(WrittenArm {
            head,
            patterns,
            condition,
            block,
        })
    }

    fn arm(&mut self, arm: &WrittenArm<'_, 'a>, subjects: &[Subject], place: Place) -> Option<Arm> {
        let outer = std::mem::take(&mut self.variables);
        let head = self.arm_head(arm, subjects);
        let mut variables = std::mem::replace(&mut self.variables, outer);
        let (patterns, condition) = head?;
        let block = arm.block;
        variables.deferred = self.deferrable(&patterns, condition.as_ref(), &block.children);
        let body = self.with_locals(&variables, |body| {
            body.code(block.span.inside(), &block.children, place)
        })?;
        Some(Arm {
            span: arm.head,
            patterns,
            condition,
            body,
            deferred: variables.deferred,
        })
    }

    fn arm_head(
        &mut self,
        arm: &WrittenArm<'_, 'a>,
        subjects: &[Subject],
    ) -> Option<(Vec<Pattern>, Option<Condition>)> {
        let joint = if subjects.is_empty() {
            ""
        } else {
            arm.condition.at(0)
        };
        let condition = |body: &mut Self| {
            let trees = &arm.condition[usize::from(!joint.is_empty())..];
            let written: ast::Condition = body.quoted_condition(trees, arm.head)?;
            body.condition(&written)
        };
        let patterns = |body: &mut Self| {
            all(arm
                .patterns
                .iter()
                .zip(subjects)
                .map(|(pattern, subject)| body.pattern(pattern, subject.ty)))
        };
        match joint {
            "||" => {
                let sides = self.either([true, false], |body, is_left| match is_left {
                    true => Some(as_condition(patterns(body)?, subjects)),
                    false => condition(body),
                });
                Some((Vec::new(), Some(Condition::Any(sides?))))
            }
            "" if !subjects.is_empty() => Some((patterns(self)?, None)),
            _ => {
                let (patterns, condition) = (patterns(self), condition(self));
                Some((patterns?, Some(condition?)))
            }
        }
    }
}

fn as_condition(patterns: Vec<Pattern>, subjects: &[Subject]) -> Condition {
    let tests = patterns
        .into_iter()
        .zip(subjects)
        .map(|(pattern, subject)| Condition::Match {
            pattern,
            ty: subject.ty,
            subject: subject.term.clone(),
        });
    Condition::All(tests.collect())
}
