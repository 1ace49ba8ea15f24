//! The view of a located term, which is made from that of the plain one.

use super::{is_located, place_type};
use crate::emit::scope::Scope;
use crate::emit::syntax::commas;
use crate::emit::writer::Writer;
use crate::emit::{constructor, docs, sort};
use crate::model::{Arity, Constructor, Family, OperatorId, SortId, Type, Wrapper};

pub fn emit(scope: &Scope<'_>, id: SortId, out: &mut Writer) {
    let (ty, view, p) = (
        scope.sort(id),
        &scope.names.sort(id).view,
        place_type(scope),
    );
    let operators = &scope.program[id].operators;
    let fields = || operators.iter().flat_map(|&id| fields(scope, id));
    let has_places = fields().any(|(_, ty)| is_located(scope, ty));
    let parameters = if has_places {
        declaration(scope, id, out);
        format!("<'a, {p}>")
    } else {
        out.verbatim(&format!("pub use super::{view};"));
        sort::view_lifetime(scope, id).to_owned()
    };
    out.gap();
    out.open(&format!("impl rt::located::Locatable for {ty}"));
    out.line(&format!("type View<'a, {p}: 'a> = {view}{parameters};"));
    out.gap();
    let term = format!("_term: rt::LocatedRef<'_, Self, {p}>");
    out.open(&format!(
        "fn located_view<{p}>({term}) -> Self::View<'_, {p}>"
    ));
    if has_places {
        out.line("let mut _parts = rt::located::Parts::of(_term);");
        out.open("match _term.term().view()");
        operators.iter().for_each(|&id| arm(scope, view, id, out));
        out.close();
    } else {
        out.line("_term.term().view()");
    }
    out.close();
    out.close();
    out.gap();
}

/// The slots, or the elements.
fn fields<'a>(scope: &Scope<'a>, id: OperatorId) -> Vec<(&'a str, Type)> {
    match scope.program[id].arity {
        Arity::Fixed(_) => scope.slots(Constructor::Fixed(id)),
        Arity::Variadic(element) => vec![("elements", element)],
    }
}

fn lent(scope: &Scope<'_>, ty: Type) -> String {
    match ty {
        _ if !is_located(scope, ty) => scope.exposed(ty, "'a "),
        Type::Wrapped(Wrapper::Option, inner) => scope.option(&lent(scope, scope.program[inner])),
        Type::Wrapped(Wrapper::Scope, inner) => {
            let pattern = scope.stored(scope.program[inner]);
            format!("rt::LocatedScope<'a, {pattern}, {}>", place_type(scope))
        }
        Type::Wrapped(Wrapper::Sequence, inner) => list(scope, scope.program[inner]),
        _ => format!(
            "rt::LocatedRef<'a, {}, {}>",
            scope.stored(ty),
            place_type(scope)
        ),
    }
}

fn list(scope: &Scope<'_>, element: Type) -> String {
    let (listed, p) = (sort::listed(scope, element), place_type(scope));
    match is_located(scope, element) {
        true => format!("rt::LocatedList<'a, {listed}, {p}>"),
        false => format!("rt::List<'a, {listed}>"),
    }
}

fn declaration(scope: &Scope<'_>, sort: SortId, out: &mut Writer) {
    let (name, view) = (&scope.program[sort].name, &scope.names.sort(sort).view);
    let p = place_type(scope);
    out.verbatim(&format!(
        "/// The operator and the slots of a located `{name}`."
    ));
    out.verbatim("#[derive(Debug, PartialEq)]");
    out.open(&format!("pub enum {view}<'a, {p}>"));
    for &id in &scope.program[sort].operators {
        let (operator, variant) = (&scope.program[id], &scope.names.operator(id).variant);
        let declaration = format!("`{}`", constructor::declaration(scope, id));
        docs::write(out, operator.doc.as_deref(), &declaration);
        let fields = match &operator.arity {
            Arity::Fixed(slots) => commas(slots.iter().map(|slot| lent(scope, slot.ty))),
            Arity::Variadic(element) => list(scope, *element),
        };
        out.line(&format!("{variant}({fields}),").replace("(),", ","));
    }
    out.close();
    out.gap();
    out.line(&format!("rt::located::copy!({view});"));
}

fn arm(scope: &Scope<'_>, view: &str, id: OperatorId, out: &mut Writer) {
    let is_list = matches!(scope.program[id].arity, Arity::Variadic(_));
    let located = |&(local, ty): &(&str, Type)| match is_located(scope, ty) {
        false => local.to_owned(),
        true if is_list => format!("_parts.list({local})"),
        true if ty.family() == Family::Scope => {
            format!("_parts.slot::<{}>({local}.as_scope())", scope.stored(ty))
        }
        true => format!("_parts.slot::<{}>({local})", scope.stored(ty)),
    };
    let (fields, variant) = (fields(scope, id), &scope.names.operator(id).variant);
    let with = |fields: String| match &*fields {
        "" => format!("{view}::{variant}"),
        _ => format!("{view}::{variant}({fields})"),
    };
    let pattern = with(commas(fields.iter().map(|field| field.0)));
    let value = with(commas(fields.iter().map(located)));
    if pattern.len() + value.len() < 76 {
        out.line(&format!("super::{pattern} => {value},"));
    } else {
        out.block(&format!("super::{pattern} =>"), &value);
    }
}
