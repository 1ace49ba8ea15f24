//! A sort's file: its type, its view, its accessors, and then its constructors and their steps.

use super::scope::Scope;
use super::syntax::{self, commas};
use super::writer::Writer;
use super::{accessors, attributes, binders, body, constructor, docs, steps};
use crate::lower::{self, Call};
use crate::model::{Arity, Constructor, Family, OperatorId, Sight, SortId, Step, Type};
use crate::names::SortNames;

pub fn emit<'a>(scope: &'a Scope<'a>, id: SortId) -> Writer {
    let (sort, ty, rust) = (&scope.program[id], scope.sort(id), body::rust(scope, None));
    let out = &mut Writer::default();
    declaration(scope, id, out);
    let lifetime = view_lifetime(scope, id);
    view_type(scope, id, lifetime, out);
    out.open(&format!("impl {ty}"));
    view(scope, id, &lifetime.replace('a', "_"), out);
    accessors::emit(scope, id, out);
    attributes::emit(scope, id, out);
    for method in &sort.methods {
        out.gap();
        out.verbatim(&rust.statements(method));
    }
    out.close();
    out.gap();
    collection(scope, id, out);
    binders::traits(scope, id, out);
    for marker in &sort.traits {
        out.verbatim(&format!("impl {} for {ty} {{}}", rust.expression(marker)));
        out.gap();
    }
    (sort.operators.iter()).for_each(|&operator| constructor::emit(scope, operator, out));
    steps::emit(scope, id, out);
    std::mem::take(out)
}

/// The parameters of the sort's view.
pub fn view_lifetime(scope: &Scope<'_>, id: SortId) -> &'static str {
    let borrows = |constructor| {
        scope
            .slots(constructor)
            .iter()
            .any(|slot| scope.borrows(slot.1))
    };
    let borrows = scope.program.constructors_of(id).into_iter().any(borrows);
    if borrows { "<'a>" } else { "" }
}

fn declaration(scope: &Scope<'_>, id: SortId, out: &mut Writer) {
    let (sort, SortNames { ty, view, .. }) = (&scope.program[id], scope.names.sort(id));
    let (name, module) = (&sort.name, &scope.program[sort.module].name);
    let place = docs::code_span(&scope.location(sort.span));
    let own = format!("The sort `{name}`, from {place}. [`enum@{view}`] lists its operators.");
    docs::write(out, sort.doc.as_deref(), &own);
    out.verbatim("#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]\n#[repr(transparent)]");
    out.block(&format!("pub struct {ty}"), "raw: rt::Raw<Self>,");
    out.gap();
    out.open("rt::sort!");
    binders::head(scope, id, &format!("{ty} = {module:?}.{name:?}"), out);
    for constructor in scope.program.constructors_of(id) {
        describe(scope, constructor, out);
    }
    out.close();
    out.gap();
}

/// One constructor's entry in `sort!`.
fn describe(scope: &Scope<'_>, constructor: Constructor, out: &mut Writer) {
    let (program, operator) = (scope.program, &scope.program[constructor.operator()]);
    let (name, constant) = (
        &operator.name,
        &scope.names.constructor(constructor).constant,
    );
    let theory = (operator.make.main.iter()).find(|step| matches!(step, Step::Theory(_)));
    let kind = match (constructor, theory) {
        (Constructor::Fixed(_), _) => format!("fixed({name:?})"),
        (Constructor::Empty(_), _) => format!("empty({name:?})"),
        (Constructor::Cons(id), _) if operator.algebra.is_whole() => whole(scope, id),
        (Constructor::Cons(id), Some(Step::Theory(theory))) => {
            let (kind, place) = (theory.kind, lower::theory_place(program, id));
            format!("theory({name:?}, rt::Theory::{kind:?}, rt::Place::{place:?})")
        }
        (Constructor::Cons(_), _) => format!("cons({name:?})"),
    };
    let (locals, slots) = (scope.names.locals(constructor), scope.slots(constructor));
    let types: Vec<_> = slots.iter().map(|slot| scope.stored(slot.1)).collect();
    let mut entry = format!("{constant}: {} = {kind}", syntax::slots(&types));
    let externs = commas(
        slots
            .iter()
            .filter_map(|slot| match program.innermost(slot.1) {
                Type::Extern(id) if !program[id].is_atom => Some(scope.extern_info(id)),
                _ => None,
            }),
    );
    if !externs.is_empty() {
        entry += &format!(" [{externs}]");
    }
    if scope.call(constructor) == Call::Raw {
        return out.line(&(entry + ";"));
    }
    let call = scope.run_steps(constructor, &commas(locals));
    let steps = format!("=> |{}| {call};", syntax::slots(locals));
    if entry.len() + steps.len() < 95 {
        return out.line(&format!("{entry} {steps}"));
    }
    out.line(&entry);
    out.line(&format!("    {steps}"));
}

/// The declaration of a list whose steps see all of it.
fn whole(scope: &Scope<'_>, id: OperatorId) -> String {
    let (operator, cons) = (&scope.program[id], Constructor::Cons(id));
    let (theory, call) = match operator.algebra.theory {
        Some(kind) => (format!("Some(rt::Theory::{kind:?})"), "call_with_pieces"),
        None => ("None".to_owned(), "call_with_elements"),
    };
    let (name, has_normal_parts) = (&operator.name, operator.algebra.sight == Sight::Local);
    let (sort, steps) = (
        scope.sort(operator.sort),
        &scope.names.constructor(cons).steps,
    );
    let steps = format!("|data| {}.{call}(data, {sort}::{steps})", scope.op(cons));
    format!("whole({name:?}, {theory}, {has_normal_parts}, {steps})")
}

/// What stands for the type in `List<'_, T>`.
pub fn listed(scope: &Scope<'_>, element: Type) -> String {
    match element.family() {
        Family::Text => "str".to_owned(),
        _ => scope.stored(element),
    }
}

/// Lets a sort with one variadic operator be read as a collection.
fn collection(scope: &Scope<'_>, sort: SortId, out: &mut Writer) {
    let Some((id, element)) = scope.program.only_variadic(sort) else {
        return;
    };
    let mut parts = scope.names.sort(sort).list_methods.clone();
    let declared = &scope.program[scope.module.id].declared;
    parts.extend((!declared.contains("IntoIterator")).then_some("into_iter"));
    let (op, element) = (scope.op(Constructor::Cons(id)), listed(scope, element));
    out.verbatim(&format!(
        "rt::collection!({}, {op}, {element}: {});",
        scope.sort(sort),
        parts.join(" ")
    ));
    out.gap();
}

fn view_type(scope: &Scope<'_>, id: SortId, lifetime: &str, out: &mut Writer) {
    let SortNames { ty, view, .. } = scope.names.sort(id);
    let doc = format!("[`struct@{ty}`], which [`{ty}::view`] returns");
    out.verbatim(&format!("/// The operator and the slots of a {doc}."));
    let (copy, opens) = match binders::view_opens(scope, id) {
        true => ("", ", opens"),
        false => (" Copy,", ""),
    };
    out.verbatim(&format!("#[derive(Clone,{copy} Debug, PartialEq)]"));
    out.open(&format!("pub enum {view}{lifetime}"));
    for &id in &scope.program[id].operators {
        let (operator, variant) = (&scope.program[id], &scope.names.operator(id).variant);
        let declaration = format!("`{}`", constructor::declaration(scope, id));
        docs::write(out, operator.doc.as_deref(), &declaration);
        let fields = match &operator.arity {
            Arity::Fixed(slots) => commas(slots.iter().map(|slot| scope.exposed(slot.ty, "'a "))),
            Arity::Variadic(element) => format!("rt::List<'a, {}>", listed(scope, *element)),
        };
        out.line(&format!("{variant}({fields}),").replace("(),", ","));
    }
    out.close();
    out.gap();
    out.line(&format!("rt::anchor!({ty}, {view}{lifetime}{opens});"));
    out.gap();
}

fn view(scope: &Scope<'_>, sort: SortId, lifetime: &str, out: &mut Writer) {
    let (view, operators) = (&scope.names.sort(sort).view, &scope.program[sort].operators);
    out.verbatim("/// The operator and the slots, to match on.\n#[inline]");
    out.open(&format!("pub fn view(&self) -> {view}{lifetime}"));
    out.open("match rt::tag(self)");
    let mut tag = 0;
    for id in operators {
        let (names, built) = (scope.names.operator(*id), Constructor::Fixed(*id));
        let variant = format!("{view}::{}", names.variant);
        let op = format!("Self::{}", scope.names.constructor(built).constant);
        let is_list = matches!(scope.program[*id].arity, Arity::Variadic(_));
        let arm = match is_list {
            _ if operators.last() == Some(id) => "_ =>".to_owned(),
            false => format!("{tag} =>"),
            true => format!("{tag} | {} =>", tag + 1),
        };
        tag += 1 + usize::from(is_list);
        match scope.slots(built)[..] {
            _ if is_list => out.line(&format!("{arm} {variant}({op}.view(self)),")),
            [] => out.line(&format!("{arm} {variant},")),
            [(_, only)] => {
                let value = scope.expose(&format!("{op}.slots(self)"), only);
                out.line(&format!("{arm} {variant}({value}),"));
            }
            ref slots => {
                let fields = syntax::slots(&names.locals);
                let value = |&(local, ty): &(&str, Type)| scope.expose(local, ty);
                out.open(&arm);
                out.line(&format!("let {fields} = {op}.slots(self);"));
                out.line(&format!("{variant}({})", commas(slots.iter().map(value))));
                out.close();
            }
        }
    }
    if operators.is_empty() {
        out.line("_ => unreachable!(\"the sort has no operator\"),");
    }
    out.close();
    out.close();
}
