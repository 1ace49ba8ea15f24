//! A typed term as an `ATerm`.

use super::{AnyRef, Children, TermMap};
use crate::sort::{Builder, SlotType, Variadic};
use crate::store::{Node, Str, from_node_ref};
use crate::{ATerm, ATermList, ATermView};

pub fn to_aterm(root: AnyRef<'_>) -> ATerm {
    let is_typed = |term: AnyRef<'_>| term.term().is_some_and(|(sort, _)| !sort.is_untyped());
    let mut done = TermMap::default();
    root.fold_nodes(&mut done, is_typed, |term, done| {
        let mut slots = Children::of_node(term).map(|slot| converted(slot, done));
        match term.operator() {
            Some((Builder::List(list), node)) if !list.is_empty_node(node) => {
                let [head, tail] = [(); 2].map(|()| slots.next().expect("a cell has two slots"));
                cell(list, node, head, tail)
            }
            _ => ATerm::application(term.operator_name().unwrap_or_default(), slots),
        }
    });
    converted(root, &done)
}

fn converted(term: AnyRef<'_>, done: &TermMap<ATerm>) -> ATerm {
    match term.ty {
        SlotType::Scalar(ty) => ATerm::number((ty.to_number)(term.datum.bits())),
        SlotType::String => ATerm::apply(
            from_node_ref(term.datum.node()),
            true,
            &ATermList::default(),
        ),
        SlotType::Sort(_) => match term.downcast::<ATermList>() {
            Some(list) => list.clone().into(),
            None => (term.downcast::<ATerm>().or_else(|| done.get(term)))
                .expect("slots come before their node")
                .clone(),
        },
    }
}

/// `op(head,others...)`, or `Consop(head,tail)` if that would stand for another term.
fn cell(list: Variadic, node: &Node, head: ATerm, tail: ATerm) -> ATerm {
    let (operator, (_, tail_node)) = (list.cons().name(), list.split(node).expect("it is a cell"));
    let others = match tail.view() {
        _ if list.ends_at(tail_node) => ATermList::default(),
        ATermView::Application {
            name, arguments, ..
        } if name == operator => arguments.clone(),
        _ if list.has_unit() && !list.owns(tail_node) => [tail].into_iter().collect(),
        _ => return ATerm::application(&list.cons().text_name(), [head, tail]),
    };
    let arguments = ATermList::CONS.insert(&head, &others);
    ATerm::apply(&Str::new(operator), false, &arguments)
}
