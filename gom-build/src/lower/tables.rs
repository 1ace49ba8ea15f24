//! The pass that gives a table to functions between small finite sorts, such as bits and bytes. One
//! load then replaces their calls, their lookups, and tests that a processor often guesses wrong.

use super::calls::{Call, call};
use super::graph::Graph;
use super::tree::{Finite, Function, Members};
use crate::model::{Constructor, Program, SortId, Type};
use crate::sorted::SortedMap;

/// A table of this size stays in cache. It also bounds the results, which live for ever.
const SMALL: usize = 1 << 10;
/// A larger one has to save this many calls, since its entries are slow to reach.
const WORK_OF_LARGE: usize = 32;
/// Two bytes and a carry, in a megabyte of which only the pages in use take memory.
const LARGE: usize = 1 << 17;
const MODULE_ENTRIES: usize = 16 * LARGE;
/// How deep records may nest.
const MAX_DEPTH: usize = 4;

/// The tables of one module.
#[derive(Default)]
pub struct Tables {
    entries: usize,
    known: SortedMap<(SortId, usize), Option<Finite>>,
    /// The sorts that they need ranked.
    pub ranked: SortedMap<SortId, Finite>,
}

impl Tables {
    pub fn tabulate(&mut self, program: &Program, graph: &Graph, function: &mut Function<'_>) {
        let constructor = function.constructor;
        let Some(work) = graph.work_of_formula(constructor.operator()) else {
            return;
        };
        let arguments = program.argument_types(constructor);
        let result = program.type_built(constructor);
        let (Some((mut sorts, entries)), Some((results, ..=SMALL))) = (
            self.product(program, &arguments, 0),
            self.product(program, &[result], 0),
        ) else {
            return;
        };
        let is_record = |sort: &SortId| {
            matches!(
                &self.known[&(*sort, 0)],
                Some(Finite {
                    members: Members::Records(..),
                    ..
                })
            )
        };
        // Taking a record apart is cheaper than ranking it. Long lists of bits are the inner stages
        // of a function on records, which that function's table spares.
        let is_worthwhile = match sorts.iter().any(is_record) {
            true => work >= if entries > SMALL { WORK_OF_LARGE } else { 1 },
            false => entries <= SMALL,
        };
        if is_worthwhile && !function.is_on_cycle && self.entries + entries <= MODULE_ENTRIES {
            function.has_table = true;
            self.entries += entries;
            sorts.extend(results);
            sorts.into_iter().for_each(|sort| self.rank(sort, 0));
        }
    }

    fn rank(&mut self, sort: SortId, depth: usize) {
        let finite = self.known[&(sort, depth)].clone().expect("it has a table");
        if let Members::Records(_, slots) = &finite.members {
            slots.iter().for_each(|&slot| self.rank(slot, depth + 1));
        }
        self.ranked.insert(sort, finite);
    }

    /// If there are types and all are finite sorts: those, and how many ranks they have together.
    fn product(
        &mut self,
        program: &Program,
        types: &[Type],
        depth: usize,
    ) -> Option<(Vec<SortId>, usize)> {
        let (mut sorts, mut ranks) = (Vec::new(), 1_usize);
        for &ty in types {
            let Type::Sort(sort) = ty else { return None };
            if !self.known.contains_key(&(sort, depth)) {
                let finite = self.finite(program, sort, depth);
                self.known.insert((sort, depth), finite);
            }
            ranks = ranks.saturating_mul(self.known[&(sort, depth)].as_ref()?.ranks);
            sorts.push(sort);
        }
        (2..=LARGE).contains(&ranks).then_some((sorts, ranks))
    }

    /// A constructor with rules is taken to be a function: what they leave has no rank.
    fn finite(&mut self, program: &Program, sort: SortId, depth: usize) -> Option<Finite> {
        let mut data: Vec<_> = program
            .constructors_of(sort)
            .into_iter()
            .enumerate()
            .collect();
        data.retain(|&(_, built)| {
            !matches!(built, Constructor::Fixed(_)) || program.steps(built).rules().next().is_none()
        });
        let is_plain = |&(_, built): &_| {
            matches!(built, Constructor::Fixed(_)) && call(program, built) == Call::Raw
        };
        let is_constant = |&(_, built): &_| program.argument_types(built).is_empty();
        match data[..] {
            _ if !data.iter().all(is_plain) => None,
            [(_, record)] if depth < MAX_DEPTH => {
                let (slots, ranks) =
                    self.product(program, &program.argument_types(record), depth + 1)?;
                let members = Members::Records(record, slots);
                Some(Finite { members, ranks })
            }
            [(first, _), .., (last, _)] if data.iter().all(is_constant) => {
                let (members, ranks) = (Members::Constants(first..last + 1), last + 1 - first);
                Some(Finite { members, ranks })
            }
            _ => None,
        }
    }
}
