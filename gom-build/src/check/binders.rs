//! Checks pattern sorts and scopes, and finds which sorts can hold which atoms.

use super::Checker;
use crate::diagnostic::Diagnostic;
use crate::model::{
    Arity, ExternId, MAX_SLOTS, Mark, ModuleId, Operator, OperatorId, SortId, Type,
};
use crate::source::Span;
use crate::syntax::ast::{self, Item, Name};

/// A node that can hold atoms keeps this many words about them.
const HIDDEN_SLOTS: usize = 2;

/// A slot, or the elements of a list.
struct Place {
    ty: Type,
    mark: Option<Mark>,
    span: Span,
    is_element: bool,
}

impl<'a> Checker<'a> {
    pub(super) fn check_binders(&mut self) {
        let mut is_sound = true;
        for module in self.program.module_ids() {
            is_sound &= self.declare_patterns(module);
        }
        self.find_atoms();
        for module in self.program.module_ids().filter(|_| is_sound) {
            for item in &self.units[module.0].syntax.items {
                let operators = match item {
                    Item::Sort(_, operators, _) => &operators[..],
                    Item::Production(operator, _) => std::slice::from_ref(operator),
                    _ => &[],
                };
                operators
                    .iter()
                    .for_each(|written| self.check_places(written));
            }
        }
    }

    /// False if some name after `binds` is wrong.
    fn declare_patterns(&mut self, module: ModuleId) -> bool {
        let mut is_sound = true;
        for item in &self.units[module.0].syntax.items {
            let Item::Sort(name, _, binds) = item else {
                continue;
            };
            for bound in binds {
                match (
                    self.own_sort(module, &name.text),
                    self.atom_named(module, bound),
                ) {
                    (Some(sort), Some(atom)) if self.program[sort].binds.contains(&atom) => {
                        let message = format!("`{}` binds `{}` already", name.text, bound.text);
                        self.report(
                            Diagnostic::warning(message).at(bound.span, "named again here"),
                        );
                    }
                    (Some(sort), Some(atom)) => self.program[sort].binds.push(atom),
                    _ => is_sound = false,
                }
            }
        }
        is_sound
    }

    fn atom_named(&mut self, module: ModuleId, name: &Name) -> Option<ExternId> {
        let ty = self.find_type(module, name)?;
        self.program.as_atom(ty).or_else(|| {
            self.fail(
                Diagnostic::error(format!("`{}` is not a sort of atoms", name.text))
                    .at(name.span, "only atoms can be bound")
                    .help("declare the names of variables with `atom Name`, and bind those"),
            )
        })
    }

    fn find_atoms(&mut self) {
        let program = &mut self.program;
        let (mut holders, mut pending) = (vec![Vec::new(); program.sorts.len()], Vec::new());
        for sort in program.sort_ids() {
            pending.extend(program[sort].binds.iter().map(|&atom| (sort, atom)));
            let constructors = program.constructors_of(sort).into_iter();
            for ty in constructors.flat_map(|constructor| program.argument_types(constructor)) {
                match program.innermost(ty) {
                    Type::Sort(held) => holders[held.0].push(sort),
                    other => pending.extend(program.as_atom(other).map(|atom| (sort, atom))),
                }
            }
        }
        while let Some((sort, atom)) = pending.pop() {
            if program[sort].atoms.insert(atom) {
                pending.extend(holders[sort.0].iter().map(|&holder| (holder, atom)));
            }
        }
    }

    fn check_places(&mut self, written: &'a ast::Operator) {
        let is_written = |id: &OperatorId| self.program[*id].span == written.span;
        let found = self.operators_named(&written.name.text).find(is_written);
        let Some(id) = found.filter(|id| !self.facts[id.0].broken) else {
            return;
        };
        let sort = self.program[id].sort;
        let places: Vec<_> = match (&self.program[id].arity, &written.arity) {
            (Arity::Fixed(slots), ast::Arity::Fixed(written)) => (slots.iter().zip(written))
                .map(|(slot, written)| Place {
                    ty: slot.ty,
                    mark: slot.mark,
                    span: written.name.span.to(written.ty.name.span),
                    is_element: false,
                })
                .collect(),
            (&Arity::Variadic(ty), ast::Arity::Variadic(written)) => vec![Place {
                ty,
                mark: None,
                span: written.name.span,
                is_element: true,
            }],
            _ => unreachable!("the operator has the arity that was written"),
        };
        let most = MAX_SLOTS - HIDDEN_SLOTS;
        if let Some(extra) = places
            .get(most)
            .filter(|_| !self.program[sort].atoms.is_empty())
        {
            let message = format!("an operator whose sort can hold atoms has at most {most} slots");
            self.report(Diagnostic::error(message).at(extra.span, "one too many"));
        }
        for place in &places {
            let error = self
                .scope_error(place)
                .or_else(|| self.place_error(sort, place));
            self.diagnostics.extend(error);
        }
    }

    fn binds_of(&self, ty: Type) -> &[ExternId] {
        match self.program.innermost(ty) {
            Type::Sort(sort) => &self.program[sort].binds,
            _ => &[],
        }
    }

    fn scope_error(&self, place: &Place) -> Option<Diagnostic> {
        let name = self.program.type_name(self.program.innermost(place.ty));
        (self.program.is_scoped(place.ty) && self.binds_of(place.ty).is_empty()).then(|| {
            Diagnostic::error(format!(
                "`{name}` is not a pattern sort, so it opens no scope"
            ))
            .at(place.span, "this binds nothing")
            .help("a scope holds a sort like `Abs binds Name = abs(name:Name, inner body:Term)`")
        })
    }

    fn place_error(&self, id: SortId, place: &Place) -> Option<Diagnostic> {
        let (program, sort) = (&self.program, &self.program[id]);
        let (owner, ty) = (&sort.name, program.type_name(place.ty));
        match place.mark {
            Some(mark) if sort.binds.is_empty() => Some(
                Diagnostic::error(format!(
                    "`{}` stands outside a pattern sort",
                    mark.keyword()
                ))
                .at(
                    place.span,
                    format!("this slot is marked `{}`", mark.keyword()),
                )
                .and(sort.span, "this sort binds nothing")
                .help(format!(
                    "a pattern sort is declared as `{owner} binds Name = ...`"
                )),
            ),
            Some(Mark::Neutral) => {
                let held = program.atoms_in(place.ty);
                let atom = &program[*sort.binds.iter().find(|atom| held.contains(atom))?].name;
                let message =
                    format!("a `neutral` slot can hold a `{atom}`, which `{owner}` binds");
                Some(
                    Diagnostic::error(message)
                        .at(place.span, format!("a `{ty}` can hold one"))
                        .help("mark it `inner` to see the pattern's names, or `outer` not to"),
                )
            }
            None if !sort.binds.is_empty() => self.unmarked_error(id, place),
            _ => None,
        }
    }

    /// In a pattern sort, what has no mark is a binding name, a nested pattern or a builtin.
    fn unmarked_error(&self, id: SortId, place: &Place) -> Option<Diagnostic> {
        let (program, sort) = (&self.program, &self.program[id]);
        let (owner, held) = (&sort.name, program.innermost(place.ty));
        let advice = match place.is_element {
            true => {
                "put each element in a slot of a pattern sort, marked `inner`, `outer` or `neutral`"
            }
            false => {
                "mark it `inner` to see the pattern's names, `outer` not to, or `neutral` if it holds none"
            }
        };
        let (atom, nested) = (program.as_atom(held), self.binds_of(held));
        if program.is_scoped(place.ty) || matches!(held, Type::Sort(_)) && nested.is_empty() {
            let ty = program.type_name(place.ty);
            let message = format!("the pattern sort `{owner}` holds a `{ty}` with no mark");
            let error = Diagnostic::error(message).at(place.span, "neither a name nor a pattern");
            return Some(error.help(advice));
        }
        let unbound = atom
            .iter()
            .chain(nested)
            .find(|atom| !sort.binds.contains(atom))?;
        let name = &program[*unbound].name;
        Some(
            Diagnostic::error(format!("`{owner}` does not bind `{name}`"))
                .at(
                    place.span,
                    format!("with no mark, this would bind a `{name}`"),
                )
                .and(sort.span, format!("`{name}` is not among its atoms"))
                .help(format!("add `{name}` after `binds`, or else {advice}")),
        )
    }
}

/// Binders are numbered by their place in the pattern, so that must not depend on their names.
pub fn sorted_pattern(operator: &Operator, claim: Span) -> Diagnostic {
    Diagnostic::error(format!(
        "the pattern `{}` cannot be commutative",
        operator.name
    ))
    .at(claim, "this would order the binders by their names")
    .and(operator.span, "an operator of a pattern sort")
    .note("renaming a bound variable would then give another term")
}
