//! The public functions that build an operator's terms.

use super::docs;
use super::scope::Scope;
use super::syntax::commas;
use super::writer::Writer;
use crate::lower::Call;
use crate::model::{Arity, Constructor, Family, OperatorId, Sight, Slot, Type, Wrapper};

/// The operator as a `.gom` file declares it.
pub fn declaration(scope: &Scope<'_>, id: OperatorId) -> String {
    let (program, operator) = (scope.program, &scope.program[id]);
    let slot = |slot: &Slot| {
        let mark = slot.mark.map(|mark| format!("{} ", mark.keyword()));
        format!(
            "{}{}:{}",
            mark.unwrap_or_default(),
            slot.name,
            program.type_name(slot.ty)
        )
    };
    let slots = match &operator.arity {
        Arity::Fixed(slots) => commas(slots.iter().map(slot)),
        Arity::Variadic(element) => format!("{}*", program.type_name(*element)),
    };
    format!("{}({slots})", operator.name)
}

pub fn emit(scope: &Scope<'_>, id: OperatorId, out: &mut Writer) {
    let operator = &scope.program[id];
    let (name, sort) = (&operator.name, &scope.program[operator.sort].name);
    let place = docs::code_span(&scope.location(operator.span));
    let own = format!("`{} -> {sort}`, from {place}.", declaration(scope, id));
    docs::write(out, operator.doc.as_deref(), &own);
    let Arity::Variadic(element) = operator.arity else {
        return function(scope, Constructor::Fixed(id), out);
    };
    from_iterator(scope, id, element, out);
    out.verbatim(&format!("/// `{name}()`, the list with no element."));
    function(scope, Constructor::Empty(id), out);
    let doc = format!("/// `{name}(head, tail*)`, the list with `head` inserted.");
    out.verbatim(&doc);
    function(scope, Constructor::Cons(id), out);
}

fn function(scope: &Scope<'_>, constructor: Constructor, out: &mut Writer) {
    let (slots, is_raw) = (
        scope.slots(constructor),
        scope.call(constructor) == Call::Raw,
    );
    let argument = |&(local, ty): &(&str, Type)| scope.argument(local, ty, is_raw);
    let arguments: Vec<_> = slots.iter().map(argument).collect();
    let is_hooked_empty = matches!(constructor, Constructor::Empty(id) if scope.program[id].algebra.sight == Sight::Global);
    let value = match is_raw {
        _ if is_hooked_empty => {
            format!(
                "{}.draft().finish()",
                scope.op(Constructor::Cons(constructor.operator()))
            )
        }
        true => scope.real_make(constructor, &arguments),
        false => scope.run_steps(constructor, &commas(arguments)),
    };
    let name = &scope.names.constructor(constructor).function;
    let (generics, parameters) = scope.parameters(&slots);
    let sort = scope.sort(scope.sort_of(constructor));
    out.verbatim("#[inline]\n#[must_use]");
    out.block(
        &format!("pub fn {name}{generics}({parameters}) -> {sort}"),
        &value,
    );
    out.gap();
}

/// What an element that is passed in must implement, and the method of gom-rt that takes them.
fn collector(scope: &Scope<'_>, element: Type) -> (Option<String>, &'static str) {
    let as_ref = scope.prelude("::core::convert::AsRef");
    match element.family() {
        Family::Term => (
            Some(format!("rt::Arg<{}>", scope.stored(element))),
            "collect",
        ),
        Family::Text => (Some(format!("{as_ref}<str>")), "collect_strings"),
        _ if element.is_scalar() => (None, "collect_scalars"),
        _ => (None, "collect_slots"),
    }
}

/// The generics of a variadic operator's function, and the type of its parameter.
pub fn elements(scope: &Scope<'_>, element: Type) -> (&'static str, String) {
    let stored = scope.stored(element);
    let (generics, item) = match collector(scope, element) {
        (Some(bound), _) => ("", format!("impl {bound}")),
        _ if element.is_scalar() => ("", stored),
        _ => ("<_W>", format!("impl rt::IntoSlot<{stored}, _W>")),
    };
    let iterator = scope.prelude("::core::iter::IntoIterator");
    (generics, format!("impl {iterator}<Item = {item}>"))
}

fn from_iterator(scope: &Scope<'_>, id: OperatorId, element: Type, out: &mut Writer) {
    let ((bound, method), (which, elements)) =
        (collector(scope, element), elements(scope, element));
    // A sort's name has no leading underscore, so `_T` hides none.
    let (generics, named) = match (bound, element) {
        (Some(bound), _) => (format!("<_T: {bound}>"), "_T".to_owned()),
        (None, Type::Extern(id)) => (String::new(), scope.alias(id)),
        (None, Type::Wrapped(Wrapper::Scope, pattern)) => {
            (String::new(), scope.stored(scope.program[pattern]))
        }
        (None, _) => (String::new(), scope.stored(element)),
    };
    let iterator = scope.prelude("::core::iter::IntoIterator");
    let (sort, name) = (scope.program[id].sort, &scope.names.operator(id).function);
    let (ty, op) = (scope.sort(sort), scope.op(Constructor::Cons(id)));
    let signature = format!("pub fn {name}{which}(elements: {elements}) -> {ty}");
    out.verbatim("#[must_use]");
    out.block(&signature, &format!("{op}.{method}(elements)"));
    out.gap();
    if scope.program[sort].operators.len() == 1 {
        let head = format!("impl{generics} ::core::iter::FromIterator<{named}> for {ty}");
        out.open(&head);
        let head = format!("fn from_iter<_I: {iterator}<Item = {named}>>(elements: _I) -> Self");
        out.block(&head, &format!("self::{name}(elements)"));
        out.close();
        out.gap();
    }
}
