//! Names for bound and fresh atoms, which is how every format writes them.

use super::atom::{self, Identity};
use super::changes::free_atoms;
use super::rewrite::{self, Change, Memory, Site};
use crate::sort::{SlotType, Summary};
use crate::store::Node;
use std::cmp::Reverse;
use std::collections::HashSet;

struct Names {
    /// Those of the free atoms.
    taken: HashSet<String>,
}

impl Change for Names {
    fn affects(&self, summary: Summary, _: u32) -> bool {
        summary.has_bound() || summary.newest > 0
    }

    fn atom(&mut self, _: SlotType, atom: &Node, depth: u32) -> Option<Node> {
        let mut name = match Identity::of(atom) {
            Identity::Named(_) => return None,
            Identity::Fresh(_) => atom::text(atom),
            Identity::Bound(Reverse(index), 0) => format!("x{}", depth - index),
            Identity::Bound(Reverse(index), position) => {
                format!("x{}_{}", depth - index, position + 1)
            }
        };
        while self.taken.contains(&name) {
            name.push('_');
        }
        Some(atom::named(&name))
    }

    /// A scope that needs none around it has the same names everywhere, and so stays shared.
    fn within(&self, scope: Summary, depth: u32) -> u32 {
        if scope.reaches_past(0) { depth + 1 } else { 1 }
    }
}

/// The value with a name for every atom, unless it has them. It is not canonical, and only fit to
/// be written: each scope holds its pattern as a reader would first build it.
pub fn with_names(ty: SlotType, node: &Node) -> Option<Node> {
    let mut names = Names {
        taken: HashSet::new(),
    };
    ty.summary(node)
        .filter(|&summary| names.affects(summary, 0))?;
    free_atoms((ty, node), &mut |_, atom| {
        if let Identity::Named(name) = Identity::of(atom) {
            names.taken.insert(name.to_owned());
        }
    });
    Some(rewrite::raw(
        &mut names,
        Site::root(ty, node),
        &mut Memory::default(),
    ))
}
