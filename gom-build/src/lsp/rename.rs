//! Renaming. The edits are tried first, and refused if they would change what a module means.

use std::collections::HashMap;

use heck::{ToSnakeCase, ToUpperCamelCase};
use lsp_types::{
    DocumentChangeOperation, DocumentChanges, OneOf, OptionalVersionedTextDocumentIdentifier,
    PrepareRenameResponse, RenameFile, ResourceOp, TextDocumentEdit, TextEdit, WorkspaceEdit,
};

use super::analysis::Analysis;
use super::index::{Index, Spelling, Symbol};
use super::navigation::{Found, Uses, folded};
use super::position::{Lines, uri_of};
use super::workspace::Workspace;
use crate::format::{self, Edit};
use crate::source::shown;
use crate::syntax::spelling;

pub fn prepare(found: &Found) -> Result<PrepareRenameResponse, String> {
    let (analysis, name, declared) = (&found.analysis, found.name(), found.declaration());
    let mut modules = analysis.program.modules.iter();
    match (
        found.mention.symbol,
        modules.find(|module| module.span.file == declared.file),
    ) {
        (Symbol::Variable(variable), _) if variable.is_rust => Err(format!(
            "`{name}` is a variable of Rust code, which gom cannot rename safely"
        )),
        (_, None) => Err(format!(
            "`{name}` is declared in `{}`, which is not Gom",
            shown(analysis.path(declared))
        )),
        (_, Some(module)) if module.external_path.is_some() => {
            Err(format!("`{name}` belongs to another crate"))
        }
        _ => Ok(PrepareRenameResponse::RangeWithPlaceholder {
            range: analysis.range(found.mention.span),
            placeholder: name.to_owned(),
        }),
    }
}

pub fn rename(
    workspace: &Workspace,
    found: &Found,
    name: &str,
    can_rename_files: bool,
) -> Result<WorkspaceEdit, String> {
    prepare(found)?;
    let is_variable = matches!(found.mention.symbol, Symbol::Variable(_));
    let stem = name
        .strip_prefix('_')
        .filter(|_| is_variable)
        .unwrap_or(name);
    if !stem.starts_with(|c: char| c.is_ascii_alphabetic())
        || !stem
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || c == '_' || c == '-')
    {
        return Err(format!(
            "`{name}` is not a name: write a letter, and then letters, digits, `_` or `-`"
        ));
    }
    let (uses, mut renamed) = (found.uses(workspace), workspace.clone());
    let mut changes = Vec::new();
    for file in &uses {
        let sources = &file.analysis.sources;
        if let Some(span) = file
            .unread
            .iter()
            .find(|&&span| folded(sources.text(span)).contains(&folded(found.name())))
        {
            return Err(format!(
                "the text at {} may use the name, and has a syntax error",
                sources.position(*span)
            ));
        }
        let Some(first) = file.mentions.first() else {
            continue;
        };
        let edits = file.mentions.iter().map(|mention| Edit {
            span: mention.span,
            text: spell(name, mention.spelling),
        });
        let edits: Vec<_> = edits.collect();
        renamed.suppose(
            &file.path,
            &format::apply(sources, sources.whole(first.span.file), &edits),
        );
        let lines = Lines::new(&file.text);
        let edits = edits
            .into_iter()
            .map(|edit| TextEdit::new(lines.range(edit.span.range()), edit.text));
        changes.push((workspace.uri(&file.path), edits.collect::<Vec<_>>()));
    }
    for file in &uses {
        verify(file, &Analysis::of(&renamed, &file.path), name)?;
    }

    // An import finds a module by the name of its file.
    let old = found.analysis.path(found.declaration());
    let new = old.with_file_name(format!("{name}.gom"));
    if !matches!(found.mention.symbol, Symbol::Module(_))
        || old.file_stem() != Some(found.name().as_ref())
        || new == old
    {
        return Ok(WorkspaceEdit::new(changes.into_iter().collect()));
    }
    if !can_rename_files {
        return Err(
            "the module's file has to be renamed too, which this editor cannot do".to_owned(),
        );
    }
    if workspace.text(&new).is_some() {
        return Err(format!("`{}` exists already", shown(&new)));
    }
    let edits = changes.into_iter().map(|(uri, edits)| {
        DocumentChangeOperation::Edit(TextDocumentEdit {
            text_document: OptionalVersionedTextDocumentIdentifier { uri, version: None },
            edits: edits.into_iter().map(OneOf::Left).collect(),
        })
    });
    let moved = DocumentChangeOperation::Op(ResourceOp::Rename(RenameFile {
        old_uri: workspace.uri(old),
        new_uri: uri_of(&new),
        options: None,
        annotation_id: None,
    }));
    Ok(WorkspaceEdit {
        document_changes: Some(DocumentChanges::Operations(edits.chain([moved]).collect())),
        ..WorkspaceEdit::default()
    })
}

fn spell(name: &str, spelling: Spelling) -> String {
    match spelling {
        Spelling::Gom => name.to_owned(),
        Spelling::UpperCamel => spelling::local(&name.to_upper_camel_case()),
        Spelling::View => name.to_upper_camel_case() + "View",
        Spelling::Snake => spelling::local(&name.to_snake_case()),
        Spelling::Local => spelling::local(name),
    }
}

/// There must be no new error, and the words that meant one thing must be those that still do.
fn verify(file: &Uses, after: &Analysis, name: &str) -> Result<(), String> {
    let before = &file.analysis;
    if after.errors().count() > before.errors().count() {
        let mut new = after
            .errors()
            .filter(|new| before.errors().all(|old| old.message() != new.message()));
        let reason = new
            .next()
            .map_or("it gives an error", |error| error.message());
        return Err(format!("cannot rename to `{name}`: {reason}"));
    }
    if meanings(before) != meanings(after) {
        return Err(format!("`{name}` is taken in `{}`", shown(&file.path)));
    }
    Ok(())
}

/// For each of Gom's words, the first word with its meaning.
fn meanings(analysis: &Analysis) -> Vec<usize> {
    let mut first = HashMap::new();
    let mentions = Index::of(analysis, None).map_or(Vec::new(), |index| index.mentions);
    let mentions = mentions
        .iter()
        .filter(|mention| mention.spelling == Spelling::Gom);
    mentions
        .enumerate()
        .map(|(at, mention)| *first.entry(mention.symbol).or_insert(at))
        .collect()
}
