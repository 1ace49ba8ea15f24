//! Tests what is left to the author of hooks: that their results are canonical.

use super::form::{Call, Form};
use super::generate::Generator;
use super::plan::Plan;
use super::recipe::{self, Part, Recipe, Supplies};
use super::refusal::Refusal;
use super::shrink::{Goal, Shrinker};
use crate::sort::Builder;
use crate::{AnyRef, AnyTerm, Children, trace};
use proptest::test_runner::TestRunner;
use std::fmt;

const CALLS_PER_CASE: usize = 4;
/// Up to this many arguments are tried in every order.
const FEW: usize = 4;

pub fn check_hooks(plan: &Plan) -> Result<(), String> {
    let mut runner = TestRunner::deterministic();
    let rounds = (runner.config().cases as usize).saturating_mul(CALLS_PER_CASE);
    let forms = plan.all_choices().map(|choice| choice.form);
    let forms = forms.filter(|&form| form.has_steps() || plan.is_commutative(form));
    let mut targets: Vec<_> = forms.map(Some).chain([None]).map(Target::new).collect();
    for round in 0..rounds {
        // Small calls come first and most often: they are the likeliest to match a pattern.
        let progress = (round + 1) as f64 / rounds as f64;
        let spare = (plan.max_size as f64 * progress * progress).ceil() as usize;
        for target in &mut targets {
            target.test(plan, &mut runner, spare)?;
        }
    }
    targets.iter().try_for_each(|target| target.confirm(plan))
}

/// What is called again and again.
struct Target {
    /// `None` for any term of the root, which may come from a user's strategy.
    form: Option<Form>,
    is_tested: bool,
    last_refusal: Option<Refusal>,
}

impl Target {
    fn new(form: Option<Form>) -> Self {
        Self {
            form,
            is_tested: false,
            last_refusal: None,
        }
    }

    fn test(&mut self, plan: &Plan, runner: &mut TestRunner, spare: usize) -> Result<(), String> {
        let mut generator = Generator::new(plan, runner);
        let drawn = match self.form {
            Some(form) => generator.unmade_call(form, spare),
            None => generator.root().map(drop),
        };
        match drawn.and_then(|()| examine(plan, &generator.recipe)) {
            Ok(None) => self.is_tested = true,
            Ok(Some(fault)) => {
                return Err(smallest(plan, generator.recipe, generator.supplies, fault).to_string());
            }
            Err(refusal) if refusal.is_final() => return Err(refusal.to_string()),
            Err(refusal) => self.last_refusal = Some(refusal),
        }
        Ok(())
    }

    fn confirm(&self, plan: &Plan) -> Result<(), String> {
        let name = self.form.map_or(plan.root.name(), Form::name);
        match self.last_refusal.as_ref().filter(|_| !self.is_tested) {
            Some(refusal) => Err(format!(
                "`{name}` is untested, because every try failed. In the last, {refusal}"
            )),
            None => Ok(()),
        }
    }
}

fn smallest(plan: &Plan, recipe: Recipe, supplies: Supplies, mut fault: Fault) -> Fault {
    let mut shrinker = Shrinker::new(recipe, supplies, Goal::AnySort);
    while let Some(offer) = shrinker.offer(plan) {
        if let Ok(Some(smaller)) = examine(plan, &offer) {
            shrinker.accept(offer);
            fault = smaller;
        }
    }
    fault
}

enum Fault {
    /// The second call has the children of a node that it does not give. The first built that node,
    /// unless a user's strategy did.
    Unstable(Option<Call>, Call),
    /// Two orders of the same arguments.
    Ordered(Call, Call),
}

/// Looks for a fault in the outermost call of `recipe`, and in its result.
fn examine(plan: &Plan, recipe: &[Part]) -> Result<Option<Fault>, Refusal> {
    let form = match &recipe[0] {
        &Part::Call(form, _) => form,
        Part::Builtin(term) | Part::Supplied(term, _) => return Ok(examine_term(plan, None, term)),
    };
    let arguments = recipe::arguments(recipe).map(|it| Ok(recipe::build(it, plan.max_size)?.term));
    let arguments = arguments.collect::<Result<_, _>>()?;
    let call = Call { form, arguments };
    let term = call.run()?;
    Ok(reorder(plan, &call, &term).or_else(|| examine_term(plan, Some(&call), &term)))
}

fn examine_term(plan: &Plan, origin: Option<&Call>, term: &AnyTerm) -> Option<Fault> {
    let mut calls = term.as_any().distinct_subterms().flat_map(rebuildings);
    calls.find_map(|(call, node)| match gives(&call, &node) {
        true => reorder(plan, &call, &node),
        false => Some(Fault::Unstable(origin.cloned(), call)),
    })
}

fn gives(call: &Call, term: &AnyTerm) -> bool {
    call.run().is_ok_and(|result| result == *term)
}

/// The calls that should give back `term` and, if it is a list, each of its cells.
fn rebuildings(term: AnyRef<'_>) -> Vec<(Call, AnyTerm)> {
    let whole = Call::spelling(term).filter(|call| call.form.has_steps());
    let mut calls = Vec::from_iter(whole.map(|call| (call, term.to_term())));
    let Some(Form::Operator(sort, Builder::List(list))) = Form::of(term) else {
        return calls;
    };
    if list.whole().is_none() && list.cons().has_steps() {
        let form = Form::Operator(sort, Builder::Fixed(list.cons()));
        let mut rest = term.children();
        while let Some(cell) = rest.cell() {
            let arguments = Children::of_node(cell).map(AnyRef::to_term).collect();
            calls.push((Call { form, arguments }, cell.to_term()));
            rest.next();
        }
    }
    calls
}

/// Looks for an order in which the arguments of `call` do not give `term`.
fn reorder(plan: &Plan, call: &Call, term: &AnyTerm) -> Option<Fault> {
    let is_cell = matches!(call.form, Form::Operator(sort, Builder::Fixed(constructor))
        if matches!(sort.operator_of(constructor), Builder::List(_)));
    (plan.is_commutative(call.form) && !is_cell).then_some(())?;
    let mut others = orders(call.arguments.len()).into_iter().map(|order| Call {
        form: call.form,
        arguments: order.iter().map(|&at| call.arguments[at].clone()).collect(),
    });
    let other = others.find(|other| !gives(other, term))?;
    Some(Fault::Ordered(call.clone(), other))
}

/// Every order of a few indexes. Of more, a few rotations, forwards and backwards.
fn orders(count: usize) -> Vec<Vec<usize>> {
    if count > FEW {
        let rotation = |start| (start..count).chain(0..start);
        let both_ways = |start| [rotation(start).collect(), rotation(start).rev().collect()];
        return [0, 1, count / 2].into_iter().flat_map(both_ways).collect();
    }
    (0..count).fold(vec![Vec::new()], |shorter, new| {
        let insertions = |order: Vec<usize>| {
            (0..=new).map(move |at| [&order[..at], &[new], &order[at..]].concat())
        };
        shorter.into_iter().flat_map(insertions).collect()
    })
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unstable(origin, call) => {
                let name = call.form.name();
                writeln!(
                    f,
                    "a node of `{name}` changes when it is rebuilt from its own children"
                )?;
                origin.iter().try_for_each(|origin| show(f, "", origin))?;
                show(f, if origin.is_some() { "but " } else { "" }, call)
            }
            Self::Ordered(one, other) => {
                let name = one.form.name();
                writeln!(f, "`{name}` depends on the order of its arguments")?;
                show(f, "", one)?;
                show(f, "but ", other)
            }
        }
    }
}

/// Makes `call` again, to write its outcome and its trace.
fn show(f: &mut fmt::Formatter<'_>, prefix: &str, call: &Call) -> fmt::Result {
    let (outcome, steps) = trace(|| call.run());
    match outcome {
        Ok(term) => writeln!(f, "\n{prefix}{call} gives {term:?}")?,
        Err(refusal) => writeln!(f, "\n{prefix}{}", refusal.reason())?,
    }
    (steps.to_string().lines()).try_for_each(|line| writeln!(f, "  {line}"))
}
