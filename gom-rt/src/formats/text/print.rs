//! Writing a term: as Gom does for `Display`, and for people for `Debug`.

use super::{budget, literal};
use crate::sort::{Builder, Container, Leaf, Scalar, SlotType, Sort, SortInfo, Variadic};
use crate::store::{Datum, Node, as_node, from_node_ref};
use crate::{ATerm, ATermList, ATermView, AnyRef, Children, Term};
use std::fmt::{self, Formatter};

/// How much text is gathered for each write to the formatter.
const BATCH_BYTES: usize = 8 << 10;

/// `Display` for a sort.
#[inline]
pub fn display<S: Sort>(term: &S, f: &mut Formatter<'_>) -> fmt::Result {
    fmt::Display::fmt(&AnyRef::of(S::sort_info(), as_node(term)), f)
}

/// `Debug` for a sort.
#[inline]
pub fn debug<S: Sort>(term: &S, f: &mut Formatter<'_>) -> fmt::Result {
    fmt::Debug::fmt(&AnyRef::of(S::sort_info(), as_node(term)), f)
}

impl fmt::Display for AnyRef<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        print(*self, Style::Gom, f)
    }
}

impl fmt::Debug for AnyRef<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match f.alternate() {
            true => print(*self, Style::Indented, f),
            false => print(*self, Style::Plain, f),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    Gom,
    Plain,
    Indented,
}

fn print(term: AnyRef<'_>, style: Style, f: &mut Formatter<'_>) -> fmt::Result {
    let named = term.with_names();
    let (term, limit) = (
        named.as_ref().map_or(term, |named| named.as_any()),
        budget::limit(),
    );
    let mut printer = Printer {
        limit,
        out: String::new(),
        open: Vec::new(),
        style,
        indentation: 0,
        root: term,
        has_tuple: None,
    };
    let is_builtin = matches!(term.ty, SlotType::Scalar(_) | SlotType::String);
    let is_padded = is_builtin || style == Style::Gom && f.width().is_some();
    printer.value(term);
    while printer.advance() {
        if style != Style::Gom {
            if printer.out.len() > limit {
                break;
            }
        } else if printer.out.len() >= BATCH_BYTES && !is_padded {
            f.write_str(&printer.out)?;
            printer.out.clear();
        }
    }
    let mut out = printer.out;
    if style != Style::Gom && !is_builtin && out.len() > limit {
        out.truncate(
            (0..=limit)
                .rfind(|&end| out.is_char_boundary(end))
                .unwrap_or(0),
        );
        out.push('…');
    }
    if style != Style::Gom {
        budget::spend(out.len());
    }
    if is_padded {
        f.pad(&out)
    } else {
        f.write_str(&out)
    }
}

struct Open<'a> {
    pending: Children<'a>,
    /// Its tag, if it is a `Cons` in a chain that only `Consop(head,tail)` can spell.
    cell: Option<u16>,
    closer: u8,
    /// Annotations are opened before their term is written, and their bracket comes after it.
    is_late: bool,
    is_started: bool,
    is_multiline: bool,
}

struct Printer<'a> {
    out: String,
    open: Vec<Open<'a>>,
    style: Style,
    /// Where `Debug` stops.
    limit: usize,
    indentation: usize,
    root: AnyRef<'a>,
    /// Whether `root` holds one, once a string has depended on it.
    has_tuple: Option<bool>,
}

impl<'a> Printer<'a> {
    /// Writes the next argument or closing bracket. False when there is none.
    #[inline]
    fn advance(&mut self) -> bool {
        let Some(open) = self.open.last_mut() else {
            return false;
        };
        let cell = open.cell.filter(|_| open.is_started);
        let next = open.pending.next_spelled();
        if !open.is_started {
            self.out.extend(open.is_late.then_some('{'));
            self.indentation += usize::from(open.is_multiline);
        }
        if next.is_none() {
            self.indentation -= usize::from(open.is_multiline);
        }
        if open.is_started && (next.is_some() || open.is_multiline) {
            self.out.push(',');
        }
        if open.is_multiline && (open.is_started || next.is_some()) {
            self.out.push('\n');
            self.out
                .extend(std::iter::repeat_n("    ", self.indentation));
        }
        open.is_started = true;
        match next {
            None => {
                self.out.push(char::from(open.closer));
                self.open.pop();
            }
            // Looking for the end of the chain at each cell would take quadratic time.
            Some(tail) if cell.is_some_and(|tag| tag == tail.datum.node().tag()) => self.cell(tail),
            Some(value) => self.value(value),
        }
        true
    }

    #[inline]
    fn value(&mut self, value: AnyRef<'a>) {
        let (out, datum, for_people) = (&mut self.out, value.datum, self.style != Style::Gom);
        match value.ty {
            SlotType::Scalar(ty) => literal::scalar(out, ty, datum.bits(), for_people),
            SlotType::String => literal::quoted(out, datum.node().text(), '"'),
            SlotType::Sort(sort) if sort == ATerm::sort_info() => {
                self.aterm(from_node_ref(datum.node()))
            }
            SlotType::Sort(sort) if sort == ATermList::sort_info() => {
                self.begin(value.children(), *b"[]", true)
            }
            SlotType::Sort(sort) => self.term(value, sort, datum.node()),
            SlotType::Leaf(ty) => self.leaf(ty, datum.node()),
            SlotType::Container(ty) => self.container(value, ty),
        }
    }

    #[inline(never)]
    fn leaf(&mut self, ty: &Leaf, node: &Node) {
        match self.style {
            Style::Gom if ty.is_builtin => self.out.push_str(&ty.show(node)),
            Style::Gom => literal::quoted(&mut self.out, &ty.show(node), '"'),
            Style::Plain | Style::Indented => budget::debug(ty, node, &mut self.out, self.limit),
        }
    }

    #[inline(never)]
    fn container(&mut self, value: AnyRef<'a>, ty: &Container) {
        if ty.is_scope() {
            return self.value(AnyRef {
                ty: ty.element,
                ..value
            });
        }
        let name = ty.operator_name(value.datum.node());
        self.out.extend(name);
        let brackets = if name.is_some() { *b"()" } else { *b"[]" };
        self.begin(Children::of_node(value), brackets, is_term(ty.element));
    }

    #[inline]
    fn term(&mut self, term: AnyRef<'a>, sort: &'static SortInfo, node: &'a Node) {
        let operator = sort.operator_of(sort.constructor_of(node));
        let has_terms = match operator {
            Builder::Fixed(constructor) if constructor.shape.slots() == 0 => {
                return self.out.extend([constructor.name(), "()"]);
            }
            Builder::Fixed(constructor) => {
                self.style == Style::Indented
                    && constructor.slots().iter().any(|slot| is_term(slot.ty))
            }
            Builder::List(list) if needs_cells(list, node) => return self.cell(term),
            Builder::List(list) => is_term(list.element_type()),
        };
        self.out.push_str(operator.name());
        self.begin(Children::of(operator, node), *b"()", has_terms);
    }

    fn cell(&mut self, cell: AnyRef<'a>) {
        let (sort, node) = cell.term().expect("a cell is a term");
        self.out.push_str(&sort.constructor_of(node).text_name());
        self.begin(Children::of_node(cell), *b"()", true);
        self.open.last_mut().expect("it is open").cell = Some(node.tag());
    }

    #[inline]
    fn begin(&mut self, pending: Children<'a>, [opener, closer]: [u8; 2], has_terms: bool) {
        self.out.push(char::from(opener));
        self.open.push(Open {
            pending,
            cell: None,
            closer,
            is_late: false,
            is_started: false,
            is_multiline: has_terms && self.style == Style::Indented,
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
                    self.quoted_name(name);
                } else {
                    out.push_str(name);
                }
                if !arguments.view().is_empty() {
                    self.begin(arguments.children(), *b"()", true);
                }
            }
            ATermView::List(elements) => self.begin(elements.children(), *b"[]", true),
            ATermView::Tuple(elements) => self.begin(elements.children(), *b"()", true),
            ATermView::Placeholder(_) => self.begin(term.children(), *b"<>", false),
            ATermView::Annotated { term, annotations } => {
                self.open.push(Open {
                    pending: annotations.children(),
                    cell: None,
                    closer: b'}',
                    is_late: true,
                    is_started: false,
                    is_multiline: self.style == Style::Indented,
                });
                self.aterm(term);
            }
        }
    }

    /// A term with a tuple is spelled as Nix spells a derivation, whose hash depends on its bytes.
    fn quoted_name(&mut self, name: &str) {
        let is_tuple = |term: AnyRef<'_>| {
            let view = term.downcast::<ATerm>().map(ATerm::view);
            matches!(view, Some(ATermView::Tuple(_)))
        };
        let has_tuple = || self.root.distinct_subterms().any(is_tuple);
        let is_in_question = self.style == Style::Gom && !literal::has_one_spelling(name);
        if is_in_question && *self.has_tuple.get_or_insert_with(has_tuple) {
            literal::quoted_as_in_c(&mut self.out, name);
        } else {
            literal::quoted(&mut self.out, name, '"');
        }
    }
}

/// Whether its values may take several lines.
fn is_term(ty: SlotType) -> bool {
    match ty {
        SlotType::Container(container) => is_term(container.element),
        _ => matches!(ty, SlotType::Sort(_)),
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
