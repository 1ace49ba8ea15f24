//! Sends each hook to the code for its kind, and checks those that a constructor runs.

use std::collections::HashMap;

use super::Checker;
use super::body::Body;
use super::lookup::Callee;
use crate::diagnostic::{Diagnostic, count, did_you_mean};
use crate::model::{Arity, Constructor, Hook, ModuleId, OperatorId, SortId, Step, Steps, Type};
use crate::source::Span;
use crate::syntax::ast::{self, Item, Scope};
use crate::syntax::rust::{self, Tree};
use crate::syntax::spelling;
use crate::syntax::statements::is_assigned;
use crate::syntax::{Builder, HookKind, Moment};

/// What a hook is attached to.
#[derive(Clone, Copy)]
pub(super) enum Target {
    Module,
    Sort(SortId),
    Operator(OperatorId),
}

impl<'a> Checker<'a> {
    pub(super) fn check_hooks(&mut self, module: ModuleId) {
        for item in &self.units[module.0].syntax.items {
            match item {
                Item::Hook(hook) => self.check_hook(module, hook),
                Item::Factory(body) => self.add_items(module, Target::Module, *body),
                _ => None,
            };
        }
    }

    fn check_hook(&mut self, module: ModuleId, hook: &'a ast::Hook) -> Option<()> {
        let Some(kind) = HookKind::named(&hook.kind.text) else {
            let known = HookKind::ALL.iter().map(|&(name, _)| name);
            return self.fail(
                Diagnostic::error(format!("unknown kind of hook `{}`", hook.kind.text))
                    .at(hook.kind.span, "not a kind of hook")
                    .maybe_help(did_you_mean(&hook.kind.text, known)),
            );
        };
        match kind {
            HookKind::Make(moment, builder) => self.add_make(module, hook, moment, builder),
            HookKind::MakeAll => self.add_make_all(module, hook),
            HookKind::Rules => {
                self.target(module, hook);
                self.add_rules(module, hook);
                Some(())
            }
            HookKind::Laws => self.add_laws(module, hook),
            HookKind::Equations => self.add_equations(module, hook),
            HookKind::Theory(theory) => self.add_theory(module, hook, theory),
            HookKind::Memo => self.add_memo(module, hook),
            HookKind::Attribute => self.add_attribute(module, hook),
            HookKind::Located => self.add_located(module, hook),
            HookKind::Block => {
                let target = self.target(module, hook)?;
                self.add_items(module, target, hook.body)
            }
            HookKind::Import => {
                self.target(module, hook)?;
                self.add_imports(module, hook.body)
            }
            HookKind::Interface => {
                let target = self.target(module, hook)?;
                self.add_traits(module, target, hook.body)
            }
            HookKind::Mapping => self.unsupported(
                hook,
                "to match a type of your own, implement gom-rt's anchor trait and use `gom_match!`",
            ),
            HookKind::JavaBlock => self.unsupported(hook, "write Rust items in a `block` hook"),
            HookKind::GraphRules => self.unsupported(
                hook,
                "terms are shared already; rewrite them as trees with `rules`",
            ),
        }
    }

    fn unsupported(&mut self, hook: &ast::Hook, advice: &str) -> Option<()> {
        let error = Diagnostic::error(format!("`{}` hooks are not supported", hook.kind.text));
        self.fail(
            error
                .at(hook.kind.span, "only Java Gom has these")
                .help(advice),
        )
    }

    /// With no keyword before it, a hook's name is an operator, or else a sort or the module.
    pub(super) fn target(&mut self, module: ModuleId, hook: &ast::Hook) -> Option<Target> {
        let name = &self.target_name(module, hook);
        let own_name = &self.program[module].name;
        let is_operator = self.own_operator(module, &name.text).is_some();
        let scope = match hook.scope {
            Some(scope) => scope,
            None if !is_operator && self.own_sort(module, &name.text).is_some() => Scope::Sort,
            None if !is_operator && name.text == *own_name => Scope::Module,
            None => Scope::Operator,
        };
        match scope {
            Scope::Module if name.text == *own_name => Some(Target::Module),
            Scope::Module => self.fail(
                Diagnostic::error(format!("a hook on another module, `{}`", name.text))
                    .at(name.span, "not this module")
                    .help(format!("did you mean `{own_name}`?")),
            ),
            Scope::Sort => match self.find_type(module, name)? {
                Type::Sort(sort) if self.program[sort].module == module => Some(Target::Sort(sort)),
                _ => self.fail(
                    Diagnostic::error(format!("a hook on the imported sort `{}`", name.text))
                        .at(name.span, "not a sort of this module"),
                ),
            },
            Scope::Operator => {
                let callee = self.find_callee(module, name, None)?;
                let operator = callee.operator();
                self.require_own(module, operator, name.span, "a hook on")?;
                if let Callee::Node(Constructor::Cons(_) | Constructor::Empty(_)) = callee {
                    let list = &self.program[operator].name;
                    return self.fail(
                        Diagnostic::error(format!("`{}` takes no hooks of its own", name.text))
                            .at(name.span, format!("a part of `{list}`"))
                            .help(format!("write `{list}:make_insert` or `{list}:make_empty`")),
                    );
                }
                Some(Target::Operator(operator))
            }
        }
    }

    /// The target of a hook whose kind is for operators only.
    pub(super) fn target_operator(
        &mut self,
        module: ModuleId,
        hook: &ast::Hook,
    ) -> Option<OperatorId> {
        let what = match self.target(module, hook)? {
            Target::Operator(operator) => return Some(operator),
            Target::Sort(_) => "a sort",
            Target::Module => "the module",
        };
        let error = Diagnostic::error(format!(
            "a `{}` hook belongs on an operator",
            hook.kind.text
        ));
        self.fail(error.at(hook.target.span, format!("this is {what}")))
    }

    pub(super) fn require_parameters(&mut self, hook: &ast::Hook, expected: usize) -> Option<()> {
        if hook.parameters.len() == expected {
            return Some(());
        }
        let (target, kind) = (&hook.target.text, &hook.kind.text);
        let expected = count(expected, "parameter");
        let message = format!(
            "`{target}:{kind}` takes {expected}, but has {}",
            hook.parameters.len()
        );
        self.fail(Diagnostic::error(message).at(hook.header, format!("expected {expected}")))
    }

    pub(super) fn steps_mut(&mut self, constructor: Constructor) -> &mut Steps {
        match constructor {
            Constructor::Fixed(id) | Constructor::Cons(id) => &mut self.program[id].make,
            Constructor::Empty(id) => &mut self.program[id].make_empty,
        }
    }

    /// Adds a step that the user wrote.
    pub(super) fn add_step(&mut self, constructor: Constructor, step: Step, span: Span) {
        self.facts[constructor.operator().0]
            .first_step
            .get_or_insert(span);
        self.steps_mut(constructor).main.push(step);
    }

    /// The Rust in a hook, unless it is malformed or plainly Java.
    pub(super) fn rust(&mut self, body: Span) -> Option<Vec<Tree<'a>>> {
        let trees = rust::trees(self.sources, body)
            .map_err(|error| self.report(error))
            .ok()?;
        match super::java::recognize(&trees) {
            Some(error) if error.is_error() => self.fail(error),
            warning => {
                self.diagnostics.extend(warning);
                Some(trees)
            }
        }
    }

    fn add_memo(&mut self, module: ModuleId, hook: &ast::Hook) -> Option<()> {
        let operator = self.target_operator(module, hook)?;
        self.program[operator].make.memo = true;
        self.require_parameters(hook, 0)?;
        let first = self.rust(hook.body)?.first()?.span;
        self.fail(Diagnostic::error("a `memo` hook has an empty body").at(first, "expected `}`"))
    }

    fn add_make(
        &mut self,
        module: ModuleId,
        hook: &'a ast::Hook,
        moment: Moment,
        builder: Builder,
    ) -> Option<()> {
        let operator = self.target_operator(module, hook)?;
        let constructor = self.constructor(hook, operator, moment, builder)?;
        let types = self.program.argument_types(constructor);
        self.require_parameters(hook, types.len())?;
        self.check_parameter_names(hook, moment);
        let trees = self.rust(hook.body)?;
        let mut body = Body::of_rust(self, module, &trees);
        for (name, ty) in hook.parameters.iter().zip(types) {
            body.add_local(&name.text, Some(ty));
        }
        let assigns = match moment {
            Moment::Before => true,
            Moment::Main => (hook.parameters.iter())
                .any(|name| is_assigned(&trees, &spelling::local(&name.text))),
            Moment::After => false,
        };
        body.rust.get_or_insert_default().assigns = assigns;
        let checked = Hook {
            assigns,
            span: hook.header,
            parameters: hook
                .parameters
                .iter()
                .map(|name| name.text.clone())
                .collect(),
            body: body.hook(constructor, moment, hook, &trees),
        };
        match moment {
            Moment::Before => self.steps_mut(constructor).before.push(checked),
            Moment::Main => self.add_step(constructor, Step::Hook(checked), hook.header),
            Moment::After => self.steps_mut(constructor).after.push(checked),
        }
        Some(())
    }

    fn constructor(
        &mut self,
        hook: &ast::Hook,
        id: OperatorId,
        moment: Moment,
        builder: Builder,
    ) -> Option<Constructor> {
        let operator = &self.program[id];
        let (arity, fitting) = match (&operator.arity, builder) {
            (Arity::Fixed(_), Builder::Fixed) => return Some(Constructor::Fixed(id)),
            (Arity::Variadic(_), Builder::Insert) => return Some(Constructor::Cons(id)),
            (Arity::Variadic(_), Builder::Empty) => return Some(Constructor::Empty(id)),
            (Arity::Fixed(_), _) => ("has a fixed arity", Builder::Fixed),
            (Arity::Variadic(_), _) => ("is variadic", Builder::Insert),
        };
        let (name, kind) = (&operator.name, &hook.kind.text);
        self.fail(
            Diagnostic::error(format!("`{name}` {arity}, so it takes no `{kind}` hook"))
                .at(hook.kind.span, "the wrong kind of hook")
                .and(operator.span, "declared here")
                .help(format!(
                    "write `{}`",
                    HookKind::Make(moment, fitting).name()
                )),
        )
    }

    fn check_parameter_names(&mut self, hook: &ast::Hook, moment: Moment) {
        let mut seen = HashMap::new();
        for name in &hook.parameters {
            if let Some(first) = seen.insert(spelling::local(&name.text), name.span) {
                let error = Diagnostic::error(format!("two parameters are named `{}`", name.text));
                self.report(error.at(name.span, "the second").and(first, "the first"));
            }
            if moment == Moment::After && name.text == "result" {
                let error = Diagnostic::error("in an after hook, `result` names the finished term");
                self.report(error.at(name.span, "give this parameter another name"));
            }
        }
    }
}
