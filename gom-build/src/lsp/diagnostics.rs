//! Errors and warnings, as an editor takes them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use lsp_types::{DiagnosticRelatedInformation, DiagnosticSeverity};

use super::analysis::Analysis;
use super::workspace::Workspace;
use crate::diagnostic::{Diagnostic, MAX_SHOWN};

pub type Report = BTreeMap<PathBuf, Vec<lsp_types::Diagnostic>>;

/// What an open document has to say about itself, and about the closed files that it reads.
pub fn of(workspace: &Workspace, path: &Path, analysis: &Analysis) -> Report {
    let mut report = Report::from([(path.to_owned(), Vec::new())]);
    let (errors, warnings): (Vec<_>, Vec<_>) =
        (analysis.diagnostics.iter()).partition(|diagnostic| diagnostic.is_error());
    for diagnostic in [errors, warnings]
        .iter()
        .flat_map(|all| all.iter().take(MAX_SHOWN))
    {
        let file = diagnostic.span().map_or(path, |span| analysis.path(span));
        if file == path || !workspace.documents.contains_key(file) {
            let converted = convert(diagnostic, workspace, analysis);
            report.entry(file.to_owned()).or_default().push(converted);
        }
    }
    report
}

fn convert(
    diagnostic: &Diagnostic,
    workspace: &Workspace,
    analysis: &Analysis,
) -> lsp_types::Diagnostic {
    let mut labels = diagnostic.labels().iter();
    let primary = labels.next();
    let lines = [diagnostic.message()].into_iter();
    let lines = lines.chain(primary.map(|(_, label)| &**label));
    let lines: Vec<_> = lines
        .chain(diagnostic.notes().iter().map(String::as_str))
        .collect();
    let related = labels.map(|(span, label)| DiagnosticRelatedInformation {
        location: analysis.location(workspace, *span),
        message: label.clone(),
    });
    lsp_types::Diagnostic {
        range: primary
            .map(|&(span, _)| analysis.range(span))
            .unwrap_or_default(),
        severity: Some(match diagnostic.is_error() {
            true => DiagnosticSeverity::ERROR,
            false => DiagnosticSeverity::WARNING,
        }),
        source: Some("gom".to_owned()),
        message: lines.join("\n"),
        related_information: Some(related.collect()).filter(|all: &Vec<_>| !all.is_empty()),
        ..Default::default()
    }
}
