//! The methods that `attribute` hooks add to a sort.

use super::scope::Scope;
use super::writer::Writer;
use super::{body, docs};
use crate::model::{Builtin, SortId};

pub fn emit<'a>(scope: &'a Scope<'a>, sort: SortId, out: &mut Writer) {
    let names = &scope.names.sort(sort).attributes;
    for (attribute, names) in scope.program[sort].attributes.iter().zip(names) {
        let (method, compute) = (&names.method, &names.compute);
        let ty = without_self(&attribute.ty, &scope.sort(sort));
        let (borrow, copy) = match Builtin::rust_named(&ty).is_some() || ty == "char" {
            true => ("", "*"),
            false => ("&", ""),
        };
        let (name, place) = (&attribute.name, scope.location(attribute.span));
        let own = format!(
            "The attribute `{name}`, from {}. It is computed once for each term.",
            docs::code_span(&place)
        );
        out.gap();
        docs::write(out, attribute.doc.as_deref(), &own);
        out.verbatim("#[inline]");
        out.verbatim(&format!(
            "pub fn {method}(&self) -> {borrow}{ty} {{ // {place}"
        ));
        out.enter();
        out.verbatim(&format!(
            "rt::attribute!(VALUES = {name:?}: {ty}); // {place}"
        ));
        out.verbatim(&format!("{copy}VALUES.of(self, Self::{compute})"));
        out.close();
        out.gap();
        out.verbatim(&format!("fn {compute}(&self) -> {ty} {{ // {place}"));
        out.enter();
        out.verbatim(&body::rust(scope, None).statements(&attribute.body));
        out.close();
    }
}

/// A static cannot say `Self`.
fn without_self(ty: &str, sort: &str) -> String {
    let is_separator = |c: char| !c.is_alphanumeric() && c != '_';
    let rename = |piece: &str| match piece.trim_end_matches(is_separator) {
        "Self" => piece.replacen("Self", sort, 1),
        _ => piece.to_owned(),
    };
    ty.split_inclusive(is_separator).map(rename).collect()
}
