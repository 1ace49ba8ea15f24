//! A sort's description at run time, which lets one untyped routine serve every sort.

use super::binding::Binding;
use super::container::Container;
use super::leaf::Leaf;
use super::scalar::ScalarInfo;
use super::slot_types::{Described, SlotTypes};
use super::variadic::{Place, Theory, Variadic, Whole};
use crate::hash::NameMap;
use crate::store::{
    Arguments, Constant, Constants, Datum, HIDDEN, Handle, LentChildren, Node, Op, Shape, Value,
    get_or_race,
};
use std::borrow::Cow;
use std::sync::OnceLock;

/// A handle type that `sort!` declared.
pub trait Sort: Handle<Shown = Self> {
    /// Whether its terms can hold atoms.
    const HAS_ATOMS: bool = false;

    /// The sort's description.
    fn sort_info() -> &'static SortInfo;
    /// Those of the description, at an address that the compiler knows.
    fn constructors() -> &'static [Constructor];
}

impl<S: Sort> Constants for S {
    const HAS_HIDDEN: bool = S::HAS_ATOMS;

    #[inline(always)]
    fn hidden(tag: u16, children: LentChildren<'_>) -> [u64; HIDDEN] {
        S::constructors()[usize::from(tag)].summarize(children)
    }

    #[inline(always)]
    fn constant(tag: u16) -> &'static Constant {
        &S::constructors()[usize::from(tag)].constant
    }
}

/// What a slot holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SlotType {
    Scalar(&'static ScalarInfo),
    String,
    Sort(&'static SortInfo),
    Leaf(&'static Leaf),
    Container(&'static Container),
}

impl SlotType {
    pub(crate) fn scalar(self) -> Option<&'static ScalarInfo> {
        match self {
            Self::Scalar(scalar) => Some(scalar),
            _ => None,
        }
    }

    pub(crate) fn is_scalar(self) -> bool {
        matches!(self, Self::Scalar(_))
    }

    /// A number that no other type has, in this run.
    #[inline]
    pub(crate) fn id(self) -> usize {
        match self {
            Self::Scalar(scalar) => std::ptr::from_ref(scalar).addr(),
            Self::String => 0,
            Self::Sort(sort) => std::ptr::from_ref(sort).addr(),
            Self::Leaf(leaf) => std::ptr::from_ref(leaf).addr(),
            Self::Container(container) => std::ptr::from_ref(container).addr(),
        }
    }

    /// Its name in a `.gom` file.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Scalar(scalar) => scalar.name,
            Self::String => "String",
            Self::Sort(sort) => sort.name,
            Self::Leaf(leaf) => leaf.name,
            Self::Container(container) => &container.name,
        }
    }

    /// The module that declares it. A builtin sort is its own.
    pub(crate) fn module(self) -> &'static str {
        match self {
            Self::Scalar(_) | Self::String => self.name(),
            Self::Sort(sort) => sort.module,
            Self::Leaf(leaf) => leaf.module,
            Self::Container(container) => container.element.module(),
        }
    }
}

/// A slot's type, and where a node keeps it.
#[derive(Clone, Copy)]
pub(crate) struct Slot {
    pub ty: SlotType,
    pub(super) word: usize,
}

impl Slot {
    #[inline]
    pub fn of(self, node: &Node) -> Datum<'_> {
        node.datum(self.word)
    }
}

/// A sort: its names and its constructors. Two are equal when they are the same static.
pub struct SortInfo {
    pub(crate) module: &'static str,
    pub(crate) name: &'static str,
    /// Indexed by tag.
    pub(crate) constructors: &'static [Constructor],
    /// Only a sort that can hold atoms has one.
    pub(crate) binding: Option<&'static Binding>,
    by_name: OnceLock<NameMap<Builder>>,
}

impl PartialEq for SortInfo {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for SortInfo {}

/// What a name stands for in term text.
#[derive(Clone, Copy)]
pub(crate) enum Builder {
    /// An operator of fixed arity, `Emptyop` or `Consop`.
    Fixed(&'static Constructor),
    List(Variadic),
}

impl SortInfo {
    /// Describes a sort.
    #[must_use]
    pub const fn new(
        module: &'static str,
        name: &'static str,
        constructors: &'static [Constructor],
    ) -> Self {
        Self {
            module,
            name,
            constructors,
            binding: None,
            by_name: OnceLock::new(),
        }
    }

    /// Says that it can hold atoms.
    #[must_use]
    pub const fn with_binding(mut self, binding: &'static Binding) -> Self {
        self.binding = Some(binding);
        self
    }

    /// The constructor that built `node`, which is of this sort.
    #[inline]
    pub(crate) fn constructor_of(&self, node: &Node) -> &'static Constructor {
        &self.constructors[usize::from(node.tag())]
    }

    /// The operator that `constructor` belongs to.
    #[inline]
    pub(crate) fn operator_of(&self, constructor: &'static Constructor) -> Builder {
        let tag = constructor.shape.tag();
        match constructor.declaration.kind {
            Kind::Fixed => Builder::Fixed(constructor),
            Kind::Empty => Builder::List(Variadic::new(self.constructors, tag + 1)),
            Kind::Cons(_) => Builder::List(Variadic::new(self.constructors, tag)),
        }
    }

    /// Each operator once, in declaration order.
    pub(crate) fn operators(&self) -> impl Iterator<Item = Builder> {
        let firsts = self
            .constructors
            .iter()
            .filter(|c| !matches!(c.declaration.kind, Kind::Cons(_)));
        firsts.map(|constructor| self.operator_of(constructor))
    }

    /// The operator that `[a,b]` stands for.
    pub(crate) fn only_list(&self) -> Option<Variadic> {
        let mut lists = self.operators().filter_map(|operator| match operator {
            Builder::List(list) => Some(list),
            Builder::Fixed(_) => None,
        });
        lists.next().filter(|_| lists.next().is_none())
    }

    #[inline(always)]
    pub(crate) fn find(&self, name: &str) -> Option<Builder> {
        get_or_race(&self.by_name, || self.index())
            .get(name)
            .copied()
    }

    fn index(&self) -> NameMap<Builder> {
        // A declared name comes last, so that it wins over a list's `Emptyop` or `Consop`.
        let raw = self
            .constructors
            .iter()
            .map(|c| (c.text_name(), Builder::Fixed(c)));
        raw.chain(
            self.operators()
                .map(|operator| (operator.name().into(), operator)),
        )
        .collect()
    }
}

impl Builder {
    pub fn name(self) -> &'static str {
        match self {
            Self::Fixed(constructor) => constructor.name(),
            Self::List(list) => list.cons().name(),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Kind {
    Fixed,
    Empty,
    /// Follows its `Empty`.
    Cons(Option<(Theory, Place)>),
}

/// What the `.gom` file says of a constructor, besides its slots.
pub struct Declaration {
    name: &'static str,
    pub(crate) kind: Kind,
    pub(crate) whole: Option<Whole>,
}

impl Declaration {
    const fn new(name: &'static str, kind: Kind) -> Self {
        let whole = None;
        Self { name, kind, whole }
    }

    /// An operator of fixed arity.
    #[must_use]
    pub const fn fixed(name: &'static str) -> Self {
        Self::new(name, Kind::Fixed)
    }

    /// The end of a list.
    #[must_use]
    pub const fn empty(name: &'static str) -> Self {
        Self::new(name, Kind::Empty)
    }

    /// The cell of a list that has no theory.
    #[must_use]
    pub const fn cons(name: &'static str) -> Self {
        Self::new(name, Kind::Cons(None))
    }

    /// The cell of a list that has one.
    #[must_use]
    pub const fn theory(name: &'static str, theory: Theory, place: Place) -> Self {
        Self::new(name, Kind::Cons(Some((theory, place))))
    }

    /// The cell of a list whose steps see all of it at once.
    #[must_use]
    pub const fn whole(
        name: &'static str,
        theory: Option<Theory>,
        has_normal_parts: bool,
        steps: fn(&[Datum<'_>]) -> Node,
    ) -> Self {
        let mut declaration = match theory {
            Some(theory) => Self::theory(name, theory, Place::Later),
            None => Self::cons(name),
        };
        declaration.whole = Some(Whole {
            steps,
            has_normal_parts,
        });
        declaration
    }
}

/// A kind of node, and the way to build one in canonical form.
pub struct Constructor {
    /// The node itself, when there are no slots.
    pub(crate) constant: Constant,
    pub(crate) shape: Shape,
    /// The shape without the hidden scalars, if its nodes have them.
    pub(super) declared: Shape,
    pub(crate) declaration: Declaration,
    steps: Option<fn(Arguments<'_>) -> Node>,
    types: SlotTypes,
    /// The declaration of each `extern` type in `types`.
    externs: &'static [Leaf],
    slots: OnceLock<Box<[Slot]>>,
    /// What a constructor without slots returns.
    value: OnceLock<Node>,
}

impl Constructor {
    /// Describes a constructor that has no steps.
    #[must_use]
    pub const fn new<S: Sort, T: Described>(op: Op<S, T>, declaration: Declaration) -> Self {
        Self {
            constant: Constant::new(op.shape.tag()),
            shape: op.shape,
            declared: op.shape.without_hidden(S::HAS_ATOMS),
            declaration,
            steps: None,
            types: T::TYPES,
            externs: &[],
            slots: OnceLock::new(),
            value: OnceLock::new(),
        }
    }

    /// Gives it the declarations of the `extern` types in its slots, in order.
    #[must_use]
    pub const fn with_externs(mut self, externs: &'static [Leaf]) -> Self {
        self.externs = externs;
        self
    }

    /// Gives it steps.
    #[must_use]
    pub const fn with_steps(mut self, steps: fn(Arguments<'_>) -> Node) -> Self {
        self.steps = Some(steps);
        self
    }

    /// A number that no other constructor has, in this run.
    #[inline]
    pub(crate) fn id(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }

    /// The name of its operator.
    pub(crate) fn name(&self) -> &'static str {
        self.declaration.name
    }

    /// The name that stands for this constructor alone in term text.
    pub(crate) fn text_name(&self) -> Cow<'static, str> {
        match self.declaration.kind {
            Kind::Fixed => self.name().into(),
            Kind::Empty => format!("Empty{}", self.name()).into(),
            Kind::Cons(_) => format!("Cons{}", self.name()).into(),
        }
    }

    pub(crate) fn has_steps(&self) -> bool {
        self.steps.is_some()
    }

    /// In declared order.
    #[inline]
    pub(crate) fn slots(&self) -> &[Slot] {
        get_or_race::<Box<[Slot]>>(&self.slots, || {
            let mut types = Vec::new();
            self.types.flatten(&mut self.externs.iter(), &mut types);
            let (mut children, mut scalars) = (0.., self.shape.children()..);
            let slot = |ty: SlotType| {
                let words = if ty.is_scalar() {
                    &mut scalars
                } else {
                    &mut children
                };
                words.next().map(|word| Slot { ty, word })
            };
            types.into_iter().filter_map(slot).collect()
        })
    }

    /// The types of the slots, as a `.gom` file lists them.
    pub(crate) fn slot_type_names(&self) -> String {
        let names: Vec<_> = self.slots().iter().map(|slot| slot.ty.name()).collect();
        names.join(", ")
    }

    /// The canonical term for `data`, which has the types of the slots.
    #[inline]
    pub(crate) fn build<'d>(&'static self, data: impl IntoIterator<Item = Datum<'d>>) -> Node {
        match self.steps {
            Some(steps) => Arguments::gather(self.declared, data, steps),
            None => self.raw(data),
        }
    }

    /// As `build`, from the values that it takes off the end of `stack`. This spares their counts.
    #[inline(always)]
    pub(crate) fn build_from(&'static self, stack: &mut Vec<Value>) -> Node {
        match self.steps {
            Some(_) => self.run_steps_on(stack),
            None if self.shape.slots() == 0 => self.constant.node(),
            None if self.shape != self.declared => self.summarized_from(stack),
            None => Node::from_stack(self.shape, stack),
        }
    }

    #[inline(never)]
    fn run_steps_on(&'static self, stack: &mut Vec<Value>) -> Node {
        let first = stack.len() - self.declared.slots();
        let node = self.build(stack[first..].iter().map(Value::as_datum));
        stack.truncate(first);
        node
    }

    /// The node for `data`, with no step run.
    #[inline]
    pub(crate) fn raw<'d>(&'static self, data: impl IntoIterator<Item = Datum<'d>>) -> Node {
        if self.shape.slots() == 0 {
            return self.constant.node();
        } else if self.shape != self.declared {
            return self.summarized(&mut data.into_iter());
        }
        Arguments::gather(self.shape, data, |arguments| arguments.intern())
    }

    /// What this constructor, which has no slots, returned when first asked.
    #[inline]
    pub(crate) fn value(&'static self) -> &'static Node {
        get_or_race(&self.value, || self.build([]))
    }
}
