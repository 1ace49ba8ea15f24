//! Warns of plain rules that are sure to loop.
//!
//! Each rule's left side is built symbolically. A step is taken only where it is certain for all
//! values of the variables, and any other call stands for an unknown value. If the first call
//! comes back, it comes back for ever.

use super::scope::Opaque;
use super::translate::{Meaning, Signature};
use crate::diagnostic::Diagnostic;
use crate::model::{Arity, Constructor, OperatorId, Program, Step, Steps, Type};
use crate::rewriting::{Budget, Equation, Exhausted, Symbol, Term, Unifier};
use crate::sorted::{SortedMap, SortedSet};
use crate::source::Span;

const STEPS_FOR_ONE_RULE: usize = 2_000;
const MAX_NESTING: usize = 64;
/// How many operators of a sort are tried as values for a rule that only reorders its variables.
const SAMPLES: usize = 4;

/// One way for a constructor to return.
enum Exit {
    Rule {
        rule: Equation,
        conditional: bool,
        span: Span,
    },
    Unknown,
}

/// For each operator of fixed arity, in the order they are tried.
type Exits = SortedMap<Symbol, Vec<Exit>>;

pub fn evident_loops(program: &Program, opaque: &SortedMap<OperatorId, Opaque>) -> Vec<Diagnostic> {
    let mut signature = Signature::new(program, None);
    let mut exits = SortedMap::new();
    for operator in program.operator_ids() {
        if matches!(program[operator].arity, Arity::Fixed(_)) {
            let symbol = signature.symbol(Meaning::Operator(operator));
            let is_opaque = opaque.contains_key(&operator);
            let found = if is_opaque {
                vec![Exit::Unknown]
            } else {
                read_exits(&mut signature, &program[operator].make)
            };
            exits.insert(symbol, found);
        }
    }
    let (mut warnings, mut reported) = (Vec::new(), SortedSet::new());
    for (symbol, exit) in exits
        .iter()
        .flat_map(|(symbol, exits)| exits.iter().map(move |exit| (symbol, exit)))
    {
        let (Exit::Rule { rule, span, .. }, &Meaning::Operator(head)) =
            (exit, &signature.meanings[symbol.0])
        else {
            continue;
        };
        if reported.contains(span) {
            continue;
        }
        let samples = if rule.is_permutation() { SAMPLES } else { 0 };
        let instances: Vec<_> = (0..samples)
            .filter_map(|index| sample(&mut signature, &exits, head, rule, index))
            .collect();
        for start in std::iter::once(&rule.left).chain(&instances) {
            let Some(cycle) = cycle(&exits, start).filter(|cycle| cycle[0] == *span) else {
                continue;
            };
            let shown = signature.show(&Equation::new(start, start).left);
            let mut warning = Diagnostic::warning(format!("building `{shown}` never ends"))
                .at(*span, "this rule leads back to its own left side");
            reported.insert(*span);
            for &through in cycle.iter().filter(|&&through| reported.insert(through)) {
                warning = warning.and(through, "by way of this rule");
            }
            let reorders = rule.is_permutation() && rule.left != rule.right;
            warnings.push(if reorders {
                warning.help(super::COMMUTATIVITY_ADVICE)
            } else {
                warning
            });
            break;
        }
    }
    warnings
}

fn read_exits(signature: &mut Signature<'_>, steps: &Steps) -> Vec<Exit> {
    let mut exits: Vec<_> = steps.before.iter().map(|_| Exit::Unknown).collect();
    for step in &steps.main {
        let Step::Rules(rules) = step else {
            exits.push(Exit::Unknown);
            continue;
        };
        for written in rules {
            let exit = |rule| Exit::Rule {
                rule,
                conditional: written.condition.is_some(),
                span: written.span,
            };
            match signature.rule(written) {
                Ok(rules) => exits.extend(rules.into_iter().map(exit)),
                Err(_) => exits.push(Exit::Unknown),
            }
        }
    }
    exits
}

/// The rule's left side, with the `index`-th stepless operator of its sort for each argument that
/// is a variable.
fn sample(
    signature: &mut Signature<'_>,
    exits: &Exits,
    head: OperatorId,
    rule: &Equation,
    index: usize,
) -> Option<Term> {
    let program = signature.program;
    let mut values: Vec<_> = (0..rule.variables).map(Term::Variable).collect();
    let mut fresh = (rule.variables..).map(Term::Variable);
    let types = program.argument_types(Constructor::Fixed(head));
    for (argument, ty) in rule.left.arguments().iter().zip(types) {
        if let (&Term::Variable(variable), Type::Sort(sort)) = (argument, ty) {
            let symbol = (program[sort].operators.iter())
                .map(|&operator| signature.symbol(Meaning::Operator(operator)))
                .filter(|symbol| exits.get(symbol).is_some_and(Vec::is_empty))
                .nth(index)?;
            let slots = fresh.by_ref().take(signature.symbols[symbol.0].arity);
            values[variable] = Term::apply(symbol, slots.collect()).ok()?;
        }
    }
    rule.left
        .substitute(&mut |variable| values[variable].clone())
        .ok()
}

/// The rules that lead from a call of `start` to another, if that is certain.
fn cycle(exits: &Exits, start: &Term) -> Option<Vec<Span>> {
    let mut run = Run {
        exits,
        start,
        running: Vec::new(),
        variables: start.variables().max().map_or(0, |last| last + 1),
        budget: Budget::new(STEPS_FOR_ONE_RULE),
    };
    matches!(run.call(start.clone(), MAX_NESTING), Err(Stop::CameBack)).then_some(run.running)
}

enum Stop {
    CameBack,
    GaveUp,
}

impl From<Exhausted> for Stop {
    fn from(_: Exhausted) -> Self {
        Self::GaveUp
    }
}

struct Run<'a> {
    exits: &'a Exits,
    start: &'a Term,
    /// The rules whose right sides are being built.
    running: Vec<Span>,
    /// How many variables are in use.
    variables: usize,
    budget: Budget,
}

impl Run<'_> {
    fn unknown(&mut self) -> Term {
        self.variables += 1;
        Term::Variable(self.variables - 1)
    }

    fn call(&mut self, call: Term, nesting: usize) -> Result<Term, Stop> {
        if !self.running.is_empty() && self.start.generalizes(&call) {
            return Err(Stop::CameBack);
        }
        let exits = self.exits;
        for exit in call
            .head()
            .and_then(|head| exits.get(&head))
            .into_iter()
            .flatten()
        {
            let Exit::Rule {
                rule,
                conditional,
                span,
            } = exit
            else {
                return Ok(self.unknown());
            };
            let mut bindings = Vec::new();
            if !conditional && rule.left.matches(&call, &mut bindings, &mut 0) {
                self.running.push(*span);
                let result = self.build(&rule.right, &bindings, nesting)?;
                self.running.pop();
                return Ok(result);
            }
            let apart = rule.left.rename(|variable| variable + self.variables);
            if Unifier::default().unify(&apart, &call, &mut self.budget)? {
                return Ok(self.unknown());
            }
        }
        Ok(call)
    }

    fn build(
        &mut self,
        term: &Term,
        bindings: &[Option<Term>],
        nesting: usize,
    ) -> Result<Term, Stop> {
        self.budget.spend(4)?;
        let nesting = nesting.checked_sub(1).ok_or(Stop::GaveUp)?;
        match term {
            Term::Variable(variable) => bindings
                .get(*variable)
                .cloned()
                .flatten()
                .ok_or(Stop::GaveUp),
            Term::Apply(application) => {
                let arguments = term
                    .arguments()
                    .iter()
                    .map(|argument| self.build(argument, bindings, nesting));
                let call = Term::apply(application.symbol, arguments.collect::<Result<_, _>>()?)?;
                self.call(call, nesting)
            }
        }
    }
}
