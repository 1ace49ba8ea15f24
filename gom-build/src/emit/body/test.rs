//! Tests, written as nested `if`s while that reads well, and then one after the other.

use super::expression::first_of;
use super::printer::{PARTS, Printer};
use crate::emit::syntax;
use crate::lower::tree::{Binding, Test};
use crate::lower::value::ValueId;
use crate::model::{Constructor, Family, Literal, Relation};

/// How many blocks may be open before tests stop opening more. rustc overflows its stack on blocks
/// that nest some hundreds deep.
const MAX_NESTED_TESTS: usize = 32;

impl Printer<'_> {
    /// Skips the rest of the block unless `guard`, which could follow an `if`, holds.
    pub fn require(&mut self, guard: impl FnOnce(&mut Self) -> String) {
        if self.frames.len() <= MAX_NESTED_TESTS {
            let guard = guard(self);
            return self.open(&format!("if {guard}"));
        }
        let exit = self.frame().exit.clone().unwrap_or_else(|| {
            let exit = self.reserve(None, "tests");
            self.open(&format!("'{exit}:"));
            self.frame().exit.insert(exit).clone()
        });
        let line = match guard(self) {
            binds if binds.starts_with("let ") => format!("{binds} else {{ break '{exit} }};"),
            test => format!("if !({test}) {{ break '{exit} }}"),
        };
        self.line(&line);
        self.adopt();
    }

    /// What follows `if`, to test that `test` holds or that it does not.
    pub fn guard(&mut self, test: &Test<'_>, holds: bool) -> String {
        let not = if holds { "" } else { "!" };
        match *test {
            Test::Not(ref inner) => self.guard(inner, !holds),
            Test::Node(subject, ref heads) if heads[0].1.iter().all(Option::is_none) => {
                let subject = self.borrowed(&[subject]);
                let is = |head: &(_, _)| format!("{not}{}.is({subject})", self.scope.op(head.0));
                any(heads.iter().map(is), holds)
            }
            Test::Node(subject, ref heads) => self.node(subject, heads),
            Test::Literal(subject, literals) => {
                let subject = self.operand(subject);
                let is = |literal| match literal {
                    &Literal::Extern(..) => {
                        let relation = if holds { "==" } else { "!=" };
                        format!("{} {relation} {}", subject.borrow(), self.parsed(literal))
                    }
                    _ => is_literal(&subject.text, literal, holds),
                };
                any(literals.iter().map(is), holds)
            }
            Test::List(subject, operators, start) => {
                let value = self.first_position(subject, operators);
                format!("let Some({}) = {value}", self.bind(&start))
            }
            Test::Split(position, element, next) => {
                let (element, next) = (self.bind(&element), self.bind(&next));
                let position = self.operand(position).text;
                format!("let Some(({element}, {next})) = {position}.split()")
            }
            Test::Last(position, count, next) => {
                let position = self.operand(position).text;
                format!("let Some({}) = {position}.last({count})", self.bind(&next))
            }
            Test::Some(subject, Some(content)) => {
                let subject = self.borrowed(&[subject]);
                format!("let Some({}) = {subject}", self.bind(&content))
            }
            Test::Some(subject, None) => {
                let test = if holds { "is_some" } else { "is_none" };
                format!("{}.{test}()", self.operand(subject).text)
            }
            Test::Holds(holder, ref fact) => format!("{not}{}", self.fact(holder, fact)),
            Test::Claim(list) => format!(
                "{not}{PARTS}.claim({})",
                self.scope.op(Constructor::Cons(list))
            ),
            Test::End(position) => format!("{not}{}.is_end()", self.operand(position).text),
            Test::Compare(left, relation, right) if holds => self.compare(left, relation, right),
            Test::Compare(left, Relation::Equal, right) => {
                self.compare(left, Relation::NotEqual, right)
            }
            Test::Compare(left, relation, right) => {
                format!("!({})", self.compare(left, relation, right))
            }
        }
    }

    fn node(
        &mut self,
        subject: ValueId,
        heads: &[(Constructor, Vec<Option<Binding<'_>>>)],
    ) -> String {
        let (scope, subject) = (self.scope, self.borrowed(&[subject]));
        let bound: Vec<_> = heads[0]
            .1
            .iter()
            .flatten()
            .map(|slot| (slot.value, self.bind(slot)))
            .collect();
        let fields = |slots: &[Option<Binding<'_>>]| {
            let local = |slot: &Option<Binding<'_>>| {
                let found = bound
                    .iter()
                    .find(|own| Some(own.0) == slot.map(|slot| slot.value));
                found.map_or("_", |own| &*own.1)
            };
            syntax::slots(&slots.iter().map(local).collect::<Vec<_>>())
        };
        if let [(only, slots)] = heads {
            return format!(
                "let Some({}) = {}.of({subject})",
                fields(slots),
                scope.op(*only)
            );
        }
        let found = syntax::tuple(&bound.iter().map(|own| &own.1).collect::<Vec<_>>());
        let heads = heads.iter().map(|(head, slots)| {
            format!(
                "{}.of({subject}).map(|{}| {found})",
                scope.op(*head),
                fields(slots)
            )
        });
        format!("let Some({found}) = {}", first_of(heads))
    }

    fn compare(&self, left: ValueId, relation: Relation, right: ValueId) -> String {
        let family = self.values[left].ty.map(|ty| ty.family());
        let option = self.operand(left).option;
        let [left, right] = [left, right].map(|side| match family {
            Some(_) => self.operand(side).borrow(),
            None => self.operand(side).own(),
        });
        // Rust's own comparison of options would not know how reals compare.
        if let Some(ty) = option {
            let test = ["eq", "ne", "lt", "le", "gt", "ge"][relation as usize];
            return format!("rt::order::<{ty}>({left}, {right}).is_{test}()");
        }
        match (family, relation) {
            (Some(Family::Real { .. }), Relation::Equal) => {
                format!("rt::identical({left}, {right})")
            }
            (Some(Family::Real { .. }), Relation::NotEqual) => {
                format!("!rt::identical({left}, {right})")
            }
            _ => format!("{left} {} {right}", relation.symbol()),
        }
    }
}

/// That some test holds, or given their negations, that none does.
fn any(tests: impl Iterator<Item = String>, holds: bool) -> String {
    tests
        .collect::<Vec<_>>()
        .join(if holds { " || " } else { " && " })
}

fn is_literal(subject: &str, literal: &Literal, holds: bool) -> String {
    let (not, relation) = if holds { ("", "==") } else { ("!", "!=") };
    match *literal {
        Literal::Real(..) => format!("{not}rt::identical({subject}, {literal})"),
        Literal::String(_) => format!("{subject}.as_str() {relation} {literal}"),
        Literal::Boolean(truth) if truth == holds => subject.to_owned(),
        Literal::Boolean(_) => format!("!{subject}"),
        _ => format!("{subject} {relation} {literal}"),
    }
}
