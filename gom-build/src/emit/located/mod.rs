//! A module's `located`: a constructor for each operator, and a view for each sort.

mod guides;
mod views;

use super::scope::Scope;
use super::syntax::commas;
use super::writer::Writer;
use super::{constructor, docs};
use crate::model::{Arity, Constructor, Family, OperatorId, Type, Wrapper};
use guides::Guides;

pub fn emit(scope: &Scope<'_>) -> Writer {
    let (mut out, mut guides) = (Writer::default(), Guides::new(scope));
    for &sort in &scope.program[scope.module.id].sorts {
        views::emit(scope, sort, &mut out);
        for &operator in &scope.program[sort].operators {
            functions(scope, operator, &mut guides, &mut out);
        }
    }
    guides.emit(&mut out);
    out
}

/// Whether its values have places.
fn is_located(scope: &Scope<'_>, ty: Type) -> bool {
    scope.program.innermost(ty).family() == Family::Term
}

/// The type parameter for places. No sort's name starts with an underscore.
fn place_type(scope: &Scope<'_>) -> &'static str {
    if scope.is_taken("P") { "_P" } else { "P" }
}

/// A concrete type, so that a bare `None` infers.
fn owned(scope: &Scope<'_>, ty: Type) -> String {
    match ty {
        Type::Wrapped(Wrapper::Option, inner) => scope.option(&owned(scope, scope.program[inner])),
        Type::Wrapped(Wrapper::Scope, inner) => owned(scope, scope.program[inner]),
        Type::Wrapped(Wrapper::Sequence, inner) => {
            let element = owned(scope, scope.program[inner]);
            format!("{}<{element}>", scope.prelude("::std::vec::Vec"))
        }
        _ => format!("rt::Located<{}, {}>", scope.stored(ty), place_type(scope)),
    }
}

fn functions(scope: &Scope<'_>, id: OperatorId, guides: &mut Guides<'_>, out: &mut Writer) {
    let operator = &scope.program[id];
    let (name, declaration) = (&operator.name, constructor::declaration(scope, id));
    let own = format!("`{declaration}`, at a place.");
    docs::write(out, operator.doc.as_deref(), &own);
    let Arity::Variadic(element) = operator.arity else {
        return function(scope, Constructor::Fixed(id), guides, out);
    };
    list(scope, id, element, guides, out);
    out.verbatim(&format!("/// `{name}()`, at a place."));
    function(scope, Constructor::Empty(id), guides, out);
    out.verbatim(&format!("/// `{name}(head, tail*)`, at a place."));
    function(scope, Constructor::Cons(id), guides, out);
}

fn function(scope: &Scope<'_>, built: Constructor, guides: &mut Guides<'_>, out: &mut Writer) {
    let (slots, p) = (scope.slots(built), place_type(scope));
    let is_taken = slots.iter().any(|slot| slot.0 == "place");
    let place = if is_taken { "_place" } else { "place" };
    let mut signature = Signature::new(scope, place);
    let mut calls = vec![format!("rt::located::Call::at({place})")];
    for (local, ty) in slots {
        let (stored, which) = (scope.stored(ty), format!("_W{}", signature.generics.len()));
        let (parameter, call) = match ty.family() {
            _ if !is_located(scope, ty) => {
                let (generics, parameter) = scope.parameters(&[(local, ty)]);
                signature
                    .generics
                    .extend((!generics.is_empty()).then(|| which.clone()));
                let parameter = parameter.replace(", _W1>", &format!(", {which}>"));
                (
                    parameter,
                    format!(".plain({})", scope.argument(local, ty, true)),
                )
            }
            Family::Term => {
                let into = scope.prelude("::core::convert::Into");
                let parameter = format!("{local}: impl {into}<{}>", owned(scope, ty));
                (parameter, format!(".term::<{stored}>({local})"))
            }
            Family::Option => {
                let parameter = format!("{local}: {}", owned(scope, ty));
                (parameter, format!(".slot::<{stored}, _>({local})"))
            }
            _ => {
                let bound = match scope.program.unwrap(ty, Wrapper::Sequence) {
                    Some(element) => format!("IntoParts<{}, {p}, {which}>", scope.stored(element)),
                    None => format!("IntoPart<{stored}, {p}, {which}>"),
                };
                signature.generics.push(which);
                (
                    format!("{local}: impl rt::located::{bound}"),
                    format!(".slot::<{stored}, _>({local})"),
                )
            }
        };
        signature.parameters.push(parameter);
        calls.push(call);
    }
    calls.push(format!(".of(&{})", guides.name(built)));
    let name = &scope.names.constructor(built).function;
    signature.open(scope, name, built, out);
    match calls.concat() {
        line if line.len() <= 96 => out.verbatim(&line),
        _ => out.verbatim(&calls.join("\n    ")),
    }
    out.close();
    out.gap();
}

fn list(
    scope: &Scope<'_>,
    id: OperatorId,
    element: Type,
    guides: &mut Guides<'_>,
    out: &mut Writer,
) {
    let (name, cons) = (&scope.names.operator(id).function, Constructor::Cons(id));
    let mut signature = Signature::new(scope, "place");
    let (is_generic, elements, body) = if is_located(scope, element) {
        let (stored, p, guide) = (scope.stored(element), place_type(scope), guides.name(cons));
        let bound = format!("impl rt::located::IntoParts<{stored}, {p}, _W>");
        let body =
            format!("rt::located::Call::at(place).list::<_, {stored}, _>(&{guide}, elements)");
        (true, bound, body)
    } else {
        let (generics, elements) = constructor::elements(scope, element);
        let body = format!("rt::Located::new(place, super::{name}(elements))");
        (!generics.is_empty(), elements, body)
    };
    signature
        .generics
        .extend(is_generic.then(|| "_W".to_owned()));
    signature.parameters.push(format!("elements: {elements}"));
    signature.open(scope, name, cons, out);
    out.line(&body);
    out.close();
    out.gap();
}

struct Signature {
    generics: Vec<String>,
    parameters: Vec<String>,
}

impl Signature {
    fn new(scope: &Scope<'_>, place: &str) -> Self {
        let p = place_type(scope);
        Self {
            generics: vec![format!("{p}: {}", scope.prelude("::core::clone::Clone"))],
            parameters: vec![format!("{place}: {p}")],
        }
    }

    fn open(self, scope: &Scope<'_>, name: &str, built: Constructor, out: &mut Writer) {
        let (generics, parameters) = (commas(self.generics), commas(self.parameters));
        let result = owned(scope, scope.program.type_built(built));
        out.verbatim("#[must_use]");
        out.open(&format!(
            "pub fn {name}<{generics}>({parameters}) -> {result}"
        ));
    }
}
