//! `attribute` and `located` hooks, which add to the interface and run in no constructor.

use heck::ToSnakeCase;

use super::Checker;
use super::body::Body;
use super::hooks::Target;
use crate::diagnostic::Diagnostic;
use crate::model::{Arity, Attribute, ModuleId, SortId};
use crate::source::Span;
use crate::syntax::ast;

impl<'a> Checker<'a> {
    pub(super) fn add_attribute(&mut self, module: ModuleId, hook: &'a ast::Hook) -> Option<()> {
        let Target::Sort(sort) = self.target(module, hook)? else {
            return self.fail(
                Diagnostic::error("an `attribute` hook belongs on a sort")
                    .at(hook.target.span, "not a sort")
                    .help("write `sort Name:attribute(...)`"),
            );
        };
        let ([name], Some(ty)) = (&hook.parameters[..], hook.parameter_type) else {
            return self.fail(
                Diagnostic::error("an attribute has a name and a Rust type")
                    .at(hook.header, "expected one `name: Type`")
                    .help("write it as in `attribute(height: u32)`"),
            );
        };
        if let Some((span, label)) = self.method_named(sort, &name.text.to_snake_case()) {
            let message = format!(
                "`{}` already has a method `{}`",
                self.program[sort].name, name.text
            );
            let error = Diagnostic::error(message).at(name.span, "give this another name");
            return self.fail(error.and(span, label));
        }
        let trees = self.rust(hook.body)?;
        if trees.is_empty() {
            return self.fail(
                Diagnostic::error(format!("the attribute `{}` has no body", name.text))
                    .at(hook.header, "expected Rust that computes it from `self`"),
            );
        }
        let attribute = Attribute {
            name: name.text.clone(),
            doc: self.hook_doc(module, hook),
            span: name.span,
            ty: self.sources.text(ty).to_owned(),
            body: Body::of_rust(self, module, &trees).items(hook.body, &trees),
        };
        self.program[sort].attributes.push(attribute);
        Some(())
    }

    pub(super) fn add_located(&mut self, module: ModuleId, hook: &ast::Hook) -> Option<()> {
        let Target::Module = self.target(module, hook)? else {
            let name = &self.program[module].name;
            return self.fail(
                Diagnostic::error("a `located` hook belongs on the module")
                    .at(hook.target.span, "not the module")
                    .help(format!("write `module {name}:located() {{}}`")),
            );
        };
        self.program[module].is_located = true;
        self.require_parameters(hook, 0)?;
        let first = self.rust(hook.body)?.first()?.span;
        self.fail(Diagnostic::error("a `located` hook has an empty body").at(first, "expected `}`"))
    }

    /// What gives the sort a method of this name.
    fn method_named(&self, sort: SortId, method: &str) -> Option<(Span, &'static str)> {
        let sort = &self.program[sort];
        let is = |prefix, name: &str| method.strip_prefix(prefix) == Some(&name.to_snake_case());
        if let Some(other) = sort.attributes.iter().find(|other| is("", &other.name)) {
            return Some((other.span, "this attribute"));
        }
        sort.operators.iter().find_map(|&id| {
            let operator = &self.program[id];
            let has_slot = matches!(&operator.arity, Arity::Fixed(slots)
                if slots.iter().any(|slot| is("", &slot.name) || is("with_", &slot.name)));
            match has_slot {
                true => Some((operator.span, "for a slot of this operator")),
                false => is("is_", &operator.name).then_some((operator.span, "for this operator")),
            }
        })
    }

    /// A doc comment belongs to the first word after it, which may be `sort`.
    fn hook_doc(&self, module: ModuleId, hook: &ast::Hook) -> Option<String> {
        let first = hook.qualifier.as_ref().unwrap_or(&hook.target).span;
        let before = self.sources.text(Span {
            start: 0,
            end: first.start,
            ..first
        });
        let keyword = hook.scope.and(before.trim_end().strip_suffix("sort"));
        let start = keyword.map_or(first.start, |before| before.len() as u32);
        self.units[module.0].syntax.docs.get(&start).cloned()
    }
}
