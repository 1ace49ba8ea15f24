//! From the lowered program to Rust text. It decides spelling and layout, and nothing else.

mod accessors;
mod attributes;
mod binders;
mod body;
mod code;
mod computation;
mod constructor;
mod docs;
mod files;
mod forms;
mod located;
mod module;
mod scope;
mod sort;
mod steps;
mod syntax;
mod tables;
mod writer;

pub use files::{Includes, ModuleOutput, Options, root};

use crate::lower::tree::Module;
use crate::model::Program;
use crate::names::Names;
use crate::source::Sources;

pub fn modules(
    program: &Program,
    modules: &[Module<'_>],
    sources: &Sources,
    options: &Options,
) -> Vec<ModuleOutput> {
    let names = Names::new(program);
    let emit = |module| module::emit(&scope::Shared::new(module, sources, &names), options);
    modules.iter().map(emit).collect()
}
