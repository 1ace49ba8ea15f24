//! The build's front end, run on one file and what it imports.

use std::path::Path;

use lsp_types::{Location, Range};

use super::position::Lines;
use super::workspace::Workspace;
use crate::diagnostic::Diagnostic;
use crate::guarantees::{self, Claims};
use crate::load::{self, Unit};
use crate::model::{Builtin, ModuleId, Program};
use crate::source::{Sources, Span};
use crate::syntax::ast::Name;
use crate::{check, compile};

pub struct Analysis {
    pub sources: Sources,
    pub units: Vec<Unit>,
    /// It has the signature whatever errors there are.
    pub program: Program,
    claims: Claims,
    pub diagnostics: Vec<Diagnostic>,
    /// The file's own module, unless its header is wrong.
    pub module: Option<ModuleId>,
}

impl Analysis {
    /// Loads and checks, which is quick, and does not prove.
    pub fn of(workspace: &Workspace, path: &Path) -> Self {
        let mut inputs = vec![path.to_owned()];
        loop {
            let (mut sources, mut diagnostics) = (Sources::default(), Vec::new());
            let (folders, mut files) = (&workspace.import_folders, workspace);
            let units = load::load(&inputs, folders, &mut files, &mut sources, &mut diagnostics);
            let known = inputs.len();
            for name in missing_imports(&units) {
                let found = workspace.find_module(&name.text, sources.path(name.span.file));
                let found = found.filter(|&found| inputs.iter().all(|input| input != found));
                inputs.extend(found.map(Path::to_owned));
            }
            if inputs.len() > known {
                continue;
            }
            let (program, claims) = check::program(&units, &sources, &mut diagnostics);
            compile::put_in_order(&mut diagnostics);
            let is_own = |&module: &ModuleId| sources.path(program[module].span.file) == path;
            return Self {
                module: program.module_ids().find(is_own),
                sources,
                units,
                program,
                claims,
                diagnostics,
            };
        }
    }

    /// Whether each file that it read is still the same, and none was missing.
    pub fn is_current(&self, workspace: &Workspace) -> bool {
        let sources = &self.sources;
        let is_same = |file| {
            workspace.text(sources.path(file)).as_deref() == Some(sources.text(sources.whole(file)))
        };
        self.module.is_some()
            && self.units.iter().all(|unit| !unit.incomplete)
            && sources.files().all(is_same)
    }

    pub fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics
            .iter()
            .filter(|diagnostic| diagnostic.is_error())
    }

    /// Adds what the proofs report, which can take seconds.
    pub fn prove(&mut self) {
        if self.errors().next().is_none() {
            (self.diagnostics).extend(guarantees::prove(&mut self.program, &self.claims));
            compile::put_in_order(&mut self.diagnostics);
        }
    }

    pub fn path(&self, span: Span) -> &Path {
        self.sources.path(span.file)
    }

    /// Those of the file that holds a span.
    pub fn lines(&self, span: Span) -> Lines<'_> {
        Lines::new(self.sources.text(self.sources.whole(span.file)))
    }

    pub fn range(&self, span: Span) -> Range {
        self.lines(span).range(span.range())
    }

    pub fn location(&self, workspace: &Workspace, span: Span) -> Location {
        Location::new(workspace.uri(self.path(span)), self.range(span))
    }
}

fn missing_imports(units: &[Unit]) -> impl Iterator<Item = &Name> {
    let is_missing = |name: &&Name| {
        Builtin::importable(&name.text).is_none()
            && units.iter().all(|unit| unit.syntax.name.text != name.text)
    };
    units
        .iter()
        .flat_map(|unit| &unit.syntax.imports)
        .filter(is_missing)
}
