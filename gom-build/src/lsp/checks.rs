//! Keeps the analysis of each open document, and what the editor shows of it, up to date.

use std::collections::{BTreeMap, HashMap};
use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use lsp_types::PublishDiagnosticsParams;

use super::analysis::Analysis;
use super::diagnostics::{self, Report};
use super::prover::{JobId, Prover};
use super::workspace::Workspace;

pub struct Checks {
    checked: BTreeMap<PathBuf, Checked>,
    published: HashMap<PathBuf, PublishDiagnosticsParams>,
    prover: Prover,
}

struct Checked {
    analysis: Rc<Analysis>,
    report: Report,
    /// The job that will replace the report.
    proof: Option<JobId>,
}

impl Checks {
    pub fn new(prover: Prover) -> Self {
        Self {
            checked: BTreeMap::new(),
            published: HashMap::new(),
            prover,
        }
    }

    pub fn analysis(&self, workspace: &Workspace, path: &Path) -> Rc<Analysis> {
        let known = self
            .checked
            .get(path)
            .map(|checked| checked.analysis.clone());
        known.unwrap_or_else(|| Analysis::of(workspace, path).into())
    }

    /// For when an import may now find another file.
    pub fn forget(&mut self) {
        self.checked.clear();
    }

    /// Checks the documents that have changed, or whose imports have.
    pub fn refresh(&mut self, workspace: &Workspace) {
        self.checked
            .retain(|_, checked| checked.analysis.is_current(workspace));
        for path in workspace.documents.keys() {
            if !self.checked.contains_key(path) {
                let _ = panic::catch_unwind(AssertUnwindSafe(|| self.check(workspace, path)));
            }
        }
    }

    fn check(&mut self, workspace: &Workspace, path: &Path) {
        let analysis = Analysis::of(workspace, path);
        let is_provable = analysis.errors().next().is_none();
        let checked = Checked {
            report: diagnostics::of(workspace, path, &analysis),
            proof: is_provable.then(|| self.prover.submit(workspace.clone(), path.to_owned())),
            analysis: analysis.into(),
        };
        self.checked.insert(path.to_owned(), checked);
    }

    pub fn proved(&mut self, job: JobId, report: Report) {
        if let Some(checked) = self.checked.values_mut().find(|one| one.proof == Some(job)) {
            checked.report = report;
        }
    }

    /// What the editor has not heard yet.
    pub fn news(&mut self, workspace: &Workspace) -> Vec<PublishDiagnosticsParams> {
        let mut all = HashMap::new();
        for (path, diagnostics) in self.checked.values().flat_map(|checked| &checked.report) {
            let known = all.entry(path.clone()).or_insert_with(|| {
                let version = workspace
                    .documents
                    .get(path)
                    .map(|document| document.version);
                PublishDiagnosticsParams::new(workspace.uri(path), Vec::new(), version)
            });
            // Several documents may import one file.
            let new = diagnostics
                .iter()
                .filter(|one| !known.diagnostics.contains(one));
            let new: Vec<_> = new.cloned().collect();
            known.diagnostics.extend(new);
        }
        let mut old = std::mem::replace(&mut self.published, all);
        let changed =
            (self.published.iter()).filter(|&(path, new)| old.remove(path).as_ref() != Some(new));
        let mut news: Vec<_> = changed.map(|(_, new)| new.clone()).collect();
        news.extend(
            old.into_values()
                .map(|gone| PublishDiagnosticsParams::new(gone.uri, Vec::new(), None)),
        );
        news
    }
}
