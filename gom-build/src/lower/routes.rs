//! Where rules take the parts of their arguments, for a module with places.
//!
//! The types mirror those of gom-rt's `located/guide.rs`, which says what each case means. Whatever
//! needs code to be run, or a theory to be known, is `Unknown`.

use super::Call;
use crate::model::{Constructor, LawStep, ListItem, Literal, ModuleId, Pattern, Piece, Program};
use crate::model::{Rule, Step, Term, VariableId};
use crate::source::Span;
use std::collections::{HashMap, HashSet};

pub struct Route<'p> {
    pub span: Span,
    pub is_sure: bool,
    pub is_whole: bool,
    pub left: Vec<Left<'p>>,
    pub right: Right<'p>,
}

pub enum Left<'p> {
    Any,
    Variable(usize),
    Alias(usize, Box<Self>),
    Literal(&'p Literal),
    Node(Constructor, Vec<Self>),
    Items(Vec<Self>, Option<usize>),
    Unknown(usize),
}

pub enum Right<'p> {
    Variable(usize),
    Literal(&'p Literal),
    Node(Constructor, Vec<Self>),
    List(Constructor, Vec<Self>),
    Items(Vec<Self>),
    Splice(Box<Self>),
    Unknown(Vec<usize>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Others {
    None,
    Unknown,
    Flatten,
    Sort,
}

/// The rules of a constructor, as `module` knows them, and what other steps it has.
pub fn of(program: &Program, module: ModuleId, built: Constructor) -> (Vec<Route<'_>>, Others) {
    let (operator, steps) = (&program[built.operator()], program.steps(built));
    let is_foreign = program[operator.sort].module != module;
    // Whether something may come between the call and the next rule, or change its result.
    let mut is_veiled = is_foreign || steps.is_wrapped() || operator.algebra.is_whole();
    let (mut routes, mut sorts) = (Vec::new(), None);
    for step in &steps.main {
        match step {
            Step::Rules(rules) if !is_foreign && steps.before.is_empty() => {
                for rule in rules {
                    let route = Router::new(program).route(rule, !is_veiled);
                    is_veiled |= route.is_none();
                    routes.extend(route);
                }
                continue;
            }
            Step::Theory(_) => sorts = Some(operator.algebra.sorts()),
            Step::Laws(laws) => sorts = commutes_if_associative(laws),
            _ => {}
        }
        is_veiled = true;
    }
    let has_hooks = steps.hooks().next().is_some();
    let has_only_rules = (steps.main.iter()).all(|step| matches!(step, Step::Rules(_)));
    let others = match sorts {
        Some(true) => Others::Sort,
        Some(false) => Others::Flatten,
        None if is_foreign || has_hooks || !has_only_rules => Others::Unknown,
        None if routes.len() < steps.rules().count() => Others::Unknown,
        None => Others::None,
    };
    (routes, others)
}

fn commutes_if_associative(laws: &LawStep) -> Option<bool> {
    let operation = match laws {
        LawStep::Apply(operation) => operation,
        LawStep::Add(semiring) => &semiring.sum,
        LawStep::Multiply(semiring) => &semiring.product,
        _ => return None,
    };
    operation.associative.then_some(operation.commutative)
}

struct Router<'p> {
    program: &'p Program,
    count: usize,
    /// The variables that the description binds.
    exact: HashMap<VariableId, usize>,
    /// For the others in the pattern, the number of what they are part of.
    within: HashMap<VariableId, usize>,
    /// The calls on the right side so far.
    calls: HashSet<&'p Term>,
    is_whole: bool,
}

impl<'p> Router<'p> {
    fn new(program: &'p Program) -> Self {
        Self {
            program,
            count: 0,
            exact: HashMap::new(),
            within: HashMap::new(),
            calls: HashSet::new(),
            is_whole: true,
        }
    }

    fn route(mut self, rule: &'p Rule, is_first: bool) -> Option<Route<'p>> {
        let (Left::Node(_, left), false) = (self.left(&rule.left), rule.is_modulo) else {
            return None;
        };
        let right = self.right(&rule.right);
        Some(Route {
            span: rule.span,
            is_sure: is_first && rule.condition.is_none(),
            is_whole: self.is_whole,
            left,
            right,
        })
    }

    fn fresh(&mut self) -> usize {
        self.count += 1;
        self.count - 1
    }

    fn number(&mut self, variable: VariableId) -> usize {
        let number = (self.exact.get(&variable).copied()).unwrap_or_else(|| self.fresh());
        *self.exact.entry(variable).or_insert(number)
    }

    fn left(&mut self, pattern: &'p Pattern) -> Left<'p> {
        match pattern {
            Pattern::Wildcard => Left::Any,
            Pattern::Variable(id) => Left::Variable(self.number(*id)),
            Pattern::Alias(id, inner) => Left::Alias(self.number(*id), self.left(inner).into()),
            Pattern::Literal(all) if all.len() == 1 => Left::Literal(&all[0]),
            Pattern::Node { heads, arguments }
                if heads.len() == 1 && self.is_open(heads[0].constructor) =>
            {
                let types = self.program.argument_types(heads[0].constructor);
                let argument = |slot| heads[0].slots.iter().position(|&at| at == slot);
                let slots = (0..types.len()).map(argument);
                let slots = slots.map(|at| at.map_or(Left::Any, |at| self.left(&arguments[at])));
                Left::Node(heads[0].constructor, slots.collect())
            }
            Pattern::Option(content) => {
                Left::Items(content.iter().map(|it| self.left(it)).collect(), None)
            }
            Pattern::Sequence(items)
                if items.iter().filter_map(ListItem::element).count() + 2 > items.len() =>
            {
                let slice = items.iter().position(|item| item.element().is_none());
                Left::Items(
                    pattern
                        .parts()
                        .into_iter()
                        .map(|it| self.left(it))
                        .collect(),
                    slice,
                )
            }
            _ => {
                let (number, mut stack) = (self.fresh(), vec![pattern]);
                while let Some(pattern) = stack.pop() {
                    if let Pattern::Variable(id) | Pattern::Alias(id, _) = pattern {
                        self.within.entry(*id).or_insert(number);
                    }
                    stack.extend(pattern.parts());
                }
                Left::Unknown(number)
            }
        }
    }

    /// Whether rules see its slots as they are stored.
    fn is_open(&self, constructor: Constructor) -> bool {
        let types = self.program.argument_types(constructor);
        !types.into_iter().any(|ty| self.program.is_scoped(ty))
    }

    fn right(&mut self, term: &'p Term) -> Right<'p> {
        match term {
            Term::Variable(id) if self.exact.contains_key(id) => Right::Variable(self.exact[id]),
            Term::Literal(literal) => Right::Literal(literal),
            Term::Apply(constructor, arguments) if self.is_open(*constructor) => {
                self.note_call(*constructor, term);
                Right::Node(
                    *constructor,
                    arguments.iter().map(|it| self.right(it)).collect(),
                )
            }
            Term::List(id, pieces) if pieces.iter().all(|it| matches!(it, Piece::Element(_))) => {
                self.note_call(Constructor::Cons(*id), term);
                let elements = term.parts().into_iter().map(|it| self.right(it));
                Right::List(Constructor::Cons(*id), elements.collect())
            }
            Term::Option(content) => {
                Right::Items(content.iter().map(|it| self.right(it)).collect())
            }
            Term::Sequence(pieces) if pieces.iter().all(|piece| piece.term().is_some()) => {
                let item = |(piece, term)| match piece {
                    &Piece::Splice(_) => Right::Splice(self.right(term).into()),
                    _ => self.right(term),
                };
                Right::Items(pieces.iter().zip(term.parts()).map(item).collect())
            }
            _ => {
                self.is_whole = false;
                let numbers = self.variables(term).into_iter().flat_map(|id| {
                    // What a condition binds may come from anywhere.
                    let known = self.exact.get(&id).or(self.within.get(&id));
                    known.map_or(0..self.count, |&number| number..number + 1)
                });
                Right::Unknown(numbers.collect())
            }
        }
    }

    /// The steps make a repeated call once, and a ground one once for all.
    fn note_call(&mut self, constructor: Constructor, term: &'p Term) {
        let is_foreign = {
            let sort = self.program[constructor.operator()].sort;
            self.program[self.program[sort].module]
                .external_path
                .is_some()
        };
        if is_foreign || super::call(self.program, constructor) != Call::Raw {
            self.is_whole &= self.calls.insert(term) && !self.variables(term).is_empty();
        }
    }

    fn variables(&self, term: &Term) -> Vec<VariableId> {
        match term {
            Term::Variable(id) => vec![*id],
            Term::Computed(id) => self.program[*id].code.variables.clone(),
            _ => (term.parts().into_iter())
                .flat_map(|part| self.variables(part))
                .collect(),
        }
    }
}
