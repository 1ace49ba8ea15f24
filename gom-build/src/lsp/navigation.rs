//! Definition, hover and references.

use std::mem::discriminant;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use lsp_types::{Hover, HoverContents, Location, MarkupContent, MarkupKind};

use super::analysis::Analysis;
use super::index::{Index, Mention, Symbol};
use super::position::Lines;
use super::symbols::{operator_text, slot_text, slots, sort_text};
use super::workspace::Workspace;
use crate::disk::resolved;
use crate::model::OperatorId;
use crate::names::Names;
use crate::source::Span;
use crate::syntax::ast::{self, Item};

/// The word under the cursor.
pub struct Found {
    pub analysis: Rc<Analysis>,
    pub mention: Mention,
}

/// The mentions of a symbol in one file.
pub struct Uses {
    pub path: PathBuf,
    pub text: String,
    pub analysis: Analysis,
    pub mentions: Vec<Mention>,
    pub unread: Vec<Span>,
}

impl Found {
    pub fn declaration(&self) -> Span {
        declaration(&self.analysis, self.mention.symbol)
    }

    pub fn name(&self) -> &str {
        self.analysis.sources.text(self.declaration())
    }

    pub fn definition(&self, workspace: &Workspace) -> Location {
        self.analysis.location(workspace, self.declaration())
    }

    pub fn hover(&self) -> Hover {
        let (program, name) = (&self.analysis.program, self.name());
        let rust = Names::new(program);
        let path =
            |module, item: &str| Some(format!("In Rust: `{}::{item}`", rust.module(module).rust));
        let (code, doc, rust) = match self.mention.symbol {
            Symbol::Module(id) => (format!("module {name}"), &program[id].doc, None),
            Symbol::Sort(id) => (
                sort_text(program, id),
                &program[id].doc,
                path(program[id].module, &rust.sort(id).ty),
            ),
            Symbol::Extern(id) if program[id].is_atom => {
                (format!("atom {name}"), &program[id].doc, None)
            }
            Symbol::Extern(id) => {
                let code = format!("extern {name} = {}", program[id].rust);
                (code, &program[id].doc, None)
            }
            Symbol::Operator(id) => {
                let sort = &program[program[id].sort];
                let code = format!("{} -> {}", operator_text(program, id), sort.name);
                (
                    code,
                    &program[id].doc,
                    path(sort.module, &rust.operator(id).function),
                )
            }
            Symbol::Slot(id, position) => (
                slot_text(program, &slots(program, id)[position]),
                &None,
                None,
            ),
            Symbol::Variable(variable) => {
                let ty = variable.ty.map(|ty| format!(":{}", program.type_name(ty)));
                (format!("{name}{}", ty.unwrap_or_default()), &None, None)
            }
        };
        let parts = [Some(format!("```gom\n{code}\n```")), doc.clone(), rust];
        Hover {
            contents: HoverContents::Markup(MarkupContent {
                kind: MarkupKind::Markdown,
                value: parts.into_iter().flatten().collect::<Vec<_>>().join("\n\n"),
            }),
            range: Some(self.analysis.range(self.mention.span)),
        }
    }

    pub fn references(&self, workspace: &Workspace, with_declaration: bool) -> Vec<Location> {
        let mut found = Vec::new();
        for Uses {
            path,
            text,
            analysis,
            mentions,
            ..
        } in self.uses(workspace)
        {
            let (uri, lines) = (workspace.uri(&path), Lines::new(&text));
            let wanted = mentions.iter().filter(|mention| {
                with_declaration || mention.span != declaration(&analysis, mention.symbol)
            });
            found.extend(
                wanted.map(|mention| Location::new(uri.clone(), lines.range(mention.span.range()))),
            );
        }
        // An included file has no index.
        let definition = self.definition(workspace);
        if with_declaration && !found.contains(&definition) {
            found.insert(0, definition);
        }
        found
    }

    /// In every file that can see the symbol.
    pub fn uses(&self, workspace: &Workspace) -> Vec<Uses> {
        let wanted = identity(&self.analysis, self.mention.symbol);
        let home = resolved(self.analysis.path(wanted));
        let mut paths = vec![self.analysis.path(self.mention.span)];
        if !matches!(self.mention.symbol, Symbol::Variable(_)) {
            let name = folded(self.name());
            let may_use = |path: &&Path| {
                workspace
                    .text(path)
                    .is_some_and(|text| folded(&text).contains(&name))
            };
            paths.push(self.analysis.path(wanted));
            paths.extend(workspace.modules().map(|(path, _)| path).filter(may_use));
        }
        paths.sort_by_cached_key(|path| resolved(path));
        paths.dedup_by_key(|path| resolved(path));
        let in_file = |path: &Path| {
            let analysis = Analysis::of(workspace, path);
            let file = analysis
                .sources
                .files()
                .find(|&file| resolved(analysis.sources.path(file)) == home)?;
            let Index {
                mut mentions,
                unread,
                ..
            } = Index::of(&analysis, None)?;
            mentions.retain(|mention| {
                discriminant(&self.mention.symbol) == discriminant(&mention.symbol)
                    && identity(&analysis, mention.symbol) == Span { file, ..wanted }
            });
            Some(Uses {
                path: path.to_owned(),
                text: workspace.text(path)?,
                analysis,
                mentions,
                unread,
            })
        };
        paths.into_iter().filter_map(in_file).collect()
    }
}

/// A name as it is in any of its spellings.
pub fn folded(text: &str) -> String {
    text.replace(['_', '-'], "").to_lowercase()
}

/// The name in a symbol's declaration.
fn declaration(analysis: &Analysis, symbol: Symbol) -> Span {
    let program = &analysis.program;
    match symbol {
        Symbol::Module(id) => program[id].span,
        Symbol::Sort(id) => program[id].span,
        Symbol::Extern(id) => program[id].span,
        Symbol::Operator(id) => {
            written(analysis, id).map_or(program[id].span, |written| written.name.span)
        }
        Symbol::Slot(id, position) => match written(analysis, id).map(|written| &written.arity) {
            Some(ast::Arity::Fixed(slots)) => slots[position].name.span,
            _ => program[id].span,
        },
        Symbol::Variable(variable) => variable.span,
    }
}

/// What is the same in each analysis. A sort's slots of one name and type are one, like their accessor.
fn identity(analysis: &Analysis, symbol: Symbol) -> Span {
    let program = &analysis.program;
    let slots = |id| slots(program, id);
    let first = match symbol {
        Symbol::Operator(id) => return program[id].span,
        Symbol::Slot(id, position) => {
            program[program[id].sort]
                .operators
                .iter()
                .find_map(|&other| {
                    let slot = &slots(id)[position];
                    let same = slots(other)
                        .iter()
                        .position(|one| one.name == slot.name && one.ty == slot.ty);
                    Some(Symbol::Slot(other, same?))
                })
        }
        _ => None,
    };
    declaration(analysis, first.unwrap_or(symbol))
}

fn written(analysis: &Analysis, id: OperatorId) -> Option<&ast::Operator> {
    let program = &analysis.program;
    let items = &analysis.units[program[program[id].sort].module.0]
        .syntax
        .items;
    let mut operators = items.iter().flat_map(|item| match item {
        Item::Sort(_, operators, _) => &operators[..],
        Item::Production(operator, _) => std::slice::from_ref(operator),
        _ => &[],
    });
    operators.find(|operator| operator.span == program[id].span)
}
