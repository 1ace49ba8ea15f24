//! Which operators' rules call which, and what each function needs because of that.

use super::calls::{Call, call};
use super::tree::{Function, Recall};
use crate::model::{Condition, Constructor, OperatorId, Pattern, Program, Rule, Step, Term};
use std::collections::HashSet;

/// How many pattern and term nodes a chain of calls may have without a look at the stack.
const MAX_UNCHECKED: usize = 300;
/// What a frame weighs beside its rules.
const FRAME: usize = 10;

#[derive(Clone, Copy, Default)]
struct Needs {
    /// Whether it is on no cycle, and calls only so deep that its caller's check of the stack will do.
    is_shallow: bool,
    recall: Recall,
    /// The weight of its frame and of those that it calls unchecked.
    height: usize,
    reaches_kept: bool,
    reaches_fresh: bool,
    /// Whether it leads to nothing but plain rules, so that its arguments alone give its result.
    is_pure: bool,
    is_recursive: bool,
    /// The most calls that one run of a formula makes, with one for its own nodes.
    work: usize,
}

pub struct Graph(Vec<Needs>);

/// What one operator's rules call.
#[derive(Default)]
struct Calls<'a> {
    callees: Vec<OperatorId>,
    /// The calls with variables that conditions make, and those that each right side does.
    tested: Vec<(OperatorId, &'a Term)>,
    built: Vec<Vec<(OperatorId, &'a Term)>>,
    /// Whether nothing but plain rules runs, so that these are all.
    is_known: bool,
    /// Whether it may make fresh atoms, which a result that is used again would not have.
    makes_fresh: bool,
    makes_nodes: bool,
    weight: usize,
}

impl<'a> Calls<'a> {
    fn of(program: &'a Program, id: OperatorId) -> Self {
        let (steps, is_foreign) = (&program[id].make, is_foreign(program, id));
        let mut calls = Self {
            is_known: has_only_rules(program, id) && !is_foreign,
            weight: FRAME,
            ..Self::default()
        };
        for rule in steps.rules() {
            calls.rule(program, rule);
        }
        calls
    }

    fn rule(&mut self, program: &Program, rule: &'a Rule) {
        let (mut patterns, mut conditions) = (vec![&rule.left], Vec::from_iter(&rule.condition));
        let (mut tested, mut built) = (Vec::new(), Vec::new());
        while let Some(condition) = conditions.pop() {
            match condition {
                Condition::All(parts) | Condition::Any(parts) => conditions.extend(parts),
                Condition::Compare { left, right, .. } => {
                    self.term(program, left, &mut tested);
                    self.term(program, right, &mut tested);
                }
                Condition::Match {
                    pattern, subject, ..
                } => {
                    patterns.push(pattern);
                    self.term(program, subject, &mut tested);
                }
            }
        }
        let mut searches = rule.is_modulo;
        self.is_known &= !rule.is_modulo;
        while let Some(pattern) = patterns.pop() {
            self.weight += 1;
            self.is_known &= !matches!(pattern, Pattern::List { .. });
            searches |= matches!(pattern, Pattern::List { .. } | Pattern::Sequence(_));
            self.makes_fresh |= matches!(pattern, Pattern::Open(_));
            patterns.extend(pattern.parts());
        }
        self.term(program, &rule.right, &mut built);
        // A call that a rule repeats is made once, but a condition runs for each candidate.
        let mut seen = HashSet::new();
        tested.retain(|call| seen.insert(call.1));
        built.retain(|call| seen.insert(call.1));
        self.tested.extend(tested.repeat(1 + usize::from(searches)));
        self.built.push(built);
    }

    /// Tells whether the term has a variable.
    fn term(
        &mut self,
        program: &Program,
        term: &'a Term,
        open: &mut Vec<(OperatorId, &'a Term)>,
    ) -> bool {
        self.weight += 1;
        let parts = term.parts().into_iter();
        let has_variable = parts.fold(false, |found, part| self.term(program, part, open) | found);
        self.makes_fresh |= match *term {
            Term::Computed(id) => !program.atoms_in(program[id].ty).is_empty(),
            _ => matches!(term, Term::Open(..)),
        };
        match *term {
            Term::Variable(_) => return true,
            Term::Literal(_) | Term::Option(_) | Term::Sequence(_) => {}
            Term::Apply(callee, _)
                if call(program, callee) == Call::Raw
                    && !is_foreign(program, callee.operator()) =>
            {
                self.makes_nodes |= has_variable
            }
            Term::Apply(callee, _) => {
                self.is_known &= matches!(callee, Constructor::Fixed(_));
                self.callees.push(callee.operator());
                open.extend(has_variable.then_some((callee.operator(), term)));
            }
            Term::List(id, _) => {
                self.is_known = false;
                self.callees.push(id);
                open.extend(has_variable.then_some((id, term)));
            }
            _ => {
                self.is_known = false;
                return true;
            }
        }
        has_variable
    }

    /// Whether one run may make two calls to operators for which `is_member` holds.
    fn branches(&self, is_member: impl Fn(OperatorId) -> bool) -> bool {
        let count =
            |calls: &[(OperatorId, &Term)]| calls.iter().filter(|call| is_member(call.0)).count();
        let most_built = self.built.iter().map(|calls| count(calls)).max();
        count(&self.tested) + most_built.unwrap_or(0) > 1
    }
}

pub fn is_foreign(program: &Program, id: OperatorId) -> bool {
    program[program[program[id].sort].module]
        .external_path
        .is_some()
}

fn has_only_rules(program: &Program, id: OperatorId) -> bool {
    let steps = &program[id].make;
    program.constructors(id) == [Constructor::Fixed(id)]
        && !steps.is_wrapped()
        && steps.main.iter().all(|step| matches!(step, Step::Rules(_)))
}

/// Whether its steps are all rules that see the whole list.
fn is_list_of_rules(program: &Program, id: OperatorId) -> bool {
    program[id].algebra.is_whole() && program[id].make.hooks().next().is_none()
}

impl Graph {
    pub fn new(program: &Program) -> Self {
        let calls: Vec<_> = program
            .operator_ids()
            .map(|id| Calls::of(program, id))
            .collect();
        let mut all = vec![Needs::default(); calls.len()];
        for group in components(&calls) {
            let members: HashSet<_> = group.iter().copied().collect();
            let callees = || group.iter().flat_map(|id| &calls[id.0].callees);
            let is_cycle = callees().any(|callee| members.contains(callee));
            let reaches_fresh = group.iter().any(|id| calls[id.0].makes_fresh)
                || callees().any(|callee| all[callee.0].reaches_fresh);
            let branches = !reaches_fresh
                && (group.iter()).any(|id| calls[id.0].branches(|id| members.contains(&id)));
            let reaches_kept = branches || callees().any(|callee| all[callee.0].reaches_kept);
            let is_pure = !reaches_fresh
                && group.iter().all(|id| calls[id.0].is_known)
                && callees().all(|callee| members.contains(callee) || all[callee.0].is_pure);
            for &id in &group {
                let own = &calls[id.0];
                let below = own.callees.iter().map(|callee| all[callee.0].height).max();
                let height = own.weight + below.unwrap_or(0);
                let is_shallow = own.is_known && !is_cycle && height <= MAX_UNCHECKED;
                let has_slots = !program.argument_types(Constructor::Fixed(id)).is_empty();
                let work_of = |calls: &Vec<(OperatorId, _)>| {
                    let each = calls
                        .iter()
                        .map(|call| all[call.0.0].work.saturating_add(1));
                    each.fold(usize::from(own.makes_nodes), usize::saturating_add)
                };
                let work = own.built.iter().chain([&own.tested]).map(work_of).max();
                all[id.0] = Needs {
                    is_shallow,
                    recall: match has_only_rules(program, id) && has_slots {
                        true if branches => Recall::Keeps,
                        true if is_cycle && reaches_kept => Recall::Holds,
                        false if branches && is_list_of_rules(program, id) => Recall::Keeps,
                        _ => Recall::Nothing,
                    },
                    height: if is_shallow {
                        height
                    } else {
                        own.weight.min(MAX_UNCHECKED / 2)
                    },
                    reaches_kept,
                    reaches_fresh,
                    is_pure,
                    is_recursive: is_cycle,
                    work: work.unwrap_or(0),
                };
            }
        }
        Self(all)
    }

    /// A formula never comes back to itself, and no code of the user's can tell how often it runs.
    pub fn work_of_formula(&self, id: OperatorId) -> Option<usize> {
        let needs = self.0[id.0];
        (needs.is_pure && !needs.is_recursive).then_some(needs.work)
    }

    pub fn inform(&self, function: &mut Function<'_>) {
        let (Constructor::Fixed(id) | Constructor::Cons(id)) = function.constructor else {
            return;
        };
        let needs = self.0[id.0];
        function.may_recurse &= !needs.is_shallow;
        function.recall = match needs.recall {
            // A jump passes by the entry of what keeps results, so its own entry stands in.
            Recall::Nothing if function.is_on_cycle && needs.reaches_kept => Recall::Holds,
            recall => recall,
        };
    }
}

/// The groups of operators that lead to one another, each after those that it calls. This is Tarjan's
/// algorithm.
fn components(calls: &[Calls<'_>]) -> Vec<Vec<OperatorId>> {
    const DONE: usize = usize::MAX;
    let mut lowest: Vec<Option<usize>> = vec![None; calls.len()];
    let (mut groups, mut open, mut path) = (Vec::new(), Vec::new(), Vec::new());
    for root in (0..calls.len()).map(OperatorId) {
        let mut next = Some(root).filter(|root| lowest[root.0].is_none());
        loop {
            if let Some(id) = next.take() {
                lowest[id.0] = Some(open.len());
                path.push((id, open.len(), 0));
                open.push(id);
            }
            let Some((id, position, visited)) = path.last_mut() else {
                break;
            };
            match calls[id.0].callees.get(*visited) {
                Some(&callee) if lowest[callee.0].is_none() => next = Some(callee),
                Some(callee) => {
                    lowest[id.0] = lowest[id.0].min(lowest[callee.0]);
                    *visited += 1;
                }
                None => {
                    if lowest[id.0] == Some(*position) {
                        let group = open.split_off(*position);
                        group.iter().for_each(|id| lowest[id.0] = Some(DONE));
                        groups.push(group);
                    }
                    path.pop();
                }
            }
        }
    }
    groups
}
