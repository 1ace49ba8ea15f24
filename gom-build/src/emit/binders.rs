//! Sorts of atoms, and what a sort that can hold them tells gom-rt.

use super::docs;
use super::scope::Scope;
use super::syntax::commas;
use super::writer::Writer;
use crate::model::{Arity, Constructor, ExternId, Family, Mark, SortId};

/// Declares a sort of atoms.
pub fn atom(scope: &Scope<'_>, id: ExternId, out: &mut Writer) {
    let (declared, alias) = (&scope.program[id], scope.alias(id));
    let (name, module) = (&declared.name, &scope.program[declared.module].name);
    let (marker, place) = (scope.names.marker(id), scope.location(declared.span));
    let own = format!("The atoms `{name}`, from {}.", docs::code_span(&place));
    docs::write(out, declared.doc.as_deref(), &own);
    out.verbatim(&format!("pub type {alias} = rt::Atom<{marker}>;"));
    out.verbatim(&format!("/// Tells [`{alias}`] from other atoms."));
    out.verbatim(&format!(
        "#[derive(Clone, Copy, Debug)]\npub enum {marker} {{}}"
    ));
    out.verbatim(&format!("rt::atom_sort!({marker} = {module:?}.{name:?});"));
    out.gap();
}

/// The first line of `sort!`, which starts with `names`.
pub fn head(scope: &Scope<'_>, sort: SortId, names: &str, out: &mut Writer) {
    let program = scope.program;
    if program[sort].atoms.is_empty() {
        return out.verbatim(&format!("{names};"));
    }
    let constructors = program.constructors_of(sort);
    let is_ordered = constructors.iter().any(|&built| program.sees_order(built));
    let patterns = constructors
        .iter()
        .filter(|_| !program[sort].binds.is_empty());
    let roles = commas(patterns.map(|&built| format!("&[{}]", roles(scope, built))));
    out.line(&format!(
        "{names}, HAS_ATOMS: rt::Binding::new({is_ordered}, &[{roles}]);"
    ));
}

fn roles(scope: &Scope<'_>, constructor: Constructor) -> String {
    let Arity::Fixed(slots) = &scope.program[constructor.operator()].arity else {
        return String::new();
    };
    commas(slots.iter().map(|slot| match slot.mark {
        None => "rt::Unmarked",
        Some(Mark::Inner) => "rt::Inner",
        Some(Mark::Outer | Mark::Neutral) => "rt::Outer",
    }))
}

/// What lets gom-rt substitute in the sort's terms, and instantiate its scopes.
pub fn traits(scope: &Scope<'_>, sort: SortId, out: &mut Writer) {
    let (program, ty) = (scope.program, scope.sort(sort));
    if program[sort].atoms.is_empty() {
        return;
    }
    out.verbatim(&format!("impl rt::Nominal for {ty} {{}}"));
    for &atom in &program[sort].binds {
        out.verbatim(&format!(
            "impl rt::Binds<{}> for {ty} {{}}",
            scope.alias(atom)
        ));
    }
    out.gap();
    let index = "::core::primitive::usize";
    for (atom, tag) in program.variables_of(sort) {
        let head = format!("impl rt::Variable<{}> for {ty}", scope.alias(atom));
        out.block(&head, &format!("const TAG: {index} = {tag};"));
        out.gap();
    }
    if let Some((slot, body)) = program.body_of(sort) {
        out.open(&format!("impl rt::HasBody for {ty}"));
        out.line(&format!("type Body = {};", scope.sort(body)));
        out.line(&format!("const SLOT: {index} = {slot};"));
        out.close();
        out.gap();
    }
}

/// Whether the sort's view owns the patterns that it opens, and so cannot be copied.
pub fn view_opens(scope: &Scope<'_>, sort: SortId) -> bool {
    let mut operators = scope.program[sort].operators.iter();
    operators.any(|&id| match &scope.program[id].arity {
        Arity::Fixed(slots) => slots.iter().any(|slot| slot.ty.family() == Family::Scope),
        Arity::Variadic(_) => false,
    })
}

/// Whether the module sees a sort of atoms, so that its Rust may want the methods on terms.
pub fn sees_atoms(scope: &Scope<'_>) -> bool {
    let (program, id) = (scope.program, scope.module.id);
    let seen = program[id].imports.iter().chain([&id]);
    seen.flat_map(|&module| &program[module].externs)
        .any(|&id| program[id].is_atom)
}
