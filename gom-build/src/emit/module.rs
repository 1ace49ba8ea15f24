//! A Gom module: its entry in the root file, and its own `mod.rs`.

use super::scope::{Input, Scope, Shared};
use super::writer::Writer;
use super::{File, HEADER, Includes, ModuleOutput, body, code, constructor, docs, sort};
use crate::model::ModuleId;

/// The revision of gom-rt's hidden interface that the output calls.
const RUNTIME_REVISION: u32 = 1;

/// Users cannot edit the output, and may use any part of it. Gom names may have any case, and a hook
/// need not use every parameter or pattern variable.
const ALLOWED: &str = "\
#[allow(dead_code, non_camel_case_types, non_snake_case, unreachable_code, unreachable_pub)]
#[allow(unused_assignments, unused_braces, unused_imports, unused_labels, unused_mut)]
#[allow(unused_parens, unused_qualifications, unused_variables)]
#[allow(clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction)]";

pub fn emit(input: Input<'_>, id: ModuleId) -> ModuleOutput {
    let shared = Shared::new(input, id);
    let names = input.names.module(id);
    let mut files = Vec::new();
    for &sort in &input.program[id].sorts {
        let scope = Scope::new(input, &shared, Some(sort));
        let out = header(input, &scope, sort::emit(&scope, sort), "");
        let path = format!("{}/{}.rs", names.folder, input.names.sort(sort).file);
        files.push(File {
            path,
            text: out.into_file(),
        });
    }
    let scope = Scope::new(input, &shared, None);
    let globs = input.program[id]
        .imports
        .iter()
        .map(|&other| format!("use {}::*;", scope.module_path(other)));
    let globs: Vec<_> = globs.collect();
    let text = header(input, &scope, contents(input, &scope), &globs.join("\n")).into_file();
    files.push(File {
        path: format!("{}/mod.rs", names.folder),
        text,
    });
    ModuleOutput {
        rust_name: names.rust.clone(),
        declaration: declaration(input, &scope),
        files,
    }
}

/// Puts before `contents` the imports that it turned out to need. `globs` is for the user's code.
fn header(input: Input<'_>, scope: &Scope<'_, '_>, contents: Writer, globs: &str) -> Writer {
    let mut out = Writer::default();
    out.verbatim(HEADER);
    out.gap();
    out.verbatim(&format!("use {}::__private as rt;", input.options.runtime));
    scope
        .imports()
        .iter()
        .map(String::as_str)
        .chain(globs.lines())
        .for_each(|line| out.verbatim(line));
    out.gap();
    out.append(contents);
    out
}

fn declaration(input: Input<'_>, scope: &Scope<'_, '_>) -> String {
    let (module, names) = (
        &input.program[scope.module.id],
        input.names.module(scope.module.id),
    );
    let (runtime, version) = (&input.options.runtime, env!("CARGO_PKG_VERSION"));
    let mut out = Writer::default();
    out.verbatim(&format!(
        "{runtime}::__private::require!({RUNTIME_REVISION}, {version:?});"
    ));
    out.gap();
    let file = docs::code_span(input.sources.location(module.span).file);
    docs::write(
        &mut out,
        module.doc.as_deref(),
        &format!("The Gom module `{}`, from {file}.", module.name),
    );
    docs::derived_rules(&mut out, input.program, scope.module.id);
    out.verbatim(ALLOWED);
    out.open(&format!("pub mod {}", names.rust));
    out.verbatim(&include(input, "", &format!("{}/mod.rs", names.folder)));
    out.close();
    out.into_file()
}

fn contents<'a>(input: Input<'a>, scope: &Scope<'a, '_>) -> Writer {
    let module = &input.program[scope.module.id];
    let folder = format!("{}/", input.names.module(scope.module.id).folder);
    let mut out = Writer::default();
    for &id in &module.sorts {
        let names = input.names.sort(id);
        out.open(&format!("mod {}", names.submodule));
        out.verbatim(&include(input, &folder, &format!("{}.rs", names.file)));
        out.close();
        let functions = input.program[id]
            .operators
            .iter()
            .flat_map(|&id| constructor::functions(scope, id));
        let types = [&*names.ty, &*names.view];
        // One `use` brings both the type and the function of a name.
        let functions = functions.filter(|function| !types.contains(function));
        re_export(
            &mut out,
            &names.submodule,
            types.into_iter().chain(functions),
        );
        out.gap();
    }
    for item in &module.items {
        out.verbatim(&code::items(scope, item));
        out.gap();
    }
    body::write_grounds(scope, &mut out);
    out
}

/// Names each item, so that one of the user's with the same name is an error and does not hide it.
fn re_export<'a>(out: &mut Writer, submodule: &str, items: impl Iterator<Item = &'a str>) {
    let mut lines = vec![String::new()];
    for item in items {
        match lines.last_mut() {
            Some(line) if line.len() + item.len() < 94 => line.extend([item, ", "]),
            _ => lines.push(format!("{item}, ")),
        }
    }
    if let [line] = &lines[..] {
        let line = format!(
            "pub use self::{submodule}::{{{}}};",
            line.trim_end_matches([',', ' '])
        );
        if line.len() <= 100 {
            return out.verbatim(&line);
        }
    }
    out.verbatim(&format!("pub use self::{submodule}::{{"));
    out.enter();
    lines.iter().for_each(|line| out.verbatim(line.trim_end()));
    out.leave("};");
}

/// Includes `file` from a file in `folder`.
fn include(input: Input<'_>, folder: &str, file: &str) -> String {
    match &input.options.includes {
        Includes::OutDir(root) => {
            let path = format!("/{root}/{folder}{file}").replace("//", "/");
            format!("include!(concat!(env!(\"OUT_DIR\"), {path:?}));")
        }
        Includes::Relative => format!("include!({file:?});"),
    }
}
