//! The rules that a proof must cover: all those that can run while its terms are built.

use super::translate::{Meaning, Obstacle, Signature};
use crate::diagnostic::Diagnostic;
use crate::model::{ModuleId, OperatorId, Program, Rule};
use crate::rewriting::{self, Divergence, Equation, MAX_SYMBOLS};
use crate::sorted::{self, SortedMap};
use crate::source::Span;

/// The most disagreements reported for one block.
const MAX_DIVERGENCES: usize = 5;

/// Why an operator's steps are not rules that a proof could read.
#[derive(Clone, Copy)]
pub enum Opaque {
    Laws(Span),
    /// Its module's equations are not completed yet, since the modules import each other.
    Equations(Span),
    /// It belongs to another crate, whose hooks are not read.
    Foreign(Span),
}

impl Opaque {
    pub fn span(self) -> Span {
        let (Self::Laws(span) | Self::Equations(span) | Self::Foreign(span)) = self;
        span
    }
}

/// A block that asks for a proof.
#[derive(Clone, Copy)]
pub struct Goal {
    pub span: Span,
    /// How its errors begin.
    pub failure: &'static str,
}

pub struct Scope<'a> {
    pub signature: Signature<'a>,
    goal: Goal,
    pub rules: Vec<Equation>,
    /// What each was translated from.
    sources: Vec<&'a Rule>,
    /// The rule or equation that first mentions each symbol.
    mentions: Vec<Span>,
}

impl<'a> Scope<'a> {
    pub fn new(program: &'a Program, home: Option<ModuleId>, goal: Goal) -> Self {
        Self {
            signature: Signature::new(program, home),
            goal,
            rules: Vec::new(),
            sources: Vec::new(),
            mentions: Vec::new(),
        }
    }

    /// Translates what is written at `span`, which brings its operators into the scope.
    pub fn read<T>(
        &mut self,
        span: Span,
        translate: impl FnOnce(&mut Signature<'a>) -> Result<T, Obstacle>,
    ) -> Result<T, Diagnostic> {
        let mut result = translate(&mut self.signature);
        self.mentions.resize(self.signature.symbols.len(), span);
        if self.mentions.len() > MAX_SYMBOLS {
            result = Err(Obstacle::Size);
        }
        result.map_err(|obstacle| {
            let (subject, label) = match obstacle {
                Obstacle::Condition => ("conditions are", "this has a condition"),
                Obstacle::List => ("lists are", "this uses a variadic operator"),
                Obstacle::Container => ("options and sequences are", "this matches or builds one"),
                Obstacle::Binders => ("binders are", "this has a scope or a named atom"),
                Obstacle::AntiPattern => ("anti-patterns are", "this has a `!` pattern"),
                Obstacle::Rust => ("Rust code is", "this runs Rust code"),
                Obstacle::Size => (
                    "a problem of this size is",
                    "too deep, or one operator or alternative too many",
                ),
            };
            self.undecidable(subject, span, label)
        })
    }

    pub fn read_rule(&mut self, rule: &Rule) -> Result<Vec<Equation>, Diagnostic> {
        self.read(rule.span, |signature| match rule.condition {
            Some(_) => Err(Obstacle::Condition),
            None => signature.rule(rule),
        })
    }

    pub fn error(&self, reason: &str) -> Diagnostic {
        Diagnostic::error(format!("{}: {reason}", self.goal.failure))
    }

    fn with_goal(&self, diagnostic: Diagnostic) -> Diagnostic {
        diagnostic.and(
            self.goal.span,
            "the proof covers every rule of every operator that this block leads to",
        )
    }

    fn undecidable(&self, subject: &str, span: Span, label: &str) -> Diagnostic {
        self.with_goal(
            self.error(&format!("{subject} outside what gom-build can decide"))
                .at(span, label),
        )
    }

    /// Adds the rules of every operator in the scope, and of those that they mention in turn.
    pub fn close(&mut self, opaque: &SortedMap<OperatorId, Opaque>) -> Result<(), Diagnostic> {
        let program = self.signature.program;
        let mut next = 0;
        while let Some(meaning) = self.signature.meanings.get(next) {
            next += 1;
            let &Meaning::Operator(id) = meaning else {
                continue;
            };
            let (operator, mention) = (&program[id], self.mentions[next - 1]);
            let hook = operator.make.hooks().next();
            let obstacle = match (opaque.get(&id), hook) {
                (Some(&Opaque::Laws(span)), _) => {
                    Some(("operators with laws are", span, "has laws"))
                }
                (Some(&Opaque::Equations(span)), _) => Some((
                    "equations that depend on each other across modules are",
                    span,
                    "may get rules from here",
                )),
                (Some(&Opaque::Foreign(span)), _) => Some((
                    "the steps of another crate are",
                    span,
                    "may get steps from here",
                )),
                (None, Some(hook)) => Some((
                    "operators with Rust hooks are",
                    hook.span,
                    "has a Rust hook",
                )),
                (None, None) => None,
            };
            if let Some((subject, span, what)) = obstacle {
                let name = &operator.name;
                let error = self.undecidable(subject, mention, &format!("this uses `{name}`"));
                return Err(error.and(span, format!("`{name}` {what}")));
            }
            for rule in operator.make.rules() {
                let read = self.read_rule(rule)?;
                self.rules.extend(read);
                self.sources.resize(self.rules.len(), rule);
            }
        }
        Ok(())
    }

    /// Proves that the rules terminate and are confluent, whatever the order they are tried in.
    pub fn prove(&self) -> Result<(), Vec<Diagnostic>> {
        let blamed = rewriting::unorientable(&self.signature.symbols, &self.rules);
        if !blamed.is_empty() {
            return Err(vec![self.no_order(&blamed)]);
        }
        let divergences =
            rewriting::divergences(self.signature.symbols.len(), &self.rules, MAX_DIVERGENCES);
        if divergences.is_empty() {
            return Ok(());
        }
        Err(divergences
            .iter()
            .map(|divergence| self.disagreement(divergence))
            .collect())
    }

    fn no_order(&self, blamed: &[usize]) -> Diagnostic {
        const MAX_LABELS: usize = 8;
        const UNKNOWN: &str = "gom-build searches lexicographic path orders and Knuth-Bendix orders; \
            rules that fit neither may still terminate";
        let error = match *blamed {
            [only] if self.rules[only].feeds_itself() => {
                let rule = &self.rules[only];
                let error = (self
                    .error("a rule cannot be oriented, because it rewrites its own result"))
                .at(
                    self.sources[only].span,
                    "the right side holds an instance of the left",
                );
                if rule.is_permutation() && rule.left != rule.right {
                    error.help(super::COMMUTATIVITY_ADVICE)
                } else {
                    error
                }
            }
            [only] => (self.error("a rule cannot be oriented, so termination is not proved"))
                .at(
                    self.sources[only].span,
                    "no order was found that makes the right side smaller than the left",
                )
                .note(UNKNOWN),
            _ if blamed.len() > MAX_LABELS => (self.error("termination is not proved"))
                .at(
                    self.goal.span,
                    format!(
                        "no order was found that orients {} rules together",
                        blamed.len()
                    ),
                )
                .note(UNKNOWN),
            _ => {
                let mut spans: Vec<_> =
                    blamed.iter().map(|&rule| self.sources[rule].span).collect();
                sorted::sort(&mut spans);
                spans.dedup();
                let error = self
                    .error("some rules cannot be oriented together, so termination is not proved");
                let label = |error: Diagnostic, span| {
                    error.and(span, "no order was found for this with the others")
                };
                spans.into_iter().fold(error, label).note(UNKNOWN)
            }
        };
        if blamed.len() > MAX_LABELS {
            error
        } else {
            self.with_goal(error)
        }
    }

    fn disagreement(&self, divergence: &Divergence) -> Diagnostic {
        let (outer, inner) = (
            self.sources[divergence.outer].span,
            self.sources[divergence.inner].span,
        );
        let Ok(pair) = &divergence.witness else {
            let error = (self.error("an overlap is too large to check")).at(
                outer,
                "the normal forms where this rule overlaps another are out of reach",
            );
            return self.with_goal(if inner == outer {
                error
            } else {
                error.and(inner, "the other rule")
            });
        };
        let names: Vec<usize> = pair
            .peak
            .variables()
            .fold(Vec::new(), |mut seen, variable| {
                if !seen.contains(&variable) {
                    seen.push(variable);
                }
                seen
            });
        let [peak, by_outer, by_inner] = [&pair.peak, &pair.by_outer, &pair.by_inner].map(|term| {
            let renamed =
                term.rename(|variable| names.iter().take_while(|&&name| name != variable).count());
            self.signature.show(&renamed)
        });
        let error = self.error(&format!("`{peak}` has two normal forms"));
        let leads = |rule: usize, result: &str| match &self.sources[rule].derived {
            Some(text) => format!("`{text}`, derived from these, leads to `{result}`"),
            None => format!("this rule leads to `{result}`"),
        };
        let error = if outer == inner {
            error.at(
                outer,
                format!(
                    "this rule applies in two ways, which lead to `{by_outer}` and `{by_inner}`"
                ),
            )
        } else {
            (error.at(outer, leads(divergence.outer, &by_outer)))
                .and(inner, leads(divergence.inner, &by_inner))
        };
        self.with_goal(error).help("the rules must agree whichever is tried first: add one that joins the two, or narrow a pattern")
    }
}
