//! What one module sees, by name.

use std::collections::HashMap;

use super::{Spelling, Symbol};
use crate::lsp::analysis::Analysis;
use crate::model::{Arity, Builtin, Constructor, ModuleId, OperatorId, Program, Type, Wrapper};
use crate::names::Names;

/// What a name before parentheses builds.
#[derive(Clone, Copy)]
pub enum Callee {
    Node(Constructor),
    List(OperatorId, Type),
}

impl Callee {
    pub fn operator(self) -> OperatorId {
        match self {
            Self::Node(constructor) => constructor.operator(),
            Self::List(operator, _) => operator,
        }
    }
}

/// In each table, the module's own come first.
pub struct Signature<'a> {
    pub analysis: &'a Analysis,
    pub module: ModuleId,
    pub types: HashMap<&'a str, Type>,
    pub operators: HashMap<&'a str, Vec<OperatorId>>,
    /// The generated types and constructors, by their names in Rust.
    pub items: HashMap<String, (Symbol, Spelling)>,
    pub rust: Names,
}

impl<'a> Signature<'a> {
    pub fn of(analysis: &'a Analysis, module: ModuleId) -> Self {
        let program = &analysis.program;
        let mut signature = Self {
            analysis,
            module,
            types: HashMap::new(),
            operators: HashMap::new(),
            items: HashMap::new(),
            rust: Names::new(program),
        };
        for &visible in [module].iter().chain(&program[module].imports) {
            signature.add(program, visible);
        }
        signature
    }

    fn add(&mut self, program: &'a Program, module: ModuleId) {
        let mut item = |name: &str, symbol, spelling| {
            self.items
                .entry(name.to_owned())
                .or_insert((symbol, spelling));
        };
        for &sort in &program[module].sorts {
            self.types
                .entry(&program[sort].name)
                .or_insert(Type::Sort(sort));
            item(
                &self.rust.sort(sort).ty,
                Symbol::Sort(sort),
                Spelling::UpperCamel,
            );
            item(
                &self.rust.sort(sort).view,
                Symbol::Sort(sort),
                Spelling::View,
            );
        }
        for &id in &program[module].externs {
            self.types
                .entry(&program[id].name)
                .or_insert(Type::Extern(id));
            if program[id].is_atom {
                item(
                    self.rust.alias(id),
                    Symbol::Extern(id),
                    Spelling::UpperCamel,
                );
            }
        }
        for id in program.operators_of(module) {
            self.operators
                .entry(&program[id].name)
                .or_default()
                .push(id);
            item(
                &self.rust.operator(id).function,
                Symbol::Operator(id),
                Spelling::Snake,
            );
        }
    }

    pub fn ty(&self, name: &str) -> Option<Type> {
        let builtin = || Builtin::importable(name).or(Builtin::rust_named(name));
        (self.types.get(name).copied()).or_else(|| builtin().map(Type::Builtin))
    }

    /// A scope is written as its pattern.
    pub fn opened(&self, ty: Type) -> Type {
        (self.analysis.program.unwrap(ty, Wrapper::Scope)).unwrap_or(ty)
    }

    /// Whether a Rust path may lead through this word to the generated items.
    pub fn is_generated_module(&self, word: &str) -> bool {
        let mut modules = self.analysis.program.module_ids();
        word == "located" || modules.any(|id| self.rust.module(id).rust == word)
    }

    /// Among operators of one name, that of the expected sort is meant, or else the module's own.
    pub fn operator(&self, name: &str, expected: Option<Type>) -> Option<OperatorId> {
        let all = self.operators.get(name)?;
        let fits =
            |&&id: &&OperatorId| Some(Type::Sort(self.analysis.program[id].sort)) == expected;
        all.iter().find(fits).or(all.first()).copied()
    }

    /// The name is an operator's, or that after `Cons`, `Empty` or `make_`.
    pub fn callee(&self, name: &str, expected: Option<Type>) -> Option<Callee> {
        ["", "Cons", "Empty", "make_"]
            .into_iter()
            .find_map(|prefix| {
                let id = self.operator(name.strip_prefix(prefix)?, expected)?;
                Some(match (&self.analysis.program[id].arity, prefix) {
                    (Arity::Fixed(_), "" | "make_") => Callee::Node(Constructor::Fixed(id)),
                    (Arity::Fixed(_), _) => return None,
                    (&Arity::Variadic(element), "") => Callee::List(id, element),
                    (_, "Empty") => Callee::Node(Constructor::Empty(id)),
                    _ => Callee::Node(Constructor::Cons(id)),
                })
            })
    }
}
