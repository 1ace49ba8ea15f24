//! A first tree in the making, and the values of its terms.

use super::calls::{Call, call};
use super::modulo;
use super::modulo::tree::ListExpr;
use super::tree::{Attempt, Binding, Block, Source, Statement, Test};
use super::value::{Expr, Item, ValueId, Values};
use crate::model::{Code, Constructor, Piece, Program, Term, Type, VariableId};

pub struct Builder<'v, 'a> {
    pub program: &'a Program,
    pub values: &'v mut Values<'a>,
    pub block: Block<'a>,
    /// The variables that the rule or arm has bound so far.
    pub variables: Vec<(VariableId, ValueId)>,
    /// Whether an arm is being lowered, whose code runs once for each solution.
    pub is_arm: bool,
    pub modulo: modulo::State<'a>,
}

impl<'v, 'a> Builder<'v, 'a> {
    pub fn new(values: &'v mut Values<'a>) -> Self {
        let (program, (block, variables, is_arm)) = (values.program, Default::default());
        Self {
            program,
            values,
            block,
            variables,
            is_arm,
            modulo: modulo::State::default(),
        }
    }

    pub fn test(&mut self, test: Test<'a>) {
        self.block.push(Statement::Test(test));
    }

    /// What `fill` adds, as a block of its own. The variables that it binds end with it.
    pub fn nested(&mut self, fill: impl FnOnce(&mut Self)) -> Block<'a> {
        let (outer, bound) = (std::mem::take(&mut self.block), self.variables.len());
        fill(self);
        self.variables.truncate(bound);
        std::mem::replace(&mut self.block, outer)
    }

    pub fn attempt(
        &mut self,
        source: Source<'a>,
        patterns: impl FnOnce(&mut Self),
        rest: impl FnOnce(&mut Self),
    ) {
        let mut count = 0;
        let block = self.nested(|builder| {
            patterns(builder);
            count = builder.block.len();
            rest(builder);
        });
        let patterns = count;
        self.block.push(Statement::Attempt(Attempt {
            source,
            patterns,
            block,
        }));
    }

    pub fn bound(&self, variable: VariableId) -> Option<ValueId> {
        let found = self.variables.iter().find(|bound| bound.0 == variable);
        found.map(|bound| bound.1)
    }

    /// A new value for a statement to bind. `expr` is given a number that makes it new.
    pub fn binding(
        &mut self,
        expr: impl FnOnce(usize) -> Expr<'a>,
        ty: impl Into<Option<Type>>,
        hint: &'a str,
    ) -> Binding<'a> {
        let value = self.values.intern(expr(self.values.serial()), ty);
        Binding { value, hint }
    }

    /// Declares the variables that `code` mentions.
    pub fn expose(&mut self, code: &Code, deferred: &[VariableId]) {
        for &variable in &code.variables {
            let value = self.bound(variable).map(|value| self.as_read(value));
            self.block
                .extend(value.map(|value| match deferred.contains(&variable) {
                    true => Statement::Defer(variable, value),
                    false => Statement::Expose(variable, value),
                }));
        }
    }

    /// What Rust code is given for a variable. A run of a sequence need not be built to be read.
    pub fn as_read(&mut self, value: ValueId) -> ValueId {
        let value = self.settled(value);
        match &self.values[value].expr {
            Expr::Sequence(items) => match items[..] {
                [Item::All(run)] => run,
                _ => value,
            },
            _ => value,
        }
    }

    fn sequence(&mut self, pieces: &'a [Piece], ty: Type) -> ValueId {
        let element = self.program.held(ty);
        let items = pieces.iter().map(|piece| match piece {
            Piece::Element(term) => Item::One(self.term(term, element)),
            Piece::Splice(term) => {
                let whole = self.term(term, ty);
                Item::All(self.as_read(whole))
            }
            Piece::ByType(_) => unreachable!("only a list has such a piece"),
        });
        match Vec::from_iter(items)[..] {
            [Item::All(whole)] if self.values[whole].ty.is_some() => whole,
            ref items => self.values.intern(Expr::Sequence(items.to_vec()), ty),
        }
    }

    pub fn term(&mut self, term: &'a Term, ty: Type) -> ValueId {
        let expr = match term {
            Term::Variable(variable) => {
                let value = self.bound(*variable).expect("the checker saw it bound");
                return self.settled(value);
            }
            Term::Literal(literal) => Expr::Literal(literal),
            Term::Host(code) => {
                self.expose(code, &[]);
                Expr::Host(code)
            }
            Term::Computed(id) => {
                let variables = self.program[*id].code.variables.iter();
                let values = Vec::from_iter(variables.filter_map(|&variable| self.bound(variable)));
                Expr::Computed(
                    *id,
                    values
                        .into_iter()
                        .map(|value| self.as_read(value))
                        .collect(),
                )
            }
            Term::Option(content) => Expr::Option(
                content
                    .as_ref()
                    .map(|term| self.term(term, self.program.held(ty))),
            ),
            Term::Close(pattern) => {
                let pattern = self.term(pattern, self.program.held(ty));
                match self.values[pattern].expr {
                    Expr::Open(scope, _) => return scope,
                    _ => Expr::Close(pattern),
                }
            }
            Term::Open(from, scope) => {
                let scope = self.term(scope, *from);
                return self.open(scope);
            }
            Term::Sequence(pieces) => return self.sequence(pieces, ty),
            Term::Converted(id, from, source) => {
                let source = self.term(source, *from);
                Expr::Converted(*id, self.as_read(source))
            }
            Term::Raw(constructor, terms) => {
                Expr::Raw(*constructor, self.arguments(*constructor, terms))
            }
            Term::Apply(constructor, terms) => {
                let arguments = self.arguments(*constructor, terms);
                return self.call(*constructor, arguments);
            }
            Term::RawList(id, from, elements) => {
                Expr::List(ListExpr::Raw(*id, Some(self.term(elements, *from))))
            }
            Term::List(id, pieces) if self.gathers(*id) => return self.gather(*id, pieces),
            Term::List(id, pieces) => {
                let cons = Constructor::Cons(*id);
                let element = self.program.argument_types(cons)[0];
                let empty = self.call(Constructor::Empty(*id), Vec::new());
                return pieces.iter().rfold(empty, |rest, piece| {
                    let expr = match piece {
                        Piece::Element(term) => {
                            let head = self.term(term, element);
                            return self.call(cons, vec![head, rest]);
                        }
                        Piece::Splice(term) => Expr::Splice(*id, self.term(term, ty), rest),
                        Piece::ByType(code) => {
                            self.expose(code, &[]);
                            Expr::Prepend(*id, code, rest)
                        }
                    };
                    self.values.intern(expr, ty)
                });
            }
        };
        self.values.intern(expr, ty)
    }

    pub fn open(&mut self, scope: ValueId) -> ValueId {
        let (serial, ty) = (self.values.serial(), self.values.held(scope));
        self.values.intern(Expr::Open(scope, serial), ty)
    }

    fn arguments(&mut self, constructor: Constructor, terms: &'a [Term]) -> Vec<ValueId> {
        let typed = terms.iter().zip(self.program.argument_types(constructor));
        typed.map(|(term, ty)| self.term(term, ty)).collect()
    }

    fn call(&mut self, constructor: Constructor, arguments: Vec<ValueId>) -> ValueId {
        // Building a node from its own slots, with no step to run, would only find it again.
        if let Some(&Expr::Slot(node, ..)) = arguments.first().map(|&id| &self.values[id].expr) {
            let is_own = |(slot, &id): (usize, &ValueId)| {
                self.values[id].expr == Expr::Slot(node, Some(constructor), slot)
            };
            if call(self.program, constructor) == Call::Raw
                && arguments.iter().enumerate().all(is_own)
            {
                return node;
            }
        }
        let ty = self.program.type_built(constructor);
        self.values.intern(Expr::Call(constructor, arguments), ty)
    }

    /// A term that stands in Rust code, where nothing says which type it should have.
    pub fn backquote(&mut self, term: &'a Term) -> ValueId {
        let ty = match term {
            Term::Apply(built, _) | Term::Raw(built, _) => self.program.type_built(*built),
            Term::List(id, _) | Term::RawList(id, ..) => Type::Sort(self.program[*id].sort),
            Term::Variable(id) => self.program[*id].ty,
            Term::Close(_) | Term::Open(..) => unreachable!("a type is expected there"),
            Term::Computed(_) | Term::Option(_) | Term::Sequence(_) | Term::Converted(..) => {
                unreachable!("the checker takes these only where a type is expected")
            }
            Term::Literal(_) | Term::Host(_) => {
                if let Term::Host(code) = term {
                    self.expose(code, &[]);
                }
                return self.values.intern(Expr::Untyped(term), None);
            }
        };
        self.term(term, ty)
    }
}
