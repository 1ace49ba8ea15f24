//! The names in scope within one rule or one hook.

use std::collections::{HashMap, HashSet};

use super::Checker;
use crate::diagnostic::{Diagnostic, count};
use crate::model::{Code, Constructor, ModuleId, Type, Variable, VariableId};
use crate::sorted;
use crate::source::Span;
use crate::syntax::Moment;
use crate::syntax::ast::{Expr, Name};
use crate::syntax::rust::Tree;
use crate::syntax::spelling;
use crate::syntax::statements::{Outcomes, find_declared};

/// Each search is a few blocks around what follows it, and rustc takes only so many.
const MAX_SEARCHES: usize = 128;

pub(super) struct Body<'c, 'a> {
    pub checker: &'c mut Checker<'a>,
    pub module: ModuleId,
    /// The variables of the rule, or of the arm whose head is being checked.
    pub variables: Variables,
    /// Absent in a rule, where every name is Gom's.
    pub rust: Option<Rust<'a>>,
}

#[derive(Default)]
pub(super) struct Variables {
    /// Each variable, with its first occurrence.
    pub known: HashMap<String, (VariableId, Span)>,
    /// Those that have a value at this point.
    pub bound: HashSet<VariableId>,
    /// Names in patterns that have an error, whose uses are not reported too.
    pub broken: HashSet<String>,
    /// Those that the code being checked has to force.
    pub deferred: Vec<VariableId>,
    /// Whether the pattern being checked is under `!`.
    pub negated: bool,
    /// How many list variables, `!` and `||` there are so far.
    searches: usize,
}

#[derive(Default)]
pub(super) struct Rust<'a> {
    /// The hook's parameters, then the variables of the arms around this point.
    pub locals: Vec<Local>,
    /// The names that the Rust code may declare, hiding a local.
    pub declared: HashSet<&'a str>,
    /// The constructor that runs this hook, and when.
    pub hook: Option<(Constructor, Moment)>,
    /// The type of the elements that a `make_all` hook is given.
    pub elements: Option<Type>,
    /// Whether the hook owns its parameters.
    pub assigns: bool,
    pub outcomes: Outcomes,
    /// The header of the hook, or the item.
    pub owner: Option<Span>,
}

/// A Rust variable that Gom declares.
pub(super) struct Local {
    pub rust_name: String,
    pub ty: Option<Type>,
    pub used: bool,
    /// Whether it holds a term that has to be forced.
    pub is_deferred: bool,
}

impl<'c, 'a> Body<'c, 'a> {
    pub fn of_rule(checker: &'c mut Checker<'a>, module: ModuleId) -> Self {
        Self {
            checker,
            module,
            variables: Variables::default(),
            rust: None,
        }
    }

    pub fn of_rust(checker: &'c mut Checker<'a>, module: ModuleId, trees: &[Tree<'a>]) -> Self {
        let mut rust = Rust::default();
        find_declared(trees, &mut rust.declared);
        Self {
            rust: Some(rust),
            ..Self::of_rule(checker, module)
        }
    }

    pub fn fail<T>(&mut self, diagnostic: Diagnostic) -> Option<T> {
        self.checker.fail(diagnostic)
    }

    pub fn text(&self, span: Span) -> &'a str {
        self.checker.sources.text(span)
    }

    pub fn add_local(&mut self, name: &str, ty: Option<Type>) {
        self.rust.get_or_insert_default().locals.push(Local {
            rust_name: spelling::local(name),
            ty,
            used: false,
            is_deferred: false,
        });
    }

    /// Runs `check` with the bound variables as Rust locals, and notes which of them it mentions.
    pub fn with_locals(
        &mut self,
        variables: &Variables,
        check: impl FnOnce(&mut Self) -> Code,
    ) -> Option<Code> {
        let mut bound: Vec<_> = variables.bound.iter().copied().collect();
        sorted::sort(&mut bound);
        let first = self.rust.as_ref()?.locals.len();
        for &id in &bound {
            let variable = &self.checker.program[id];
            self.add_local(&variable.name.clone(), Some(variable.ty));
            self.rust.as_mut()?.locals.last_mut()?.is_deferred = variables.deferred.contains(&id);
        }
        let mut code = check(self);
        let mut locals = self.rust.as_mut()?.locals.drain(first..);
        bound.retain(|_| locals.next().is_some_and(|local| local.used));
        code.variables = bound;
        Some(code)
    }

    /// The position of the innermost local that has this name in Rust.
    pub fn local_position(&self, rust_name: &str) -> Option<usize> {
        let locals = &self.rust.as_ref()?.locals;
        locals
            .iter()
            .rposition(|local| local.rust_name == rust_name)
    }

    /// Notes that the code mentions a name, and tells whether it is a local.
    pub fn mention(&mut self, rust_name: &str) -> bool {
        let position = self.local_position(rust_name);
        if let (Some(position), Some(rust)) = (position, &mut self.rust) {
            rust.locals[position].used = true;
        }
        position.is_some()
    }

    /// The type of a local, which Rust code may have hidden.
    pub fn likely_local_type(&self, name: &str) -> Option<Type> {
        self.rust.as_ref()?.locals[self.local_position(&spelling::local(name))?].ty
    }

    /// The type of a variable, or of a local that nothing hides.
    pub fn type_of_name(&self, name: &str) -> Option<Type> {
        match self.bound(name) {
            Some(variable) => Some(self.checker.program[variable].ty),
            None if self
                .rust
                .as_ref()?
                .declared
                .contains(&*spelling::local(name)) =>
            {
                None
            }
            None => self.likely_local_type(name),
        }
    }

    /// Whether this Rust code, or an item that it sees, may declare the name.
    pub fn is_declared_in_rust(&self, name: &str) -> bool {
        let scopes = &self.checker.scopes;
        let mut visible = scopes[self.module.0].modules.iter();
        self.rust.as_ref().is_some_and(|rust| {
            rust.declared.contains(name)
                || visible.any(|module| scopes[module.0].rust_names.contains(name))
        })
    }

    /// Whether rustc may know the name.
    pub fn is_rust_name(&self, name: &str) -> bool {
        let is_builtin = matches!(name, "self" | "Self" | "Some" | "None" | "Ok" | "Err");
        is_builtin && self.rust.is_some()
            || self.is_declared_in_rust(name)
            || self.is_declared_in_rust("*")
    }

    pub fn bound(&self, name: &str) -> Option<VariableId> {
        let &(variable, _) = self.variables.known.get(name)?;
        self.variables.bound.contains(&variable).then_some(variable)
    }

    /// An occurrence of a variable in a pattern.
    pub fn bind(&mut self, name: &Name, ty: Type) -> Option<VariableId> {
        let program = &mut self.checker.program;
        let &mut (variable, first) = self
            .variables
            .known
            .entry(name.text.clone())
            .or_insert_with(|| {
                program.variables.push(Variable {
                    name: name.text.clone(),
                    ty,
                });
                (VariableId(program.variables.len() - 1), name.span)
            });
        let first_type = program[variable].ty;
        if first_type != ty {
            return self.fail(
                Diagnostic::error(format!("the variable `{}` has two sorts", name.text))
                    .at(
                        name.span,
                        format!("`{}` here", self.checker.program.type_name(ty)),
                    )
                    .and(
                        first,
                        format!("`{}` here", self.checker.program.type_name(first_type)),
                    ),
            );
        }
        if !self.variables.negated {
            self.variables.bound.insert(variable);
        }
        Some(variable)
    }

    /// Counts a list variable, an anti-pattern or a disjunction.
    pub fn count_search(&mut self, span: Span) {
        self.variables.searches += 1;
        if self.variables.searches == MAX_SEARCHES + 1 {
            let message =
                format!("more than {MAX_SEARCHES} list variables, `!` and `||` in one rule or arm");
            let error = Diagnostic::error(message).at(span, "the limit is reached here");
            self.checker
                .report(error.help("match a part of the term in a rule of another operator"));
        }
    }

    /// Gives up on a pattern.
    pub fn abandon<T>(&mut self, pattern: &Expr) -> Option<T> {
        pattern.each_variable(&mut |name| {
            self.variables.broken.insert(name.text.clone());
        });
        None
    }

    pub fn require_type(&mut self, span: Span, found: Type, expected: Option<Type>) -> Option<()> {
        let Some(expected) = expected.filter(|&expected| expected != found) else {
            return Some(());
        };
        let advice = self.wrapping_advice(found, expected);
        let [expected, found] = [expected, found].map(|ty| self.checker.program.type_name(ty));
        let same_name =
            (expected == found).then_some("two modules each declare a sort of this name");
        self.fail(
            Diagnostic::error(format!("expected the sort `{expected}`, found `{found}`"))
                .at(span, format!("this has the sort `{found}`"))
                .maybe_help(same_name.or(advice)),
        )
    }

    /// The types of a constructor's arguments, if it is given as many as it takes.
    pub fn argument_types(
        &mut self,
        constructor: Constructor,
        name: &Name,
        given: usize,
        call: Span,
    ) -> Option<Vec<Type>> {
        let types = self.checker.program.argument_types(constructor);
        if types.len() == given {
            return Some(types);
        }
        let expected = count(types.len(), "argument");
        self.fail(
            Diagnostic::error(format!(
                "`{}` takes {expected}, but is given {given}",
                name.text
            ))
            .at(call, format!("expected {expected}"))
            .and(
                self.checker.program[constructor.operator()].span,
                "declared here",
            ),
        )
    }
}
