//! The one traversal behind opening, closing, renaming and substitution. It works on the stored
//! form, skips what a summary rules out, and keeps its stack on the heap.

use super::levels::Levels;
use crate::hash::IdMap;
use crate::sort::{Builder, Constructor, Container, Role, SlotType, SortInfo, Summary, Variadic};
use crate::store::{Datum, Node, Value};

/// How many nodes are rebuilt before remembering them is worth its cost.
const UNREMEMBERED: usize = 64;

/// What becomes of atoms. `depth` counts the scopes between the root and a node.
pub trait Change {
    /// False only if nothing changes in a node with this summary.
    fn affects(&self, summary: Summary, depth: u32) -> bool;

    /// What takes the place of an atom.
    fn atom(&mut self, ty: SlotType, atom: &Node, depth: u32) -> Option<Node>;

    /// The operator whose terms [`Self::value`] may replace. Its only slot is an atom.
    fn variable(&self) -> Option<&'static Constructor> {
        None
    }

    /// What takes the place of the variable of this atom.
    fn value(&self, _ty: SlotType, _atom: &Node, _depth: u32) -> Option<Node> {
        None
    }

    /// The depth inside a scope with this summary.
    fn within(&self, _scope: Summary, depth: u32) -> u32 {
        depth + 1
    }
}

/// Results by type, node and depth. It holds the subjects too, since addresses are used again.
#[derive(Default)]
pub struct Memory {
    results: IdMap<(usize, usize, u64), (Node, Node)>,
    rebuilt: usize,
}

/// A value, and where it stands.
#[derive(Clone, Copy)]
pub struct Site<'a> {
    ty: SlotType,
    node: &'a Node,
    depth: u32,
    /// Whether only unmarked slots lead to it from a pattern that is being closed.
    is_binding: bool,
}

impl<'a> Site<'a> {
    pub fn root(ty: SlotType, node: &'a Node) -> Self {
        Self {
            ty,
            node,
            depth: 0,
            is_binding: false,
        }
    }

    /// A pattern that is being closed, whose `outer` slots stay as they are.
    pub fn pattern(sort: &'static SortInfo, node: &'a Node) -> Self {
        Self {
            is_binding: true,
            ..Self::root(SlotType::Sort(sort), node)
        }
    }

    fn key(self) -> (usize, usize, u64) {
        let place = u64::from(self.depth) << 1 | u64::from(self.is_binding);
        (self.ty.id(), self.node.id(), place)
    }
}

#[derive(Clone, Copy)]
enum Form<'a> {
    Slots(&'static SortInfo, &'static Constructor),
    /// A list that is rebuilt at once, with the cells that are left. The last part is its tail.
    Cells(Variadic, Option<&'a Node>),
    Contents(&'static Container),
    /// With the depth inside it.
    Scope(&'static SortInfo, u32),
}

/// A node whose parts are being rewritten.
struct Frame<'a> {
    site: Site<'a>,
    form: Form<'a>,
    /// Where the results for its parts start among the values.
    first: usize,
    has_changed: bool,
    is_shared: bool,
}

/// The result of `change`, with no step run. It has to keep the order of atoms, or else no step may
/// depend on that.
pub fn raw(change: &mut dyn Change, root: Site<'_>, memory: &mut Memory) -> Node {
    run(change, root, memory, None)
}

/// The result of `change`, rebuilt through the steps. `levels` has the scopes around the root.
pub fn normal<'a>(change: &mut dyn Change, root: Site<'a>, levels: Levels<'a>) -> Node {
    let has_no_steps = matches!(root.ty, SlotType::Sort(sort) if !sort.reaches_steps());
    run(
        change,
        root,
        &mut Memory::default(),
        (!has_no_steps).then_some(levels),
    )
}

fn run<'a>(
    change: &mut dyn Change,
    root: Site<'a>,
    memory: &mut Memory,
    levels: Option<Levels<'a>>,
) -> Node {
    let mut rewriter = Rewriter {
        variable: change.variable(),
        change,
        memory,
        levels,
        frames: Vec::new(),
        values: Vec::new(),
    };
    let mut next = Some(root);
    loop {
        let (subject, result) = match next {
            Some(part) => (part.node, rewriter.enter(part)),
            None => rewriter.leave(),
        };
        if let Some(result) = result {
            let Some(parent) = rewriter.frames.last_mut() else {
                return result;
            };
            parent.has_changed |= result != *subject;
            rewriter.values.push(Value::Child(result));
        }
        next = rewriter.next_part();
    }
}

struct Rewriter<'a, 'c> {
    change: &'c mut dyn Change,
    variable: Option<&'static Constructor>,
    memory: &'c mut Memory,
    /// `None` if no step is run.
    levels: Option<Levels<'a>>,
    frames: Vec<Frame<'a>>,
    values: Vec<Value>,
}

impl<'a> Rewriter<'a, '_> {
    /// The result, unless it takes a frame.
    #[inline(always)]
    fn enter(&mut self, mut site: Site<'a>) -> Option<Node> {
        let affects = |&summary: &Summary| self.change.affects(summary, site.depth);
        let Some(summary) = site.ty.summary(site.node).filter(affects) else {
            return Some(site.node.clone());
        };
        // With no steps to run, a scope needs no frame besides that of its pattern.
        if let (SlotType::Container(scope), None) = (site.ty, &self.levels) {
            if scope.is_scope() {
                (site.ty, site.depth) = (scope.element, self.change.within(summary, site.depth));
            }
        }
        let (ty, node, depth) = (site.ty, site.node, site.depth);
        let form = match ty {
            SlotType::Sort(sort) => {
                let constructor = sort.constructor_of(node);
                if self
                    .variable
                    .is_some_and(|it| std::ptr::eq(it, constructor))
                {
                    let slot = constructor.slots()[0];
                    if let Some(value) = self.change.value(slot.ty, slot.of(node).node(), depth) {
                        return Some(value);
                    }
                }
                match sort.operator_of(constructor) {
                    Builder::List(list) if self.runs_steps(site) && is_built_at_once(list) => {
                        Form::Cells(list, Some(node))
                    }
                    _ => Form::Slots(sort, constructor),
                }
            }
            SlotType::Container(container) => match container.element {
                SlotType::Sort(pattern) if container.is_scope() => {
                    Form::Scope(pattern, self.change.within(summary, depth))
                }
                _ => Form::Contents(container),
            },
            _ => return Some((self.change.atom(ty, node, depth)).unwrap_or_else(|| node.clone())),
        };
        // A node that only its parent holds is met once if that one is.
        let is_shared = node.is_shared();
        if (is_shared || self.levels.is_some()) && !self.memory.results.is_empty() {
            if let Some((_, known)) = self.memory.results.get(&site.key()) {
                return Some(known.clone());
            }
        }
        if let (Form::Scope(pattern, _), Some(levels)) = (form, &mut self.levels) {
            levels.enter(pattern, node);
        }
        if self.frames.is_empty() {
            self.frames.reserve(16);
            self.values.reserve(32);
        }
        self.frames.push(Frame {
            site,
            form,
            first: self.values.len(),
            has_changed: false,
            is_shared,
        });
        None
    }

    fn runs_steps(&self, site: Site<'_>) -> bool {
        self.levels.is_some() && !site.is_binding
    }

    /// The next part of the innermost frame that has to be looked at.
    #[inline]
    fn next_part(&mut self) -> Option<Site<'a>> {
        let Frame {
            site, form, first, ..
        } = self.frames.last_mut()?;
        loop {
            let (index, mut part) = (self.values.len() - *first, *site);
            let mut role = Role::Unmarked;
            let datum = match form {
                Form::Slots(sort, constructor) => {
                    let slot = constructor.slots().get(index)?;
                    if site.is_binding {
                        role = sort.role(constructor, index);
                    }
                    part.ty = slot.ty;
                    slot.of(site.node)
                }
                Form::Cells(list, rest) => {
                    let cell = rest.take()?;
                    let is_affected = |_: &_| self.change.affects(Summary::of(cell), site.depth);
                    match list.split(cell).filter(is_affected) {
                        Some((head, tail)) => {
                            (*rest, part.ty) = (Some(tail), list.element_type());
                            head
                        }
                        None => Datum::Child(cell),
                    }
                }
                Form::Contents(container) => {
                    part.ty = container.element;
                    container.get(site.node, index)?
                }
                Form::Scope(pattern, depth) => {
                    (part.ty, part.depth) = (SlotType::Sort(pattern), *depth);
                    (index == 0).then_some(Datum::Child(site.node))?
                }
            };
            match datum {
                Datum::Scalar(bits) => self.values.push(Value::Scalar(bits)),
                Datum::Child(node) if role == Role::Outer => {
                    self.values.push(Value::Child(node.clone()));
                }
                Datum::Child(node) => {
                    part.is_binding &= role == Role::Unmarked;
                    return Some(Site { node, ..part });
                }
            }
        }
    }

    /// Ends the innermost frame, and returns its node and its result.
    #[inline]
    fn leave(&mut self) -> (&'a Node, Option<Node>) {
        let frame = self.frames.pop().expect("a frame is open");
        let Frame { site, first, .. } = frame;
        let (values, mut has_run_steps) = (&mut self.values, false);
        let levels = self.levels.as_mut().filter(|_| !site.is_binding);
        let result = match (frame.form, levels) {
            (Form::Scope(..), levels) => {
                let pattern = values.pop().expect("a scope has a pattern").into_node();
                match levels {
                    Some(levels) => levels.leave(site.ty, pattern),
                    None => pattern,
                }
            }
            _ if !frame.has_changed => site.node.clone(),
            (Form::Contents(container), _) => {
                container.build(values[first..].iter().map(Value::as_datum))
            }
            (Form::Slots(_, constructor), Some(levels)) if constructor.has_steps() => {
                has_run_steps = true;
                let types = |index: usize| constructor.slots()[index].ty;
                levels.build(site.ty, &mut values[first..], &types, &|parts| {
                    constructor.build(parts.iter().map(Value::as_datum))
                })
            }
            (Form::Slots(_, constructor), _) => constructor.summarized_from(values),
            (Form::Cells(list, _), Some(levels)) if !list.has_lone_theory() => {
                has_run_steps = true;
                let last = values.len() - first - 1;
                let types = |index| [list.element_type(), site.ty][usize::from(index == last)];
                levels.build(site.ty, &mut values[first..], &types, &|parts| {
                    join(list, parts)
                })
            }
            (Form::Cells(list, _), _) => join(list, &values[first..]),
        };
        values.truncate(first);
        self.memory.rebuilt += 1;
        if has_run_steps || frame.is_shared && self.memory.rebuilt > UNREMEMBERED {
            (self.memory.results).insert(site.key(), (site.node.clone(), result.clone()));
        }
        (site.node, Some(result))
    }
}

/// Cell by cell, these would take quadratic time.
fn is_built_at_once(list: Variadic) -> bool {
    list.theory().is_some() || list.whole().is_some()
}

/// The list of some heads and a tail.
fn join(list: Variadic, parts: &[Value]) -> Node {
    let mut heads: Vec<_> = parts.iter().map(Value::as_datum).collect();
    let tail = heads.pop().expect("a list has a tail").node().clone();
    list.presort(&mut heads);
    list.prepend(&heads, tail, |_, _| ())
}
