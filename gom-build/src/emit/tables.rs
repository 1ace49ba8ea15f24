//! Tables of results, and the functions that give a term its place in them.

use super::scope::Scope;
use super::syntax::{self, commas};
use super::writer::Writer;
use crate::lower::tree::Members;
use crate::model::{Constructor, SortId, Type};

/// Numbered, since the sorts of two modules may share a name.
fn rank(scope: &Scope<'_>, sort: SortId) -> String {
    let number = scope.module.ranked.before(&sort).len() + 1;
    format!("{}_rank_{number}", scope.up)
}

/// The slots of a constructor as `rt::position!` takes them.
fn axes(scope: &Scope<'_>, constructor: Constructor) -> String {
    commas(scope.slots(constructor).into_iter().map(|(local, ty)| {
        let Type::Sort(sort) = ty else {
            unreachable!("only sorts are finite")
        };
        let ranks = scope.module.ranked[&sort].ranks;
        format!("{}({local}) < {ranks}", rank(scope, sort))
    }))
}

/// The result of the function `anew`, by way of a table.
pub fn call(scope: &Scope<'_>, constructor: Constructor, anew: &str) -> String {
    let (axes, result) = (
        axes(scope, constructor),
        rank(scope, scope.sort_of(constructor)),
    );
    format!("rt::tabled!(Self::{anew}({axes}), {result})")
}

pub fn write_ranks(scope: &Scope<'_>, out: &mut Writer) {
    for (&sort, finite) in scope.module.ranked.iter() {
        let (name, ty) = (rank(scope, sort), scope.sort(sort));
        out.verbatim("#[inline]");
        out.open(&format!("fn {name}(_term: &{ty}) -> rt::Rank"));
        match finite.members {
            Members::Constants(ref tags) => out.line(&format!("rt::rank(_term, {tags:?})")),
            Members::Records(record, _) => {
                let slots = syntax::slots(scope.names.locals(record));
                out.line(&format!("let {slots} = {}.of(_term)?;", scope.op(record)));
                out.line(&format!("rt::position!({})", axes(scope, record)));
            }
        }
        out.close();
        out.gap();
    }
}
