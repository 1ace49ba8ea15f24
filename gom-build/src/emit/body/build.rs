//! From terms to the expressions that build them.

use super::value::{Expr, Form, Operand, Origin, ValueId};
use super::{Body, Client};
use crate::emit::code;
use crate::emit::scope::{Call, Scope};
use crate::emit::syntax::{self, Passing, commas, passing};
use crate::emit::writer::Writer;
use crate::model::{Code, Constructor, Literal, Piece, Term, Type};
use crate::names;
use std::collections::HashMap;

/// A longer argument gets a `let` of its own.
const INLINE_WIDTH: usize = 60;

/// How many times each value is an operand in what is being built.
pub type Uses = HashMap<ValueId, usize>;

/// Declares the ground terms of a module's rules, which are built on first use.
pub fn write_grounds(scope: &Scope<'_, '_>, out: &mut Writer) {
    (scope.module.values.borrow_mut()).find_repeats(|expr| runs_steps(scope, expr));
    for position in 0.. {
        let Some(id) = scope.module.values.borrow().ground(position) else {
            return;
        };
        let mut body = Body::new(scope, Client::Ground(id), 1);
        let value = body.build(id).own();
        let name = scope.module.values.borrow_mut().ground_name(id);
        let ty = scope.stored(body.type_of(id));
        let start = format!("static {name}: rt::Ground<{ty}> = rt::Ground::new(");
        if !body.may_recurse && body.out.is_empty() && start.len() + value.len() < 96 {
            out.verbatim(&format!("{start}|| {value});"));
        } else {
            // Closures that lead to one another would count towards rustc's recursion limit.
            let function = name.to_lowercase();
            out.verbatim(&format!("{start}{function});"));
            out.open(&format!("fn {function}() -> {ty}"));
            out.append(body.out);
            out.line(&value);
            out.close();
        }
    }
}

fn runs_steps(scope: &Scope<'_, '_>, expr: &Expr<'_>) -> bool {
    match expr {
        Expr::Call(constructor, _) => scope.call(*constructor) != Call::Raw,
        Expr::Splice(..) | Expr::Prepend(..) | Expr::Slice { .. } => true,
        Expr::Place(..) | Expr::Literal(_) | Expr::Raw(..) | Expr::Host(_) | Expr::Exposed(_) => {
            false
        }
    }
}

impl<'a> Body<'_, 'a, '_> {
    pub(super) fn lower(&self, term: &'a Term, ty: Type) -> ValueId {
        let program = self.scope.program;
        let arguments = |constructor, terms: &'a [Term]| {
            let types = program.argument_types(constructor);
            terms
                .iter()
                .zip(types)
                .map(|(term, ty)| self.lower(term, ty))
                .collect()
        };
        let expr = match term {
            Term::Variable(variable) => match self.bound(*variable) {
                Some(value) => return value,
                None => Expr::Exposed(*variable),
            },
            Term::Literal(literal) => Expr::Literal(literal),
            Term::Host(code) => Expr::Host(code),
            Term::Apply(constructor, terms) => {
                Expr::Call(*constructor, arguments(*constructor, terms))
            }
            Term::Raw(constructor, terms) => {
                Expr::Raw(*constructor, arguments(*constructor, terms))
            }
            Term::List(id, pieces) => {
                let element = program.argument_types(Constructor::Cons(*id))[0];
                let empty = self.intern(Expr::Call(Constructor::Empty(*id), Vec::new()), ty);
                return pieces.iter().rfold(empty, |rest, piece| {
                    let expr = match piece {
                        Piece::Element(term) => Expr::Call(
                            Constructor::Cons(*id),
                            vec![self.lower(term, element), rest],
                        ),
                        Piece::Splice(term) => Expr::Splice(*id, self.lower(term, ty), rest),
                        Piece::ByType(code) => Expr::Prepend(*id, code, rest),
                    };
                    self.intern(expr, ty)
                });
            }
        };
        self.intern(expr, ty)
    }

    /// The type of a term, unless it is Rust code.
    pub(super) fn term_type(&self, term: &Term) -> Option<Type> {
        let program = self.scope.program;
        match term {
            Term::Variable(variable) => Some(program[*variable].ty),
            Term::Literal(literal) => Some(literal.ty()),
            Term::Apply(constructor, _) | Term::Raw(constructor, _) => {
                Some(Type::Sort(self.scope.sort_of(*constructor)))
            }
            Term::List(id, _) => Some(Type::Sort(program[*id].sort)),
            Term::Host(_) => None,
        }
    }

    /// An expression for the last use of a value, after any `let` that it needs.
    pub(super) fn build(&mut self, id: ValueId) -> Operand {
        let uses = self.count_uses(id);
        self.ready(id)
            .unwrap_or_else(|| self.compute(id, Some(&uses)))
    }

    /// An expression that is free to repeat. It stays available until the current block ends.
    pub(super) fn hold(&mut self, id: ValueId) -> Operand {
        let operand = self.ready(id).unwrap_or_else(|| self.compute(id, None));
        let ty = self.type_of(id);
        let held = match &operand.form {
            Form::Foreign(sort) => {
                let name = self.fresh("subject");
                self.line(&format!("let {name}: &{sort} = &{};", operand.text));
                Operand::place(name, ty, Origin::Local)
            }
            Form::Owned => self.declare(id, &operand, Form::Shared),
            Form::Scalar
                if matches!(self.expr(id), Expr::Host(_)) && !self.known.contains_key(&id) =>
            {
                let name = self.fresh("subject");
                self.line(&format!(
                    "let {name}: {} = {};",
                    self.scope.stored(ty),
                    operand.text
                ));
                Operand::place(name, ty, Origin::Local)
            }
            Form::Scalar | Form::Reference(_) | Form::Shared => return operand,
        };
        self.remember(id, held.clone());
        held
    }

    pub(super) fn count_uses(&self, root: ValueId) -> Uses {
        let (mut uses, mut pending) = (Uses::new(), vec![root]);
        while let Some(id) = pending.pop() {
            if !self.known.contains_key(&id) && !self.is_static(id) {
                for operand in self.scope.module.values.borrow().expr(id).operands() {
                    if *uses
                        .entry(operand)
                        .and_modify(|count| *count += 1)
                        .or_insert(1)
                        == 1
                    {
                        pending.push(operand);
                    }
                }
            }
        }
        uses
    }

    /// The constructor of a value that is a constant without steps, which costs nothing to build.
    pub(super) fn plain_constant(&self, id: ValueId) -> Option<Constructor> {
        match *self.scope.module.values.borrow().expr(id) {
            Expr::Call(constructor, ref arguments) if arguments.is_empty() => {
                Some(constructor).filter(|&constructor| self.scope.call(constructor) == Call::Raw)
            }
            _ => None,
        }
    }

    /// Whether the value is built once for the whole process.
    fn is_static(&self, id: ValueId) -> bool {
        let values = self.scope.module.values.borrow();
        values.is_ground(id)
            && match self.client {
                Client::Rules => {
                    passing(values.ty(id)) != Passing::Scalar && self.plain_constant(id).is_none()
                }
                // The rest is built once anyway, or runs no step, so that nobody can tell.
                Client::Ground(root) => {
                    id != root && values.is_repeated(id) && runs_steps(self.scope, values.expr(id))
                }
                Client::Hook(_) => false,
            }
    }

    /// The value, if it needs no building here.
    pub(super) fn ready(&mut self, id: ValueId) -> Option<Operand> {
        if let Some(operand) = self.known.get(&id) {
            return Some(operand.clone());
        }
        self.is_static(id).then(|| {
            self.may_recurse = true;
            let name = self.scope.module.values.borrow_mut().ground_name(id);
            Operand {
                text: format!("{}{name}.get()", self.scope.up),
                form: Form::Reference(Origin::Static),
            }
        })
    }

    fn declare(&mut self, id: ValueId, operand: &Operand, form: Form) -> Operand {
        let hint = match self.expr(id) {
            Expr::Call(constructor, _) | Expr::Raw(constructor, _) => {
                &*self.scope.program[constructor.operator()].name
            }
            Expr::Splice(..) | Expr::Prepend(..) => "list",
            Expr::Slice { .. } => "slice",
            Expr::Place(..) | Expr::Literal(_) | Expr::Host(_) | Expr::Exposed(_) => "value",
        };
        let name = self.fresh(hint);
        self.line(&format!("let {name} = {};", operand.text));
        Operand { text: name, form }
    }

    /// An operand of something else. Without `uses`, later code may want the value too.
    pub(super) fn operand(&mut self, id: ValueId, uses: Option<&Uses>) -> Operand {
        if let Some(operand) = self.ready(id) {
            return operand;
        }
        let operand = self.compute(id, uses);
        if self.is_hook() || operand.form != Form::Owned || self.plain_constant(id).is_some() {
            return operand;
        }
        // Steps get a line each, so that they run from left to right, innermost first.
        let has_steps = runs_steps(self.scope, self.scope.module.values.borrow().expr(id));
        if uses.map_or(has_steps, |uses| uses.get(&id) > Some(&1)) {
            let shared = self.declare(id, &operand, Form::Shared);
            self.remember(id, shared.clone());
            shared
        } else if has_steps || operand.text.len() > INLINE_WIDTH {
            self.declare(id, &operand, Form::Owned)
        } else {
            operand
        }
    }

    fn compute(&mut self, id: ValueId, uses: Option<&Uses>) -> Operand {
        let (scope, expr, ty) = (self.scope, self.expr(id), self.type_of(id));
        self.may_recurse |= runs_steps(self.scope, &expr);
        let operands: Vec<_> = expr
            .operands()
            .into_iter()
            .map(|operand| self.operand(operand, uses))
            .collect();
        let borrowed = || commas(operands.iter().map(Operand::borrow));
        let raw = |constructor| {
            scope.real_make(
                constructor,
                &operands.iter().map(Operand::pass).collect::<Vec<_>>(),
            )
        };
        Operand::owned(match expr {
            Expr::Place(text, origin) => return Operand::place(text, ty, origin),
            Expr::Host(code) => return self.host(self.enclosed(code), ty),
            Expr::Exposed(id) => return self.host(names::local(&scope.program[id].name), ty),
            Expr::Literal(text @ Literal::String(_)) => {
                format!("rt::Str::new({})", syntax::literal(text))
            }
            Expr::Literal(scalar) => {
                return Operand {
                    text: syntax::typed_literal(scalar),
                    form: Form::Scalar,
                };
            }
            Expr::Call(constructor, _) if !scope.is_own(constructor) => {
                self.foreign_call(constructor, &operands)
            }
            Expr::Call(constructor, _) if scope.call(constructor) != Call::Raw => {
                scope.run_steps(constructor, &borrowed())
            }
            Expr::Call(constructor, _) | Expr::Raw(constructor, _) => raw(constructor),
            Expr::Splice(id, ..) => {
                format!("{}.splice({})", scope.op(Constructor::Cons(id)), borrowed())
            }
            Expr::Prepend(id, code, _) => {
                format!(
                    "{}.prepend(&{}, {})",
                    scope.op(Constructor::Cons(id)),
                    self.enclosed(code),
                    borrowed()
                )
            }
            Expr::Slice { start, end } => format!("{start}.until({end})"),
        })
    }

    /// Another module's constructor is reached as users reach it.
    fn foreign_call(&self, constructor: Constructor, operands: &[Operand]) -> String {
        let scope = self.scope;
        let argument = |(operand, ty): (&Operand, Type)| match passing(ty) {
            Passing::Text => syntax::exposed(&operand.text, ty),
            Passing::Term | Passing::Scalar => operand.pass(),
        };
        let arguments = commas(
            operands
                .iter()
                .zip(scope.program.argument_types(constructor))
                .map(argument),
        );
        let module = scope.module_path(scope.program[scope.sort_of(constructor)].module);
        format!(
            "{module}::{}({arguments})",
            scope.names.constructor(constructor).function
        )
    }

    /// Rust code as one operand of any operator.
    pub(super) fn enclosed(&self, code: &'a Code) -> String {
        let text = code::expression(self.scope, code);
        if syntax::is_identifier(&text) {
            text
        } else {
            format!("({text})")
        }
    }

    fn host(&self, text: String, ty: Type) -> Operand {
        match passing(ty) {
            Passing::Scalar if !syntax::is_identifier(&text) => Operand {
                text: format!("rt::typed::<{}>{text}", self.scope.stored(ty)),
                form: Form::Scalar,
            },
            Passing::Scalar => Operand {
                text,
                form: Form::Scalar,
            },
            Passing::Text => Operand::owned(format!("rt::Str::new(&{text})")),
            Passing::Term => Operand {
                text,
                form: Form::Foreign(self.scope.stored(ty)),
            },
        }
    }
}
