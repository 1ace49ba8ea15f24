//! The list variables of an arm that are built only if its code reads them.
//!
//! `before*` is a new list, whose steps would run for every candidate. Each mention forces it, so that
//! is done only where we can tell which words are mentions.

use std::collections::HashSet;

use super::body::Body;
use super::code::{Place, Replacement};
use crate::model::{Condition, Fragment, ListItem, Pattern, VariableId};
use crate::syntax::rust::{Kind, Tree, Trees};
use crate::syntax::spelling;
use crate::syntax::statements::{find_bound, is_plain_macro};

impl<'a> Body<'_, 'a> {
    pub fn deferrable(
        &self,
        patterns: &[Pattern],
        condition: Option<&Condition>,
        body: &[Tree<'a>],
    ) -> Vec<VariableId> {
        let (mut patterns, mut conditions) = (Vec::from_iter(patterns), Vec::from_iter(condition));
        while let Some(condition) = conditions.pop() {
            match condition {
                Condition::All(parts) => conditions.extend(parts),
                Condition::Match { pattern, .. } => patterns.push(pattern),
                Condition::Any(_) | Condition::Compare { .. } => {}
            }
        }
        let mut segments = Vec::new();
        while let Some(pattern) = patterns.pop() {
            patterns.extend(pattern.parts());
            if let Pattern::List { items, .. } = pattern {
                // The last is a tail, which is there already.
                segments.extend(items.iter().rev().skip(1).filter_map(|item| match item {
                    ListItem::Slice(Pattern::Variable(id) | Pattern::Alias(id, _)) => Some(*id),
                    _ => None,
                }));
            }
        }
        let mut declared = HashSet::new();
        find_bound(body, &mut declared);
        segments.retain(|&id| {
            let name = &*self.checker.program[id].name;
            spelling::local(name) == name
                && !declared.contains(name)
                && !body.anywhere(&|trees, at| hides_mention(trees, at, name))
        });
        segments
    }

    /// The expression that reads a local, if it is deferred.
    pub fn forced(&self, rust_name: &str) -> Option<String> {
        let local = &self.rust.as_ref()?.locals[self.local_position(rust_name)?];
        local.is_deferred.then(|| format!("rt::force({rust_name})"))
    }

    /// A format string may read a local by name, so that is forced in a block around the macro.
    pub fn macro_with_deferred(
        &mut self,
        trees: &[Tree<'a>],
        at: usize,
        place: Place,
    ) -> Option<Replacement> {
        let bang = (at + 1..).step_by(2).find(|&next| trees.at(next) != "::")?;
        let arguments = trees.get(bang + 1).filter(|_| trees.at(bang) == "!")?;
        let names = self
            .rust
            .as_ref()?
            .locals
            .iter()
            .map(|local| &*local.rust_name);
        let read: Vec<_> = names
            .filter(|name| formats(arguments, name))
            .filter_map(|name| {
                Some((
                    self.local_position(name)?,
                    format!("let {name} = {}; ", self.forced(name)?),
                ))
            })
            .collect();
        read.first()?;
        let mark = |body: &mut Self, is_deferred| {
            let locals = &mut body.rust.get_or_insert_default().locals;
            read.iter()
                .for_each(|local| locals[local.0].is_deferred = is_deferred);
        };
        mark(self, false);
        let call = self.subcode(&trees[at..bang + 2], place);
        mark(self, true);
        let lets: String = read.into_iter().map(|local| local.1).collect();
        let mut fragments = vec![Fragment::Inserted(format!("({{ {lets}"))];
        fragments.extend(call?.fragments);
        fragments.push(Fragment::Inserted(" })".to_owned()));
        Some((at..bang + 2, fragments))
    }
}

/// Whether a string in the group may have a hole for the name.
fn formats(group: &Tree<'_>, name: &str) -> bool {
    let has_hole =
        |tree: &Tree<'_>| tree.kind == Kind::Literal && tree.text.contains(&format!("{{{name}"));
    group.children.anywhere(&|trees, at| has_hole(&trees[at]))
}

/// Whether the tree at `at` reads the name in a way that cannot be rewritten.
fn hides_mention(trees: &[Tree<'_>], at: usize, name: &str) -> bool {
    let (tree, inner) = (&trees[at], &trees[at].children);
    let is_alone =
        |at| matches!(inner.before(at), "" | ",") && matches!(inner.at(at + 1), "" | "," | "=");
    let is_label = || (0..inner.len()).any(|at| inner.at(at) == name && is_alone(at));
    match (trees.before(at), tree.text) {
        ("!", "(" | "[" | "{") if at >= 2 && trees[at - 2].kind == Kind::Word => {
            let is_named =
                (0..inner.len()).any(|at| inner.at(at) == name && inner.at(at + 1) == "=");
            let can_wrap = tree.text != "{" && is_plain_macro(trees.at(at - 2));
            is_named || formats(tree, name) && !can_wrap
        }
        // `Struct { name }`
        (before, "{") => before.starts_with(char::is_uppercase) && is_label(),
        // `::std::println!`, whose start we would miss.
        (before, "::") => {
            !before.starts_with(char::is_alphabetic)
                && trees.at(at + 4) == "!"
                && trees.get(at + 5).is_some_and(|group| formats(group, name))
        }
        _ => false,
    }
}
