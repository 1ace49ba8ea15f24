//! Pictures of terms, as input for Graphviz. A shared node is drawn once.
//!
//! ```
//! let term: gom_rt::ATerm = "f(g(a),g(a))".parse()?;
//! let graph = gom_rt::dot::to_string(&term); // render it with `dot -Tsvg`
//! assert_eq!(graph.matches("label=\"g\"").count(), 1);
//! # Ok::<(), gom_rt::ParseError>(())
//! ```

use crate::generic::any::{AnyMap, shared_nodes};
use crate::sort::SlotType;
use crate::{ATerm, ATermList, ATermView, AnyRef, Children, Term};
use std::fmt::Write;
use std::io;

/// A longer string is a node of its own, so that it too is drawn once.
const INLINE_BYTES: usize = 24;
const LINE_CHARS: usize = 60;
const PREAMBLE: &str = r#"digraph term {
  ordering=out
  node [shape=box, style="rounded,filled", fillcolor=white, fontname=Helvetica, height=0.3]
  edge [arrowsize=0.7]
"#;

/// The graph of `term` in the DOT language.
///
/// Edges leave a node in the order of its children. Numbers and short values are in their parent's
/// label. A node with several parents is shaded, and a dashed edge leads to a list's shared suffix.
#[must_use]
pub fn to_string<T: Term>(term: &T) -> String {
    let named = term.as_any().with_names();
    draw(named.as_ref().map_or(term.as_any(), |named| named.as_any()))
}

/// Writes the graph of `term`. See [`to_string`].
///
/// # Errors
///
/// Those of `writer`.
pub fn to_writer<T: Term>(mut writer: impl io::Write, term: &T) -> io::Result<()> {
    writer.write_all(to_string(term).as_bytes())
}

struct Edge<'a> {
    target: AnyRef<'a>,
    is_suffix: bool,
}

fn draw(root: AnyRef<'_>) -> String {
    let shared = shared_nodes::<()>([root].into_iter());
    // Each node with its number of incoming edges, in the order in which they are found.
    let (mut nodes, mut numbers) = (vec![(root, 0_usize)], AnyMap::default());
    let (mut labels, mut edges) = (Vec::new(), String::new());
    while let Some(&(term, _)) = nodes.get(labels.len()) {
        let (label, outgoing) = describe(term, &shared, &numbers);
        for Edge { target, is_suffix } in outgoing {
            let number = numbers.get(target).copied().unwrap_or(nodes.len());
            if numbers.insert(target, number) {
                nodes.push((target, 0));
            }
            nodes[number].1 += 1;
            let style = if is_suffix { " [style=dashed]" } else { "" };
            let _ = writeln!(edges, "  n{} -> n{number}{style}", labels.len());
        }
        labels.push(label);
    }
    let mut out = PREAMBLE.to_owned();
    for (number, (label, (_, parents))) in labels.iter().zip(nodes).enumerate() {
        let shade = if parents > 1 {
            ", fillcolor=lightblue"
        } else {
            ""
        };
        let _ = writeln!(out, "  n{number} [label=\"{}\"{shade}]", escape(label));
    }
    out + &edges + "}\n"
}

fn describe<'a>(
    term: AnyRef<'a>,
    shared: &AnyMap<()>,
    drawn: &AnyMap<usize>,
) -> (String, Vec<Edge<'a>>) {
    let (mut label, mut children) = head(term);
    let (mut parts, mut edges) = (Vec::new(), Vec::new());
    loop {
        let is_shared = |&cell: &AnyRef<'_>| cell != term && shared.get(cell).is_some();
        let suffix = children.cell().filter(is_shared);
        let Some(target) = suffix.or_else(|| children.next()) else {
            break;
        };
        if let Some(text) = inline(target, drawn) {
            parts.push(Some(text));
            continue;
        }
        let is_suffix = suffix.is_some();
        parts.push(None);
        edges.push(Edge { target, is_suffix });
        if is_suffix {
            break;
        }
    }
    if parts.len() > edges.len() {
        let parts: Vec<_> = parts
            .iter()
            .map(|part| part.as_deref().unwrap_or("_"))
            .collect();
        let _ = write!(label, "({})", parts.join(", "));
    }
    (label, edges)
}

/// What its parent's label shows of a value that is not drawn.
fn inline(value: AnyRef<'_>, drawn: &AnyMap<usize>) -> Option<String> {
    let text = || format!("{value:?}");
    match value.ty {
        SlotType::Scalar(_) => Some(text()),
        SlotType::String => (value.datum.node().text().len() <= INLINE_BYTES).then(text),
        SlotType::Leaf(_) if drawn.get(value).is_some() => None,
        SlotType::Leaf(_) => Some(text()).filter(|text| text.len() <= INLINE_BYTES),
        SlotType::Container(_) => value.children().next().is_none().then(text),
        SlotType::Sort(_) => None,
    }
}

/// A term's name and children. An `ATerm` is shown as its text is, not as it is stored.
fn head(term: AnyRef<'_>) -> (String, Children<'_>) {
    match term.downcast::<ATerm>().map(ATerm::view) {
        Some(ATermView::Application {
            name,
            is_quoted,
            arguments,
        }) => {
            let name = if is_quoted {
                ATerm::string(name).to_string()
            } else {
                name.to_owned()
            };
            (name, arguments.children())
        }
        Some(ATermView::List(elements)) => ("[]".to_owned(), elements.children()),
        Some(ATermView::Tuple(elements)) => ("()".to_owned(), elements.children()),
        Some(ATermView::Placeholder(_)) => ("<>".to_owned(), term.children()),
        Some(ATermView::Annotated { .. }) => ("{}".to_owned(), term.children()),
        Some(_) => (term.to_string(), Children::NONE),
        None if term.downcast::<ATermList>().is_some() => ("[]".to_owned(), term.children()),
        None => {
            let name = match (term.operator_name(), term.ty) {
                (Some(name), _) => name.to_owned(),
                _ if term.is_scope() => "<>".to_owned(),
                (None, SlotType::Container(_)) => "[]".to_owned(),
                (None, SlotType::Leaf(_)) => format!("{term:?}"),
                (None, _) => term.to_string(),
            };
            (name, term.children())
        }
    }
}

fn escape(label: &str) -> String {
    let mut out = String::new();
    for (index, character) in label.chars().enumerate() {
        if index > 0 && index % LINE_CHARS == 0 {
            // Graphviz limits the length of a quoted string, but joins several.
            out.push_str("\\n\" + \"");
        }
        match character {
            '"' | '\\' => out.extend(['\\', character]),
            '&' => out.push_str("&amp;"),
            _ => out.push(character),
        }
    }
    out
}
