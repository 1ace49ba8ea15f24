//! The open documents, over the files on disk.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use lsp_types::{TextDocumentContentChangeEvent, Uri};

use super::position::{Lines, uri_of};
use crate::decode::decode;
use crate::disk::{Disk, resolved};
use crate::load::{Files, ImportFolder};
use crate::source::Sources;
use crate::syntax::outline::{self, Token};

#[derive(Clone)]
pub struct Document {
    pub uri: Uri,
    pub version: i32,
    /// With `\n` at the end of its lines, and a blank for a byte order mark, so that the front end
    /// sees each character where the editor does.
    pub text: Arc<str>,
    pub has_mark: bool,
    pub line_end: &'static str,
    /// Its path without links.
    real: PathBuf,
}

impl Document {
    pub fn new(uri: Uri, version: i32, path: &Path, text: &str) -> Self {
        let rest = text.strip_prefix('\u{FEFF}');
        Self {
            uri,
            version,
            text: unify(&rest.map_or_else(|| text.to_owned(), |rest| format!(" {rest}"))).into(),
            has_mark: rest.is_some(),
            line_end: if text.contains("\r\n") { "\r\n" } else { "\n" },
            real: resolved(path),
        }
    }

    pub fn change(&mut self, change: &TextDocumentContentChangeEvent) {
        let Some(range) = change.range else {
            *self = Self::new(self.uri.clone(), self.version, &self.real, &change.text);
            return;
        };
        let lines = Lines::new(&self.text);
        let (start, end) = (lines.offset(range.start), lines.offset(range.end));
        let (before, after) = (&self.text[..start.min(end)], &self.text[start.max(end)..]);
        self.text = [before, &unify(&change.text), after].concat().into();
    }
}

fn unify(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// Cheap to clone, for a proof or to try an edit.
#[derive(Clone, Default)]
pub struct Workspace {
    pub documents: BTreeMap<PathBuf, Document>,
    pub roots: Vec<PathBuf>,
    pub import_folders: Vec<ImportFolder>,
    /// Each `.gom` file on disk, with the name of its module. It is read when first needed.
    catalog: Arc<OnceLock<BTreeMap<PathBuf, String>>>,
}

impl Workspace {
    /// The document at a path, however the editor spells it.
    fn document(&self, path: &Path) -> Option<&Document> {
        self.documents.get(path).or_else(|| {
            let real = resolved(path);
            self.documents
                .values()
                .find(|document| document.real == real)
        })
    }

    pub fn uri(&self, path: &Path) -> Uri {
        (self.document(path)).map_or_else(|| uri_of(path), |document| document.uri.clone())
    }

    pub fn text(&self, path: &Path) -> Option<String> {
        Some(decode(&{ self }.read(path).ok()?).text)
    }

    /// Has the file hold other text.
    pub fn suppose(&mut self, path: &Path, text: &str) {
        let document = Document::new(self.uri(path), 0, path, text);
        self.documents
            .retain(|_, other| other.real != document.real);
        self.documents.insert(path.to_owned(), document);
    }

    pub fn forget_the_disk(&mut self) {
        self.catalog = Arc::default();
    }

    /// The modules below the roots and beside the open documents.
    fn catalog(&self) -> &BTreeMap<PathBuf, String> {
        self.catalog.get_or_init(|| {
            let beside = self.documents.keys().filter_map(|path| path.parent());
            let imported = self.import_folders.iter().map(|folder| &*folder.path);
            let flat = beside.chain(imported).map(|folder| (folder, "*.gom"));
            let deep = self.roots.iter().map(|root| (&**root, "**/*.gom"));
            let mut catalog = BTreeMap::new();
            for (folder, pattern) in flat.chain(deep).filter(|(folder, _)| folder.is_absolute()) {
                for path in Disk::new(folder.to_owned())
                    .expand(Path::new(pattern))
                    .unwrap_or_default()
                {
                    let entry = catalog.entry(folder.join(path));
                    entry.or_insert_with_key(|path| {
                        module_name(self.text(path).unwrap_or_default())
                    });
                }
            }
            catalog
        })
    }

    /// Every `.gom` file, with the name of its module.
    pub fn modules(&self) -> impl Iterator<Item = (&Path, String)> {
        let open = self.documents.iter();
        let open = open.map(|(path, document)| (&**path, module_name(document.text.to_string())));
        let closed = self
            .catalog()
            .iter()
            .filter(|(path, _)| self.document(path).is_none());
        open.chain(closed.map(|(path, name)| (&**path, name.clone())))
    }

    /// Where a module is that is not beside its importer. A build would be told, and here the
    /// nearest file is meant.
    pub fn find_module(&self, name: &str, importer: &Path) -> Option<&Path> {
        let nearness = |path: &&Path| {
            let shared = path
                .iter()
                .zip(importer)
                .take_while(|(a, b)| a == b)
                .count();
            (shared, std::cmp::Reverse(path.iter().count()))
        };
        let named = self.modules().filter(|(_, module)| module == name);
        named.map(|(path, _)| path).max_by_key(nearness)
    }
}

fn module_name(text: String) -> String {
    let mut sources = Sources::default();
    let file = sources.add(Path::new(""), text);
    let tokens = outline::tokens(&sources, file);
    let mut pairs = tokens.get(1..).unwrap_or_default().chunks(2);
    let last = pairs.find(|pair| pair.get(1).is_none_or(|next| next.0 != Token::Dot));
    last.map_or("", |pair| sources.text(pair[0].1)).to_owned()
}

impl Files for &Workspace {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        match self.document(path) {
            Some(document) => Ok(document.text.as_bytes().to_vec()),
            None => Disk::new(PathBuf::new()).read(path),
        }
    }

    fn modules_in(&self, folder: &Path) -> Vec<String> {
        Disk::new(PathBuf::new()).modules_in(folder)
    }
}
