//! Modules, sorts, operators, and the steps that construction runs.

use super::{
    Algebra, Builtin, Code, ExternId, Hook, LawStep, ModuleId, OperatorId, Rule, SortId, Term,
    TypeId,
};
use crate::sorted::SortedSet;
use crate::source::Span;

/// The most slots that one operator may have: a node counts them in a byte.
pub const MAX_SLOTS: usize = 255;
/// The most constructors that one sort may have. A variadic operator has two.
pub const MAX_CONSTRUCTORS: usize = 65_000;

#[derive(Debug)]
pub struct Module {
    /// The last component of a dotted name.
    pub name: String,
    /// The doc comment without its markers and common indentation.
    pub doc: Option<String>,
    pub span: Span,
    /// For another crate's module, the Rust path of its generated module, such as `::logic::boolean`.
    pub external_path: Option<String>,
    pub sorts: Vec<SortId>,
    pub externs: Vec<ExternId>,
    /// The other modules that this one sees, directly or not.
    pub imports: Vec<ModuleId>,
    /// Rust items and `use` lines from `factory`, `block` and `import` hooks.
    pub items: Vec<Code>,
    /// The words of its `factory`, `block` and `import` hooks that may declare something. A name
    /// that a later release generates gives way to them.
    pub declared: SortedSet<String>,
    /// Whether it has a `located` hook.
    pub is_located: bool,
}

#[derive(Debug)]
pub struct Sort {
    pub name: String,
    pub doc: Option<String>,
    pub span: Span,
    pub module: ModuleId,
    /// In declaration order. A sort of the paper's dialect may have none.
    pub operators: Vec<OperatorId>,
    /// The atom sorts after `binds`. Only a pattern sort has any.
    pub binds: Vec<ExternId>,
    /// The atom sorts that its terms can hold, at any depth.
    pub atoms: SortedSet<ExternId>,
    /// The items of `block` hooks that belong in `impl Sort`: those that use `self` or `Self`.
    pub methods: Vec<Code>,
    /// The path of each marker trait from `interface` hooks, once.
    pub traits: Vec<Code>,
    pub attributes: Vec<Attribute>,
}

/// A method whose result is kept with the node.
#[derive(Debug)]
pub struct Attribute {
    pub name: String,
    pub doc: Option<String>,
    pub span: Span,
    /// In Rust.
    pub ty: String,
    pub body: Code,
}

#[derive(Debug)]
pub struct Operator {
    pub name: String,
    pub doc: Option<String>,
    pub span: Span,
    pub sort: SortId,
    pub arity: Arity,
    /// The steps of the only constructor, or of a variadic operator's `insert` or whole list.
    pub make: Steps,
    /// The steps of a variadic operator's `empty`.
    pub make_empty: Steps,
    pub algebra: Algebra,
}

#[derive(Debug)]
pub enum Arity {
    Fixed(Vec<Slot>),
    Variadic(Type),
}

#[derive(Debug)]
pub struct Slot {
    pub name: String,
    pub ty: Type,
    pub mark: Option<Mark>,
}

/// Which of a pattern's names a slot sees.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Inner,
    Outer,
    Neutral,
}

impl Mark {
    pub fn keyword(self) -> &'static str {
        ["inner", "outer", "neutral"][self as usize]
    }

    pub fn named(word: &str) -> Option<Self> {
        let all = [Self::Inner, Self::Outer, Self::Neutral];
        all.into_iter().find(|mark| mark.keyword() == word)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Sort(SortId),
    Builtin(Builtin),
    Extern(ExternId),
    /// `T?`, `T*` or `<T>`. Equal types have one id.
    Wrapped(Wrapper, TypeId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Wrapper {
    Option,
    Sequence,
    Scope,
}

/// A type that slots hold and that has no operators: a Rust type, or a sort of atoms.
#[derive(Debug)]
pub struct Extern {
    pub name: String,
    pub doc: Option<String>,
    pub span: Span,
    pub module: ModuleId,
    pub rust: String,
    /// Whether it has no text, so that storing it is an error.
    pub is_opaque: bool,
    /// Whether `atom` declares it, so that it names no Rust type.
    pub is_atom: bool,
}

impl Extern {
    /// Whether a path in its Rust type starts with this name.
    pub fn mentions(&self, name: &str) -> bool {
        let paths = self
            .rust
            .split(|c: char| !(c.is_alphanumeric() || "_:".contains(c)));
        paths
            .filter_map(|path| path.split("::").next())
            .any(|first| first == name)
    }
}

/// A kind of node, and the function that builds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Constructor {
    Fixed(OperatorId),
    Empty(OperatorId),
    Cons(OperatorId),
}

impl Constructor {
    pub fn operator(self) -> OperatorId {
        match self {
            Self::Fixed(id) | Self::Empty(id) | Self::Cons(id) => id,
        }
    }
}

/// What a constructor runs, each list in written order.
#[derive(Debug, Default)]
pub struct Steps {
    pub before: Vec<Hook>,
    pub main: Vec<Step>,
    pub after: Vec<Hook>,
    /// Whether results are remembered by their arguments.
    pub memo: bool,
}

impl Steps {
    /// Whether something runs around the main steps.
    pub fn is_wrapped(&self) -> bool {
        self.memo || !self.before.is_empty() || !self.after.is_empty()
    }

    /// Every rule, in the order they are tried.
    pub fn rules(&self) -> impl Iterator<Item = &Rule> {
        self.main.iter().flat_map(|step| match step {
            Step::Rules(rules) => &rules[..],
            _ => &[],
        })
    }

    /// Every hook, whenever it runs.
    pub fn hooks(&self) -> impl Iterator<Item = &Hook> {
        let main = self.main.iter().filter_map(|step| match step {
            Step::Hook(hook) => Some(hook),
            _ => None,
        });
        self.before.iter().chain(main).chain(&self.after)
    }
}

#[derive(Debug)]
pub enum Step {
    Hook(Hook),
    /// The rules of one block that this constructor heads.
    Rules(Vec<Rule>),
    /// A step of `insert`. `Free` adds no step; the default `FL` is written out.
    Theory(Theory),
    /// A step of `empty`, which returns the neutral that a theory declares.
    Neutral(Term),
    /// What `laws()` asks for beyond rules. It is the last step.
    Laws(Box<LawStep>),
}

#[derive(Debug)]
pub struct Theory {
    pub kind: TheoryKind,
    pub neutral: Option<Term>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TheoryKind {
    Fl,
    Au,
    Ac,
    Acu,
}
