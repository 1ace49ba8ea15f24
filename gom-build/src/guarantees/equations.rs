//! `equations()`: completes each module's equations, and adds the result as rules.

use super::scope::{Goal, Opaque, Scope};
use super::translate::{Meaning, variable_name};
use super::{Context, obstacle};
use crate::diagnostic::Diagnostic;
use crate::model::{
    self, Constructor, ModuleId, Pattern, Program, Rule, Step, Type, Variable, VariableId,
};
use crate::rewriting::{self, Equation, Problem, Term};
use crate::sorted::{self, SortedMap};
use crate::source::Span;

pub struct EquationBlock {
    pub module: ModuleId,
    /// The block's header.
    pub span: Span,
    pub equations: Vec<WrittenEquation>,
}

/// Two terms of one sort, which share their variables.
pub struct WrittenEquation {
    pub span: Span,
    pub left: model::Term,
    pub right: model::Term,
}

pub(super) fn establish(
    program: &mut Program,
    context: &mut Context,
    blocks: &[EquationBlock],
) -> Vec<Diagnostic> {
    // A module has more imports than any that it imports, cycles apart.
    let mut modules: SortedMap<_, (Span, Vec<&WrittenEquation>)> = SortedMap::new();
    for block in blocks {
        let key = (program[block.module].imports.len(), block.module);
        modules
            .get_or_insert(key, (block.span, Vec::new()))
            .1
            .extend(&block.equations);
    }
    for (&(_, module), &(span, _)) in modules.iter() {
        for operator in program.operators_of(module) {
            context
                .opaque
                .get_or_insert(operator, Opaque::Equations(span));
        }
    }
    for ((_, module), (span, equations)) in modules {
        for operator in program.operators_of(module) {
            if matches!(context.opaque.get(&operator), Some(Opaque::Equations(_))) {
                context.opaque.remove(&operator);
            }
        }
        match complete(program, context, module, span, &equations) {
            Ok(completed) => completed.install(program, span),
            Err(errors) => {
                // The later modules get no rules now, so laws must not blame their equations.
                context
                    .opaque
                    .retain(|opaque| !matches!(opaque, Opaque::Equations(_)));
                return errors;
            }
        }
    }
    Vec::new()
}

fn complete(
    program: &Program,
    context: &Context,
    module: ModuleId,
    span: Span,
    written: &[&WrittenEquation],
) -> Result<Completed, Vec<Diagnostic>> {
    let mut scope = Scope::new(
        program,
        Some(module),
        Goal {
            span,
            failure: "cannot complete the equations",
        },
    );
    let read = |equation: &&WrittenEquation| {
        scope.read(equation.span, |signature| {
            signature.equation(&equation.left, &equation.right)
        })
    };
    let equations: Vec<_> = written
        .iter()
        .map(read)
        .collect::<Result<_, _>>()
        .map_err(|error| vec![error])?;
    scope.close(&context.opaque).map_err(|error| vec![error])?;
    // Rules that rely on their order are not equations, and would make completion equate too much.
    scope.prove()?;
    let problem = Problem {
        symbols: &scope.signature.symbols,
        fixed: &scope.rules,
        equations: &equations,
    };
    let mut rules = rewriting::complete(&problem).map_err(|failure| {
        let blame = rewriting::blame(&problem, failure);
        vec![obstacle::explain(&scope, &problem, &blame, written, span)]
    })?;
    context
        .check_scope(&scope, &rules, span)
        .map_err(|error| vec![error])?;
    let meanings = &scope.signature.meanings;
    sorted::sort_by_key(&mut rules, |rule| {
        match rule.left.head().map(|head| &meanings[head.0]) {
            Some(Meaning::Operator(operator)) => Some((*operator, rule.left.size())),
            _ => None,
        }
    });
    let texts = rules
        .iter()
        .map(|rule| scope.signature.show_rule(rule))
        .collect();
    Ok(Completed {
        meanings: scope.signature.meanings,
        rules,
        texts,
    })
}

/// The derived rules of one module.
struct Completed {
    meanings: Vec<Meaning>,
    rules: Vec<Equation>,
    texts: Vec<String>,
}

impl Completed {
    fn install(self, program: &mut Program, span: Span) {
        let mut by_head: SortedMap<_, Vec<_>> = SortedMap::new();
        for (rule, text) in self.rules.iter().zip(&self.texts) {
            let Some(&Meaning::Operator(head)) =
                rule.left.head().map(|head| &self.meanings[head.0])
            else {
                unreachable!("completion gives rules only to definable symbols");
            };
            let first = program.variables.len();
            let left = self.pattern(program, &rule.left, Type::Sort(program[head].sort), first);
            by_head.get_or_insert(head, Vec::new()).push(Rule {
                span,
                left,
                condition: None,
                right: self.term(&rule.right, first),
                derived: Some(text.clone()),
                is_modulo: false,
            });
        }
        for (head, rules) in by_head {
            program[head].make.main.push(Step::Rules(rules));
        }
    }

    /// Declares the variables as it meets them, which is in order of number, from `first` on.
    fn pattern(&self, program: &mut Program, term: &Term, ty: Type, first: usize) -> Pattern {
        let application = match term {
            Term::Variable(variable) => {
                if first + variable == program.variables.len() {
                    program.variables.push(Variable {
                        name: variable_name(*variable),
                        ty,
                    });
                }
                return Pattern::Variable(VariableId(first + variable));
            }
            Term::Apply(application) => application,
        };
        match &self.meanings[application.symbol.0] {
            Meaning::Literal(literal) => Pattern::Literal(vec![literal.clone()]),
            Meaning::Operator(operator) => {
                let constructor = Constructor::Fixed(*operator);
                let slots = term
                    .arguments()
                    .iter()
                    .zip(program.argument_types(constructor));
                Pattern::node(
                    constructor,
                    slots
                        .map(|(argument, ty)| self.pattern(program, argument, ty, first))
                        .collect(),
                )
            }
        }
    }

    fn term(&self, term: &Term, first: usize) -> model::Term {
        match term {
            Term::Variable(variable) => model::Term::Variable(VariableId(first + variable)),
            Term::Apply(application) => match &self.meanings[application.symbol.0] {
                Meaning::Literal(literal) => model::Term::Literal(literal.clone()),
                Meaning::Operator(operator) => {
                    let arguments = term
                        .arguments()
                        .iter()
                        .map(|argument| self.term(argument, first));
                    model::Term::Apply(Constructor::Fixed(*operator), arguments.collect())
                }
            },
        }
    }
}
