//! Declares the modules, their sorts and their operators.

use std::collections::HashMap;

use super::{Checker, Facts, Scope};
use crate::diagnostic::Diagnostic;
use crate::model::{
    Algebra, Arity, Builtin, Extern, ExternId, MAX_CONSTRUCTORS, MAX_SLOTS, Module, ModuleId,
    Operator, OperatorId, Slot, Sort, SortId, Steps, Type,
};
use crate::syntax::ast::{self, Item, Name};

/// Each `?` and `*` is a level of rustc's search for traits, which has a limit.
const MAX_WRAPPERS: usize = 16;

impl<'a> Checker<'a> {
    pub(super) fn declare_signatures(&mut self) {
        for module in (0..self.units.len()).map(ModuleId) {
            self.declare_module(module);
        }
        for module in self.program.module_ids() {
            self.declare_operators(module);
        }
        for sort in self.program.sort_ids() {
            self.check_size(sort);
        }
    }

    fn doc(&self, module: ModuleId, name: &Name) -> Option<String> {
        let syntax = &self.units[module.0].syntax;
        let is_included = name.span.file != syntax.name.span.file;
        let doc = syntax.docs.get(&name.span.start);
        doc.filter(|doc| !doc.is_empty() && !is_included).cloned()
    }

    fn declare_module(&mut self, module: ModuleId) {
        let unit = &self.units[module.0];
        self.scopes.push(self.scope_of(module));
        self.program.modules.push(Module {
            name: unit.syntax.name.text.clone(),
            doc: self.doc(module, &unit.syntax.name),
            span: unit.syntax.name.span,
            external_path: unit.external_path.clone(),
            sorts: Vec::new(),
            externs: Vec::new(),
            imports: Vec::new(),
            items: Vec::new(),
            declared: Default::default(),
            is_located: false,
        });
        for item in &unit.syntax.items {
            match item {
                Item::Sorts(names) => names
                    .iter()
                    .for_each(|name| self.declare_sort(module, name)),
                Item::Sort(name, ..) => self.declare_sort(module, name),
                _ => {}
            }
        }
        for item in &unit.syntax.items {
            match item {
                Item::Extern(syntax) => self.declare_extern(module, &syntax.name, Some(syntax)),
                Item::Atom(name) => self.declare_extern(module, name, None),
                _ => {}
            }
        }
    }

    /// A sort of atoms has no `syntax` but its name.
    fn declare_extern(&mut self, module: ModuleId, name: &'a Name, syntax: Option<&ast::Extern>) {
        let label = syntax.map_or("a sort of atoms here", |_| "an `extern` type here");
        if let Some(other) = self.own_type(module, &name.text) {
            return self.report(
                Diagnostic::error(format!("the type `{}` is declared twice", name.text))
                    .at(name.span, label)
                    .and(self.declaration_of(other).1, "also declared here"),
            );
        }
        let id = ExternId(self.program.externs.len());
        self.program.externs.push(Extern {
            name: name.text.clone(),
            doc: self.doc(module, name),
            span: name.span,
            module,
            rust: syntax
                .map_or("", |syntax| self.sources.text(syntax.rust))
                .to_owned(),
            is_opaque: syntax.is_some_and(|syntax| syntax.is_opaque),
            is_atom: syntax.is_none(),
        });
        self.program[module].externs.push(id);
        self.externs.entry(&name.text).or_default().push(id);
    }

    fn scope_of(&self, module: ModuleId) -> Scope<'a> {
        let mut scope = Scope::default();
        let mut pending = vec![module];
        while let Some(next) = pending.pop() {
            if scope.modules.insert(next) {
                let unit = &self.units[next.0];
                pending.extend(&unit.imports);
                scope.builtins.extend(&unit.builtins);
                scope.incomplete |= unit.incomplete;
            }
        }
        scope
    }

    fn declare_sort(&mut self, module: ModuleId, name: &'a Name) {
        // A module that does not import `String` may have a sort of its own by that name.
        let is_builtin = Builtin::importable(&name.text).is_some_and(|builtin| {
            self.units[module.0].builtins.contains(&builtin)
                || name.text.starts_with(char::is_lowercase)
        });
        if is_builtin {
            return self.report(builtin_codomain(name));
        }
        let doc = self.doc(module, name);
        if let Some(sort) = self.own_sort(module, &name.text) {
            let sort = &mut self.program[sort];
            let pieces = sort.doc.take().into_iter().chain(doc);
            sort.doc = pieces.reduce(|first, second| format!("{first}\n\n{second}"));
            return;
        }
        let id = SortId(self.program.sorts.len());
        self.program.sorts.push(Sort {
            name: name.text.clone(),
            doc,
            span: name.span,
            module,
            operators: Vec::new(),
            binds: Vec::new(),
            atoms: Default::default(),
            methods: Vec::new(),
            traits: Vec::new(),
            attributes: Vec::new(),
        });
        self.program[module].sorts.push(id);
        self.sorts.entry(&name.text).or_default().push(id);
    }

    fn declare_operators(&mut self, module: ModuleId) {
        for item in &self.units[module.0].syntax.items {
            let (sort, operators) = match item {
                Item::Sort(name, operators, _) => {
                    (self.own_sort(module, &name.text), &operators[..])
                }
                Item::Production(operator, name) => {
                    (self.codomain(module, name), std::slice::from_ref(operator))
                }
                _ => continue,
            };
            for operator in operators {
                let Some(sort) = sort else {
                    // Known by name alone, so that its uses are not reported too.
                    self.operators.entry(&operator.name.text).or_default();
                    continue;
                };
                let mut facts = Facts {
                    production: matches!(item, Item::Production(..)),
                    ..Facts::default()
                };
                let arity = self.arity(sort, operator, &mut facts);
                self.declare_operator(sort, operator, arity, facts);
            }
        }
    }

    fn codomain(&mut self, module: ModuleId, name: &Name) -> Option<SortId> {
        match self.find_type(module, name)? {
            Type::Builtin(_) | Type::Wrapped(..) => self.fail(builtin_codomain(name)),
            Type::Extern(id) => self.fail(
                Diagnostic::error(format!(
                    "the {} `{}` takes no operators",
                    ["`extern` type", "sort of atoms"][usize::from(self.program[id].is_atom)],
                    name.text
                ))
                .at(name.span, "not a sort")
                .and(self.program[id].span, "declared here"),
            ),
            Type::Sort(sort) if self.program[sort].module == module => Some(sort),
            Type::Sort(sort) => self.fail(
                Diagnostic::error(format!(
                    "the imported sort `{}` takes no new operators",
                    name.text
                ))
                .at(name.span, "not a sort of this module")
                .and(self.program[sort].span, "declared here"),
            ),
        }
    }

    fn declare_operator(
        &mut self,
        sort: SortId,
        syntax: &'a ast::Operator,
        arity: Arity,
        facts: Facts,
    ) {
        let module = self.program[sort].module;
        let name = &syntax.name;
        let is_sibling = |&other: &OperatorId| self.program[other].sort == sort;
        let first = self.operators_named(&name.text).find(is_sibling);
        if let Some(first) = first {
            self.facts[first.0].broken = true;
            return self.report(
                Diagnostic::error(format!("the operator `{}` is declared twice", name.text))
                    .at(name.span, "declared again here")
                    .and(self.program[first].span, "first declared here"),
            );
        }
        let id = OperatorId(self.program.operators.len());
        self.program.operators.push(Operator {
            name: name.text.clone(),
            doc: self.doc(module, name),
            span: syntax.span,
            sort,
            arity,
            make: Steps::default(),
            make_empty: Steps::default(),
            algebra: Algebra::default(),
        });
        self.facts.push(facts);
        self.program[sort].operators.push(id);
        self.operators.entry(&name.text).or_default().push(id);
    }

    fn arity(&mut self, sort: SortId, operator: &'a ast::Operator, facts: &mut Facts) -> Arity {
        let module = self.program[sort].module;
        let written = match &operator.arity {
            ast::Arity::Fixed(slots) => slots,
            ast::Arity::Variadic(element) => {
                let element = self.slot_type(module, element);
                facts.broken = element.is_none();
                return Arity::Variadic(element.unwrap_or(Type::Sort(sort)));
            }
        };
        if let Some(extra) = written.get(MAX_SLOTS) {
            let message = format!("`{}` has more than {MAX_SLOTS} slots", operator.name.text);
            self.report(Diagnostic::error(message).at(extra.name.span, "one too many"));
        }
        let mut seen = HashMap::new();
        let mut slots = Vec::new();
        for slot in written {
            let name = &slot.name;
            let ty = self.slot_type(module, &slot.ty);
            facts.broken |= ty.is_none();
            if let Some(first) = seen.insert(&name.text, name.span) {
                let message = format!(
                    "`{}` has two slots named `{}`",
                    operator.name.text, name.text
                );
                let error = Diagnostic::error(message).at(name.span, "the second");
                self.report(error.and(first, "the first"));
            }
            slots.push(Slot {
                name: name.text.clone(),
                ty: ty.unwrap_or(Type::Sort(sort)),
                mark: slot.mark,
            });
        }
        Arity::Fixed(slots)
    }

    fn slot_type(&mut self, module: ModuleId, written: &ast::Type) -> Option<Type> {
        let name = &written.name;
        let innermost = match (self.own_type(module, &name.text), written.fallback) {
            (None, Some(builtin)) => Type::Builtin(builtin),
            _ => self.find_type(module, name)?,
        };
        if written.wrappers.len() > MAX_WRAPPERS {
            let message = format!("a type has at most {MAX_WRAPPERS} `?` and `*`");
            return self.fail(Diagnostic::error(message).at(name.span, "this has more"));
        }
        let wrappers = written.wrappers.iter();
        Some(wrappers.fold(innermost, |ty, &wrapper| self.program.wrap(ty, wrapper)))
    }

    fn check_size(&mut self, sort: SortId) {
        if self.program.constructors_of(sort).len() > MAX_CONSTRUCTORS {
            let sort = &self.program[sort];
            let message = format!("`{}` has more than {MAX_CONSTRUCTORS} operators", sort.name);
            let error = Diagnostic::error(message).at(sort.span, "too large");
            self.report(error.note("a variadic operator counts as two"));
        }
    }
}

fn builtin_codomain(name: &Name) -> Diagnostic {
    Diagnostic::error(format!(
        "the builtin sort `{}` takes no new operators",
        name.text
    ))
    .at(name.span, "this sort is builtin")
    .help("declare a sort of your own, with a slot that holds the builtin")
}
