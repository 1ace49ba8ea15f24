//! Parses the input files, and the files that they import.

use crate::sorted::{self, SortedMap};
use std::collections::HashMap;
use std::io;
use std::path::{Path, PathBuf};

use heck::ToSnakeCase;

use crate::decode::decode;
use crate::diagnostic::{Diagnostic, did_you_mean, either};
use crate::model::{Builtin, Literal, ModuleId};
use crate::source::{Sources, Span, shown};
use crate::syntax::spelling;
use crate::syntax::{self, ast};

/// The size of the largest file that is compiled.
pub const MAX_FILE_BYTES: usize = 16 << 20;

/// Where the files come from.
pub trait Files {
    /// A file's bytes, or at least one more than [`MAX_FILE_BYTES`] of them.
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>>;
    /// The names of the `.gom` files in a folder, without that ending.
    fn modules_in(&self, folder: &Path) -> Vec<String>;
}

#[derive(Clone, Debug)]
pub struct ImportFolder {
    pub path: PathBuf,
    /// For the folder of another crate, the Rust path at which that crate includes its modules.
    pub external_root: Option<String>,
}

/// A parsed module whose imports are found.
pub struct Unit {
    pub syntax: ast::Module,
    pub imports: Vec<ModuleId>,
    pub builtins: Vec<Builtin>,
    /// Whether an import failed.
    pub incomplete: bool,
    pub external_path: Option<String>,
}

/// The modules, in order of name.
pub fn load(
    inputs: &[PathBuf],
    folders: &[ImportFolder],
    files: &mut dyn Files,
    sources: &mut Sources,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Unit> {
    let mut loader = Loader {
        folders,
        files,
        sources,
        diagnostics,
        modules: Vec::new(),
        by_name: SortedMap::new(),
        by_path: HashMap::new(),
        inputs: 0,
    };
    let mut inputs: Vec<_> = inputs.iter().collect();
    sorted::sort(&mut inputs);
    for path in inputs {
        if let Err(error) = loader.open(path, None) {
            loader.diagnostics.push(unreadable(path, &error));
        }
    }
    loader.inputs = loader.modules.len();
    let mut next = 0;
    while next < loader.modules.len() {
        loader.resolve_imports(next);
        loader.resolve_includes(next);
        next += 1;
    }
    loader.finish()
}

struct Loader<'a> {
    folders: &'a [ImportFolder],
    files: &'a mut dyn Files,
    sources: &'a mut Sources,
    diagnostics: &'a mut Vec<Diagnostic>,
    /// In the order of loading, which their ids refer to until `finish`.
    modules: Vec<Loaded>,
    by_name: SortedMap<String, usize>,
    /// `None` for a file that gave no module.
    by_path: HashMap<PathBuf, Option<usize>>,
    /// How many of the modules are inputs.
    inputs: usize,
}

struct Loaded {
    unit: Unit,
    folder: ImportFolder,
    text: Span,
}

impl Loader<'_> {
    fn open(&mut self, path: &Path, external_root: Option<&str>) -> io::Result<Option<usize>> {
        if let Some(&known) = self.by_path.get(path) {
            return Ok(known);
        }
        let bytes = self.read(path)?;
        let module = self.parse(path, &bytes, external_root);
        self.by_path.insert(path.to_owned(), module);
        Ok(module)
    }

    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        let bytes = self.files.read(path)?;
        if bytes.len() > MAX_FILE_BYTES {
            return Err(io::Error::other(format!(
                "it is larger than {} MiB",
                MAX_FILE_BYTES >> 20
            )));
        }
        Ok(bytes)
    }

    /// Puts the sorts of each included file after its `include`.
    fn resolve_includes(&mut self, module: usize) {
        for item in std::mem::take(&mut self.modules[module].unit.syntax.items) {
            let included = match item {
                ast::Item::Include(literal) => self.include(module, literal),
                _ => Ok(Vec::new()),
            };
            let unit = &mut self.modules[module].unit;
            unit.syntax.items.push(item);
            unit.incomplete |= included.is_err();
            match included {
                Ok(sorts) => unit.syntax.items.extend(sorts),
                Err(error) => self.diagnostics.push(error),
            }
        }
    }

    fn include(&mut self, module: usize, literal: Span) -> Result<Vec<ast::Item>, Diagnostic> {
        let name = match syntax::literal::value(self.sources.text(literal), None) {
            Ok(Literal::String(name)) if !name.ends_with(".gom") => name,
            _ => {
                return Err(
                    Diagnostic::error("`include` takes the path of an ASDL file")
                        .at(literal, "expected a path like \"Python.asdl\"")
                        .help("another Gom module is named in `imports`"),
                );
            }
        };
        let path = self.modules[module].folder.path.join(name);
        let bytes = self.read(&path);
        let bytes =
            bytes.map_err(|error| unreadable(&path, &error).at(literal, "included here"))?;
        let text = self.sources.add(&path, decode(&bytes).text);
        syntax::asdl::sorts(self.sources, text)
    }

    fn parse(&mut self, path: &Path, bytes: &[u8], external_root: Option<&str>) -> Option<usize> {
        let decoded = decode(bytes);
        let text = self.sources.add(path, decoded.text);
        let syntax = syntax::module(self.sources, text, self.diagnostics)?;
        self.diagnostics.extend(syntax::guessed_literal(
            self.sources,
            text,
            &decoded.guesses,
        ));
        let name = &syntax.name;
        if let Some(&first) = self.by_name.get(&name.text) {
            // Two paths may lead to one file.
            if self.sources.text(self.modules[first].text) != self.sources.text(text) {
                self.diagnostics.push(
                    Diagnostic::error(format!("two modules are named `{}`", name.text))
                        .at(name.span, "the second")
                        .and(self.modules[first].unit.syntax.name.span, "the first"),
                );
            }
            return Some(first);
        }
        self.by_name.insert(name.text.clone(), self.modules.len());
        let external_path = external_root
            .map(|root| format!("{root}::{}", spelling::local(&name.text.to_snake_case())));
        self.modules.push(Loaded {
            unit: Unit {
                syntax,
                imports: Vec::new(),
                builtins: Vec::new(),
                incomplete: false,
                external_path,
            },
            folder: ImportFolder {
                path: path.parent().unwrap_or(path).to_owned(),
                external_root: external_root.map(str::to_owned),
            },
            text,
        });
        Some(self.modules.len() - 1)
    }

    fn resolve_imports(&mut self, importer: usize) {
        for name in self.modules[importer].unit.syntax.imports.clone() {
            if let Some(builtin) = Builtin::importable(&name.text) {
                self.modules[importer].unit.builtins.push(builtin);
                continue;
            }
            let found = self.find(importer, &name);
            // These need no import, but a module may have such a name.
            if found.is_err() && Builtin::rust_named(&name.text).is_some() {
                continue;
            }
            let found = found.unwrap_or_else(|error| {
                self.diagnostics.push(error);
                None
            });
            let unit = &mut self.modules[importer].unit;
            unit.imports.extend(found.map(ModuleId));
            unit.incomplete |= found.is_none();
        }
    }

    fn find(&mut self, importer: usize, name: &ast::Name) -> Result<Option<usize>, Diagnostic> {
        let beside = self.modules[importer].folder.clone();
        // Another crate's module cannot have meant one of ours, unless it means itself.
        let input = self.by_name.get(&name.text).filter(|&&module| {
            module < self.inputs && beside.external_root.is_none() || module == importer
        });
        if let Some(&module) = input {
            return Ok(Some(module));
        }
        let folders: Vec<_> = [&beside].into_iter().chain(self.folders).collect();
        for folder in &folders {
            let path = folder.path.join(format!("{}.gom", name.text));
            match self.open(&path, folder.external_root.as_deref()) {
                Err(error) if error.kind() == io::ErrorKind::NotFound => {}
                Err(error) => return Err(unreadable(&path, &error).at(name.span, "imported here")),
                Ok(None) => return Ok(None),
                Ok(Some(module)) => {
                    let declared = &self.modules[module].unit.syntax.name;
                    if declared.text == name.text {
                        return Ok(Some(module));
                    }
                    return Err(Diagnostic::error(format!(
                        "`{}` does not declare `{}`",
                        shown(&path),
                        name.text
                    ))
                    .at(name.span, "imported here")
                    .and(declared.span, "its module has this name"));
                }
            }
        }
        Err(self.unknown_module(name, &folders))
    }

    fn unknown_module(&self, name: &ast::Name, folders: &[&ImportFolder]) -> Diagnostic {
        let on_disk: Vec<_> = folders
            .iter()
            .flat_map(|folder| self.files.modules_in(&folder.path))
            .collect();
        let builtins = Builtin::ALL.map(Builtin::name);
        let known = self
            .by_name
            .keys()
            .chain(&on_disk)
            .map(String::as_str)
            .chain(builtins);
        let places = folders.iter().map(|folder| {
            format!(
                "`{}`",
                shown(&folder.path.join(format!("{}.gom", name.text)))
            )
        });
        Diagnostic::error(format!("unknown module `{}`", name.text))
            .at(name.span, "not found")
            .note(format!(
                "it is not among the compiled files, and there is no {}",
                either(&places.collect::<Vec<_>>())
            ))
            .maybe_help(did_you_mean(&name.text, known))
    }

    fn finish(self) -> Vec<Unit> {
        let mut ids = vec![ModuleId(0); self.modules.len()];
        for (id, &position) in self.by_name.values().enumerate() {
            ids[position] = ModuleId(id);
        }
        let mut units: Vec<_> = self.modules.into_iter().map(|loaded| loaded.unit).collect();
        for import in units.iter_mut().flat_map(|unit| &mut unit.imports) {
            *import = ids[import.0];
        }
        sorted::sort_by(&mut units, |a, b| {
            a.syntax.name.text.cmp(&b.syntax.name.text)
        });
        units
    }
}

fn unreadable(path: &Path, error: &io::Error) -> Diagnostic {
    Diagnostic::error(format!("cannot read `{}`: {error}", shown(path)))
}
