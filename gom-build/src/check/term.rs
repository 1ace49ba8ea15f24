//! Checks the terms that rules and backquotes build.

use super::all;
use super::body::Body;
use super::lookup::Callee;
use crate::diagnostic::Diagnostic;
use crate::model::{
    Arity, Builtin, Code, Constructor, Family, Fragment, Literal, Operator, OperatorId, Piece,
    Term, Type, Wrapper,
};
use crate::source::Span;
use crate::syntax::ast::{Arguments, Call, Expr, ExprKind, Name};
use crate::syntax::literal::{self, Problem};
use crate::syntax::spelling;

const BOOLEAN: Type = Type::Builtin(Builtin::Boolean);

impl Body<'_, '_> {
    pub fn term(&mut self, expr: &Expr, expected: Option<Type>) -> Option<Term> {
        if let Some(truth) = self.boolean(expr, expected) {
            self.require_type(expr.span, BOOLEAN, expected)?;
            return Some(Term::Literal(truth));
        }
        if let Some((inner, content)) = self.as_option(expr, expected) {
            return self.option_term(inner, content);
        }
        if let Some(term) = self.across_scope(expr, expected) {
            return term;
        }
        self.warn_of_ignored_star(expr);
        let is_sequence = expected.is_some_and(|ty| ty.family() == Family::Sequence);
        match &expr.kind {
            ExprKind::Sequence(items) if is_sequence || self.rust.is_none() => {
                self.sequence_term(expr, items, expected)
            }
            ExprKind::Rust if self.rust.is_none() => self.computed(expr.span, expected),
            ExprKind::Variable {
                name: Some(name), ..
            } => self.variable(name, expected),
            ExprKind::Literals(spans) if spans.len() == 1 => {
                self.literal(spans[0], expected).map(Term::Literal)
            }
            ExprKind::Call(Call {
                heads,
                lenient: false,
                arguments: Arguments::Positional(arguments),
            }) if heads.len() == 1 => self.call(&heads[0], arguments, expr.span, expected),
            ExprKind::Rust | ExprKind::Sequence(_) => self.rust_term(expr.span),
            _ => self.fail(
                Diagnostic::error("expected a term, found a pattern")
                    .at(expr.span, "this can match a term, but not build one"),
            ),
        }
    }

    /// `true` and `false`, with parentheses or without, unless they mean an operator or a variable.
    pub fn boolean(&self, expr: &Expr, expected: Option<Type>) -> Option<Literal> {
        let name = match &expr.kind {
            ExprKind::Variable {
                name: Some(name),
                starred: false,
            } => name,
            ExprKind::Call(Call {
                heads,
                arguments: Arguments::Positional(none),
                ..
            }) if heads.len() == 1 && none.is_empty() => &heads[0],
            _ => return None,
        };
        let value = name.text.parse().ok()?;
        let is_literal = match (&expr.kind, expected) {
            (_, Some(BOOLEAN)) => true,
            (ExprKind::Call(_), _) => self.checker.callees(self.module, &name.text).is_empty(),
            (_, expected) => expected.is_none() && self.bound(&name.text).is_none(),
        };
        is_literal.then_some(Literal::Boolean(value))
    }

    pub fn literal(&mut self, span: Span, expected: Option<Type>) -> Option<Literal> {
        let text = self.text(span);
        let value = match expected {
            Some(Type::Extern(id)) if self.checker.program[id].is_opaque => {
                let declared = &self.checker.program[id];
                let error = Diagnostic::error(format!("`{}` has no literals", declared.name))
                    .at(span, "this would have to be parsed")
                    .and(declared.span, "this is `opaque`");
                return self.fail(error.help("make the value with Rust, as in `{ expression }`"));
            }
            Some(Type::Extern(id)) => {
                literal::extern_text(text).map(|text| Literal::Extern(id, text))
            }
            Some(Type::Builtin(builtin)) => literal::value(text, Some(builtin)),
            _ => literal::value(text, None),
        };
        match value {
            Ok(value) => self
                .require_type(span, value.ty(), expected)
                .map(|()| value),
            Err(Problem::Sort(found)) => self
                .require_type(span, Type::Builtin(found), expected)
                .and(None),
            Err(Problem::OutOfRange(sort)) => {
                let error =
                    Diagnostic::error(format!("this number does not fit in `{}`", sort.name()));
                self.fail(error.at(span, "out of range"))
            }
            Err(Problem::Malformed(why)) => {
                self.fail(Diagnostic::error("malformed literal").at(span, why))
            }
        }
    }

    /// The sort of a term, if it has one whatever its place expects. Nothing is reported.
    pub fn evident_type(&self, term: &Expr) -> Option<Type> {
        match &term.kind {
            ExprKind::Variable { name, .. } => self.type_of_name(&name.as_ref()?.text),
            _ => self.head_type(term),
        }
    }

    /// The sort of the operator at the head of a pattern or a term. Nothing is reported.
    pub fn head_type(&self, expr: &Expr) -> Option<Type> {
        match &expr.kind {
            ExprKind::Alias(_, inner) | ExprKind::Not(inner) => self.head_type(inner),
            ExprKind::Call(call) => {
                let name = &call.heads.first()?.text;
                let callees = self.checker.callees(self.module, name);
                let is_own = |id: &OperatorId| self.checker.module_of(*id) == self.module;
                let operator = match callees[..] {
                    [] => self.raw_operator(name)?,
                    [only] => only.operator(),
                    _ if self.checker.is_overloaded(self.module, name) => return None,
                    _ => callees
                        .iter()
                        .map(|callee| callee.operator())
                        .find(is_own)?,
                };
                Some(self.checker.type_of(operator))
            }
            _ => None,
        }
    }

    /// The sort that a literal has where any would do.
    pub fn literal_type(&self, expr: &Expr) -> Option<Type> {
        match &expr.kind {
            ExprKind::Alias(_, inner) | ExprKind::Not(inner) => self.literal_type(inner),
            ExprKind::Literals(spans) => {
                Some(Type::Builtin(literal::natural_sort(self.text(spans[0]))))
            }
            _ => self.boolean(expr, None).map(|_| BOOLEAN),
        }
    }

    fn variable(&mut self, name: &Name, expected: Option<Type>) -> Option<Term> {
        if let Some(found) = self.type_of_name(&name.text) {
            self.require_type(name.span, found, expected)?;
        }
        if let Some(variable) = self.bound(&name.text) {
            return Some(Term::Variable(variable));
        }
        if self.variables.broken.contains(&name.text) {
            return None;
        }
        let local = spelling::local(&name.text);
        let is_taken = |ty| matches!(ty, Type::Extern(_) | Type::Wrapped(..));
        let text = match self.mention(&local) {
            // The hook hands its own parameter on to the next step.
            true if self.owned_parameter(&local).is_some_and(is_taken) => local + ".clone()",
            true => self.forced(&local).unwrap_or(local),
            false if self.is_rust_name(&name.text) => name.text.clone(),
            false => return self.fail(self.unbound(name)),
        };
        Some(Term::Host(Code {
            span: name.span,
            fragments: vec![Fragment::Text(text)],
            variables: Vec::new(),
        }))
    }

    fn unbound(&self, name: &Name) -> Diagnostic {
        let text = &name.text;
        let error = Diagnostic::error(format!("the variable `{text}` is not bound"))
            .at(name.span, "no pattern gives it a value");
        if let Some(&(_, first)) = self.variables.known.get(text) {
            return error.and(first, "this is under `!`, or on only one side of `||`");
        }
        if !self.checker.constant_types(self.module, text).is_empty() {
            return error.help(format!("the constant is written `{text}()`"));
        }
        let locals = self
            .rust
            .iter()
            .flat_map(|rust| &rust.locals)
            .map(|local| &*local.rust_name);
        let known = self
            .variables
            .known
            .keys()
            .map(String::as_str)
            .chain(locals);
        error.maybe_help(self.checker.suggest(text, known))
    }

    /// The operator whose raw constructor `realMake` or `make_<op>` names.
    pub fn raw_operator(&self, name: &str) -> Option<OperatorId> {
        let rust = self.rust.as_ref()?;
        if name == "realMake" {
            return rust.hook.map(|(constructor, _)| constructor.operator());
        }
        let operator = name.strip_prefix("make_")?;
        if self.is_declared_in_rust(name) || !self.checker.callees(self.module, name).is_empty() {
            return None;
        }
        let imported = || {
            Some(
                self.checker
                    .callees(self.module, operator)
                    .first()?
                    .operator(),
            )
        };
        let mut all = self.checker.operators_named(operator);
        let of_hook = rust.hook.and_then(|(hook, _)| {
            all.find(|&id| self.checker.type_of(id) == self.checker.type_of(hook.operator()))
        });
        (of_hook.or_else(|| self.checker.own_operator(self.module, operator))).or_else(imported)
    }

    /// Whether a name that is no operator can be a Rust function, generated ones included.
    pub fn is_function(&self, name: &str) -> bool {
        let program = &self.checker.program;
        let builds = |operator: &Operator| {
            let sort = &program[operator.sort].name;
            spelling::may_build(name, &operator.name)
                || spelling::may_build(name, &format!("{sort}_{}", operator.name))
        };
        self.rust.is_some()
            && self.checker.callees(self.module, name).is_empty()
            && (self.is_rust_name(name) || program.operators.iter().any(builds))
    }

    fn call(
        &mut self,
        name: &Name,
        arguments: &[Expr],
        span: Span,
        expected: Option<Type>,
    ) -> Option<Term> {
        if let Some(operator) = self.raw_operator(&name.text) {
            self.checker
                .require_own(self.module, operator, name.span, "a raw call of")?;
            self.require_type(span, self.checker.type_of(operator), expected)?;
            if let (Some(ty), "realMake") = (self.rust.as_ref()?.elements, &*name.text) {
                return self.raw_list(operator, ty, arguments, span);
            }
            let constructor = match (
                self.rust.as_ref()?.hook,
                &self.checker.program[operator].arity,
            ) {
                _ if self.checker.facts[operator.0].broken => return None,
                (Some((constructor, _)), _) if name.text == "realMake" => constructor,
                (_, Arity::Fixed(_)) => Constructor::Fixed(operator),
                (_, Arity::Variadic(_)) if arguments.is_empty() => Constructor::Empty(operator),
                (_, Arity::Variadic(_)) => Constructor::Cons(operator),
            };
            return Some(Term::Raw(
                constructor,
                self.arguments(constructor, name, arguments, span)?,
            ));
        }
        if name.text == "realMake" && self.checker.callees(self.module, &name.text).is_empty() {
            let error = Diagnostic::error("`realMake` is only for the Rust code of a `make` hook");
            return self.fail(error.at(name.span, "no constructor is running here"));
        }
        if self.is_function(&name.text) {
            return self.rust_term(span);
        }
        // Where nothing else decides, a hook builds its own sort.
        let hook = self.rust.as_ref().and_then(|rust| rust.hook);
        let hook = hook.filter(|_| self.checker.is_overloaded(self.module, &name.text));
        let likely = expected.or(hook.map(|(hook, _)| self.checker.type_of(hook.operator())));
        let Some(callee) = self.checker.find_callee(self.module, name, likely) else {
            for argument in arguments {
                if let ExprKind::Variable { .. } | ExprKind::Call(_) = argument.kind {
                    self.term(argument, None);
                }
            }
            return None;
        };
        let fits = self.require_type(span, self.checker.type_of(callee.operator()), expected);
        let term = match callee {
            Callee::Node(constructor) => Term::Apply(
                constructor,
                self.arguments(constructor, name, arguments, span)?,
            ),
            Callee::List(operator, element) => {
                let pieces = arguments
                    .iter()
                    .map(|argument| self.piece(operator, element, argument));
                Term::List(operator, all(pieces)?)
            }
        };
        fits.map(|()| term)
    }

    fn arguments(
        &mut self,
        constructor: Constructor,
        name: &Name,
        given: &[Expr],
        span: Span,
    ) -> Option<Vec<Term>> {
        let types = self.argument_types(constructor, name, given.len(), span)?;
        all(given
            .iter()
            .zip(types)
            .map(|(argument, ty)| self.term(argument, Some(ty))))
    }

    fn piece(&mut self, operator: OperatorId, element: Type, expr: &Expr) -> Option<Piece> {
        let list = self.checker.type_of(operator);
        let found = self.evident_type(expr);
        let starred = matches!(expr.kind, ExprKind::Variable { starred: true, .. });
        let held = found.and_then(|ty| self.checker.program.unwrap(ty, Wrapper::Sequence));
        if starred && held == Some(element) {
            let sequence = Box::new(self.term(expr, found)?);
            return Some(Piece::Splice(Term::Converted(operator, found?, sequence)));
        }
        if starred || element != list && found == Some(list) {
            return self.term(expr, Some(list)).map(Piece::Splice);
        }
        Some(match self.term(expr, Some(element))? {
            term if matches!(element, Type::Extern(_) | Type::Wrapped(..)) => Piece::Element(term),
            Term::Host(code) if element != list && found.is_none() => Piece::ByType(code),
            term => Piece::Element(term),
        })
    }
}
