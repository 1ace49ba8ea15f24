//! A constructor's main steps: hooks, rules and theories in written order, and then the raw node.

use super::pattern::Test;
use super::tree::{Action, Row};
use super::value::{Expr, Form, Operand, Origin, ValueId};
use super::{Body, Client};
use crate::emit::scope::Scope;
use crate::emit::syntax::{self, Passing, commas, passing};
use crate::emit::tail;
use crate::emit::writer::Writer;
use crate::model::{
    Constructor, Hook, ListItem, OperatorId, Pattern, Rule, Step, Term, Theory, Type,
};
use std::collections::BTreeMap;

/// The function that runs the steps.
pub struct Function<'s> {
    pub constructor: Constructor,
    /// The parameter that counts nested tail calls, if the operator is on a cycle of them.
    pub depth: Option<&'static str>,
    pub tail_functions: &'s BTreeMap<OperatorId, String>,
    pub shape: Option<Loop>,
}

/// The loop that stands for a function's tail calls to itself.
pub struct Loop {
    /// For each parameter, whether the loop may own its value.
    owns: Vec<bool>,
    /// Whether some argument gets smaller in every round.
    always_ends: bool,
}

pub struct State<'s> {
    function: Function<'s>,
    parameters: Vec<ValueId>,
    /// For each tail call to itself, what keeps each argument alive. A scalar needs nothing.
    self_calls: Vec<Vec<Origin>>,
}

pub struct Finished {
    pub text: Writer,
    pub may_recurse: bool,
}

impl Loop {
    fn new(calls: &[Vec<Origin>]) -> Self {
        let positions = 0..calls[0].len();
        let shrinks = |position| {
            calls
                .iter()
                .all(|call| call[position] == Origin::Inside(position))
        };
        let mut shape = Self {
            owns: vec![false; positions.len()],
            always_ends: positions.clone().any(shrinks),
        };
        while let Some(position) = positions.clone().find(|&position| {
            !shape.owns[position]
                && calls
                    .iter()
                    .any(|call| shape.must_own(position, call[position]))
        }) {
            shape.owns[position] = true;
        }
        shape
    }

    /// Whether what keeps this argument alive may be gone before the parameter is done with it.
    fn must_own(&self, position: usize, origin: Origin) -> bool {
        match origin {
            Origin::Static => false,
            Origin::Local => true,
            Origin::Parameter(other) | Origin::Inside(other) | Origin::Part(other) => {
                other != position && self.owns[other]
            }
        }
    }
}

impl<'s, 'a, 'm> Body<'s, 'a, 'm> {
    pub fn of_steps(scope: &'s Scope<'a, 'm>, function: Function<'s>) -> Self {
        let mut body = Self::new(scope, Client::Rules, 2);
        let locals = scope.names.locals(function.constructor);
        body.locals.extend(locals.iter().cloned());
        let slots = locals
            .iter()
            .zip(scope.program.argument_types(function.constructor))
            .enumerate();
        let parameters = slots
            .map(|(position, (local, ty))| body.place(local, ty, Origin::Parameter(position)))
            .collect();
        if let Some(shape) = &function.shape {
            for (local, _) in locals.iter().zip(&shape.owns).filter(|(_, owns)| **owns) {
                body.line(&format!("let mut {};", owner(local)));
            }
            let variables: Vec<_> = locals.iter().map(|local| format!("mut {local}")).collect();
            body.line(&format!(
                "let {} = {};",
                syntax::tuple(&variables),
                syntax::tuple(locals)
            ));
            if !shape.always_ends {
                body.line("let mut _rounds = rt::Rounds::default();");
            }
            body.open("'rewrite: loop", Vec::new());
        }
        body.function = Some(State {
            function,
            parameters,
            self_calls: Vec::new(),
        });
        body
    }

    fn state(&mut self) -> &mut State<'s> {
        self.function
            .as_mut()
            .expect("steps are written in a function")
    }

    /// The text, or the loop to write it again with.
    pub fn finish_steps(mut self) -> Result<Finished, Loop> {
        let state = self.state();
        match state.function.shape {
            Some(_) => self.close_with("}"),
            None if state.self_calls.is_empty() => {}
            None => return Err(Loop::new(&state.self_calls)),
        }
        Ok(Finished {
            text: self.out,
            may_recurse: self.may_recurse,
        })
    }

    /// `hooks` names the function of each hook among the steps.
    pub fn steps(&mut self, hooks: &[String]) {
        let (scope, constructor) = (self.scope, self.state().function.constructor);
        let sort = Type::Sort(scope.sort_of(constructor));
        let mut hooks = hooks.iter();
        for step in &scope.program.steps(constructor).main {
            match step {
                Step::Hook(hook) => {
                    self.hook(hook, hooks.next().expect("each hook has a function"))
                }
                Step::Theory(theory) => self.theory(theory, sort),
                Step::Neutral(term) => return self.result(self.lower(term, sort)),
                Step::Laws(step) => {
                    let parameters = self.parameters();
                    let term = self.law_step(step, constructor, &parameters);
                    return self.give(&term);
                }
                Step::Rules(rules) => {
                    let rows = rules.iter().map(|rule| self.row(rule, sort)).collect();
                    if self.rows(rows) {
                        return;
                    }
                }
            }
        }
        let parameters = self.parameters();
        let node = scope.real_make(
            constructor,
            &parameters.iter().map(Operand::borrow).collect::<Vec<_>>(),
        );
        self.give(&node);
    }

    fn parameters(&mut self) -> Vec<Operand> {
        self.state()
            .parameters
            .clone()
            .into_iter()
            .map(|parameter| self.hold(parameter))
            .collect()
    }

    /// Returns a finished term.
    fn give(&mut self, term: &str) {
        match self.state().function.depth {
            Some(_) => self.leave_with(&format!("rt::Tail::Done({term})")),
            None => self.leave_with(term),
        }
    }

    fn leave_with(&mut self, value: &str) {
        if self.blocks.len() == 1 {
            self.line(value)
        } else {
            self.line(&format!("return {value};"))
        }
    }

    fn hook(&mut self, hook: &Hook, function: &str) {
        self.may_recurse = true;
        let constructor = self.state().function.constructor;
        let slots = self
            .parameters()
            .into_iter()
            .zip(self.scope.program.argument_types(constructor));
        let arguments = commas(slots.map(|(parameter, ty)| syntax::exposed(&parameter.text, ty)));
        let call = format!("Self::{function}({arguments})");
        if hook.assigns {
            return self.take_assigned(&call);
        }
        self.open(&format!("if let Some(term) = {call}"), Vec::new());
        self.give("term");
        self.close_with("}");
    }

    /// Returns the term that `call` gives, or goes on with the arguments that it gives instead.
    fn take_assigned(&mut self, call: &str) {
        let (scope, constructor) = (self.scope, self.state().function.constructor);
        let slots = scope.names.locals(constructor).iter();
        let locals: Vec<_> = slots.map(|slot| self.fresh(slot)).collect();
        self.open(
            &format!("let {} = match {call}", syntax::tuple(&locals)),
            Vec::new(),
        );
        self.line("Err(arguments) => arguments,");
        self.open("Ok(term) =>", Vec::new());
        self.give("term");
        self.close_with("}");
        self.close_with("};");
        self.state().parameters.clear();
        for (local, ty) in locals.iter().zip(scope.program.argument_types(constructor)) {
            if passing(ty) != Passing::Scalar {
                self.line(&format!("let {local} = &{local};"));
            }
            let parameter = self.place(local, ty, Origin::Local);
            self.state().parameters.push(parameter);
        }
    }

    fn theory(&mut self, theory: &'a Theory, sort: Type) {
        self.may_recurse = true;
        let neutral = theory
            .neutral
            .as_ref()
            .map(|term| self.hold(self.lower(term, sort)).borrow());
        let neutral = neutral.map_or("None".to_owned(), |term| format!("Some({term})"));
        let op = self.scope.op(self.state().function.constructor);
        let pair = commas(self.parameters().iter().map(Operand::borrow));
        let [applied, head, tail] = ["applied", "head", "tail"].map(|hint| self.fresh(hint));
        self.line(&format!(
            "let {applied} = {op}.apply(rt::Theory::{:?}, {neutral}, {pair});",
            theory.kind
        ));
        self.open(
            &format!("let Some(({head}, {tail})) = {applied}.pair() else"),
            Vec::new(),
        );
        self.give(&format!("{applied}.into_term()"));
        self.close_with("};");
        self.state().parameters = [head, tail]
            .map(|local| self.place(&local, sort, Origin::Local))
            .into();
    }

    fn row(&mut self, rule: &'a Rule, sort: Type) -> Row<'a> {
        let (constructor, parameters) = (
            self.state().function.constructor,
            self.state().parameters.clone(),
        );
        let mut tests = Vec::new();
        match &rule.left {
            Pattern::Node { heads, arguments } => {
                for (&slot, pattern) in heads[0].slots.iter().zip(arguments) {
                    Test::push(&mut tests, parameters[slot], pattern);
                }
            }
            Pattern::List { items, .. } if items.is_empty() => {}
            Pattern::List { items, .. } if matches!(items[0], ListItem::Element(_)) => {
                let (ListItem::Element(head) | ListItem::Slice(head)) = &items[0];
                Test::push(&mut tests, parameters[0], head);
                tests.push(Test::Tail(
                    parameters[1],
                    constructor.operator(),
                    &items[1..],
                ));
            }
            // A slice may start at the head, so there has to be a list that starts there.
            whole => Test::push(
                &mut tests,
                self.intern(Expr::Raw(constructor, parameters), sort),
                whole,
            ),
        }
        Row {
            tests,
            action: Action::Rule(rule),
        }
    }

    pub(super) fn rule(&mut self, rule: &'a Rule, tests: Vec<Test<'a>>) {
        let written = self.scope.sources.text(rule.span);
        let text = syntax::comment_text(rule.derived.as_deref().unwrap_or(written));
        let text = match text.char_indices().nth(120) {
            Some((end, _)) => format!("{}…", &text[..end]),
            None => text,
        };
        self.out
            .verbatim(&format!("// {}: {text}", self.scope.location(rule.span)));
        self.tests(tests);
        if let Some(condition) = &rule.condition {
            self.condition(condition);
        }
        self.right_side(&rule.right);
    }

    fn right_side(&mut self, term: &'a Term) {
        let constructor = self.state().function.constructor;
        self.result(self.lower(term, Type::Sort(self.scope.sort_of(constructor))));
    }

    fn result(&mut self, id: ValueId) {
        let Function {
            constructor: own,
            depth,
            tail_functions,
            ..
        } = self.state().function;
        if let (Expr::Call(callee, arguments), None) = (self.expr(id), self.ready(id)) {
            let is_loop = callee == own && tail::can_loop(self.scope.program, own);
            let deeper = depth.zip(tail_functions.get(&callee.operator()));
            if is_loop || deeper.is_some() {
                let uses = self.count_uses(id);
                let arguments: Vec<_> = arguments
                    .into_iter()
                    .map(|argument| self.operand(argument, Some(&uses)))
                    .collect();
                return match deeper.filter(|_| !is_loop) {
                    None => self.next_round(&arguments),
                    Some((depth, function)) => {
                        self.may_recurse = true;
                        let arguments = arguments
                            .iter()
                            .map(Operand::borrow)
                            .chain([format!("{depth} + 1")]);
                        self.leave_with(&format!("Self::{function}({})", commas(arguments)));
                    }
                };
            }
        }
        let term = self.build(id).own();
        self.give(&term);
    }

    fn next_round(&mut self, arguments: &[Operand]) {
        let (scope, state) = (self.scope, self.state());
        let origin = |argument: &Operand| {
            if argument.form == Form::Scalar {
                Origin::Static
            } else {
                argument.origin()
            }
        };
        state
            .self_calls
            .push(arguments.iter().map(origin).collect());
        let Some(shape) = &state.function.shape else {
            return;
        };
        let (mut owners, mut parameters) = (Assignment::default(), Assignment::default());
        for (position, (local, argument)) in scope
            .names
            .locals(state.function.constructor)
            .iter()
            .zip(arguments)
            .enumerate()
        {
            if shape.must_own(position, origin(argument)) {
                owners.push(owner(local), argument.own());
                parameters.push(local.clone(), format!("&{}", owner(local)));
            } else if argument.text != *local {
                parameters.push(local.clone(), argument.borrow());
            }
        }
        let operator = &scope.program[state.function.constructor.operator()].name;
        let count = (!shape.always_ends).then(|| format!("_rounds.count({operator:?});"));
        for line in [owners.line(), parameters.line(), count]
            .into_iter()
            .flatten()
        {
            self.line(&line);
        }
        self.line("continue 'rewrite;");
    }
}

/// The local that owns a parameter's value in a loop. A slot's name has no leading underscore.
fn owner(local: &str) -> String {
    format!("_own_{local}")
}

/// Several variables set at once, so that none sees another's new value.
#[derive(Default)]
struct Assignment {
    targets: Vec<String>,
    values: Vec<String>,
}

impl Assignment {
    fn push(&mut self, target: String, value: String) {
        self.targets.push(target);
        self.values.push(value);
    }

    fn line(&self) -> Option<String> {
        (!self.targets.is_empty()).then(|| {
            format!(
                "{} = {};",
                syntax::tuple(&self.targets),
                syntax::tuple(&self.values)
            )
        })
    }
}
