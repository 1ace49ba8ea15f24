//! Values as expressions.

use super::printer::{Form, Operand, Printer};
use crate::emit::syntax::{self, commas};
use crate::lower::Call;
use crate::lower::value::{Expr, ValueId};
use crate::model::{Code, Constructor, Family, Literal, OperatorId, Term, Type};

impl Printer<'_> {
    pub fn type_of(&self, id: ValueId) -> Type {
        self.values[id].ty.expect("a position is never stored")
    }

    pub fn stored(&self, id: ValueId) -> String {
        self.scope.stored(self.type_of(id))
    }

    pub fn borrowed(&self, values: &[ValueId]) -> String {
        commas(values.iter().map(|&id| self.operand(id).borrow()))
    }

    /// As the user's code sees it.
    pub fn exposed(&self, id: ValueId) -> String {
        match self.type_of(id) {
            ty if ty.family() == Family::Text => syntax::exposed(&self.operand(id).text, ty),
            _ => self.operand(id).borrow(),
        }
    }

    pub fn operand(&self, id: ValueId) -> Operand {
        let scope = self.scope;
        if let Some(named) = self.named.get(&id) {
            return named.clone();
        } else if self.body.is_some_and(|body| body.statics.contains(&id)) {
            return Form::Reference.of(format!("{}{}.get()", scope.up, scope.ground(id)));
        }
        let text = |id| self.operand(id).text;
        let cons = |id| scope.op(Constructor::Cons(id));
        Form::Owned.of(match self.values[id].expr {
            Expr::Parameter(_) | Expr::Slot(..) | Expr::Part(..) | Expr::Local(_) => {
                unreachable!("a statement has bound it")
            }
            Expr::Start(list, operators) => {
                let alone = format!("{}.rest({})", cons(operators[0]), self.borrowed(&[list]));
                return Form::Copied.of(match operators {
                    [_] => alone,
                    _ => format!(
                        "{}.unwrap_or({alone})",
                        self.first_position(list, operators)
                    ),
                });
            }
            Expr::Tail(position) => {
                return Form::Reference.of(format!("{}.tail()", text(position)));
            }
            Expr::Host(code) => return self.host(self.enclosed(code), self.type_of(id)),
            Expr::Untyped(Term::Host(code)) => match self.enclosed(code) {
                variable if syntax::is_identifier(&variable) => format!("rt::owned(&{variable})"),
                expression => expression,
            },
            Expr::Untyped(Term::Literal(literal)) => literal.to_string(),
            Expr::Untyped(_) => unreachable!("every other term has a type"),
            Expr::Literal(text @ Literal::String(_)) => format!("rt::Str::new({text})"),
            Expr::Literal(scalar) => return Form::Copied.of(syntax::typed_literal(scalar)),
            Expr::Call(built, ref arguments) if !scope.is_own(built) => {
                self.foreign_call(built, arguments)
            }
            Expr::Call(built, ref arguments) if scope.call(built) != Call::Raw => {
                scope.run_steps(built, &self.borrowed(arguments))
            }
            Expr::Call(built, ref arguments) | Expr::Raw(built, ref arguments) => {
                let slots = arguments.iter().map(|&id| self.operand(id).pass());
                scope.real_make(built, &slots.collect::<Vec<_>>())
            }
            Expr::Splice(id, list, rest) => {
                format!("{}.splice({})", cons(id), self.borrowed(&[list, rest]))
            }
            Expr::Prepend(id, code, rest) => {
                let (piece, rest) = (self.enclosed(code), self.borrowed(&[rest]));
                format!("{}.prepend(&{piece}, {rest})", cons(id))
            }
            Expr::Segment(start, end) => format!("{}.until({})", text(start), text(end)),
        })
    }

    /// An option, which is some if one of the operators built `list`.
    pub fn first_position(&self, list: ValueId, operators: &[OperatorId]) -> String {
        let (list, op) = (self.borrowed(&[list]), |id| {
            self.scope.op(Constructor::Cons(id))
        });
        first_of(
            operators
                .iter()
                .map(|&id| format!("{}.list({list})", op(id))),
        )
    }

    /// Another module's constructor is reached as users reach it.
    fn foreign_call(&self, constructor: Constructor, arguments: &[ValueId]) -> String {
        let scope = self.scope;
        let argument = |&id: &ValueId| match self.type_of(id).family() {
            Family::Term => self.operand(id).pass(),
            _ => self.exposed(id),
        };
        let module = scope.module_path(scope.program[scope.sort_of(constructor)].module);
        let function = &scope.names.constructor(constructor).function;
        format!(
            "{module}::{function}({})",
            commas(arguments.iter().map(argument))
        )
    }

    /// Rust code as one operand of any operator.
    fn enclosed(&self, code: &Code) -> String {
        match self.rust.expression(code) {
            variable if syntax::is_identifier(&variable) => variable,
            text => format!("({text})"),
        }
    }

    fn host(&self, text: String, ty: Type) -> Operand {
        match ty.family() {
            Family::Text => Form::Owned.of(format!("rt::Str::new(&{text})")),
            Family::Term => Form::Foreign(self.scope.stored(ty)).of(text),
            _ if syntax::is_identifier(&text) => Form::Copied.of(text),
            _ => Form::Copied.of(format!("rt::typed::<{}>{text}", self.scope.stored(ty))),
        }
    }
}

/// The first of these options that is some.
pub fn first_of(options: impl Iterator<Item = String>) -> String {
    let first = options.reduce(|first, next| format!("{first}.or({next})"));
    first.unwrap_or_default()
}
