//! One row's patterns, from left to right. Each test leaves a block open for what follows it.

use super::Body;
use super::guard::Guard;
use super::value::{Expr, Operand, Origin, ValueId};
use crate::emit::scope::Call;
use crate::emit::syntax;
use crate::model::{
    Arity, Builtin, Constructor, Head, ListItem, Literal, OperatorId, Pattern, Type, VariableId,
};

#[derive(Clone, Copy)]
pub enum Test<'a> {
    /// Binds the variable, or compares if it is bound.
    Bind(ValueId, VariableId),
    Match(ValueId, &'a Pattern),
    /// The items that follow a list's head, against its tail.
    Tail(ValueId, OperatorId, &'a [ListItem]),
}

impl<'a> Test<'a> {
    pub fn push(tests: &mut Vec<Self>, subject: ValueId, pattern: &'a Pattern) {
        match pattern {
            Pattern::Wildcard => {}
            Pattern::Variable(variable) => tests.push(Self::Bind(subject, *variable)),
            Pattern::Alias(variable, inner) => {
                tests.push(Self::Bind(subject, *variable));
                Self::push(tests, subject, inner);
            }
            _ => tests.push(Self::Match(subject, pattern)),
        }
    }
}

/// The one constructor or literal that a pattern wants.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Key<'a> {
    Constructor(Constructor),
    Literal(&'a Literal),
}

impl<'a> Key<'a> {
    pub fn of(pattern: &'a Pattern) -> Option<Self> {
        match pattern {
            Pattern::Node { heads, .. } if heads.len() == 1 => {
                Some(Self::Constructor(heads[0].constructor))
            }
            Pattern::Literal(literals) if literals.len() == 1 => Some(Self::Literal(&literals[0])),
            _ => None,
        }
    }
}

/// The negated patterns met so far, which wait until every variable around them is bound.
type Negations<'a> = Vec<(ValueId, &'a Pattern)>;

impl<'a> Body<'_, 'a, '_> {
    pub(super) fn tests(&mut self, tests: Vec<Test<'a>>) {
        let mut negations = Negations::new();
        for test in tests {
            match test {
                Test::Bind(subject, variable) => self.bind(subject, variable),
                Test::Match(subject, pattern) => self.pattern(subject, pattern, &mut negations),
                Test::Tail(_, _, [ListItem::Slice(Pattern::Wildcard)]) => {}
                Test::Tail(tail, _, [ListItem::Slice(pattern)]) => {
                    self.pattern(tail, pattern, &mut negations)
                }
                Test::Tail(tail, id, items) => {
                    let tail = self.hold(tail);
                    let rest = format!(
                        "{}.rest({})",
                        self.scope.op(Constructor::Cons(id)),
                        tail.borrow()
                    );
                    self.items(rest, tail.origin(), id, items, &mut negations);
                }
            }
        }
        for (subject, pattern) in negations {
            self.negation(subject, pattern);
        }
    }

    fn bind(&mut self, subject: ValueId, variable: VariableId) {
        match self.bound(variable) {
            None => self.bindings.push((variable, subject)),
            Some(earlier) => {
                let test = self.equality(earlier, subject, true);
                self.require_true(test);
            }
        }
    }

    fn pattern(&mut self, subject: ValueId, pattern: &'a Pattern, negations: &mut Negations<'a>) {
        match pattern {
            Pattern::Wildcard => {}
            Pattern::Variable(variable) => self.bind(subject, *variable),
            Pattern::Alias(variable, inner) => {
                self.bind(subject, *variable);
                self.pattern(subject, inner, negations);
            }
            Pattern::Not(inner) => negations.push((subject, inner)),
            Pattern::Literal(literals) => {
                let subject = self.hold(subject);
                let tests: Vec<_> = literals
                    .iter()
                    .map(|literal| literal_test(&subject, literal))
                    .collect();
                self.require_true(tests.join(" || "));
            }
            Pattern::Node { heads, arguments } => {
                for (slot, pattern) in self
                    .node(subject, heads, arguments)
                    .into_iter()
                    .zip(arguments)
                {
                    if let Some(slot) = slot {
                        self.pattern(slot, pattern, negations);
                    }
                }
            }
            Pattern::List {
                operators,
                lenient,
                items,
            } => {
                let subject = self.hold(subject);
                let start = |id, method| {
                    format!(
                        "{}.{method}({})",
                        self.scope.op(Constructor::Cons(id)),
                        subject.borrow()
                    )
                };
                let list = first_of(operators.iter().map(|&id| start(id, "list")));
                let rest = match &operators[..] {
                    [only] if *lenient => start(*only, "rest"),
                    [first, ..] if *lenient => {
                        format!("{list}.unwrap_or({})", start(*first, "rest"))
                    }
                    _ => {
                        let rest = self.reserve("rest");
                        let guard = Guard::Some {
                            pattern: rest.clone(),
                            value: list,
                        };
                        self.require(&guard, vec![rest.clone()]);
                        rest
                    }
                };
                self.items(rest, subject.origin(), operators[0], items, negations);
            }
        }
    }

    /// Tests for any of `heads`, and returns the value that each argument has to match.
    fn node(
        &mut self,
        id: ValueId,
        heads: &[Head],
        arguments: &'a [Pattern],
    ) -> Vec<Option<ValueId>> {
        let (scope, subject) = (self.scope, self.hold(id));
        let patterns: Vec<_> = heads[0].slots.iter().copied().zip(arguments).collect();
        let key = Key::Constructor(heads[0].constructor);
        let (mut test, locals) = self.test_key(&subject, key, &patterns);
        if heads.len() > 1 {
            let wanted: Vec<_> = heads[0]
                .slots
                .iter()
                .map(|&slot| locals[slot].as_deref())
                .collect();
            let found = syntax::tuple(&wanted.iter().flatten().collect::<Vec<_>>());
            let alternative = |head: &Head| {
                let mut fields = vec!["_"; scope.names.locals(head.constructor).len()];
                for (&slot, local) in head.slots.iter().zip(&wanted) {
                    fields[slot] = local.unwrap_or("_");
                }
                format!(
                    "{}.of({}).map(|{}| {found})",
                    scope.op(head.constructor),
                    subject.borrow(),
                    syntax::slots(&fields)
                )
            };
            test = Guard::Some {
                value: first_of(heads.iter().map(alternative)),
                pattern: found,
            };
        }
        self.require(&test, Vec::new());
        let slots = self.enter_slots(&subject, heads[0].constructor, locals);
        if heads.len() == 1 {
            self.remember_node(id, &subject, heads[0].constructor, &slots);
        }
        heads[0].slots.iter().map(|&slot| slots[slot]).collect()
    }

    /// The test for `key`, and the locals that it binds: one for each slot that `patterns` looks at.
    pub(super) fn test_key(
        &mut self,
        subject: &Operand,
        key: Key<'_>,
        patterns: &[(usize, &Pattern)],
    ) -> (Guard, Vec<Option<String>>) {
        let constructor = match key {
            Key::Literal(literal) => {
                return (Guard::Holds(literal_test(subject, literal)), Vec::new());
            }
            Key::Constructor(constructor) => constructor,
        };
        let slots = self.scope.names.locals(constructor);
        let mut locals = vec![None; slots.len()];
        for &(slot, pattern) in patterns
            .iter()
            .filter(|(_, pattern)| !matches!(pattern, Pattern::Wildcard))
        {
            if locals[slot].is_none() {
                locals[slot] = Some(self.reserve_for(pattern, &slots[slot]));
            }
        }
        let (op, subject) = (self.scope.op(constructor), subject.borrow());
        if locals.iter().all(Option::is_none) {
            return (Guard::Holds(format!("{op}.is({subject})")), locals);
        }
        let fields: Vec<_> = locals
            .iter()
            .map(|local| local.as_deref().unwrap_or("_"))
            .collect();
        let guard = Guard::Some {
            pattern: syntax::slots(&fields),
            value: format!("{op}.of({subject})"),
        };
        (guard, locals)
    }

    /// A local named after the pattern's variable, if it has one.
    fn reserve_for(&mut self, pattern: &Pattern, otherwise: &str) -> String {
        match pattern {
            Pattern::Variable(variable) | Pattern::Alias(variable, _) => {
                self.reserve(&self.scope.program[*variable].name)
            }
            _ => self.reserve(otherwise),
        }
    }

    /// The slots' values, in the block where the test for `key` has held.
    pub(super) fn enter_node(
        &mut self,
        id: ValueId,
        subject: &Operand,
        key: Key<'_>,
        locals: Vec<Option<String>>,
    ) -> Vec<Option<ValueId>> {
        let Key::Constructor(constructor) = key else {
            return Vec::new();
        };
        let slots = self.enter_slots(subject, constructor, locals);
        self.remember_node(id, subject, constructor, &slots);
        slots
    }

    fn enter_slots(
        &mut self,
        subject: &Operand,
        constructor: Constructor,
        locals: Vec<Option<String>>,
    ) -> Vec<Option<ValueId>> {
        let types = self.scope.program.argument_types(constructor);
        let place = |(local, ty): (&Option<String>, Type)| {
            Some(self.place(local.as_ref()?, ty, subject.origin().of_child()))
        };
        let slots = locals.iter().zip(types).map(place).collect();
        self.block().locals.extend(locals.into_iter().flatten());
        slots
    }

    /// Building a node from its own slots, with no step to run, would only find it again.
    fn remember_node(
        &mut self,
        id: ValueId,
        subject: &Operand,
        constructor: Constructor,
        slots: &[Option<ValueId>],
    ) {
        let slots = slots
            .iter()
            .copied()
            .collect::<Option<Vec<_>>>()
            .filter(|slots| !slots.is_empty());
        if let Some(slots) = slots.filter(|_| self.scope.call(constructor) == Call::Raw) {
            self.remember(
                self.intern(Expr::Call(constructor, slots), self.type_of(id)),
                subject.clone(),
            );
        }
    }

    /// Matches `items` against `rest`, a position in a list that `origin` keeps alive.
    fn items(
        &mut self,
        mut rest: String,
        origin: Origin,
        id: OperatorId,
        items: &'a [ListItem],
        negations: &mut Negations<'a>,
    ) {
        let operator = &self.scope.program[id];
        let (Arity::Variadic(element), list) = (&operator.arity, Type::Sort(operator.sort)) else {
            return;
        };
        for (position, item) in items.iter().enumerate() {
            match item {
                ListItem::Element(pattern) => {
                    let (local, next) =
                        (self.reserve_for(pattern, "element"), self.reserve("rest"));
                    let value = self.place(&local, *element, origin.of_part());
                    let guard = Guard::Some {
                        pattern: format!("({local}, {next})"),
                        value: format!("{rest}.split()"),
                    };
                    self.require(&guard, vec![local, next.clone()]);
                    self.pattern(value, pattern, negations);
                    rest = next;
                }
                ListItem::Slice(pattern) if position + 1 == items.len() => {
                    let value = self.place(&format!("{rest}.tail()"), list, origin.of_part());
                    return self.pattern(value, pattern, negations);
                }
                ListItem::Slice(pattern) => {
                    let next = self.reserve("rest");
                    self.open(
                        &format!("for {next} in {rest}.suffixes()"),
                        vec![next.clone()],
                    );
                    self.block().is_loop = true;
                    let value = self.intern(
                        Expr::Slice {
                            start: rest,
                            end: next.clone(),
                        },
                        list,
                    );
                    self.pattern(value, pattern, negations);
                    rest = next;
                }
            }
        }
        self.require_true(format!("{rest}.is_end()"));
    }

    fn negation(&mut self, subject: ValueId, pattern: &'a Pattern) {
        let is_shallow = match pattern {
            Pattern::Node { arguments, .. } => arguments
                .iter()
                .all(|argument| matches!(argument, Pattern::Wildcard)),
            _ => true,
        };
        let test = match Key::of(pattern).filter(|_| is_shallow) {
            Some(key @ Key::Constructor(_)) => {
                let subject = self.hold(subject);
                self.test_key(&subject, key, &[]).0.to_string()
            }
            _ => self.has_solution(&[()], |body, ()| {
                body.tests(vec![Test::Match(subject, pattern)])
            }),
        };
        self.require_true(format!("!{test}"));
    }

    /// Declares a boolean that says whether `write` finds a solution for any of `sides`.
    pub(super) fn has_solution<T: Copy>(
        &mut self,
        sides: &[T],
        write: impl Fn(&mut Self, T),
    ) -> String {
        let found = self.fresh("found");
        self.open(&format!("let {found} = '{found}:"), Vec::new());
        for &side in sides {
            self.nested(|body| {
                write(body, side);
                body.line(&format!("break '{found} true;"));
            });
        }
        self.line("false");
        self.close_with("};");
        found
    }

    /// A test of whether two values are the same, or are not.
    pub(super) fn equality(&mut self, left: ValueId, right: ValueId, is_equal: bool) -> String {
        let not = if is_equal { "" } else { "!" };
        for (value, other) in [(left, right), (right, left)] {
            if let Some(constant) = self.plain_constant(other) {
                return format!(
                    "{not}{}.is({})",
                    self.scope.op(constant),
                    self.hold(value).borrow()
                );
            }
            if let Expr::Literal(text @ Literal::String(_)) = self.expr(other) {
                let relation = if is_equal { "==" } else { "!=" };
                return format!(
                    "{}.as_str() {relation} {}",
                    self.hold(value).text,
                    syntax::literal(text)
                );
            }
        }
        let is_real = matches!(
            self.type_of(left),
            Type::Builtin(Builtin::Float | Builtin::Double)
        );
        let (left, right) = (self.hold(left).borrow(), self.hold(right).borrow());
        match is_equal {
            _ if is_real => format!("{not}rt::identical({left}, {right})"),
            true => format!("{left} == {right}"),
            false => format!("{left} != {right}"),
        }
    }
}

fn literal_test(subject: &Operand, literal: &Literal) -> String {
    let (subject, value) = (&subject.text, syntax::literal(literal));
    match literal {
        Literal::Float(_) | Literal::Double(_) => format!("rt::identical({subject}, {value})"),
        Literal::String(_) => format!("{subject}.as_str() == {value}"),
        _ => format!("{subject} == {value}"),
    }
}

/// The first of these options that is some.
fn first_of(options: impl Iterator<Item = String>) -> String {
    options
        .reduce(|first, next| format!("{first}.or({next})"))
        .unwrap_or_default()
}
