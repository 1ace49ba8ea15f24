//! From steps and `%match` to trees that say what to test and build, in which order. Every decision
//! about their code is made here, and `emit` only spells it.
//!
//! `steps` and `arms` make a first tree, in which each rule or arm stands alone. Each pass then
//! improves it in place, and may assume the passes before it.

mod arms;
mod builder;
mod calls;
mod conditions;
#[cfg(test)]
mod dump;
mod frames;
mod graph;
mod grounds;
mod loops;
pub mod modulo;
mod ownership;
mod patterns;
mod repeats;
pub mod routes;
mod sharing;
mod spines;
mod steps;
mod tables;
pub mod tree;
pub mod value;

pub use calls::{Call, call, theory_place};

use crate::model::{ModuleId, Program, Quoted};
use crate::source::Sources;
use builder::Builder;
use graph::Graph;
use repeats::Client;
use tree::{Body, Module, Quote};

/// Each module that is not another crate's.
pub fn modules<'a>(program: &'a Program, sources: &Sources) -> Vec<Module<'a>> {
    let own = |id: &ModuleId| program[*id].external_path.is_none();
    let modules = program.module_ids().filter(own);
    let graph = Graph::new(program);
    modules
        .map(|id| module(program, sources, &graph, id))
        .collect()
}

fn module<'a>(program: &'a Program, sources: &Sources, graph: &Graph, id: ModuleId) -> Module<'a> {
    let mut module = Module::new(program, id);
    let values = &mut module.values;
    let mut grounds = grounds::Grounds::default();
    let mut tables = tables::Tables::default();
    let cycles = loops::mutually_recursive(program, id);
    let constructors = program
        .operators_of(id)
        .flat_map(|id| program.constructors(id));
    let has_steps = |&c: &_| matches!(call(program, c), Call::Steps | Call::Whole);
    for constructor in constructors.filter(has_steps) {
        let mut function = Builder::new(values).steps(constructor);
        modulo::parts::find(values, &mut function, &cycles);
        sharing::share_tests(&mut function.body.block, &function.parameters);
        grounds.find(values, &mut function.body);
        frames::bound(values, &mut function.body);
        repeats::name(values, &mut function.body, Client::Rules);
        loops::find(values, &mut function, &cycles);
        ownership::decide(values, &mut function);
        function.may_recurse = calls::may_recurse(values, &mut function.body);
        graph.inform(&mut function);
        spines::find(values, &mut function);
        tables.tabulate(program, graph, &mut function);
        module.functions.insert(constructor, function);
    }
    module.ranked = tables.ranked;
    module.grounds = grounds.finish(values);
    for ground in &mut module.grounds {
        repeats::name(values, &mut ground.body, Client::Rules);
        ground.may_recurse = calls::may_recurse(values, &mut ground.body);
    }
    for quote in program.quote_ids().filter(|&q| program[q].module == id) {
        let lowered = match &program[quote].quoted {
            Quoted::Term(term) => Quote::Term(Builder::new(values).backquote(term)),
            Quoted::Match(statement) => {
                let mut body = Body::of(Builder::new(values).statement(statement, sources));
                sharing::share_tests(&mut body.block, &[]);
                repeats::name(values, &mut body, Client::Hook);
                Quote::Match(body)
            }
        };
        module.quotes.insert(quote, lowered);
    }
    module
}
