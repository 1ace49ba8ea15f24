//! The words of the Rust in hooks: backquotes, `%match`, variables and generated names.

use std::collections::HashSet;

use super::terms::{Binding, Terms};
use super::{Index, Spelling, Symbol};
use crate::model::{Constructor, Type};
use crate::source::Span;
use crate::syntax::rust::{self, Kind, Tree, Trees};
use crate::syntax::statements::{comma_separated, find_declared, is_gom_match};
use crate::syntax::{outline, spelling};

/// The hook of an operator.
#[derive(Clone, Copy)]
pub struct Hook {
    pub sort: Type,
    /// What `realMake` builds.
    pub constructor: Option<Constructor>,
}

struct Code<'i, 'a> {
    index: &'i mut Index<'a>,
    hook: Option<Hook>,
    /// The names that the code may declare, hiding generated ones.
    declared: HashSet<&'a str>,
}

impl Index<'_> {
    pub(super) fn rust(&mut self, span: Span, hook: Option<Hook>) {
        let Ok(trees) = rust::trees(&self.signature.analysis.sources, span) else {
            return self.unread.push(span);
        };
        let mut declared = HashSet::new();
        find_declared(&trees, &mut declared);
        let is_result = hook.is_some() && trees.at(0) == "`";
        Code {
            index: self,
            hook,
            declared,
        }
        .read(&trees, is_result);
    }
}

impl<'a> Code<'_, 'a> {
    /// `is_result` tells whether a term at the very start is what the hook returns.
    fn read(&mut self, trees: &[Tree<'a>], is_result: bool) {
        let mut at = 0;
        while let Some(tree) = trees.get(at) {
            if is_gom_match(trees, at) {
                let arms = trees.seek(at, &["{"]);
                let subjects = trees.get(at + 2).filter(|group| group.text == "(");
                self.gom_match(subjects, trees.get(arms).map_or(&[], |arms| &arms.children));
                at = arms;
            } else if tree.text == "`" {
                let term = &trees[at + 1..][..quoted_length(&trees[at + 1..])];
                let is_result = is_result && at == 0 || trees.before(at) == "return";
                let sort = self.hook.filter(|_| is_result).map(|hook| hook.sort);
                self.terms(term, Binding::InQuote, &[sort]);
                at += term.len();
            } else if tree.kind == Kind::Word {
                self.word(trees, at);
            } else {
                self.read(&tree.children, false);
            }
            at += 1;
        }
    }

    fn terms(
        &mut self,
        trees: &[Tree<'a>],
        binding: Binding,
        types: &[Option<Type>],
    ) -> Option<Type> {
        let lexemes = outline::tokens(&self.index.signature.analysis.sources, trees.span()?);
        let mut terms = Terms::new(self.index, binding);
        terms.hook = self.hook;
        terms.read(&lexemes, types)
    }

    fn gom_match(&mut self, subjects: Option<&Tree<'a>>, mut arms: &[Tree<'a>]) {
        let subjects = subjects.map_or(Vec::new(), |group| comma_separated(&group.children));
        let types = subjects
            .into_iter()
            .map(|subject| self.terms(subject, Binding::InQuote, &[]));
        let types: Vec<_> = types.collect();
        while !arms.is_empty() {
            let (head, rest) = arms.split_at(arms.seek(0, &["->", "{"]));
            let (patterns, condition) = head.split_at(if types.is_empty() {
                0
            } else {
                head.seek(0, &["&&", "||"])
            });
            let outer = self.index.variables.len();
            self.terms(patterns, Binding::InArm(outer), &types);
            self.terms(condition, Binding::InArm(0), &[]);
            let block = rest.seek(0, &["{"]);
            self.read(rest.get(block).map_or(&[], |block| &block.children), false);
            self.index.variables.truncate(outer);
            let has_separator = matches!(rest.at(block + 1), "," | ";");
            arms = rest
                .get(block + 1 + usize::from(has_separator)..)
                .unwrap_or_default();
        }
    }

    fn word(&mut self, trees: &[Tree<'a>], at: usize) {
        let (word, index) = (&trees[at], &mut *self.index);
        let signature = &index.signature;
        let item = |name: &str| signature.items.get(name).copied();
        let found = match trees.before(at) {
            "." => None,
            "::" if signature.is_generated_module(trees.before(at - 1)) => item(word.text),
            "::" => item(trees.before(at - 1)).and_then(|(owner, spelling)| {
                let (Symbol::Sort(sort), Spelling::View) = (owner, spelling) else {
                    return None;
                };
                let mut operators = signature.analysis.program[sort].operators.iter();
                let operator =
                    operators.find(|&&id| signature.rust.operator(id).variant == word.text)?;
                Some((Symbol::Operator(*operator), Spelling::UpperCamel))
            }),
            _ => {
                let mut variables = index.variables.iter().rev();
                let variable =
                    variables.find(|known| spelling::local(index.text(known.span)) == word.text);
                let is_meant = |&(_, spelling): &(Symbol, Spelling)| {
                    spelling != Spelling::Snake
                        || trees.at(at + 1) == "(" && !self.declared.contains(word.text)
                };
                let variable =
                    variable.map(|&variable| (Symbol::Variable(variable), Spelling::Local));
                variable.or_else(|| item(word.text).filter(is_meant))
            }
        };
        if let Some((symbol, spelling)) = found {
            index.spelled(word.span, symbol, spelling);
        }
    }
}

/// How many trees the term after a backquote takes: a name, which may hold `-`, and its arguments.
fn quoted_length(trees: &[Tree<'_>]) -> usize {
    let is_joined = |at: usize| {
        trees
            .get(at + 1)
            .is_some_and(|next| trees[at].span.end == next.span.start)
    };
    let mut last = 0;
    match trees.first() {
        Some(first) if first.kind == Kind::Word => {}
        first => return usize::from(first.is_some_and(|first| first.text == "(")),
    }
    while matches!(trees.at(last + 1), "-" | ".") && is_joined(last) && is_joined(last + 1) {
        last += 2;
    }
    last + 1 + usize::from(trees.at(last + 1) == "(")
}
