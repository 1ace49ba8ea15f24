//! The private functions that run a constructor's steps.

use super::body::{self, Callees, DEPTH, PARTS, PIECES};
use super::code::{BEFORE_LABEL, Role};
use super::scope::Scope;
use super::syntax::{self, commas};
use super::tables;
use super::writer::Writer;
use crate::lower::Call;
use crate::lower::tree::{Function, Recall};
use crate::model::{Constructor, Family, Hook, SortId, Step};
use crate::names::Namespace;
use crate::sorted::SortedMap;
use crate::syntax::spelling;

pub fn emit<'a>(scope: &'a Scope<'a>, sort: SortId, out: &mut Writer) {
    let mut constructors = scope.program.constructors_of(sort);
    constructors.retain(|constructor| scope.module.functions.contains_key(constructor));
    if constructors.is_empty() {
        return;
    }
    let (mut items, mut tails) = (scope.names.sort(sort).items.clone(), SortedMap::new());
    for &constructor in &constructors {
        if scope.module.functions[&constructor].is_on_cycle {
            let steps = &scope.names.constructor(constructor).steps;
            tails.insert(constructor, items.claim(format!("{steps}_at")));
        }
    }
    let resume = items.claim("resume".to_owned());
    out.open(&format!("impl {}", scope.sort(sort)));
    let mut steps = Steps {
        scope,
        items,
        tails,
        resume,
        entry: None,
        out,
    };
    constructors.iter().for_each(|&built| steps.entry(built));
    steps.resume();
    out.close();
}

struct Steps<'a, 'o> {
    scope: &'a Scope<'a>,
    items: Namespace,
    /// For each operator on a cycle of tail calls, the function that takes their depth.
    tails: SortedMap<Constructor, String>,
    resume: String,
    /// The call of the function that others call, until that is opened.
    entry: Option<String>,
    out: &'o mut Writer,
}

impl Steps<'_, '_> {
    /// The function that others call, and those that it calls.
    fn entry(&mut self, constructor: Constructor) {
        let (scope, slots) = (self.scope, self.scope.slots(constructor));
        let parameter = |&(local, ty): &_| format!("{local}: {}", scope.borrowed(ty));
        let (parameters, arguments) = match scope.call(constructor) {
            Call::Whole => {
                let has_theory = scope.program[constructor.operator()]
                    .algebra
                    .theory
                    .is_some();
                let piece = if has_theory {
                    "&Self".to_owned()
                } else {
                    scope.stored(slots[0].1)
                };
                (format!("{PIECES}: &[{piece}]"), PIECES.to_owned())
            }
            _ => (
                commas(slots.iter().map(parameter)),
                commas(scope.names.locals(constructor)),
            ),
        };
        let mut in_parts = String::new();
        let name = &scope.names.constructor(constructor).steps;
        let mut head = format!("pub(super) fn {name}({parameters}) -> Self");
        let mut call = Some(format!("Self::{name}({arguments})"));
        self.out.gap();
        head.insert_str(0, "#[must_use]\n");
        self.entry.clone_from(&call);
        let function = &scope.module.functions[&constructor];
        if function.has_table {
            let anew = self.items.claim(format!("{name}_anew"));
            self.out.verbatim("#[inline]");
            self.out
                .block(&head, &tables::call(scope, constructor, &anew));
            head = format!("fn {anew}({parameters}) -> Self");
            call = Some(format!("Self::{anew}({arguments})"));
            self.entry.clone_from(&call);
        } else if function.recall != Recall::Nothing {
            let anew = self.items.claim(format!("{name}_anew"));
            // gom-rt checks the stack of a call whose result it keeps.
            let is_kept =
                function.recall == Recall::Keeps && scope.call(constructor) != Call::Whole;
            // rustc would optimize the rules again for each function that it inlines them into.
            let apart = if is_kept { "#[inline(never)]\n" } else { "" };
            let checked = call.take().filter(|_| !is_kept);
            self.open(constructor, &format!("{apart}{head}"), checked);
            self.recalling(function, &anew);
            let forwards = function.is_on_cycle || function.has_parts;
            let apart = if forwards { "" } else { apart };
            head = format!("{apart}fn {anew}({parameters}) -> Self");
        }
        if scope.program.steps(constructor).is_wrapped() {
            let main = self.items.claim(format!("{name}_main"));
            self.open(constructor, &head, call.take());
            self.wrapper(constructor, &format!("Self::{main}({arguments})"));
            head = format!("fn {main}({parameters}) -> Self");
        } else if let Some(inner) = self.tails.get(&constructor).cloned() {
            let (first, resume) = (commas([&arguments, "0"]), &self.resume);
            let start = format!("Self::{inner}({first}).finish(Self::{resume})");
            self.forward(constructor, &head, &start);
            let parameters = commas([parameters, format!("{DEPTH}: u32")]);
            head = format!("fn {inner}({parameters}) -> rt::Tail<Self>");
            call = Some(format!("Self::{inner}({})", commas([&arguments, DEPTH])));
        } else if scope.module.functions[&constructor].has_parts {
            in_parts = self.items.claim(format!("{name}_in_parts"));
            let inner = format!("Self::{in_parts}({arguments}, {PARTS})");
            let start = format!("rt::in_parts(|{PARTS}| {inner})");
            self.forward(constructor, &head, &start);
            head = format!("fn {in_parts}({parameters}, {PARTS}: &mut rt::Parts<Self>) -> Self");
            call = Some(inner);
        }
        self.out.gap();
        self.main(constructor, &head, call, &in_parts);
    }

    /// Opens a function, which makes `call` again on a larger stack if this one is low.
    fn open(&mut self, constructor: Constructor, head: &str, call: Option<String>) {
        let operator = &self.scope.program[constructor.operator()].name;
        self.out.open(head);
        match (self.entry.take(), call) {
            (Some(entry), None) => self
                .out
                .line(&format!("rt::traced!({operator:?}, {entry});")),
            (Some(entry), Some(_)) => self
                .out
                .line(&format!("rt::enter!({operator:?}, {entry});")),
            (None, Some(call)) => {
                let again = format!("return rt::grow_stack({operator:?}, move || {call});");
                self.out.block("if rt::is_stack_low()", &again);
            }
            (None, None) => {}
        }
    }

    /// A function that only calls another.
    fn forward(&mut self, constructor: Constructor, head: &str, call: &str) {
        self.out.verbatim("#[inline]");
        self.open(constructor, head, None);
        self.out.line(call);
        self.out.close();
    }

    /// Closes a function, and writes after it the hooks that it calls.
    fn close(&mut self, hooks: Writer) {
        self.out.close();
        self.out.gap();
        self.out.append(hooks);
    }

    /// What keeps the results of `anew` until the outermost call ends.
    fn recalling(&mut self, function: &Function<'_>, anew: &str) {
        let op = self.scope.op(function.constructor);
        let locals = self.scope.names.locals(function.constructor);
        let (slots, mut arguments) = (syntax::slots(locals), commas(locals));
        if self.scope.call(function.constructor) == Call::Whole {
            // Only a call with two pieces fits in a cell, which is the key.
            self.out
                .open(&format!("let &[{arguments}] = {PIECES} else"));
            self.out.line("let _call = rt::Call::begin();");
            self.out.line(&format!("return Self::{anew}({PIECES});"));
            self.out.leave("};");
            arguments = format!("&[{arguments}]");
        }
        let call = format!("Self::{anew}({arguments})");
        if function.recall == Recall::Keeps {
            let method = ["recalled", "kept"][usize::from(function.recalls_rounds())];
            self.out
                .line(&format!("{op}.{method}({slots}, |{slots}| {call})"));
        } else {
            self.out.line("let _call = rt::Call::begin();");
            self.out.line(&call);
        }
        self.close(Writer::default());
    }

    /// What runs around the `main` steps: the cache, and the before and after hooks.
    fn wrapper(&mut self, constructor: Constructor, main: &str) {
        let (scope, mut hooks) = (self.scope, Writer::at(1));
        let (steps, slots) = (scope.program.steps(constructor), scope.slots(constructor));
        let locals = scope.names.locals(constructor);
        let exposed = commas(slots.iter().map(|&(local, ty)| scope.expose(local, ty)));
        if steps.memo {
            let (op, key) = (scope.op(constructor), syntax::slots(locals));
            self.out.line("static _MEMO: rt::Memo = rt::Memo::new();");
            self.out.open(&format!("_MEMO.get_or({op}.raw({key}), &||"));
        }
        for hook in &steps.before {
            let name = self.hook(constructor, hook, Role::Before, &mut hooks);
            let call = format!("Self::{name}({exposed})");
            self.out
                .line(&format!("let {} = {call};", syntax::tuple(locals)));
            for &(local, ty) in slots.iter().filter(|slot| !slot.1.is_scalar()) {
                self.out
                    .line(&format!("let {local} = {};", scope.lend(local, ty)));
            }
        }
        if steps.after.is_empty() {
            self.out.line(main);
        } else {
            self.out.line(&format!("let _result = {main};"));
            let arguments = commas([&exposed, "&_result"]);
            for hook in &steps.after {
                let name = self.hook(constructor, hook, Role::After, &mut hooks);
                self.out.line(&format!("Self::{name}({arguments});"));
            }
            self.out.line("_result");
        }
        if steps.memo {
            self.out.leave("})");
        }
        self.close(hooks);
    }

    /// The main steps. `call` is the function itself, unless its caller has checked the stack.
    fn main(&mut self, constructor: Constructor, head: &str, call: Option<String>, in_parts: &str) {
        let (scope, mut written, mut hooks) = (self.scope, Writer::at(1), Vec::new());
        for step in &scope.program.steps(constructor).main {
            if let Step::Hook(hook) = step {
                let role = [Role::Make, Role::Assign][usize::from(hook.assigns)];
                hooks.push(self.hook(constructor, hook, role, &mut written));
            }
        }
        let function = &scope.module.functions[&constructor];
        self.open(constructor, head, call.filter(|_| function.may_recurse));
        if function.is_on_cycle {
            let call = scope.real_make(constructor, scope.names.locals(constructor));
            let is_deep = format!("if rt::is_tail_deep({DEPTH})");
            self.out
                .block(&is_deep, &format!("return rt::Tail::Later({call});"));
        }
        let (hooks, tails) = (&hooks, &self.tails);
        self.out.append(body::steps(
            scope,
            function,
            Callees {
                hooks,
                tails,
                in_parts,
            },
        ));
        self.close(written);
    }

    /// Writes a hook as a function of its own, where none of our locals can hide the user's names.
    fn hook(&mut self, built: Constructor, hook: &Hook, role: Role, out: &mut Writer) -> String {
        let (scope, types) = (self.scope, self.scope.program.argument_types(built));
        let steps = &scope.names.constructor(built).steps;
        let stem = steps.trim_end_matches('_').trim_end_matches("_steps");
        let stored = || syntax::tuple(&Vec::from_iter(types.iter().map(|&ty| scope.stored(ty))));
        let result = scope.prelude("::core::result::Result");
        let (suffix, last, output) = match role {
            Role::Make => ("hook", "", format!(" -> {}", scope.option("Self"))),
            Role::Assign => ("hook", "", format!(" -> {result}<Self, {}>", stored())),
            Role::Before => ("before", "", format!(" -> {}", stored())),
            Role::After => ("after", "result: &Self", String::new()),
        };
        let name = self.items.claim(format!("{stem}_{suffix}"));
        let locals = hook.parameters.iter().map(|name| spelling::local(name));
        let slots: Vec<_> = locals.zip(types.iter().copied()).collect();
        let parameter = |(local, ty): &(_, _)| match scope.call(built) {
            Call::Whole => format!("{local}: &[{}]", scope.stored(*ty)),
            _ => format!("{local}: {}", scope.exposed(*ty, "")),
        };
        let parameters = commas([&commas(slots.iter().map(parameter)), last]);
        out.gap();
        out.verbatim(&format!("// {}", scope.location(hook.span)));
        out.open(&format!("fn {name}({parameters}){output}"));
        let mut results = Vec::new();
        for (local, ty) in slots.into_iter().filter(|_| hook.assigns) {
            let owned = match ty.family() {
                Family::Option => scope.store(&local, ty),
                Family::Scope => format!("(*{local}).to_owned()"),
                _ => format!("{local}.to_owned()"),
            };
            out.line(&format!("let mut {local} = {owned};"));
            results.push(match ty.family() {
                Family::Text => format!("rt::Str::new(&{local})"),
                Family::Extern | Family::Sequence | Family::Scope => scope.store(&local, ty),
                _ => local,
            });
        }
        let body = body::rust(scope, Some(role)).block(&hook.body);
        let results = syntax::tuple(&results);
        out.verbatim(&match role {
            Role::Make => format!("{body};\nNone"),
            Role::Assign => format!("{body};\nErr({results})"),
            Role::Before => format!("{BEFORE_LABEL}: {body};\n{results}"),
            Role::After => format!("{body};"),
        });
        out.close();
        name
    }

    /// Makes the tail call that a raw node stands for.
    fn resume(&mut self) {
        if self.tails.is_empty() {
            return;
        }
        let (out, resume) = (&mut *self.out, &self.resume);
        out.gap();
        out.open(&format!("fn {resume}(_call: &Self) -> rt::Tail<Self>"));
        for &(built, ref function) in &self.tails {
            let (op, locals) = (self.scope.op(built), self.scope.names.locals(built));
            let test = format!("if let Some({}) = {op}.of(_call)", syntax::slots(locals));
            let arguments = commas([&commas(locals), "0"]);
            out.block(&test, &format!("return Self::{function}({arguments});"));
        }
        out.line("unreachable!(\"only these operators leave a call for later\")");
        out.close();
    }
}
