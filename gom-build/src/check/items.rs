//! Hooks that add Rust items: `factory`, `block`, `import` and `interface`.

use std::collections::HashSet;

use super::Checker;
use super::body::Body;
use super::hooks::Target;
use crate::model::{Code, ModuleId, SortId};
use crate::source::Span;
use crate::syntax::HookKind;
use crate::syntax::ast::Item;
use crate::syntax::rust::{self, Tree, Trees};
use crate::syntax::statements::{find_declared, skip_prefixes, statements};

impl<'a> Checker<'a> {
    /// Notes what the module's items declare, since a backquote term may call their functions.
    pub(super) fn declare_rust_names(&mut self, module: ModuleId) {
        for item in &self.units[module.0].syntax.items {
            let body = match item {
                Item::Factory(body) => *body,
                Item::Hook(hook) => match HookKind::named(&hook.kind.text) {
                    Some(HookKind::Block | HookKind::Import) => hook.body,
                    _ => continue,
                },
                _ => continue,
            };
            let names = &mut self.scopes[module.0].rust_names;
            match rust::trees(self.sources, body) {
                // A macro that stands for items may declare any.
                Ok(trees) if !trees.iter().any(|tree| tree.text == "!") => {
                    find_declared(&trees, names)
                }
                _ => drop(names.insert("*")),
            }
            let declared = &mut self.program[module].declared;
            let trees = rust::trees(self.sources, body).unwrap_or_default();
            let mut found = HashSet::new();
            find_declared(&trees, &mut found);
            let is_iterable = |trees: &[Tree<'_>], at| {
                trees.at(at) == "IntoIterator" && trees.at(at + 1) == "for"
            };
            found.extend(trees.anywhere(&is_iterable).then_some("IntoIterator"));
            declared.extend(found.into_iter().map(str::to_owned));
        }
    }

    fn sort_of(&self, target: Target) -> Option<SortId> {
        match target {
            Target::Module => None,
            Target::Sort(sort) => Some(sort),
            Target::Operator(operator) => Some(self.program[operator].sort),
        }
    }

    fn item(&mut self, module: ModuleId, span: Span, trees: &[Tree<'a>]) -> Code {
        Body::of_rust(self, module, trees).items(span, trees)
    }

    pub(super) fn add_items(&mut self, module: ModuleId, target: Target, body: Span) -> Option<()> {
        let trees = self.rust(body)?;
        trees.first()?;
        let Some(sort) = self.sort_of(target) else {
            let code = self.item(module, body, &trees);
            self.program[module].items.push(code);
            return Some(());
        };
        let mut start = body.start;
        for item in statements(&trees) {
            // An item's span starts with the comments before it.
            let span = Span {
                start,
                ..item.span()?
            };
            start = span.end;
            let code = self.item(module, span, item);
            if is_associated(item, &trees, &self.program[sort].name) {
                self.program[sort].methods.push(code);
            } else {
                self.program[module].items.push(code);
            }
        }
        Some(())
    }

    /// Several hooks may ask for the same `use`, which Rust takes only once.
    pub(super) fn add_imports(&mut self, module: ModuleId, body: Span) -> Option<()> {
        for line in statements(&self.rust(body)?) {
            let code = self.item(module, line.span()?, line);
            push_new(&mut self.program[module].items, code);
        }
        Some(())
    }

    pub(super) fn add_traits(
        &mut self,
        module: ModuleId,
        target: Target,
        body: Span,
    ) -> Option<()> {
        let sorts = self
            .sort_of(target)
            .map_or_else(|| self.program[module].sorts.clone(), |sort| vec![sort]);
        let trees = self.rust(body)?;
        let mut angles = 0;
        let paths = trees.split(|tree| {
            angles += i32::from(tree.text == "<") - i32::from(tree.text == ">");
            tree.text == "," && angles == 0
        });
        for path in paths {
            let Some(span) = path.span() else { continue };
            let code = self.item(module, span, path);
            for &sort in &sorts {
                push_new(&mut self.program[sort].traits, code.clone());
            }
        }
        Some(())
    }
}

fn push_new(all: &mut Vec<Code>, code: Code) {
    if all.iter().all(|other| other.fragments != code.fragments) {
        all.push(code);
    }
}

/// Whether a function or constant belongs in `impl Sort`: it uses `self` or `Self`, or its block
/// reaches it through the type.
fn is_associated(item: &[Tree<'_>], block: &[Tree<'_>], sort: &str) -> bool {
    let keyword = skip_prefixes(item);
    let uses_self = |trees: &[Tree<'_>], at| {
        trees.at(at) == "Self" || trees.at(at) == "self" && trees.at(at + 1) != "::"
    };
    let names_it = |trees: &[Tree<'_>], at| {
        ["Self", sort].contains(&trees.at(at))
            && trees.at(at + 1) == "::"
            && trees.at(at + 2) == item.at(keyword + 1)
    };
    matches!(item.at(keyword), "fn" | "const")
        && (item.anywhere(&uses_self) || block.anywhere(&names_it))
}
