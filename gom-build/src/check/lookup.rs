//! What a name means in a module, and what was probably meant when it means nothing.

use super::Checker;
use crate::diagnostic::{Diagnostic, MAX_SHOWN, did_you_mean};
use crate::model::{Arity, Builtin, Constructor, ModuleId, OperatorId, SortId, Type};
use crate::source::Span;
use crate::syntax::ast::{self, Name};

/// What a name before parentheses stands for.
#[derive(Clone, Copy)]
pub(super) enum Callee {
    /// An operator of fixed arity, or a list's `Consop` or `Emptyop`.
    Node(Constructor),
    /// A variadic operator, with the type of its elements.
    List(OperatorId, Type),
}

impl Callee {
    pub fn operator(self) -> OperatorId {
        match self {
            Self::Node(constructor) => constructor.operator(),
            Self::List(operator, _) => operator,
        }
    }
}

impl Checker<'_> {
    pub(super) fn module_of(&self, operator: OperatorId) -> ModuleId {
        self.program[self.program[operator].sort].module
    }

    pub(super) fn type_of(&self, operator: OperatorId) -> Type {
        Type::Sort(self.program[operator].sort)
    }

    fn sees(&self, module: ModuleId, other: ModuleId) -> bool {
        self.scopes[module.0].modules.contains(&other)
    }

    fn sorts_named(&self, name: &str) -> impl Iterator<Item = SortId> {
        self.sorts.get(name).into_iter().flatten().copied()
    }

    /// The sorts and `extern` types of this name, in any module.
    fn types_named(&self, name: &str) -> impl Iterator<Item = Type> {
        let externs = self.externs.get(name).into_iter().flatten();
        (self.sorts_named(name).map(Type::Sort)).chain(externs.map(|&id| Type::Extern(id)))
    }

    /// Where a sort or an `extern` type is declared.
    pub(super) fn declaration_of(&self, ty: Type) -> (ModuleId, Span) {
        match ty {
            Type::Sort(id) => (self.program[id].module, self.program[id].span),
            Type::Extern(id) => (self.program[id].module, self.program[id].span),
            Type::Builtin(_) | Type::Wrapped(..) => unreachable!("no module declares it"),
        }
    }

    pub(super) fn own_type(&self, module: ModuleId, name: &str) -> Option<Type> {
        (self.types_named(name)).find(|&ty| self.declaration_of(ty).0 == module)
    }

    /// Whether any module could mean a type by this name.
    pub(super) fn is_type_name(&self, name: &str) -> bool {
        self.types_named(name).next().is_some() || Builtin::importable(name).is_some()
    }

    /// The operators called `op`, or `Sort.op`, in any module.
    pub(super) fn operators_named(&self, name: &str) -> impl Iterator<Item = OperatorId> {
        let (sort, name) = split_qualifier(name);
        let is_of_sort = move |id: &OperatorId| {
            sort.is_none_or(|sort| self.program[self.program[*id].sort].name == sort)
        };
        let all = self.operators.get(name).into_iter().flatten();
        all.copied().filter(is_of_sort)
    }

    /// The name of a hook's target, with its sort if that is written.
    pub(super) fn target_name(&self, module: ModuleId, hook: &ast::Hook) -> Name {
        let sort = hook.qualifier.as_ref().filter(|sort| {
            matches!(hook.scope, None | Some(ast::Scope::Operator))
                && self.own_sort(module, &sort.text).is_some()
                && self.own_operator(module, &hook.target.text).is_some()
        });
        sort.map_or_else(|| hook.target.clone(), |sort| hook.target.qualified(sort))
    }

    pub(super) fn own_sort(&self, module: ModuleId, name: &str) -> Option<SortId> {
        self.sorts_named(name)
            .find(|&sort| self.program[sort].module == module)
    }

    pub(super) fn own_operator(&self, module: ModuleId, name: &str) -> Option<OperatorId> {
        self.operators_named(name)
            .find(|&id| self.module_of(id) == module)
    }

    /// Whether an error that was already reported may be why the name is unknown.
    fn may_be_lost(&self, module: ModuleId, name: &str) -> bool {
        let scope = &self.scopes[module.0];
        let lost_in = |other: &ModuleId| self.units[other.0].syntax.lost_names.contains(name);
        scope.incomplete || scope.modules.iter().any(lost_in)
    }

    /// A module's own type hides an imported builtin, which hides an imported type, which hides one
    /// of Rust's numbers.
    pub(super) fn find_type(&mut self, module: ModuleId, name: &Name) -> Option<Type> {
        if let Some(own) = self.own_type(module, &name.text) {
            return Some(own);
        }
        let builtin = Builtin::importable(&name.text);
        if let Some(builtin) = builtin.filter(|b| self.scopes[module.0].builtins.contains(b)) {
            return Some(Type::Builtin(builtin));
        }
        let visible = |&ty: &Type| self.sees(module, self.declaration_of(ty).0);
        let visible: Vec<_> = self.types_named(&name.text).filter(visible).collect();
        match visible[..] {
            [ty] => Some(ty),
            [first, second, ..] => {
                let places = [first, second].map(|ty| self.declaration_of(ty).1);
                self.fail(ambiguous("sort", name, places))
            }
            [] => self.inherit_type(module, name).or_else(|| {
                if let Some(number) = Builtin::rust_named(&name.text) {
                    return Some(Type::Builtin(number));
                }
                let is_lost = self.may_be_lost(module, &name.text);
                match builtin {
                    Some(_) if !self.may_be_lost(module, "imports") => self.fail(
                        Diagnostic::error(format!(
                            "the builtin sort `{}` is not imported",
                            name.text
                        ))
                        .at(name.span, "used here")
                        .help(format!("add `{}` to the module's `imports`", name.text)),
                    ),
                    None if !is_lost => self.fail(self.unknown_sort(module, name)),
                    _ => None,
                }
            }),
        }
    }

    /// Java Gom lets a module use what only its importers import, so that gets just a warning.
    fn inherit_type(&mut self, module: ModuleId, name: &Name) -> Option<Type> {
        let mut importers = self
            .scopes
            .iter()
            .filter(|scope| scope.modules.contains(&module));
        let (ty, import) = importers.find_map(|scope| {
            if let Some(builtin) =
                Builtin::importable(&name.text).filter(|b| scope.builtins.contains(b))
            {
                return Some((Type::Builtin(builtin), builtin.name()));
            }
            let sort = self
                .sorts_named(&name.text)
                .find(|&sort| scope.modules.contains(&self.program[sort].module))?;
            Some((
                Type::Sort(sort),
                &*self.program[self.program[sort].module].name,
            ))
        })?;
        self.report(
            Diagnostic::warning(format!("this module does not import `{import}`"))
                .at(
                    name.span,
                    "known only through a module that imports this one",
                )
                .help(format!("add `{import}` to the module's `imports`")),
        );
        match ty {
            Type::Builtin(builtin) => _ = self.scopes[module.0].builtins.insert(builtin),
            _ => self.import(module, self.declaration_of(ty).0),
        }
        Some(ty)
    }

    /// Makes a module and its importers see another, with all that it sees.
    fn import(&mut self, module: ModuleId, other: ModuleId) {
        let added = self.scopes[other.0].modules.clone();
        for scope in self
            .scopes
            .iter_mut()
            .filter(|scope| scope.modules.contains(&module))
        {
            scope.modules.extend(added.iter().copied());
        }
    }

    fn unknown_sort(&self, module: ModuleId, name: &Name) -> Diagnostic {
        let elsewhere = self.types_named(&name.text).next();
        let import = elsewhere.map(|ty| self.import_advice(self.declaration_of(ty).0));
        let builtin = || {
            let builtin = match &*name.text {
                "Integer" => Builtin::Int,
                "str" => Builtin::String,
                _ => return None,
            };
            Some(format!("Gom calls this builtin `{}`", builtin.name()))
        };
        let is_included = name.span.file != self.program[module].span.file;
        let declare = is_included.then(|| {
            let (module, name) = (&self.program[module].name, &name.text);
            format!("declare it in `{module}`, as a sort or as `extern {name} = rust::Type`")
        });
        let similar = || {
            let sorts = self
                .program
                .sorts
                .iter()
                .filter(|sort| self.sees(module, sort.module));
            let builtins = Builtin::ALL.iter().map(|builtin| builtin.name());
            self.suggest(
                &name.text,
                sorts
                    .map(|sort| &*sort.name)
                    .chain(self.program.externs.iter().map(|declared| &*declared.name))
                    .chain(builtins.map(|b| b as &str)),
            )
        };
        Diagnostic::error(format!("unknown sort `{}`", name.text))
            .at(name.span, "not declared in this module or its imports")
            .maybe_help(import.or_else(builtin).or_else(similar).or(declare))
    }

    /// Looking is linear in the size of the signature, so it stops once errors are past showing.
    pub(super) fn suggest<'n>(
        &self,
        name: &str,
        known: impl Iterator<Item = &'n str>,
    ) -> Option<String> {
        (self.diagnostics.len() <= MAX_SHOWN).then(|| did_you_mean(name, known))?
    }

    fn import_advice(&self, module: ModuleId) -> String {
        let name = &self.program[module].name;
        format!("`{name}` declares it: add `{name}` to the module's `imports`")
    }

    /// Everything that the name can stand for in the module.
    pub(super) fn callees(&self, module: ModuleId, name: &str) -> Vec<Callee> {
        let (sort, bare) = split_qualifier(name);
        let named = |name| {
            let visible = self
                .operators_named(name)
                .filter(move |&id| {
                    sort.is_none_or(|sort| self.program[self.program[id].sort].name == sort)
                })
                .filter(|&id| self.sees(module, self.module_of(id)));
            visible.map(|id| match self.program[id].arity {
                Arity::Fixed(_) => Callee::Node(Constructor::Fixed(id)),
                Arity::Variadic(element) => Callee::List(id, element),
            })
        };
        let declared: Vec<_> = named(bare).collect();
        let (list, part): (_, fn(OperatorId) -> Constructor) =
            match (bare.strip_prefix("Cons"), bare.strip_prefix("Empty")) {
                (Some(list), _) if declared.is_empty() => (list, Constructor::Cons),
                (_, Some(list)) if declared.is_empty() => (list, Constructor::Empty),
                _ => return declared,
            };
        let lists = named(list).filter(|callee| matches!(callee, Callee::List(..)));
        lists
            .map(|list| Callee::Node(part(list.operator())))
            .collect()
    }

    /// Among operators of one name, that of the expected sort is meant, or else the module's own.
    pub(super) fn find_callee(
        &mut self,
        module: ModuleId,
        name: &Name,
        expected: Option<Type>,
    ) -> Option<Callee> {
        let all = self.callees(module, &name.text);
        let fitting = all
            .iter()
            .find(|c| Some(self.type_of(c.operator())) == expected);
        let mut own = all
            .iter()
            .filter(|c| self.module_of(c.operator()) == module);
        let callee = match (fitting.or_else(|| own.next()), &all[..]) {
            (Some(&first), _) if fitting.is_none() && own.clone().next().is_some() => {
                let error = self.overloaded(name, [first, *own.next()?]);
                return self.fail(error);
            }
            (Some(&callee), _) | (None, &[callee]) => callee,
            (None, &[first, second, ..])
                if self.module_of(first.operator()) == self.module_of(second.operator()) =>
            {
                return self.fail(self.overloaded(name, [first, second]));
            }
            (None, [first, second, ..]) => {
                let places = [first, second].map(|callee| self.program[callee.operator()].span);
                return self.fail(ambiguous("operator", name, places));
            }
            (None, []) => {
                let has_no_sort = self.operators.get(&*name.text).is_some_and(Vec::is_empty);
                if !has_no_sort && !self.may_be_lost(module, &name.text) {
                    self.report(self.unknown_operator(module, name));
                }
                return None;
            }
        };
        (!self.facts[callee.operator().0].broken).then_some(callee)
    }

    /// Whether the module has several operators of this name.
    pub(super) fn is_overloaded(&self, module: ModuleId, name: &str) -> bool {
        let mut own = self
            .operators_named(name)
            .filter(|&id| self.module_of(id) == module);
        own.nth(1).is_some()
    }

    fn overloaded(&self, name: &Name, callees: [Callee; 2]) -> Diagnostic {
        let [first, second] = callees.map(|callee| &self.program[callee.operator()]);
        let [one, other] = [first, second].map(|operator| &self.program[operator.sort].name);
        let text = &name.text;
        Diagnostic::error(format!("the operator `{text}` is ambiguous"))
            .at(name.span, "nothing here says of which sort")
            .and(first.span, format!("of `{one}`"))
            .and(second.span, format!("or of `{other}`"))
            .help(format!("write `{one}.{text}` or `{other}.{text}`"))
    }

    fn unknown_operator(&self, module: ModuleId, name: &Name) -> Diagnostic {
        if let (Some(sort), bare) = split_qualifier(&name.text) {
            let known = self.callees(module, bare).first().map(|callee| {
                let sort = self.program.type_name(self.type_of(callee.operator()));
                format!("did you mean `{sort}.{bare}`?")
            });
            return Diagnostic::error(format!("no sort `{sort}` has an operator `{bare}`"))
                .at(name.span, "not declared in this module or its imports")
                .maybe_help(known);
        }
        let elsewhere = self.operators_named(&name.text).next();
        let import = elsewhere.map(|id| self.import_advice(self.module_of(id)));
        let similar = || {
            let visible = self
                .program
                .operator_ids()
                .filter(|&id| self.sees(module, self.module_of(id)));
            self.suggest(&name.text, visible.map(|id| &*self.program[id].name))
        };
        Diagnostic::error(format!("unknown operator `{}`", name.text))
            .at(name.span, "not declared in this module or its imports")
            .maybe_help(import.or_else(similar))
    }

    /// The sorts in which the module sees a constant of this name.
    pub(super) fn constant_types(&self, module: ModuleId, name: &str) -> Vec<Type> {
        let constants = self.callees(module, name).into_iter().filter(|&callee| {
            matches!(callee, Callee::Node(node) if self.program.argument_types(node).is_empty())
        });
        constants
            .map(|callee| self.type_of(callee.operator()))
            .collect()
    }

    /// Refuses to give a step to another module's operator.
    pub(super) fn require_own(
        &mut self,
        module: ModuleId,
        operator: OperatorId,
        span: Span,
        what: &str,
    ) -> Option<()> {
        let owner = self.module_of(operator);
        if owner == module {
            return Some(());
        }
        let (operator, owner) = (&self.program[operator], &self.program[owner].name);
        self.fail(
            Diagnostic::error(format!("{what} the imported operator `{}`", operator.name))
                .at(span, format!("this belongs to `{owner}`"))
                .and(operator.span, "declared here")
                .note("only an operator's own module decides its canonical forms"),
        )
    }
}

fn ambiguous(what: &str, name: &Name, [first, second]: [Span; 2]) -> Diagnostic {
    Diagnostic::error(format!("the {what} `{}` is ambiguous", name.text))
        .at(name.span, "two imported modules declare it")
        .and(first, "it could be this one")
        .and(second, "or this one")
}

fn split_qualifier(name: &str) -> (Option<&str>, &str) {
    (name.split_once('.')).map_or((None, name), |(sort, bare)| (Some(sort), bare))
}
