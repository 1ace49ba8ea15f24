//! A Gom module: its entry in the root file, and its own `mod.rs`.

use super::files::{File, HEADER, Includes, ModuleOutput, Options};
use super::scope::{Scope, Shared};
use super::writer::Writer;
use super::{binders, body, computation, docs, located, sort};
use crate::model::{ExternId, ModuleId};

/// The revision of gom-rt's hidden interface that the output calls.
const RUNTIME_REVISION: u32 = 1;

/// Users cannot edit the output, and may use any part of it. Gom names may have any case, and a hook
/// need not use every parameter or pattern variable.
const ALLOWED: &str = "\
#[allow(dead_code, non_camel_case_types, non_snake_case, unreachable_code, unreachable_pub)]
#[allow(unused_assignments, unused_braces, unused_imports, unused_labels, unused_mut)]
#[allow(unused_parens, unused_qualifications, unused_variables)]
#[allow(clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction)]";

/// The file of `located`. No sort's has a hyphen.
const LOCATED: &str = "with-places";

pub fn emit(shared: &Shared<'_>, options: &Options) -> ModuleOutput {
    let id = shared.module.id;
    let names = shared.names.module(id);
    let file = |name: &str, out: Writer| File {
        path: format!("{}/{name}.rs", names.folder),
        text: out.into_file(),
    };
    let mut files = Vec::new();
    for &sort in &shared.program[id].sorts {
        let scope = Scope::new(shared, Some(sort));
        let out = header(options, &scope, sort::emit(&scope, sort), &[]);
        files.push(file(&shared.names.sort(sort).file, out));
    }
    if shared.program[id].is_located {
        let scope = Scope::nested(shared);
        files.push(file(
            LOCATED,
            header(options, &scope, located::emit(&scope), &[]),
        ));
    }
    let (scope, imports) = (Scope::new(shared, None), &shared.program[id].imports);
    let out = header(options, &scope, contents(options, &scope), imports);
    files.push(file("mod", out));
    ModuleOutput {
        rust_name: names.rust.clone(),
        declaration: declaration(options, &scope),
        files,
    }
}

/// Puts before `contents` the imports that it turned out to need. `globs` is for the user's code.
fn header(options: &Options, scope: &Scope<'_>, contents: Writer, globs: &[ModuleId]) -> Writer {
    let mut out = Writer::default();
    out.verbatim(HEADER);
    out.gap();
    out.verbatim(&format!("use {}::__private as rt;", options.runtime));
    // The files of sorts that have the user's Rust import all of this one.
    if scope.up.is_empty() && binders::sees_atoms(scope) {
        out.verbatim("use rt::Nominal as _;");
    }
    let glob = |&other: &ModuleId| format!("use {}::*;", scope.module_path(other));
    for line in scope.imports().into_iter().chain(globs.iter().map(glob)) {
        out.verbatim(&line);
    }
    out.gap();
    out.append(contents);
    out
}

fn declaration(options: &Options, scope: &Scope<'_>) -> String {
    let id = scope.module.id;
    let (module, names) = (&scope.program[id], scope.names.module(id));
    let (runtime, version) = (&options.runtime, env!("CARGO_PKG_VERSION"));
    let mut out = Writer::default();
    let check = format!("{runtime}::__private::require!({RUNTIME_REVISION}, {version:?});");
    out.verbatim(&check);
    out.gap();
    let file = docs::code_span(scope.sources.location(module.span).file);
    let own = format!("The Gom module `{}`, from {file}.", module.name);
    docs::write(&mut out, module.doc.as_deref(), &own);
    docs::derived_rules(&mut out, scope.program, scope.module.id);
    out.verbatim(ALLOWED);
    let mut seen = module.imports.iter().chain([&id]);
    if seen.any(|&other| !scope.program[other].externs.is_empty()) {
        out.verbatim("#[allow(private_bounds, private_interfaces)]");
    }
    out.open(&format!("pub mod {}", names.rust));
    out.verbatim(&include(options, "", &format!("{}/mod.rs", names.folder)));
    out.close();
    out.into_file()
}

fn contents(options: &Options, scope: &Scope<'_>) -> Writer {
    let module = &scope.program[scope.module.id];
    let folder = format!("{}/", scope.names.module(scope.module.id).folder);
    let mut out = Writer::default();
    module
        .externs
        .iter()
        .for_each(|&id| alias(scope, id, &mut out));
    for &id in &module.sorts {
        let names = scope.names.sort(id);
        out.open(&format!("mod {}", names.submodule));
        out.verbatim(&include(options, &folder, &format!("{}.rs", names.file)));
        out.close();
        let types = [&*names.ty, &*names.view];
        let mut items = types.to_vec();
        for &operator in &scope.program[id].operators {
            // One `use` brings both the type and the function of a name.
            items.extend(
                scope
                    .names
                    .functions(operator)
                    .filter(|name| !types.contains(name)),
            );
        }
        re_export(&mut out, &names.submodule, &items);
        out.gap();
    }
    if module.is_located {
        out.verbatim(
            "/// The same operators, for terms with a place for each occurrence of a subterm.",
        );
        out.open("pub mod located");
        out.verbatim(&include(options, &folder, &format!("{LOCATED}.rs")));
        out.close();
        out.gap();
    }
    for item in &module.items {
        out.verbatim(&body::rust(scope, None).statements(item));
        out.gap();
    }
    computation::emit_all(scope, &mut out);
    super::tables::write_ranks(scope, &mut out);
    body::write_grounds(scope, &mut out);
    out
}

/// Gives an `extern` type a path that other modules and crates can use, and checks its traits.
fn alias(scope: &Scope<'_>, id: ExternId, out: &mut Writer) {
    if scope.program[id].is_atom {
        return binders::atom(scope, id, out);
    }
    let (declared, place) = (&scope.program[id], scope.location(scope.program[id].span));
    let own = format!(
        "The `extern` type `{}`, from {}.",
        declared.name,
        docs::code_span(&place)
    );
    docs::write(out, declared.doc.as_deref(), &own);
    out.verbatim(&format!(
        "pub type {} = {}; // {place}",
        scope.alias(id),
        declared.rust
    ));
    out.verbatim(&format!(
        "const _: rt::ExternInfo = {}; // {place}",
        scope.extern_info(id)
    ));
    out.gap();
}

/// Names each item, so that one of the user's with the same name is an error and does not hide it.
fn re_export(out: &mut Writer, submodule: &str, items: &[&str]) {
    let line = format!("pub use self::{submodule}::{{{}}};", items.join(", "));
    if line.len() <= 100 {
        return out.verbatim(&line);
    }
    let mut lines = vec![String::new()];
    for &item in items {
        match lines.last_mut() {
            Some(line) if line.len() + item.len() < 94 => line.extend([item, ", "]),
            _ => lines.push(format!("{item}, ")),
        }
    }
    out.verbatim(&format!("pub use self::{submodule}::{{"));
    out.enter();
    lines.iter().for_each(|line| out.verbatim(line.trim_end()));
    out.leave("};");
}

/// Includes `file` from a file in `folder`.
fn include(options: &Options, folder: &str, file: &str) -> String {
    match &options.includes {
        Includes::OutDir(root) => {
            let path = format!("/{root}/{folder}{file}").replace("//", "/");
            format!("include!(concat!(env!(\"OUT_DIR\"), {path:?}));")
        }
        Includes::Relative => format!("include!({file:?});"),
    }
}
