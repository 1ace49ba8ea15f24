//! Writing a term: as Gom does for `Display`, and for people for `Debug`.

use super::literal;
use crate::sort::{Builder, Constructor, Scalar, Slot, SlotType, Sort, SortInfo, Variadic};
use crate::store::{Datum, Node, as_node, from_node_ref};
use crate::{ATerm, ATermList, ATermView, AnyRef};
use std::fmt::{self, Formatter};

/// How much text is gathered for each write to the formatter.
const BATCH_BYTES: usize = 8 << 10;
/// Where `Debug` stops, since a small shared term can stand for more text than any disk holds.
const DEBUG_BYTES: usize = 64 << 10;

/// `Display` for a sort.
#[inline]
pub fn display<S: Sort>(term: &S, f: &mut Formatter<'_>) -> fmt::Result {
    print(S::sort_info(), as_node(term), Style::Gom, f)
}

/// `Debug` for a sort.
#[inline]
pub fn debug<S: Sort>(term: &S, f: &mut Formatter<'_>) -> fmt::Result {
    print(S::sort_info(), as_node(term), Style::for_people(f), f)
}

impl fmt::Display for AnyRef<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        print_any(*self, false, f)
    }
}

impl fmt::Debug for AnyRef<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        print_any(*self, true, f)
    }
}

fn print_any(term: AnyRef<'_>, for_people: bool, f: &mut Formatter<'_>) -> fmt::Result {
    let mut out = String::new();
    match (term.ty, term.datum) {
        (SlotType::Sort(sort), Datum::Child(node)) if for_people => {
            return print(sort, node, Style::for_people(f), f);
        }
        (SlotType::Sort(sort), Datum::Child(node)) => return print(sort, node, Style::Gom, f),
        (SlotType::Scalar(ty), datum) => literal::scalar(&mut out, ty, datum.bits(), for_people),
        (_, datum) => literal::quoted(&mut out, datum.node().text(), '"'),
    }
    f.pad(&out)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    Gom,
    Plain,
    Indented,
}

impl Style {
    fn for_people(f: &Formatter<'_>) -> Self {
        if f.alternate() {
            Self::Indented
        } else {
            Self::Plain
        }
    }
}

fn print(sort: &'static SortInfo, node: &Node, style: Style, f: &mut Formatter<'_>) -> fmt::Result {
    let mut printer = Printer {
        out: String::new(),
        open: Vec::new(),
        style,
    };
    let is_padded = style == Style::Gom && f.width().is_some();
    printer.term(sort, node);
    while printer.advance() {
        if style != Style::Gom {
            if printer.out.len() > DEBUG_BYTES {
                break;
            }
        } else if printer.out.len() >= BATCH_BYTES && !is_padded {
            f.write_str(&printer.out)?;
            printer.out.clear();
        }
    }
    let mut out = printer.out;
    if style != Style::Gom && out.len() > DEBUG_BYTES {
        out.truncate(
            (0..=DEBUG_BYTES)
                .rfind(|&end| out.is_char_boundary(end))
                .unwrap_or(0),
        );
        out.push('…');
    }
    if is_padded {
        f.pad(&out)
    } else {
        f.write_str(&out)
    }
}

/// The arguments that an open bracket still has to show.
enum Pending<'a> {
    Slots(&'a Node, &'static [Slot]),
    /// The slots of a `Cons` in a chain that only `Consop(head,tail)` can spell.
    Cell(&'a Node, &'static [Slot]),
    Elements(Variadic, &'a Node),
    Nothing,
}

struct Open<'a> {
    pending: Pending<'a>,
    closer: u8,
    is_started: bool,
    is_multiline: bool,
}

struct Printer<'a> {
    out: String,
    open: Vec<Open<'a>>,
    style: Style,
}

impl<'a> Printer<'a> {
    /// Writes the next argument or closing bracket. False when there is none.
    #[inline]
    fn advance(&mut self) -> bool {
        let depth = self.open.len();
        let Some(open) = self.open.last_mut() else {
            return false;
        };
        let is_cell_tail = matches!(open.pending, Pending::Cell(_, [_]));
        let next = open.pending.next();
        if open.is_started && (next.is_some() || open.is_multiline) {
            self.out.push(',');
        }
        if open.is_multiline && (open.is_started || next.is_some()) {
            self.out.push('\n');
            self.out.extend(std::iter::repeat_n(
                "    ",
                depth - usize::from(next.is_none()),
            ));
        }
        open.is_started = true;
        match next {
            None => {
                self.out.push(char::from(open.closer));
                self.open.pop();
            }
            Some((SlotType::Sort(sort), Datum::Child(node))) if is_cell_tail => {
                self.cell_tail(sort, node)
            }
            Some((SlotType::Sort(sort), Datum::Child(node))) => self.term(sort, node),
            Some((SlotType::Scalar(ty), datum)) => {
                literal::scalar(&mut self.out, ty, datum.bits(), self.style != Style::Gom)
            }
            Some((_, datum)) => literal::quoted(&mut self.out, datum.node().text(), '"'),
        }
        true
    }

    #[inline]
    fn term(&mut self, sort: &'static SortInfo, node: &'a Node) {
        if sort == ATerm::sort_info() {
            return self.aterm(from_node_ref(node));
        }
        if sort == ATermList::sort_info() {
            return self.aterms(from_node_ref(node), *b"[]");
        }
        match sort.operator_of(sort.constructor_of(node)) {
            Builder::Fixed(constructor) => {
                self.out.push_str(constructor.name());
                if constructor.shape.slots() == 0 {
                    return self.out.push_str("()");
                }
                let slots = constructor.slots();
                let has_terms = self.style == Style::Indented
                    && slots
                        .iter()
                        .any(|slot| matches!(slot.ty, SlotType::Sort(_)));
                self.begin(Pending::Slots(node, slots), *b"()", has_terms);
            }
            Builder::List(list) if needs_cells(list, node) => self.cell(list.cons(), node),
            Builder::List(list) => {
                self.out.push_str(list.cons().name());
                self.begin(
                    Pending::Elements(list, node),
                    *b"()",
                    matches!(list.element_type(), SlotType::Sort(_)),
                );
            }
        }
    }

    fn cell(&mut self, cons: &'static Constructor, node: &'a Node) {
        self.out.push_str(&cons.text_name());
        self.begin(Pending::Cell(node, cons.slots()), *b"()", true);
    }

    /// Goes on along the chain without looking for its end again, which would take quadratic time.
    fn cell_tail(&mut self, sort: &'static SortInfo, tail: &'a Node) {
        match self.open.last() {
            Some(Open {
                pending: Pending::Cell(cell, _),
                ..
            }) if cell.tag() == tail.tag() => {
                self.cell(sort.constructor_of(tail), tail);
            }
            _ => self.term(sort, tail),
        }
    }

    #[inline]
    fn begin(&mut self, pending: Pending<'a>, [opener, closer]: [u8; 2], has_terms: bool) {
        self.out.push(char::from(opener));
        let is_multiline = has_terms && self.style == Style::Indented;
        self.open.push(Open {
            pending,
            closer,
            is_started: false,
            is_multiline,
        });
    }

    fn aterm(&mut self, term: &'a ATerm) {
        let out = &mut self.out;
        match term.view() {
            ATermView::Int(value) => value.print(out, false),
            ATermView::Long(value) => value.print(out, false),
            ATermView::Real(value) => {
                // Without a sign, `NaN` and `Infinity` are names.
                if value.is_nan() || value == f64::INFINITY {
                    out.push('+');
                }
                value.print(out, false);
            }
            ATermView::Application {
                name,
                is_quoted,
                arguments,
            } => {
                if is_quoted {
                    literal::quoted(out, name, '"');
                } else {
                    out.push_str(name);
                }
                if !arguments.view().is_empty() {
                    self.aterms(arguments, *b"()");
                }
            }
            ATermView::List(elements) => self.aterms(elements, *b"[]"),
        }
    }

    fn aterms(&mut self, list: &'a ATermList, brackets: [u8; 2]) {
        self.begin(
            Pending::Elements(ATermList::CONS.variadic(), as_node(list)),
            brackets,
            true,
        );
    }
}

impl<'a> Pending<'a> {
    #[inline]
    fn next(&mut self) -> Option<(SlotType, Datum<'a>)> {
        match self {
            Self::Slots(node, slots) | Self::Cell(node, slots) => {
                let (slot, rest) = slots.split_first()?;
                *slots = rest;
                Some((slot.ty, slot.of(node)))
            }
            &mut Self::Elements(list, node) => match list.split(node) {
                Some((head, tail)) => {
                    *self = Self::Elements(list, tail);
                    Some((list.element_type(), head))
                }
                None => {
                    *self = Self::Nothing;
                    (!list.is_empty_node(node)).then(|| (list.list_type(), Datum::Child(node)))
                }
            },
            Self::Nothing => None,
        }
    }
}

/// Whether `op(a,b)` would read back as another term than this list, whose last tail is `b`.
fn needs_cells(list: Variadic, node: &Node) -> bool {
    if list.has_unit() {
        return false;
    }
    let last = list.spine(node, |_| ());
    let is_own_list = || list.collect([Datum::Child(last)].into_iter()) == *last;
    !(list.ends_at(last) || list.is_homogeneous() && is_own_list())
}
