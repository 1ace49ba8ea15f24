//! The tests and searches of patterns, from left to right.

use super::builder::Builder;
use super::tree::{Binding, Source, Statement, Test};
use super::value::{Expr, Item, ValueId};
use crate::model::{
    Arity, Constructor, Head, ListItem, Literal, OperatorId, Pattern, Relation, Type,
};

/// The negated patterns met so far, which wait until every variable around them is bound.
pub type Negations<'a> = Vec<(ValueId, &'a Pattern)>;

impl<'a> Builder<'_, 'a> {
    /// Matches each subject with its pattern.
    pub fn patterns(&mut self, pairs: impl IntoIterator<Item = (ValueId, &'a Pattern)>) {
        self.with_negations(|builder, negations| {
            for (subject, pattern) in pairs {
                builder.pattern(subject, pattern, negations);
            }
        });
    }

    pub fn with_negations(&mut self, fill: impl FnOnce(&mut Self, &mut Negations<'a>)) {
        let mut negations = Negations::new();
        fill(self, &mut negations);
        self.search(&mut negations);
        for (subject, pattern) in negations {
            let mut block = self.nested(|builder| builder.patterns([(subject, pattern)]));
            match block.pop() {
                Some(Statement::Test(test)) if block.is_empty() && binds_nothing(&test) => {
                    self.test(Test::Not(Box::new(test)));
                }
                last => {
                    block.extend(last);
                    self.exists([block], false, |builder, block| builder.block.extend(block));
                }
            }
        }
    }

    /// Goes on if what `fill` adds has a solution for some side, or if it has none.
    pub fn exists<T>(
        &mut self,
        sides: impl IntoIterator<Item = T>,
        wanted: bool,
        fill: impl Fn(&mut Self, T),
    ) {
        let block = self.nested(|builder| {
            for side in sides {
                let found = |builder: &mut Self| builder.block.push(Statement::Yield(Vec::new()));
                builder.attempt(Source::Other, |builder| fill(builder, side), found);
            }
        });
        self.block.push(Statement::Exists { block, wanted });
    }

    pub fn pattern(
        &mut self,
        subject: ValueId,
        pattern: &'a Pattern,
        negations: &mut Negations<'a>,
    ) {
        if let Pattern::Variable(variable) | Pattern::Alias(variable, _) = *pattern {
            match self.bound(variable) {
                None => self.variables.push((variable, subject)),
                Some(earlier) => self.compare(earlier, Relation::Equal, subject),
            }
        }
        match pattern {
            Pattern::Wildcard | Pattern::Variable(_) => {}
            Pattern::Alias(_, inner) => self.pattern(subject, inner, negations),
            Pattern::Not(inner) => negations.push((subject, inner)),
            Pattern::Literal(literals) => self.test(Test::Literal(subject, literals)),
            Pattern::Option(None) => self.test(Test::Not(Box::new(Test::Some(subject, None)))),
            Pattern::Option(Some(inner)) if **inner == Pattern::Wildcard => {
                self.test(Test::Some(subject, None));
            }
            Pattern::Option(Some(inner)) => {
                let (ty, hint) = (self.values.held(subject), self.hint(inner, "content"));
                let content = self.binding(|n| Expr::Part(subject, n), ty, hint);
                self.test(Test::Some(subject, Some(content)));
                self.pattern(content.value, inner, negations);
            }
            Pattern::Open(inner) => {
                let opened = self.open(subject);
                self.block.push(Statement::Evaluate(opened));
                self.pattern(opened, inner, negations);
            }
            Pattern::Sequence(items) => self.sequence_items(subject, items, negations),
            Pattern::Node { heads, arguments } if self.commutes(heads) => {
                self.commuted(subject, heads, arguments, negations);
            }
            Pattern::Node { heads, arguments } => {
                for (slot, pattern) in self.node(subject, heads, arguments) {
                    self.pattern(slot, pattern, negations);
                }
            }
            Pattern::List {
                operators,
                lenient,
                items,
            } => {
                let start = self.start(subject, operators, *lenient);
                match self.sorts(operators[0]) {
                    true => self.open_members(start, operators, items),
                    false => self.items(start, operators, items, negations),
                }
            }
        }
    }

    /// Tests for a list, unless any term will do, and returns its first position.
    pub fn start(
        &mut self,
        subject: ValueId,
        operators: &'a [OperatorId],
        lenient: bool,
    ) -> ValueId {
        if lenient {
            return self.values.intern(Expr::Start(subject, operators), None);
        }
        let start = self.binding(|n| Expr::Part(subject, n), None, "rest");
        self.test(Test::List(subject, operators, start));
        start.value
    }

    pub fn compare(&mut self, left: ValueId, relation: Relation, right: ValueId) {
        // A constant or a string need not be built to be recognized.
        let recognize =
            |(value, other)| match (self.values.plain_constant(other), &self.values[other].expr) {
                (Some(constant), _) => Some(Test::Node(value, vec![(constant, Vec::new())])),
                (_, Expr::Option(None)) => Some(Test::Not(Box::new(Test::Some(value, None)))),
                (_, &Expr::Literal(text @ (Literal::String(_) | Literal::Boolean(_)))) => {
                    Some(Test::Literal(value, std::slice::from_ref(text)))
                }
                _ => None,
            };
        let test = match (
            relation,
            [(left, right), (right, left)]
                .into_iter()
                .find_map(recognize),
        ) {
            (Relation::Equal, Some(test)) => test,
            (Relation::NotEqual, Some(test)) => Test::Not(Box::new(test)),
            _ => Test::Compare(left, relation, right),
        };
        self.test(test);
    }

    /// Tests for any of `heads`, and returns the slots that have something to match.
    pub fn node(
        &mut self,
        subject: ValueId,
        heads: &[Head],
        arguments: &'a [Pattern],
    ) -> Vec<(ValueId, &'a Pattern)> {
        let program = self.program;
        let types = |head: &Head| program.argument_types(head.constructor);
        let blank = |head: &Head| (head.constructor, vec![None; types(head).len()]);
        let (mut tested, mut slots): (Vec<_>, _) = (heads.iter().map(blank).collect(), Vec::new());
        let (first, first_types) = (heads[0].constructor, types(&heads[0]));
        for (position, pattern) in arguments
            .iter()
            .enumerate()
            .filter(|(_, p)| **p != Pattern::Wildcard)
        {
            let slot = heads[0].slots[position];
            let expr = |serial| match heads {
                [_] => Expr::Slot(subject, Some(first), slot),
                _ => Expr::Slot(subject, None, serial),
            };
            let hint = self.hint(pattern, self.slot_name(first, slot));
            let binding = self.binding(expr, first_types[slot], hint);
            for (head, (_, bindings)) in heads.iter().zip(&mut tested) {
                bindings[head.slots[position]] = Some(binding);
            }
            slots.push((binding.value, pattern));
        }
        self.test(Test::Node(subject, tested));
        slots
    }

    pub fn slot_name(&self, constructor: Constructor, slot: usize) -> &'a str {
        match &self.program[constructor.operator()].arity {
            Arity::Fixed(slots) => &slots[slot].name,
            Arity::Variadic(_) => ["head", "tail"][slot],
        }
    }

    /// The name of the pattern's variable, if it has one.
    pub fn hint(&self, pattern: &Pattern, otherwise: &'a str) -> &'a str {
        match *pattern {
            Pattern::Variable(variable) | Pattern::Alias(variable, _) => {
                &self.program[variable].name
            }
            _ => otherwise,
        }
    }

    /// Matches `items` with a list of `id`, from the position `at` on.
    pub fn items(
        &mut self,
        mut at: ValueId,
        operators: &[OperatorId],
        items: &'a [ListItem],
        negations: &mut Negations<'a>,
    ) {
        let types = self.program.argument_types(Constructor::Cons(operators[0]));
        for (position, item) in items.iter().enumerate() {
            let next = self.binding(|n| Expr::Part(at, n), None, "rest");
            match item {
                ListItem::Element(pattern) => {
                    self.element([at, next.value], types[0], pattern, negations)
                }
                ListItem::Slice(pattern) if position + 1 == items.len() => {
                    let tail = self.values.intern(Expr::Tail(at), types[1]);
                    // A whole list has been through its steps, unless they are running now.
                    if position > 0 || self.modulo.own.is_some() {
                        self.note_slice(tail, operators, Some(at));
                    }
                    return self.pattern(tail, pattern, negations);
                }
                ListItem::Slice(pattern) => {
                    self.block.push(Statement::Suffixes(at, next));
                    let segment = self.values.intern(Expr::Segment(at, next.value), types[1]);
                    self.note_slice(segment, operators, Some(at));
                    self.pattern(segment, pattern, negations);
                }
            }
            at = next.value;
        }
        self.test(Test::End(at));
    }

    /// Matches the element between two positions, and binds the second.
    fn element(
        &mut self,
        [at, next]: [ValueId; 2],
        ty: Type,
        pattern: &'a Pattern,
        negations: &mut Negations<'a>,
    ) {
        let element = self.binding(|n| Expr::Part(at, n), ty, self.hint(pattern, "element"));
        let next = Binding {
            value: next,
            hint: "rest",
        };
        self.test(Test::Split(at, element, next));
        self.pattern(element.value, pattern, negations);
    }

    /// Unlike a list, a sequence knows its length, so its last slice needs no search.
    fn sequence_items(
        &mut self,
        subject: ValueId,
        items: &'a [ListItem],
        negations: &mut Negations<'a>,
    ) {
        let ty = self.values.type_of(subject);
        let last_slice = items
            .iter()
            .rposition(|item| matches!(item, ListItem::Slice(_)));
        let mut at = self.values.intern(Expr::First(subject), None);
        for (position, item) in items.iter().enumerate() {
            let next = self.binding(|n| Expr::Part(at, n), None, "rest");
            match item {
                ListItem::Element(pattern) => {
                    self.element([at, next.value], self.program.held(ty), pattern, negations);
                }
                ListItem::Slice(pattern) => {
                    let after = items.len() - position - 1;
                    if last_slice != Some(position) {
                        self.block.push(Statement::Suffixes(at, next));
                    } else if after > 0 {
                        self.test(Test::Last(at, after, next));
                    }
                    let run = Expr::Run(at, (after > 0).then_some(next.value));
                    let run = Item::All(self.values.intern(run, None));
                    let slice = self.values.intern(Expr::Sequence(vec![run]), ty);
                    self.pattern(slice, pattern, negations);
                }
            }
            at = next.value;
        }
        if last_slice.is_none() {
            self.test(Test::End(at));
        }
    }
}

fn binds_nothing(test: &Test<'_>) -> bool {
    match test {
        Test::Node(_, heads) => heads[0].1.iter().all(Option::is_none),
        Test::Literal(..) | Test::End(_) | Test::Compare(..) | Test::Not(_) => true,
        Test::Holds(..) | Test::Claim(_) => true,
        Test::Some(_, content) => content.is_none(),
        Test::List(..) | Test::Split(..) | Test::Last(..) => false,
    }
}
