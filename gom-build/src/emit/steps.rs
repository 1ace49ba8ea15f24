//! The private functions that run a constructor's steps.

use super::body::{Body, Function, Loop};
use super::scope::{Call, Scope, is_wrapped};
use super::syntax::{self, Passing, commas, passing};
use super::writer::Writer;
use super::{code, constructor, tail};
use crate::model::{Constructor, Hook, OperatorId, SortId, Step, Type};
use crate::names::{self, Namespace};
use std::collections::BTreeMap;

pub fn emit(scope: &Scope<'_, '_>, sort: SortId, out: &mut Writer) {
    let mut items = scope.names.sort(sort).items.clone();
    let mut mutual: Vec<_> = tail::mutually_recursive(scope.program, sort)
        .into_iter()
        .collect();
    mutual.sort_unstable();
    let name = |id| {
        (
            id,
            items.claim(format!(
                "{}_at",
                scope.names.constructor(Constructor::Fixed(id)).steps
            )),
        )
    };
    let tail_functions = mutual.into_iter().map(name).collect();
    let resume = items.claim("resume".to_owned());
    let mut steps = Steps {
        scope,
        items,
        tail_functions,
        resume,
        out: Writer::at(1),
    };
    for constructor in scope.program[sort]
        .operators
        .iter()
        .flat_map(|&id| constructor::of(scope.program, id))
    {
        if scope.call(constructor) == Call::Steps {
            steps.constructor(constructor);
        }
    }
    steps.resume();
    if !steps.out.is_empty() {
        out.open(&format!("impl {}", scope.sort(sort)));
        out.append(steps.out);
        out.close();
    }
}

struct Steps<'s, 'a, 'm> {
    scope: &'s Scope<'a, 'm>,
    items: Namespace,
    /// For each operator on a cycle of tail calls, the function that takes their depth.
    tail_functions: BTreeMap<OperatorId, String>,
    resume: String,
    out: Writer,
}

/// A constructor's arguments, under the names that its functions give them.
struct Signature<'a> {
    constructor: Constructor,
    locals: &'a [String],
    types: Vec<Type>,
    parameters: String,
    arguments: String,
}

impl Signature<'_> {
    /// The arguments as a hook takes them.
    fn exposed(&self) -> impl Iterator<Item = String> {
        self.locals
            .iter()
            .zip(&self.types)
            .map(|(local, &ty)| syntax::exposed(local, ty))
    }
}

impl<'a> Steps<'_, 'a, '_> {
    fn constructor(&mut self, constructor: Constructor) {
        let scope = self.scope;
        let (locals, types) = (
            scope.names.locals(constructor),
            scope.program.argument_types(constructor),
        );
        let parameters = commas(
            locals
                .iter()
                .zip(&types)
                .map(|(local, &ty)| format!("{local}: {}", scope.borrowed(ty))),
        );
        let signature = Signature {
            constructor,
            locals,
            types,
            parameters,
            arguments: commas(locals),
        };
        let Signature {
            parameters,
            arguments,
            ..
        } = &signature;
        let name = &scope.names.constructor(constructor).steps;
        let head = format!("pub(super) fn {name}({parameters}) -> Self");
        let call = format!("Self::{name}({arguments})");
        self.out.gap();
        if is_wrapped(scope.program.steps(constructor)) {
            let main = self.items.claim(format!("{name}_main"));
            self.wrapper(&signature, &head, &call, &main);
            self.out.gap();
            self.main(
                &signature,
                &format!("fn {main}({parameters}) -> Self"),
                None,
                None,
            );
        } else if let Some(inner) = self.tail_function(constructor) {
            let with = |list: &str, last: &str| {
                if list.is_empty() {
                    last.to_owned()
                } else {
                    format!("{list}, {last}")
                }
            };
            self.out.verbatim("#[inline]");
            self.out.block(
                &head,
                &format!(
                    "Self::{inner}({}).finish(Self::{})",
                    with(arguments, "0"),
                    self.resume
                ),
            );
            self.out.gap();
            let head = format!(
                "fn {inner}({}) -> rt::Tail<Self>",
                with(parameters, &format!("{DEPTH}: u32"))
            );
            self.main(
                &signature,
                &head,
                Some(&format!("Self::{inner}({})", with(arguments, DEPTH))),
                Some(DEPTH),
            );
        } else {
            self.main(&signature, &head, Some(&call), None);
        }
    }

    fn tail_function(&self, constructor: Constructor) -> Option<String> {
        self.tail_functions.get(&constructor.operator()).cloned()
    }

    /// Makes `call` again on a larger stack, if this one is low.
    fn guard(&mut self, constructor: Constructor, call: &str) {
        let operator = &self.scope.program[constructor.operator()].name;
        self.out.block(
            "if rt::is_stack_low()",
            &format!("return rt::grow_stack({operator:?}, move || {call});"),
        );
    }

    /// What runs around the main steps: the cache, and the before and after hooks.
    fn wrapper(&mut self, signature: &Signature<'_>, head: &str, call: &str, main: &str) {
        let (
            scope,
            Signature {
                constructor,
                locals,
                arguments,
                ..
            },
        ) = (self.scope, signature);
        let steps = scope.program.steps(*constructor);
        let mut hooks = Writer::at(1);
        self.out.open(head);
        self.guard(*constructor, call);
        if steps.memo {
            self.out.line("static _MEMO: rt::Memo = rt::Memo::new();");
            self.out.open(&format!(
                "_MEMO.get_or({}.raw({}), &||",
                scope.op(*constructor),
                syntax::slots(locals)
            ));
        }
        for hook in &steps.before {
            let name = self.hook(signature, hook, code::Role::Before, &mut hooks);
            self.out.line(&format!(
                "let {} = Self::{name}({});",
                syntax::tuple(locals),
                commas(signature.exposed())
            ));
            for (local, _) in locals
                .iter()
                .zip(&signature.types)
                .filter(|&(_, &ty)| passing(ty) != Passing::Scalar)
            {
                self.out.line(&format!("let {local} = &{local};"));
            }
        }
        if steps.after.is_empty() {
            self.out.line(&format!("Self::{main}({arguments})"));
        } else {
            self.out
                .line(&format!("let _result = Self::{main}({arguments});"));
            for hook in &steps.after {
                let name = self.hook(signature, hook, code::Role::After, &mut hooks);
                self.out.line(&format!(
                    "Self::{name}({});",
                    commas(signature.exposed().chain(["&_result".to_owned()]))
                ));
            }
            self.out.line("_result");
        }
        if steps.memo {
            self.out.leave("})");
        }
        self.out.close();
        self.out.gap();
        self.out.append(hooks);
    }

    /// The main steps. `call` is the function itself, unless its caller has checked the stack.
    fn main(
        &mut self,
        signature: &Signature<'_>,
        head: &str,
        call: Option<&str>,
        depth: Option<&'static str>,
    ) {
        let (scope, constructor) = (self.scope, signature.constructor);
        let mut hooks = Writer::at(1);
        let mut hook_names = Vec::new();
        for step in &scope.program.steps(constructor).main {
            if let Step::Hook(hook) = step {
                let role = if hook.assigns {
                    code::Role::Assign
                } else {
                    code::Role::Make
                };
                hook_names.push(self.hook(signature, hook, role, &mut hooks));
            }
        }
        // What a loop must keep alive is known only once its calls have been written.
        let mut shape = None::<Loop>;
        let body = loop {
            let function = Function {
                constructor,
                depth,
                tail_functions: &self.tail_functions,
                shape: shape.take(),
            };
            let mut body = Body::of_steps(scope, function);
            body.steps(&hook_names);
            match body.finish_steps() {
                Ok(body) => break body,
                Err(needed) => shape = Some(needed),
            }
        };
        self.out.open(head);
        if let Some(call) = call.filter(|_| body.may_recurse) {
            self.guard(constructor, call);
        }
        if let Some(depth) = depth {
            let later = format!(
                "return rt::Tail::Later({});",
                scope.real_make(constructor, signature.locals)
            );
            self.out
                .block(&format!("if rt::is_tail_deep({depth})"), &later);
        }
        self.out.append(body.text);
        self.out.close();
        self.out.gap();
        self.out.append(hooks);
    }

    /// Writes a hook as a function of its own, where none of our locals can hide the user's names.
    fn hook(
        &mut self,
        signature: &Signature<'_>,
        hook: &'a Hook,
        role: code::Role,
        out: &mut Writer,
    ) -> String {
        let scope = self.scope;
        let steps = &scope.names.constructor(signature.constructor).steps;
        let suffix = match role {
            code::Role::Before => "before",
            code::Role::After => "after",
            code::Role::Make | code::Role::Assign => "hook",
        };
        let name = self.items.claim(format!(
            "{}_{suffix}",
            steps.trim_end_matches('_').trim_end_matches("_steps")
        ));
        let slots: Vec<_> = hook
            .parameters
            .iter()
            .map(|name| names::local(name))
            .zip(signature.types.iter().copied())
            .collect();
        let parameters = slots
            .iter()
            .map(|(local, ty)| format!("{local}: {}", scope.exposed(*ty, "")));
        let body = code::hook(scope, &hook.body, role);
        out.gap();
        out.verbatim(&format!("// {}", scope.location(hook.span)));
        match role {
            code::Role::Make => {
                out.open(&format!(
                    "fn {name}({}) -> {}",
                    commas(parameters),
                    scope.option("Self")
                ));
                out.verbatim(&format!("{body};\nNone"));
            }
            code::Role::After => {
                out.open(&format!(
                    "fn {name}({})",
                    commas(parameters.chain(["result: &Self".to_owned()]))
                ));
                out.verbatim(&format!("{body};"));
            }
            code::Role::Before | code::Role::Assign => {
                let types: Vec<_> = signature.types.iter().map(|&ty| scope.stored(ty)).collect();
                let (types, is_before) = (syntax::tuple(&types), role == code::Role::Before);
                let output = match is_before {
                    true => types,
                    false => format!("{}<Self, {types}>", scope.prelude("::core::result::Result")),
                };
                out.open(&format!("fn {name}({}) -> {output}", commas(parameters)));
                let mut results = Vec::new();
                for (local, ty) in &slots {
                    out.line(&format!("let mut {local} = {local}.to_owned();"));
                    let is_text = passing(*ty) == Passing::Text;
                    results.push(if is_text {
                        format!("rt::Str::new(&{local})")
                    } else {
                        local.clone()
                    });
                }
                let results = syntax::tuple(&results);
                if is_before {
                    out.verbatim(&format!("{}: {body};", code::BEFORE_LABEL));
                    out.line(&results);
                } else {
                    out.verbatim(&format!("{body};"));
                    out.line(&format!("Err({results})"));
                }
            }
        }
        out.close();
        name
    }

    /// Makes the tail call that a raw node stands for.
    fn resume(&mut self) {
        if self.tail_functions.is_empty() {
            return;
        }
        self.out.gap();
        self.out.open(&format!(
            "fn {}(_call: &Self) -> rt::Tail<Self>",
            self.resume
        ));
        for (&id, function) in &self.tail_functions {
            let locals = &self.scope.names.operator(id).locals;
            let test = format!(
                "if let Some({}) = {}.of(_call)",
                syntax::slots(locals),
                self.scope.op(Constructor::Fixed(id))
            );
            let arguments = commas(locals.iter().map(String::as_str).chain(["0"]));
            self.out
                .block(&test, &format!("return Self::{function}({arguments});"));
        }
        self.out
            .line("unreachable!(\"only these operators leave a call for later\")");
        self.out.close();
    }
}

/// A slot's name has no leading underscore, so this one hides none.
const DEPTH: &str = "_depth";
