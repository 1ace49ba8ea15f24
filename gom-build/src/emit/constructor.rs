//! The public functions that build an operator's terms.

use super::docs;
use super::scope::{Call, Scope};
use super::syntax::{Passing, commas, passing};
use super::writer::Writer;
use crate::model::{Arity, Constructor, OperatorId, Program, Type};

/// An operator's constructors, in the order of their tags.
pub fn of(program: &Program, id: OperatorId) -> impl Iterator<Item = Constructor> + use<> {
    let pair = match program[id].arity {
        Arity::Fixed(_) => [Some(Constructor::Fixed(id)), None],
        Arity::Variadic(_) => [Some(Constructor::Empty(id)), Some(Constructor::Cons(id))],
    };
    pair.into_iter().flatten()
}

/// The names of the functions that [`emit`] writes.
pub fn functions<'a>(
    scope: &Scope<'a, '_>,
    id: OperatorId,
) -> impl Iterator<Item = &'a str> + use<'a> {
    let names = scope.names;
    let from_iterator = matches!(scope.program[id].arity, Arity::Variadic(_))
        .then(|| &*names.operator(id).function);
    from_iterator
        .into_iter()
        .chain(of(scope.program, id).map(|constructor| &*names.constructor(constructor).function))
}

/// The operator as a `.gom` file declares it.
pub fn declaration(scope: &Scope<'_, '_>, id: OperatorId) -> String {
    let operator = &scope.program[id];
    let name = |ty| match ty {
        Type::Sort(id) => &*scope.program[id].name,
        Type::Builtin(builtin) => builtin.name(),
    };
    let slots = match &operator.arity {
        Arity::Fixed(slots) => commas(
            slots
                .iter()
                .map(|slot| format!("{}:{}", slot.name, name(slot.ty))),
        ),
        Arity::Variadic(element) => format!("{}*", name(*element)),
    };
    format!("{}({slots})", operator.name)
}

pub fn emit(scope: &Scope<'_, '_>, id: OperatorId, out: &mut Writer) {
    let operator = &scope.program[id];
    let place = docs::code_span(&scope.location(operator.span));
    let own = format!(
        "`{} -> {}`, from {place}.",
        declaration(scope, id),
        scope.program[operator.sort].name
    );
    docs::write(out, operator.doc.as_deref(), &own);
    let Arity::Variadic(element) = operator.arity else {
        return function(scope, Constructor::Fixed(id), out);
    };
    from_iterator(scope, id, element, out);
    out.verbatim(&format!(
        "/// `{}()`, the list with no element.",
        operator.name
    ));
    function(scope, Constructor::Empty(id), out);
    out.verbatim(&format!(
        "/// `{}(head, tail*)`, the list with `head` inserted.",
        operator.name
    ));
    function(scope, Constructor::Cons(id), out);
}

fn function(scope: &Scope<'_, '_>, constructor: Constructor, out: &mut Writer) {
    let types = scope.program.argument_types(constructor);
    let slots = || {
        scope
            .names
            .locals(constructor)
            .iter()
            .zip(types.iter().copied())
    };
    let parameters = commas(slots().map(|(local, ty)| format!("{local}: {}", scope.parameter(ty))));
    let is_raw = scope.call(constructor) == Call::Raw;
    let argument = |(local, ty): (&String, Type)| match passing(ty) {
        Passing::Text => format!("{}rt::Str::new({local})", if is_raw { "" } else { "&" }),
        Passing::Term if !is_raw => format!("rt::arg(&{local})"),
        Passing::Term | Passing::Scalar => local.clone(),
    };
    let arguments: Vec<_> = slots().map(argument).collect();
    let value = if is_raw {
        scope.real_make(constructor, &arguments)
    } else {
        scope.run_steps(constructor, &commas(arguments))
    };
    let (name, sort) = (
        &scope.names.constructor(constructor).function,
        scope.sort(scope.sort_of(constructor)),
    );
    out.verbatim("#[inline]");
    out.block(&format!("pub fn {name}({parameters}) -> {sort}"), &value);
    out.gap();
}

fn from_iterator(scope: &Scope<'_, '_>, id: OperatorId, element: Type, out: &mut Writer) {
    let (bound, method) = match passing(element) {
        Passing::Term => (
            Some(format!("rt::Arg<{}>", scope.stored(element))),
            "collect",
        ),
        Passing::Text => (
            Some(format!("{}<str>", scope.prelude("::core::convert::AsRef"))),
            "collect_strings",
        ),
        Passing::Scalar => (None, "collect_scalars"),
    };
    let into_iterator = scope.prelude("::core::iter::IntoIterator");
    let (sort, name) = (scope.program[id].sort, &scope.names.operator(id).function);
    let ty = scope.sort(sort);
    let item = bound
        .as_ref()
        .map_or_else(|| scope.stored(element), |bound| format!("impl {bound}"));
    let signature = format!("pub fn {name}(elements: impl {into_iterator}<Item = {item}>) -> {ty}");
    out.block(
        &signature,
        &format!("{}.{method}(elements)", scope.op(Constructor::Cons(id))),
    );
    out.gap();
    if scope.program[sort].operators.len() == 1 {
        // A sort's name has no leading underscore, so this one hides none.
        let generics = bound
            .as_ref()
            .map(|bound| format!("<_T: {bound}>"))
            .unwrap_or_default();
        let item = if bound.is_some() { "_T" } else { &item };
        out.open(&format!(
            "impl{generics} ::core::iter::FromIterator<{item}> for {ty}"
        ));
        let signature =
            format!("fn from_iter<_I: {into_iterator}<Item = {item}>>(elements: _I) -> Self");
        out.block(&signature, &format!("self::{name}(elements)"));
        out.close();
        out.gap();
    }
}
