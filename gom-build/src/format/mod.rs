//! The formatter. It decides the blanks between tokens and comments, and the trailing commas, so
//! all else stays as written by construction.

pub mod file;
mod printer;
mod statements;
mod words;

use std::path::Path;

use crate::diagnostic::Diagnostic;
use crate::source::{Sources, Span};
use crate::syntax::ast::Item;
use crate::syntax::outline::Token;
use crate::syntax::{self, HookKind};

/// New text for what stands between two tokens or comments.
pub struct Edit {
    pub span: Span,
    pub text: String,
}

/// The edits that format a file, in order, or its syntax errors.
pub fn edits(sources: &Sources, file: Span) -> Result<Vec<Edit>, Vec<Diagnostic>> {
    check_syntax(sources, file)?;
    let edits = statements::file(sources, file);
    let mut result = Sources::default();
    let formatted = result.add(Path::new(""), apply(sources, file, &edits));
    if check_syntax(&result, formatted).is_err()
        || content(&result, formatted) != content(sources, file)
    {
        let error = "formatting would change what this module says, which is a bug in gom";
        return Err(vec![
            Diagnostic::error(error).at(file.prefix(0), "left as it is"),
        ]);
    }
    Ok(edits)
}

pub fn apply(sources: &Sources, file: Span, edits: &[Edit]) -> String {
    let (old, mut new, mut at) = (sources.text(file), String::new(), 0);
    for Edit { span, text } in edits {
        new.extend([&old[at..span.range().start], text]);
        at = span.range().end;
    }
    new + &old[at..]
}

fn check_syntax(sources: &Sources, file: Span) -> Result<(), Vec<Diagnostic>> {
    let mut found = Vec::new();
    let module = syntax::module(sources, file, &mut found);
    for item in module.iter().flat_map(|module| &module.items) {
        let (kind, body) = match item {
            Item::Hook(hook) => (HookKind::named(&hook.kind.text), hook.body),
            Item::Factory(body) => (Some(HookKind::Block), *body),
            _ => continue,
        };
        match kind {
            Some(HookKind::Rules) => drop(syntax::rules(sources, body, &mut found)),
            Some(HookKind::Equations) => drop(syntax::equations(sources, body, &mut found)),
            Some(HookKind::Laws) => drop(syntax::laws(sources, body, &mut found)),
            Some(HookKind::GraphRules | HookKind::Mapping) | None => {}
            Some(_) => found.extend(syntax::rust::trees(sources, body).err()),
        }
    }
    found.retain(Diagnostic::is_error);
    found.sort_by_key(Diagnostic::span);
    if found.is_empty() { Ok(()) } else { Err(found) }
}

/// Every token and comment but the trailing commas.
fn content(sources: &Sources, file: Span) -> Vec<(Option<Token>, &str)> {
    let words = words::of_file(sources, file);
    let pieces = words.all.iter().flat_map(|word| {
        let comments = word.comments.iter();
        let comments = comments.map(|comment| (None, sources.text(comment.span)));
        comments.chain([(Some(word.token), word.text)])
    });
    pieces.collect()
}
