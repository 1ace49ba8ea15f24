//! An `ATerm` as a typed term. It takes what the text reader takes, and runs the same steps.

use super::{AnyMap, AnyRef, TermError};
use crate::generic::spelling::{
    arity, describe as describe_sort, describe_container, is_name, misread,
};
use crate::hash::IdMap;
use crate::sort::{Builder, Container, Leaf, Number, ScalarInfo, SlotType, Sort, SortInfo};
use crate::steps::list::Allowance;
use crate::store::{Datum, Node, Value, as_node};
use crate::{ATerm, ATermList, ATermView};
use Operator::Declared;
use std::fmt::Write;

/// How many of the innermost operators an error names.
const CONTEXT: usize = 3;

pub fn from_aterm(sort: &'static SortInfo, term: &ATerm) -> Result<Node, TermError> {
    convert_aterm(sort, term, Allowance::UNLIMITED).map_err(|misfit| TermError::new(misfit.message))
}

/// A subterm that does not fit its place.
pub struct Misfit {
    /// The indexes of the arguments that lead to it.
    pub position: Vec<usize>,
    pub message: String,
}

pub fn convert_aterm(
    sort: &'static SortInfo,
    term: &ATerm,
    allowance: Allowance,
) -> Result<Node, Misfit> {
    let mut converter = Converter {
        open: Vec::new(),
        values: Vec::new(),
        terms: AnyMap::default(),
        suffixes: IdMap::default(),
        allowance,
    };
    converter.run(sort, term).map_err(|mut message| {
        for open in converter.open.iter().rev().take(CONTEXT) {
            let (index, name) = (open.count, open.operator.name());
            let _ = write!(message, ", in child {} of `{name}`", index - 1);
        }
        let position = converter.open.iter().map(|open| open.count - 1).collect();
        Misfit { position, message }
    })
}

#[derive(Clone, Copy)]
enum Operator {
    Declared(Builder),
    Container(&'static Container),
}

impl Operator {
    fn name(self) -> &'static str {
        match self {
            Self::Declared(operator) => operator.name(),
            Self::Container(container) if container.is_option() => "Some",
            Self::Container(_) => "[…]",
        }
    }
}

struct Open<'a> {
    /// The `ATerm`, with the sort that it is read as.
    key: AnyRef<'a>,
    operator: Operator,
    arguments: &'a ATermList,
    /// The arguments that are not begun.
    rest: &'a ATermList,
    count: usize,
}

struct Converter<'a> {
    open: Vec<Open<'a>>,
    values: Vec<Value>,
    terms: AnyMap<Node>,
    /// By the address of the list's `Cons`, and the arguments' node.
    suffixes: IdMap<(usize, usize), Node>,
    allowance: Allowance,
}

impl<'a> Converter<'a> {
    fn run(&mut self, sort: &'static SortInfo, root: &'a ATerm) -> Result<Node, String> {
        self.begin(SlotType::Sort(sort), root)?;
        while let Some(open) = self.open.last_mut() {
            let known = self.suffixes.get(&suffix_key(open.operator, open.rest));
            let (Some((argument, rest)), None) = (ATermList::CONS.of(open.rest), known) else {
                let known = known.cloned();
                self.finish(known)?;
                continue;
            };
            let ty = match open.operator {
                Declared(Builder::Fixed(constructor)) => constructor.slots()[open.count].ty,
                Declared(Builder::List(list)) => list.element_type(),
                Operator::Container(container) => container.element,
            };
            open.rest = rest;
            // Text shows what a rewritten `empty()` returns after the last element.
            if let (Declared(Builder::List(list)), true) = (open.operator, rest.view().is_empty()) {
                let end = || AnyRef {
                    ty: list.list_type(),
                    datum: Datum::Child(list.empty().value()),
                };
                let may_show_end = list.empty().has_steps() && !list.is_homogeneous();
                if may_show_end && !starts(ty, argument) && end().to_aterm() == *argument {
                    continue;
                }
            }
            open.count += 1;
            self.begin(ty, argument)?;
        }
        Ok(self.values.swap_remove(0).into_node())
    }

    fn begin(&mut self, ty: SlotType, term: &'a ATerm) -> Result<(), String> {
        let value = match (ty, term.view()) {
            (SlotType::Sort(sort), _) if !sort.is_untyped() => return self.begin_term(ty, term),
            (SlotType::Container(_), _) => return self.begin_term(ty, term),
            (SlotType::Leaf(leaf), _) => Value::Child(self.leaf(leaf, term)?),
            (SlotType::Sort(sort), _) if sort == ATerm::sort_info() => {
                Value::Child(as_node(term).clone())
            }
            (SlotType::Sort(_), ATermView::List(list)) => Value::Child(as_node(list).clone()),
            (SlotType::Sort(sort), _) => return Err(expected(&describe_sort(sort), term)),
            (SlotType::String, _) => match ATerm::APPLICATION.of(term) {
                Some((name, true, arguments)) if arguments.view().is_empty() => {
                    Value::Child(as_node(name).clone())
                }
                _ => return Err(expected("a string", term)),
            },
            (SlotType::Scalar(ty), view) => {
                Value::Scalar(scalar(ty, view).ok_or_else(|| expected(ty.expected, term))?)
            }
        };
        self.values.push(value);
        Ok(())
    }

    fn leaf(&mut self, ty: &'static Leaf, term: &ATerm) -> Result<Node, String> {
        let key = key(SlotType::Leaf(ty), term);
        if let Some(known) = self.terms.get(key) {
            return Ok(known.clone());
        }
        ty.refusal().map_or(Ok(()), Err)?;
        let node = match (string(term.view()), term.view()) {
            (Some(text), _) => ty.parse(text),
            _ if ty.is_atom => None,
            (_, ATermView::Long(value)) => ty.parse(&value.to_string()),
            (_, ATermView::Int(_) | ATermView::Real(_)) => ty.parse(&term.to_string()),
            _ => None,
        };
        let node = node.ok_or_else(|| match string(term.view()) {
            Some(text) => misread(ty, text),
            None => expected(&ty.expected(), term),
        })?;
        self.terms.insert(key, node.clone());
        Ok(node)
    }

    fn begin_term(&mut self, ty: SlotType, term: &'a ATerm) -> Result<(), String> {
        let key = key(ty, term);
        if let Some(known) = self.terms.get(key) {
            self.values.push(Value::Child(known.clone()));
            return Ok(());
        }
        let ty = unscoped(ty);
        let (operator, arguments) = operator(ty, term).ok_or_else(|| match ty {
            SlotType::Container(container) => expected(&describe_container(container), term),
            SlotType::Sort(sort) => expected(&describe_sort(sort), term),
            _ => unreachable!("only these have operators"),
        })?;
        if let Declared(Builder::Fixed(constructor)) = operator {
            let count = arguments.view().len();
            if count != constructor.slots().len() {
                return Err(format!("{}, but got {count}", arity(constructor)));
            }
        }
        self.open.push(Open {
            key,
            operator,
            arguments,
            rest: arguments,
            count: 0,
        });
        Ok(())
    }

    /// Builds the innermost open term. `back` is the list of the arguments that were left out.
    fn finish(&mut self, back: Option<Node>) -> Result<(), String> {
        let open = self.open.pop().expect("a term is open");
        let first = self.values.len() - open.count;
        let data = self.values[first..].iter().map(Value::as_datum);
        let node = match open.operator {
            Operator::Container(container) => container.build(data),
            Declared(Builder::Fixed(constructor)) => constructor.build(data),
            Declared(Builder::List(list)) => {
                let next = |cell: &&'a ATermList| Some(ATermList::CONS.of(cell)?.1);
                let cells = std::iter::successors(Some(open.arguments), next);
                let cells: Vec<_> = cells.take(open.count).collect();
                let end = back.unwrap_or_else(|| list.empty().build([]));
                let heads: Vec<_> = data.collect();
                self.allowance.spend(list, &heads, &end)?;
                list.prepend(&heads, end, |index, suffix| {
                    let key = suffix_key(open.operator, cells[index]);
                    self.suffixes.insert(key, suffix.clone());
                })
            }
        };
        let node = match open.key.ty {
            SlotType::Container(scope) if scope.is_scope() => scope.build([Datum::Child(&node)]),
            _ => node,
        };
        self.terms.insert(open.key, node.clone());
        self.values.truncate(first);
        self.values.push(Value::Child(node));
        Ok(())
    }
}

/// A scope is spelled as its pattern.
fn unscoped(ty: SlotType) -> SlotType {
    match ty {
        SlotType::Container(scope) if scope.is_scope() => scope.element,
        _ => ty,
    }
}

fn key(ty: SlotType, term: &ATerm) -> AnyRef<'_> {
    let datum = Datum::Child(as_node(term));
    AnyRef { ty, datum }
}

fn suffix_key(operator: Operator, arguments: &ATermList) -> (usize, usize) {
    match operator {
        Declared(Builder::List(list)) => (list.cons().id(), as_node(arguments).id()),
        _ => (0, 0),
    }
}

fn starts(ty: SlotType, term: &ATerm) -> bool {
    matches!(ty, SlotType::Sort(sort) if sort.is_untyped())
        || operator(unscoped(ty), term).is_some()
}

fn operator(ty: SlotType, term: &ATerm) -> Option<(Operator, &ATermList)> {
    let (name, arguments) = match term.view() {
        ATermView::Application {
            name,
            is_quoted,
            arguments,
        } if !is_quoted || !is_name(name) => (Some(name), arguments),
        ATermView::List(elements) => (None, elements),
        _ => return None,
    };
    let operator = match (ty, name) {
        (SlotType::Sort(sort), Some(name)) => Declared(sort.find(name)?),
        (SlotType::Sort(sort), None) => Declared(Builder::List(sort.only_list()?)),
        (SlotType::Container(container), _) => {
            let form = (name, arguments.iter().take(2).count());
            let fits = match container.is_option() {
                true => matches!(form, (Some("None"), 0) | (Some("Some"), 1)),
                false => name.is_none(),
            };
            fits.then_some(Operator::Container(container))?
        }
        _ => return None,
    };
    Some((operator, arguments))
}

fn string(term: ATermView<'_>) -> Option<&str> {
    match term {
        ATermView::Application {
            name,
            is_quoted: true,
            arguments,
        } if arguments.view().is_empty() => Some(name),
        _ => None,
    }
}

fn scalar(ty: &ScalarInfo, term: ATermView<'_>) -> Option<u64> {
    match term {
        ATermView::Int(value) => (ty.from_number)(Number::Int(value)),
        ATermView::Long(value) => (ty.from_number)(Number::Long(value)),
        ATermView::Real(value) => (ty.from_number)(Number::Real(value)),
        ATermView::Application {
            name: name @ ("true" | "false" | "NaN" | "Infinity"),
            is_quoted: false,
            arguments,
        } if arguments.view().is_empty() => (ty.parse)(name),
        _ => ty.parse_huge(string(term)?),
    }
}

fn expected(what: &str, found: &ATerm) -> String {
    let found = match found.view() {
        ATermView::List(_) => "a list".to_owned(),
        ATermView::Tuple(_) => "a tuple".to_owned(),
        ATermView::Placeholder(_) => "a placeholder".to_owned(),
        ATermView::Annotated { .. } => "a term with annotations".to_owned(),
        ATermView::Application {
            is_quoted: true, ..
        } => "a string".to_owned(),
        ATermView::Application { name, .. } => format!("`{name:.60}`"),
        _ => format!("`{found}`"),
    };
    format!("expected {what}, found {found}")
}
