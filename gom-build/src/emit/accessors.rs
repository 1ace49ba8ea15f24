//! The methods that test a term's operator, and that read and replace its slots.

use super::scope::Scope;
use super::syntax::commas;
use super::writer::Writer;
use crate::model::{Arity, Constructor, OperatorId, SortId};
use crate::names::SlotNames;

pub fn emit(scope: &Scope<'_>, sort: SortId, out: &mut Writer) {
    for &id in &scope.program[sort].operators {
        let (operator, test) = (&scope.program[id], &scope.names.operator(id).test);
        let constant = &scope.names.constructor(Constructor::Fixed(id)).constant;
        let doc = format!("Whether the operator is `{}`.", operator.name);
        open(&doc, &format!("{test}(&self) -> bool"), out);
        out.line(&match operator.arity {
            Arity::Fixed(_) => format!("Self::{constant}.is(self)"),
            Arity::Variadic(_) => format!("Self::{constant}.is_list(self)"),
        });
        out.close();
    }
    for slot in &scope.names.sort(sort).slots {
        accessors(scope, sort, slot, out);
    }
}

fn open(doc: &str, signature: &str, out: &mut Writer) {
    out.gap();
    out.verbatim(&format!("/// {doc}\n#[inline]"));
    out.open(&format!("pub fn {signature}"));
}

/// The result of each is optional, unless every operator has the slot.
fn accessors(scope: &Scope<'_>, sort: SortId, slot: &SlotNames, out: &mut Writer) {
    let (gom, getter, setter) = (&slot.gom, &slot.getter, &slot.setter);
    let is_total = slot.operators.len() == scope.program[sort].operators.len();
    let name = |&id: &OperatorId| &*scope.program[id].name;
    let owners = match &*Vec::from_iter(slot.operators.iter().map(name)) {
        _ if is_total => String::new(),
        few if few.len() <= 4 => format!(", if the operator is `{}`", few.join("` or `")),
        _ => ", if the operator has it".to_owned(),
    };
    let result = |ty: String| if is_total { ty } else { scope.option(&ty) };
    let (view, local) = (&scope.names.sort(sort).view, &slot.local);
    for is_getter in [true, false] {
        if is_getter {
            let signature = format!("{getter}(&self) -> {}", result(scope.exposed(slot.ty, "")));
            open(&format!("The slot `{gom}`{owners}."), &signature, out);
        } else {
            let result = result("Self".to_owned());
            let (generics, parameter) = scope.parameters(&[(local, slot.ty)]);
            let signature = format!("{setter}{generics}(&self, {parameter}) -> {result}");
            let doc = format!("The canonical term with another `{gom}`{owners}.\n#[must_use]");
            open(&doc, &signature, out);
        }
        out.open("match self.view()");
        for names in slot.operators.iter().map(|&id| scope.names.operator(id)) {
            let locals = names.locals.iter();
            let fields = commas(locals.map(|l| if (l == local) == is_getter { l } else { "_" }));
            let rebuilt = format!("self::{}({})", names.function, commas(&names.locals));
            let (value, variant) = (if is_getter { local } else { &rebuilt }, &names.variant);
            out.line(&match is_total {
                true => format!("{view}::{variant}({fields}) => {value},"),
                false => format!("{view}::{variant}({fields}) => Some({value}),"),
            });
        }
        if !is_total {
            out.line("_ => None,");
        }
        out.close();
        out.close();
    }
}
