//! How a function of steps is entered, repeated and left.

use super::printer::{Form, Operand, Printer};
use crate::emit::syntax::{self, commas};
use crate::lower::tree::{Argument, Binding, Block, Function, Spine};

impl Printer<'_> {
    fn slot_pattern(&mut self, slots: &[Option<Binding<'_>>]) -> String {
        let name = |slot: &Option<_>| slot.as_ref().map_or("_".to_owned(), |slot| self.bind(slot));
        syntax::slots(&slots.iter().map(name).collect::<Vec<_>>())
    }

    pub fn spine(&mut self, spine: &Spine<'_>) {
        let (op, top) = (
            self.scope.op(spine.constructor),
            self.borrowed(&[spine.subject]),
        );
        let (nodes, slots) = (self.fresh("spine"), self.slot_pattern(&spine.down));
        self.adopt();
        let below = commas(
            spine
                .down
                .iter()
                .flatten()
                .map(|slot| self.operand(slot.value).text),
        );
        self.line(&format!(
            "let ({nodes}, {below}) = {op}.spine({top}, |{slots}| {below});"
        ));
        let (call, term) = (self.operand(spine.call).own(), self.fresh("term"));
        self.line(&format!("let mut {term} = {call};"));
        self.name(spine.call, Form::Owned.of(term.clone()));
        let slots = self.slot_pattern(&spine.up);
        self.open(&format!("for {slots} in {nodes}"));
        self.statements(&spine.lets);
        self.line(&format!("{term} = {};", self.operand(spine.result).own()));
        self.close_with("}");
        self.give(&term);
    }

    /// Names the parameters, and opens the function's loop.
    pub fn enter(&mut self, function: &Function<'_>) {
        let locals = self.scope.names.locals(function.constructor);
        for (&value, local) in function.parameters.iter().zip(locals) {
            self.parameter(value, local);
        }
        let Some(repetition) = &function.repetition else {
            return;
        };
        for (local, _) in locals.iter().zip(&repetition.owns).filter(|pair| *pair.1) {
            self.line(&format!("let mut {};", owner(local)));
        }
        let variables: Vec<_> = locals.iter().map(|local| format!("mut {local}")).collect();
        let (variables, values) = (syntax::tuple(&variables), syntax::tuple(locals));
        self.line(&format!("let {variables} = {values};"));
        if !repetition.always_ends {
            self.line("let mut _rounds = rt::Rounds::default();");
        }
        self.open("'rewrite: loop");
    }

    /// Returns a finished term.
    pub fn give(&mut self, term: &str) {
        match self.function {
            Some((function, _)) if function.is_on_cycle => {
                self.leave_with(&format!("rt::Tail::Done({term})"))
            }
            _ => self.leave_with(term),
        }
    }

    /// Returns the term that an option holds, if it has one.
    pub fn give_if_some(&mut self, option: &str) {
        self.open(&format!("if let Some(term) = {option}"));
        self.give("term");
        self.close_with("}");
    }

    pub fn leave_with(&mut self, value: &str) {
        self.line(&match (self.frames.len(), self.apart) {
            (1, _) => value.to_owned(),
            (_, 0) => format!("return {value};"),
            _ if self.current().0.repetition.is_some() => format!("return Some(Ok({value}));"),
            _ => format!("return Some({value});"),
        });
    }

    pub fn repeat(&mut self, arguments: &[Argument]) {
        let given = arguments.iter();
        let given: Vec<_> = given
            .map(|new| (self.operand(new.value), new.is_owned))
            .collect();
        if self.apart == 0 {
            return self.start_again(&given);
        }
        let text = |(value, is_owned): &(Operand, bool)| match is_owned {
            true => value.own(),
            false => value.borrow(),
        };
        let arguments = syntax::tuple(&given.iter().map(text).collect::<Vec<_>>());
        self.line(&format!("return Some(Err({arguments}));"));
    }

    /// Each argument comes with whether the loop has to own it.
    fn start_again(&mut self, arguments: &[(Operand, bool)]) {
        let (scope, function) = (self.scope, self.current().0);
        let (mut owners, mut parameters) = (Vec::new(), Vec::new());
        for ((local, ty), (value, is_owned)) in
            scope.slots(function.constructor).into_iter().zip(arguments)
        {
            if *is_owned {
                owners.push((owner(local), value.own()));
                parameters.push((local.to_owned(), scope.lend(&owner(local), ty)));
            } else if value.text != local {
                parameters.push((local.to_owned(), value.borrow()));
            }
        }
        // Each group is set at once, so that no variable sees another's new value.
        for group in [owners, parameters]
            .into_iter()
            .filter(|group| !group.is_empty())
        {
            let (targets, values): (Vec<_>, Vec<_>) = group.into_iter().unzip();
            let (targets, values) = (syntax::tuple(&targets), syntax::tuple(&values));
            self.line(&format!("{targets} = {values};"));
        }
        if (function.repetition.as_ref()).is_some_and(|repetition| !repetition.always_ends) {
            let operator = &scope.program[function.constructor.operator()].name;
            self.line(&format!("_rounds.count({operator:?});"));
        }
        self.line("continue 'rewrite;");
    }

    /// A block in a closure. That gives nothing if no rule fires, and else the function's result, or
    /// in a loop `Ok` of that or `Err` of the next round's arguments.
    pub fn apart(&mut self, block: &Block<'_>) {
        let (scope, function) = (self.scope, self.current().0);
        let slots = scope.slots(function.constructor);
        let mut ty = if function.is_on_cycle {
            "rt::Tail<Self>"
        } else {
            "Self"
        }
        .to_owned();
        if let Some(repetition) = &function.repetition {
            let types = slots
                .iter()
                .zip(&repetition.owns)
                .map(|(slot, owns)| match owns {
                    true => scope.stored(slot.1),
                    false => scope.borrowed(slot.1),
                });
            let result = scope.prelude("::core::result::Result");
            ty = format!(
                "{result}<{ty}, {}>",
                syntax::tuple(&types.collect::<Vec<_>>())
            );
        }
        self.open(&format!("if let Some(_fired) = rt::apart::<{ty}>(||"));
        self.apart += 1;
        self.statements(block);
        self.apart -= 1;
        self.line("None");
        self.forget_frame();
        self.out.dedent();
        self.open("})");
        match &function.repetition {
            _ if self.apart > 0 => self.line("return Some(_fired);"),
            None => self.line("return _fired;"),
            Some(repetition) => {
                let next = slots.iter().map(|slot| format!("_next_{}", slot.0));
                let next: Vec<_> = next.collect();
                self.open(&format!("let {} = match _fired", syntax::tuple(&next)));
                self.line("Ok(result) => return result,");
                self.line("Err(arguments) => arguments,");
                self.close_with("};");
                let argument =
                    |(name, &owns)| (if owns { Form::Owned } else { Form::Copied }.of(name), owns);
                self.start_again(&Vec::from_iter(
                    next.into_iter().zip(&repetition.owns).map(argument),
                ));
            }
        }
        self.close_with("}");
    }
}

/// The local that owns a parameter's value in a loop. A slot's name has no leading underscore.
fn owner(local: &str) -> String {
    format!("_own_{local}")
}
