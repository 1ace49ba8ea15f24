//! Values as expressions.

use super::printer::{Form, Operand, Printer};
use crate::emit::computation;
use crate::emit::syntax::{self, commas};
use crate::lower::Call;
use crate::lower::value::{Expr, Item, ValueId};
use crate::model::{Code, Constructor, Family, Literal, OperatorId, Term, Type};

impl Printer<'_> {
    pub fn stored(&self, id: ValueId) -> String {
        self.scope.stored(self.values.type_of(id))
    }

    pub fn borrowed(&self, values: &[ValueId]) -> String {
        commas(values.iter().map(|&id| self.operand(id).borrow()))
    }

    /// As the user's code sees it.
    pub fn exposed(&self, id: ValueId) -> String {
        let value = self.operand(id).borrow();
        match self.values[id].ty {
            Some(ty) => self.scope.expose(&value, ty),
            None => value,
        }
    }

    pub fn operand(&self, id: ValueId) -> Operand {
        let is_option = self.values[id]
            .ty
            .is_some_and(|ty| ty.family() == Family::Option);
        Operand {
            option: is_option.then(|| self.stored(id)),
            ..self.bare_operand(id)
        }
    }

    fn bare_operand(&self, id: ValueId) -> Operand {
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
            Expr::Host(code) => return self.host(self.enclosed(code), self.values.type_of(id)),
            Expr::Untyped(Term::Host(code)) => match self.enclosed(code) {
                variable if syntax::is_identifier(&variable) => format!("rt::owned(&{variable})"),
                expression => expression,
            },
            Expr::Untyped(Term::Literal(literal)) => literal.to_string(),
            Expr::Untyped(_) => unreachable!("every other term has a type"),
            Expr::Literal(text @ Literal::String(_)) => format!("rt::Str::new({text})"),
            Expr::Literal(text @ Literal::Extern(..)) => {
                return Form::Reference.of(self.parsed(text));
            }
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
            Expr::List(ref list) => self.list_expression(list),
            Expr::Segment(start, end) => format!("{}.until({})", text(start), text(end)),
            Expr::Computed(computed, ref variables) => {
                let (name, up) = (computation::name(scope, computed), scope.up);
                let call = format!(
                    "{up}{name}({})",
                    commas(variables.iter().map(|&id| self.exposed(id)))
                );
                match self.values.is_copied(id) {
                    true => return Form::Copied.of(call),
                    false => call,
                }
            }
            Expr::Option(Some(content)) => {
                return Form::Reference.of(format!("Some({})", self.borrowed(&[content])));
            }
            Expr::Option(None) => {
                let content = scope.borrowed(self.values.held(id));
                return Form::Reference.of(format!("None::<{content}>"));
            }
            Expr::Close(pattern) => format!("rt::Scope::new({})", self.operand(pattern).pass()),
            Expr::Open(scope, _) => format!("rt::Scope::open({})", self.borrowed(&[scope])),
            Expr::First(sequence) => {
                return Form::Copied.of(format!("rt::Items({})", self.exposed(sequence)));
            }
            Expr::Run(start, Some(end)) => {
                return Form::Copied.of(format!("{}.until({})", text(start), text(end)));
            }
            Expr::Run(start, None) => return Form::Copied.of(format!("{}.0", text(start))),
            Expr::Sequence(ref items) => {
                let parts = commas(items.iter().map(|item| match *item {
                    Item::One(element) => format!("rt::One({})", self.borrowed(&[element])),
                    Item::All(elements) => format!("rt::All({})", self.exposed(elements)),
                }));
                format!(
                    "rt::sequence::<{}>(&[{parts}])",
                    scope.stored(self.values.held(id))
                )
            }
            Expr::Converted(operator, source) => match self.values.type_of(id) {
                Type::Sort(_) => format!(
                    "{}.collect_scalars({}.to_vec())",
                    cons(operator),
                    self.exposed(source)
                ),
                _ => format!("{}.sequence({})", cons(operator), self.exposed(source)),
            },
        })
    }

    /// A reference to the value of an `extern` type's literal, which is parsed on first use.
    pub fn parsed(&self, literal: &Literal) -> String {
        let kind = (self.scope.program.as_atom(literal.ty())).map_or("", |_| "@atom ");
        format!(
            "rt::literal!({kind}{}, {literal})",
            self.scope.stored(literal.ty())
        )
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
        let argument = |&id: &ValueId| match self.values.type_of(id).family() {
            Family::Term | Family::Extern | Family::Sequence | Family::Scope => {
                self.operand(id).pass()
            }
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
    pub fn enclosed(&self, code: &Code) -> String {
        self.has_user_code.set(true);
        match self.rust.expression(code) {
            variable if syntax::is_identifier(&variable) => variable,
            text => format!("({text})"),
        }
    }

    fn host(&self, text: String, ty: Type) -> Operand {
        match ty.family() {
            Family::Text => Form::Owned.of(format!("rt::Str::new(&{text})")),
            Family::Term => Form::Foreign(self.scope.stored(ty)).of(text),
            // A term's variable is only borrowed, and so is this.
            Family::Extern if syntax::is_identifier(&text) => {
                let lent = format!("rt::typed::<{}>(&{text})", self.scope.exposed(ty, ""));
                Form::Owned.of(self.scope.store(&lent, ty))
            }
            Family::Scope if syntax::is_identifier(&text) => {
                Form::Owned.of(self.scope.store(&format!("&{text}"), ty))
            }
            Family::Extern | Family::Option | Family::Sequence | Family::Scope => {
                Form::Owned.of(self.scope.store(&text, ty))
            }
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
