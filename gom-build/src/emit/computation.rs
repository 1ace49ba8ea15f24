//! The Rust in rules. Each piece is a function, where none of our locals can hide the user's names.

use super::body;
use super::scope::Scope;
use super::syntax::commas;
use super::writer::Writer;
use crate::model::{Computation, ComputationId, Family, Shape, Type};
use crate::syntax::spelling;

/// Numbered within its module, so that no other module's rules change it.
pub fn name(scope: &Scope<'_>, id: ComputationId) -> String {
    let earlier = &scope.program.computations[..id.0];
    let first = earlier.partition_point(|other| other.module < scope.module.id);
    format!("_rust_{}", id.0 - first + 1)
}

pub fn emit_all<'a>(scope: &'a Scope<'a>, out: &mut Writer) {
    let program = scope.program;
    for id in (program.computation_ids()).filter(|&id| program[id].module == scope.module.id) {
        let Computation { ty, ref code, .. } = program[id];
        let parameters = commas(code.variables.iter().map(|&id| {
            let ty = scope.exposed(program[id].ty, "");
            format!("{}: {ty}", spelling::local(&program[id].name))
        }));
        out.open(&format!(
            "fn {}({parameters}) -> {}",
            name(scope, id),
            scope.stored(ty)
        ));
        result(scope, &program[id], out);
        out.close();
        out.gap();
    }
}

/// The user's code, made into what a slot stores. rustc may blame either line, so each has its place.
fn result<'a>(scope: &'a Scope<'a>, computation: &Computation, out: &mut Writer) {
    let (ty, rust) = (computation.ty, body::rust(scope, None));
    let (stored, code) = (scope.stored(ty), &computation.code);
    let (mut before, mut after) = match ty.family() {
        _ if ty.is_scalar() => return out.verbatim(&rust.statements(code)),
        Family::Term => (format!("rt::own::<{stored}>("), ")".to_owned()),
        Family::Text => ("rt::own_str(".to_owned(), ")".to_owned()),
        _ => (format!("rt::slot::<{stored}, _>("), ")".to_owned()),
    };
    let (open, close) = match (computation.shape, ty) {
        (Shape::Expression, _) => (String::new(), ""),
        (Shape::Statements, _) => ("{".to_owned(), "}"),
        (Shape::Inferred, Type::Extern(id)) => (format!("rt::typed::<{}>(", scope.alias(id)), ")"),
        (Shape::Inferred, _) if ty.family() == Family::Text => {
            ("rt::typed::<::std::string::String>(".to_owned(), ")")
        }
        (Shape::Inferred, _) if ty.family() == Family::Sequence => {
            ("rt::typed::<::std::vec::Vec<_>>(".to_owned(), ")")
        }
        (Shape::Inferred, _) => (format!("rt::typed::<{stored}>("), ")"),
    };
    before += &open;
    after.insert_str(0, close);
    out.verbatim(&format!("{before} // {}", scope.location(code.span)));
    out.enter();
    out.verbatim(&rust.statements(code));
    out.leave(&after);
}
