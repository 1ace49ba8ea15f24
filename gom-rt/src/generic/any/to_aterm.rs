//! A typed term as an `ATerm`.

use super::{AnyMap, AnyRef, Children};
use crate::sort::{Builder, Leaf, Number, SlotType, Variadic};
use crate::store::{Node, Str, from_node_ref};
use crate::{ATerm, ATermList, ATermView};

/// Also says why it cannot be stored, if it holds an opaque value.
pub fn to_aterm(root: AnyRef<'_>) -> (ATerm, Option<String>) {
    let named = root.with_names();
    let (root, mut refusal) = (named.as_ref().map_or(root, |named| named.as_any()), None);
    let is_typed = |term: AnyRef<'_>| match term.ty {
        SlotType::Sort(sort) => !sort.is_untyped(),
        SlotType::Leaf(_) | SlotType::Container(_) => true,
        SlotType::Scalar(_) | SlotType::String => false,
    };
    let mut done = AnyMap::default();
    root.fold_nodes(&mut done, is_typed, |term, done| {
        let mut slots = Children::of_node(term).map(|slot| converted(slot, done));
        match term.operator() {
            Some((Builder::List(list), node)) if !list.is_empty_node(node) => {
                let [head, tail] = [(); 2].map(|()| slots.next().expect("a cell has two slots"));
                cell(list, node, head, tail)
            }
            _ => match (term.ty, term.operator_name()) {
                (SlotType::Leaf(ty), _) => {
                    refusal = refusal.take().or_else(|| ty.refusal());
                    leaf(ty, term.datum.node())
                }
                _ if term.is_scope() => slots.next().expect("a scope has a pattern"),
                (_, Some(name)) => ATerm::application(name, slots),
                (_, None) => ATerm::list(slots),
            },
        }
    });
    (converted(root, &done), refusal)
}

fn converted(term: AnyRef<'_>, done: &AnyMap<ATerm>) -> ATerm {
    match term.ty {
        SlotType::Scalar(ty) => ATerm::number((ty.to_number)(term.datum.bits())),
        SlotType::String => ATerm::apply(
            from_node_ref(term.datum.node()),
            true,
            &ATermList::default(),
        ),
        _ => match term.downcast::<ATermList>() {
            Some(list) => list.clone().into(),
            None => (term.downcast::<ATerm>().or_else(|| done.get(term)))
                .expect("slots come before their node")
                .clone(),
        },
    }
}

/// A string, unless it is an integer that an `ATerm` can hold.
fn leaf(ty: &Leaf, node: &Node) -> ATerm {
    let text = ty.show(node);
    match text.parse::<i64>().ok().filter(|_| ty.is_builtin) {
        Some(value) => ATerm::number(Number::of_integer(value.into())),
        None => ATerm::string(&text),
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
