//! What can stand at the cursor.

use std::path::Path;

use lsp_types::{CompletionItem, CompletionItemKind as Kind, Documentation, Position};

use super::analysis::Analysis;
use super::index::{Expected, Index, Variable};
use super::position::Lines;
use super::symbols::{operator_text, slot_text, slots};
use super::workspace::Workspace;
use crate::check::LAWS;
use crate::model::{Builtin, Family, OperatorId, Type};
use crate::syntax::HookKind;

const KEYWORDS: &str = "module imports abstract sort operator factory extern include atom";

pub fn complete(
    workspace: &Workspace,
    path: &Path,
    position: Position,
) -> Option<Vec<CompletionItem>> {
    let text = workspace.text(path)?;
    let cursor = Lines::new(&text).offset(position);
    repairs(&text, cursor).into_iter().find_map(|text| {
        let mut workspace = workspace.clone();
        workspace.suppose(path, &text);
        let analysis = Analysis::of(&workspace, path);
        let index = Index::of(&analysis, Some(cursor))?;
        let mut items = items(&workspace, &index, index.expected.as_ref()?, cursor);
        items.sort_by(|a, b| (&a.sort_text, &a.label).cmp(&(&b.sort_text, &b.label)));
        items.dedup_by(|a, b| (&a.label, &a.detail) == (&b.label, &b.detail));
        Some(items)
    })
}

/// The text with a letter at the cursor, so that a word is there. If that gives no word a meaning,
/// the brackets that the line leaves open are closed, and then the braces that the file does.
fn repairs(text: &str, cursor: usize) -> Vec<String> {
    let (before, after) = text.split_at(cursor);
    let (rest_of_line, later) = after.split_at(after.find('\n').unwrap_or(after.len()));
    let line = before.rsplit('\n').next().unwrap_or_default().to_owned() + rest_of_line;
    let missing = |text: &str, open, close: char| {
        let count = text
            .matches::<char>(open)
            .count()
            .saturating_sub(text.matches(close).count());
        close.to_string().repeat(count)
    };
    let brackets = missing(&line, '[', ']') + &missing(&line, '(', ')');
    let braces = missing(text, '{', '}');
    let mut all = vec![
        format!("{before}x{after}"),
        format!("{before}x{brackets}{after}"),
        format!("{before}x{brackets}{rest_of_line}\n{braces}{later}"),
    ];
    all.dedup();
    all
}

fn items(
    workspace: &Workspace,
    index: &Index<'_>,
    expected: &Expected,
    cursor: usize,
) -> Vec<CompletionItem> {
    let (signature, program) = (&index.signature, &index.signature.analysis.program);
    let operators = |accepts: &dyn Fn(OperatorId) -> bool| -> Vec<_> {
        let all = signature
            .operators
            .values()
            .flatten()
            .filter(|&&id| accepts(id));
        all.map(|&id| CompletionItem {
            detail: Some(format!(
                "{} -> {}",
                operator_text(program, id),
                program[program[id].sort].name
            )),
            documentation: program[id].doc.clone().map(Documentation::String),
            ..item(&program[id].name, Kind::CONSTRUCTOR)
        })
        .collect()
    };
    let is_own = |id: OperatorId| program[program[id].sort].module == signature.module;
    let builtins = |is_wanted: fn(&str) -> bool| {
        let names = Builtin::ALL
            .into_iter()
            .flat_map(|builtin| [builtin.name(), builtin.rust()]);
        names
            .filter(move |name| is_wanted(name))
            .map(|name| item(name, Kind::STRUCT))
    };
    match expected {
        Expected::Declaration => [words(KEYWORDS), operators(&is_own)].concat(),
        Expected::Import => {
            let modules = workspace.modules().map(|(_, name)| name);
            let others =
                modules.filter(|name| !name.is_empty() && *name != program[signature.module].name);
            let builtins = builtins(|name| Builtin::importable(name).is_some());
            others
                .map(|name| item(&name, Kind::MODULE))
                .chain(builtins)
                .collect()
        }
        Expected::Type => {
            let builtins = builtins(|name| {
                Builtin::importable(name)
                    .or(Builtin::rust_named(name))
                    .is_some()
            });
            signature
                .types
                .keys()
                .map(|name| item(name, Kind::ENUM))
                .chain(builtins)
                .collect()
        }
        Expected::HookKind => {
            let is_java = |kind| {
                matches!(
                    kind,
                    HookKind::Mapping | HookKind::JavaBlock | HookKind::GraphRules
                )
            };
            let kinds = HookKind::ALL.iter().filter(|&&(_, kind)| !is_java(kind));
            kinds.map(|(name, _)| item(name, Kind::KEYWORD)).collect()
        }
        Expected::Law => words(LAWS),
        Expected::OwnOperator => operators(&is_own),
        &Expected::Slot(operator) => (slots(program, operator).iter())
            .map(|slot| CompletionItem {
                detail: Some(slot_text(program, slot)),
                ..item(&slot.name, Kind::FIELD)
            })
            .collect(),
        Expected::Term {
            ty,
            list,
            variables,
        } => {
            let fits = |found: Type| ty.is_none_or(|ty| ty == found);
            let is_offered = |variable: &&Variable| {
                !variable.span.range().contains(&cursor)
                    && variable.ty.is_none_or(|ty| fits(ty) || Some(ty) == *list)
            };
            let variables = variables.iter().filter(is_offered).map(|variable| {
                let name = signature.analysis.sources.text(variable.span);
                CompletionItem {
                    detail: variable.ty.map(|ty| program.type_name(ty)),
                    sort_text: Some(format!("0{name}")),
                    ..item(name, Kind::VARIABLE)
                }
            });
            let constants = match ty.map(Type::family) {
                Some(Family::Option) => "None Some",
                Some(Family::Boolean) => "false true",
                _ => "",
            };
            let operators = operators(&|id| fits(Type::Sort(program[id].sort)));
            [variables.collect(), words(constants), operators].concat()
        }
    }
}

fn words(all: &str) -> Vec<CompletionItem> {
    all.split_whitespace()
        .map(|word| item(word, Kind::KEYWORD))
        .collect()
}

fn item(label: &str, kind: Kind) -> CompletionItem {
    CompletionItem {
        label: label.to_owned(),
        kind: Some(kind),
        sort_text: Some(format!("1{label}")),
        ..CompletionItem::default()
    }
}
