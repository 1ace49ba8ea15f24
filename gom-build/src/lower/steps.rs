//! A constructor's main steps: hooks, rules and theories in written order, and then the raw node.

use super::builder::Builder;
use super::calls::{Call, call};
use super::tree::{Binding, Body, Function, Recall, Source, Statement};
use super::value::{Expr, ValueId};
use crate::model::{Constructor, Family, LawStep, ListItem, Pattern, Relation, Rule, Step};

impl<'a> Builder<'_, 'a> {
    pub fn steps(mut self, constructor: Constructor) -> Function<'a> {
        let types = self
            .program
            .argument_types(constructor)
            .into_iter()
            .enumerate();
        let parameters: Vec<_> = types
            .map(|(at, ty)| self.values.intern(Expr::Parameter(at), ty))
            .collect();
        let last = match call(self.program, constructor) {
            Call::Whole => Statement::returning(self.whole_steps(constructor.operator())),
            _ => self.main(constructor, parameters.clone()),
        };
        self.block.push(last);
        Function {
            constructor,
            parameters,
            body: Body::of(self.block),
            repetition: None,
            is_on_cycle: false,
            may_recurse: true,
            has_parts: false,
            recall: Recall::Nothing,
            has_table: false,
        }
    }

    /// Adds the steps up to the one that always returns, and gives that one.
    fn main(&mut self, constructor: Constructor, mut arguments: Vec<ValueId>) -> Statement<'a> {
        let (sort, mut hooks) = (self.program.type_built(constructor), 0);
        for step in &self.program.steps(constructor).main {
            let given = arguments.clone();
            match step {
                Step::Rules(rules) => rules
                    .iter()
                    .for_each(|rule| self.rule(rule, constructor, &given)),
                Step::Hook(hook) => {
                    let assigned = hook
                        .assigns
                        .then(|| self.renew(constructor, &mut arguments));
                    self.block.push(Statement::Hook(hooks, given, assigned));
                    hooks += 1;
                }
                Step::Theory(theory) => {
                    let neutral = theory.neutral.as_ref().map(|term| self.term(term, sort));
                    let pair = self.renew(constructor, &mut arguments);
                    self.block
                        .push(Statement::Theory(theory.kind, neutral, given, pair));
                }
                Step::Neutral(term) => return Statement::returning(self.term(term, sort)),
                Step::Laws(step) => {
                    let operations = match &**step {
                        LawStep::Commute => {
                            self.commute(constructor, given[0], given[1]);
                            break;
                        }
                        LawStep::Apply(only) | LawStep::Invert(only) | LawStep::Repeat(only) => {
                            vec![only]
                        }
                        LawStep::Add(both) | LawStep::Multiply(both) | LawStep::Power(both) => {
                            vec![&both.sum, &both.product]
                        }
                    };
                    let terms = operations
                        .into_iter()
                        .flat_map(|laws| laws.neutral.iter().chain(&laws.absorbent));
                    let terms = terms.map(|term| (term, self.term(term, sort))).collect();
                    return Statement::Laws(step, given, terms);
                }
            }
        }
        Statement::returning(self.raw(constructor, arguments))
    }

    fn raw(&mut self, constructor: Constructor, arguments: Vec<ValueId>) -> ValueId {
        let sort = self.program.type_built(constructor);
        self.values.intern(Expr::Raw(constructor, arguments), sort)
    }

    /// Replaces the arguments with those that a step hands on.
    fn renew(&mut self, constructor: Constructor, arguments: &mut [ValueId]) -> Vec<Binding<'a>> {
        let renew = |(slot, argument): (usize, &mut ValueId)| {
            let (ty, hint) = (self.values[*argument].ty, self.slot_name(constructor, slot));
            let binding = self.binding(Expr::Local, ty, hint);
            *argument = binding.value;
            binding
        };
        arguments.iter_mut().enumerate().map(renew).collect()
    }

    /// Returns the node with its arguments swapped, if they are not in ascending order.
    fn commute(&mut self, constructor: Constructor, left: ValueId, right: ValueId) {
        let swapped = self.raw(constructor, vec![right, left]);
        let (first, second) = match self.program.argument_types(constructor)[0].family() {
            // These have a total order only as parts of a term.
            Family::Real { .. } | Family::Text | Family::Option => {
                (self.raw(constructor, vec![left, right]), swapped)
            }
            _ => (left, right),
        };
        self.attempt(
            Source::Commute,
            |builder| builder.compare(first, Relation::Greater, second),
            |builder| builder.block.push(Statement::returning(swapped)),
        );
    }

    fn rule(&mut self, rule: &'a Rule, constructor: Constructor, arguments: &[ValueId]) {
        self.modulo.is_on = rule.is_modulo;
        let left = |builder: &mut Self| match &rule.left {
            Pattern::Node {
                heads,
                arguments: patterns,
            } if builder.commutes(heads) => {
                builder.commuted_arguments(rule, patterns, [arguments[0], arguments[1]]);
            }
            left => builder.left_side(left, constructor, arguments),
        };
        self.attempt(Source::Rule(rule), left, |builder| {
            rule.condition
                .iter()
                .for_each(|condition| builder.condition(condition));
            let right = builder.term(&rule.right, builder.program.type_built(constructor));
            builder.block.push(Statement::returning(right));
        });
    }

    fn left_side(&mut self, left: &'a Pattern, constructor: Constructor, given: &[ValueId]) {
        let (operators, items) = match left {
            Pattern::Node { heads, arguments } => {
                return self.patterns(
                    heads[0]
                        .slots
                        .iter()
                        .map(|&slot| given[slot])
                        .zip(arguments),
                );
            }
            Pattern::List {
                operators, items, ..
            } => (operators, &items[..]),
            _ => unreachable!("a rule starts with an operator"),
        };
        match items {
            [] => {}
            [ListItem::Element(head), ListItem::Slice(tail)] => {
                self.patterns([(given[0], head), (given[1], tail)])
            }
            [ListItem::Element(head), others @ ..] => self.with_negations(|builder, negations| {
                builder.pattern(given[0], head, negations);
                let start = builder
                    .values
                    .intern(Expr::Start(given[1], operators), None);
                builder.items(start, operators, others, negations);
            }),
            // A slice may start at the head, so there has to be a list that starts there.
            [ListItem::Slice(_), ..] => {
                let whole = self.raw(constructor, given.to_vec());
                self.patterns([(whole, left)]);
            }
        }
    }
}
