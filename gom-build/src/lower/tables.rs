//! The pass that gives a table to each function from enumerations to an enumeration, such as the
//! gates of a circuit. One load then replaces its tests, which a processor often guesses wrong.

use super::calls::{Call, call};
use super::graph::Graph;
use super::tree::Function;
use crate::model::{Constructor, Program, SortId, Type};
use std::collections::HashMap;
use std::ops::Range;

const MAX_ENTRIES: usize = 1024;

/// The sorts whose only data are constants, each with the tags among which those lie.
pub struct Enumerations(HashMap<SortId, Range<usize>>);

impl Enumerations {
    pub fn new(program: &Program) -> Self {
        let tags = |sort| Some((sort, constant_tags(program, sort)?));
        Self(program.sort_ids().filter_map(tags).collect())
    }

    fn tags(&self, ty: Type) -> Option<Range<usize>> {
        match ty {
            Type::Sort(sort) => self.0.get(&sort).cloned(),
            _ => None,
        }
    }

    pub fn tabulate(&self, program: &Program, graph: &Graph, function: &mut Function<'_>) {
        let constructor = function.constructor;
        if function.is_on_cycle
            || !graph.is_formula(constructor.operator())
            || self.tags(program.type_built(constructor)).is_none()
        {
            return;
        }
        let types = program.argument_types(constructor).into_iter();
        let axes: Option<Vec<_>> = types.map(|ty| self.tags(ty)).collect();
        function.table = axes.filter(|axes| {
            let entries = axes.iter().map(Range::len).reduce(usize::saturating_mul);
            entries.is_some_and(|entries| entries <= MAX_ENTRIES)
        });
    }
}

/// None unless the sort has a choice of constants, and rules for each of its other constructors.
fn constant_tags(program: &Program, sort: SortId) -> Option<Range<usize>> {
    let mut tags = Vec::new();
    for (tag, constructor) in program.constructors_of(sort).into_iter().enumerate() {
        let is_fixed = matches!(constructor, Constructor::Fixed(_));
        if !is_fixed || program.steps(constructor).rules().next().is_none() {
            let is_constant = program.argument_types(constructor).is_empty();
            (is_constant && call(program, constructor) == Call::Raw).then(|| tags.push(tag))?;
        }
    }
    match tags[..] {
        [first, .., last] => Some(first..last + 1),
        _ => None,
    }
}
