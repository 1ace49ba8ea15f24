//! The outline of a file, and how declarations read.

use lsp_types::{DocumentSymbol, SymbolKind};

use super::analysis::Analysis;
use crate::model::{Arity, OperatorId, Program, Slot, SortId};
use crate::source::Span;
use crate::syntax::ast::Item;

/// The module, its sorts with their operators, its `extern` types and its hooks, in order.
pub fn of(analysis: &Analysis) -> Option<Vec<DocumentSymbol>> {
    let (program, id) = (&analysis.program, analysis.module?);
    let (module, lines) = (&program[id], analysis.lines(program[id].span));
    let symbol = |name: &str, kind, selected: Span, whole: Span| DocumentSymbol {
        name: name.to_owned(),
        detail: None,
        kind,
        tags: None,
        #[allow(deprecated, reason = "the struct has no default")]
        deprecated: None,
        range: lines.range(whole.range()),
        selection_range: lines.range(selected.range()),
        children: None,
    };
    let is_here = |span: Span| span.file == module.span.file;
    let mut all = vec![symbol(
        &module.name,
        SymbolKind::MODULE,
        module.span,
        module.span,
    )];
    for sort in module
        .sorts
        .iter()
        .map(|&id| &program[id])
        .filter(|sort| is_here(sort.span))
    {
        let operators = sort
            .operators
            .iter()
            .filter(|&&id| is_here(program[id].span));
        let whole = operators.clone().fold(sort.span, |whole, &id| Span {
            start: whole.start.min(program[id].span.start),
            end: whole.end.max(program[id].span.end),
            ..whole
        });
        let child = |&id: &OperatorId| {
            let (name, span) = (&program[id].name, program[id].span);
            DocumentSymbol {
                detail: Some(operator_text(program, id)),
                ..symbol(name, SymbolKind::CONSTRUCTOR, span.prefix(name.len()), span)
            }
        };
        all.push(DocumentSymbol {
            children: Some(operators.map(child).collect()),
            ..symbol(&sort.name, SymbolKind::ENUM, sort.span, whole)
        });
    }
    all.extend(
        analysis.units[id.0]
            .syntax
            .items
            .iter()
            .filter_map(|item| match item {
                Item::Extern(ty) => Some(symbol(
                    &ty.name.text,
                    SymbolKind::STRUCT,
                    ty.name.span,
                    ty.name.span.to(ty.rust),
                )),
                Item::Atom(name) => {
                    Some(symbol(&name.text, SymbolKind::STRUCT, name.span, name.span))
                }
                Item::Hook(hook) => {
                    let name = format!("{}:{}", hook.target.text, hook.kind.text);
                    let whole = hook.header.to(hook.body.after().prefix(1));
                    Some(symbol(&name, SymbolKind::FUNCTION, hook.header, whole))
                }
                _ => None,
            }),
    );
    all.sort_by_key(|symbol| symbol.range.start);
    Some(all)
}

/// A sort's declaration, cut short if it is long.
pub fn sort_text(program: &Program, id: SortId) -> String {
    const MOST_OPERATORS: usize = 20;
    let sort = &program[id];
    let binds = sort.binds.first().map(|_| "binds");
    let atoms = sort.binds.iter().map(|&atom| &*program[atom].name);
    let head: Vec<_> = [&*sort.name]
        .into_iter()
        .chain(binds)
        .chain(atoms)
        .collect();
    let mut text = head.join(" ");
    let bar = format!("\n{} | ", " ".repeat(text.len()));
    for (at, &operator) in sort.operators.iter().enumerate() {
        text += if at == 0 { " = " } else { &bar };
        if at == MOST_OPERATORS {
            return text + "...";
        }
        text += &operator_text(program, operator);
    }
    text
}

/// `add(left:Expr, right:Expr)`
pub fn operator_text(program: &Program, id: OperatorId) -> String {
    let arguments = match &program[id].arity {
        Arity::Fixed(slots) => {
            let slots = slots.iter().map(|slot| slot_text(program, slot));
            slots.collect::<Vec<_>>().join(", ")
        }
        &Arity::Variadic(element) => program.type_name(element) + "*",
    };
    format!("{}({arguments})", program[id].name)
}

pub fn slot_text(program: &Program, slot: &Slot) -> String {
    let mark = slot.mark.map(|mark| format!("{} ", mark.keyword()));
    format!(
        "{}{}:{}",
        mark.unwrap_or_default(),
        slot.name,
        program.type_name(slot.ty)
    )
}

/// None for a variadic operator.
pub fn slots(program: &Program, id: OperatorId) -> &[Slot] {
    match &program[id].arity {
        Arity::Fixed(slots) => slots,
        Arity::Variadic(_) => &[],
    }
}
