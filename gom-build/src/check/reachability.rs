//! Warns of a rule that an earlier one always takes the place of.
//!
//! A trie of the earlier left sides gives a few candidates, and each is then compared in full. The
//! comparison errs on the side of silence.

use std::collections::HashMap;

use crate::diagnostic::Diagnostic;
use crate::model::{
    Constructor, Head, ListItem, Literal, OperatorId, Pattern, Program, Rule, Step, VariableId,
};

/// How many earlier rules one rule is compared with, so that no input takes quadratic time.
const MAX_CANDIDATES: usize = 32;

pub(super) fn warn(program: &Program, diagnostics: &mut Vec<Diagnostic>) {
    for steps in program
        .operators
        .iter()
        .flat_map(|operator| [&operator.make, &operator.make_empty])
    {
        let mut earlier = Trie::default();
        for step in &steps.main {
            match step {
                Step::Rules(rules) => {
                    diagnostics.extend(rules.iter().filter_map(|rule| earlier.add(program, rule)))
                }
                // Sorting changes the arguments that later steps see.
                Step::Theory(_) => earlier = Trie::default(),
                _ => {}
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key<'p> {
    Any,
    Literal(&'p Literal),
    Node(Constructor),
    Element(OperatorId),
    End(OperatorId),
}

/// A pattern in prefix order. Each key comes with the position that follows its subpattern.
type Keys<'p> = Vec<(Key<'p>, usize)>;

fn flatten<'p>(program: &Program, pattern: &'p Pattern, keys: &mut Keys<'p>) {
    let mut open = vec![keys.len()];
    match pattern {
        Pattern::Alias(_, inner) => return flatten(program, inner, keys),
        Pattern::Literal(values) if values.len() == 1 => keys.push((Key::Literal(&values[0]), 0)),
        Pattern::Node { heads, arguments } if heads.len() == 1 => {
            keys.push((Key::Node(heads[0].constructor), 0));
            for slot in 0..program.argument_types(heads[0].constructor).len() {
                flatten(program, argument_for(slot, &heads[0], arguments), keys);
            }
        }
        Pattern::List {
            operators,
            lenient: false,
            items,
        } if operators.len() == 1 => {
            let mut last = Key::End(operators[0]);
            for item in items {
                let ListItem::Element(element) = item else {
                    last = Key::Any;
                    break;
                };
                keys.push((Key::Element(operators[0]), 0));
                flatten(program, element, keys);
                open.push(keys.len());
            }
            keys.push((last, 0));
        }
        _ => keys.push((Key::Any, 0)),
    }
    for start in open {
        keys[start].1 = keys.len();
    }
}

fn argument_for<'p>(slot: usize, head: &Head, arguments: &'p [Pattern]) -> &'p Pattern {
    let position = head.slots.iter().position(|&other| other == slot);
    position.map_or(&Pattern::Wildcard, |position| &arguments[position])
}

/// The earlier rules that have no condition. The root is node 0.
#[derive(Default)]
struct Trie<'p> {
    edges: HashMap<(usize, Key<'p>), usize>,
    rules: HashMap<usize, Vec<&'p Rule>>,
}

impl<'p> Trie<'p> {
    fn add(&mut self, program: &Program, rule: &'p Rule) -> Option<Diagnostic> {
        let mut keys = Keys::new();
        flatten(program, &rule.left, &mut keys);
        let covering = (self.candidates(&keys).into_iter())
            .filter(|earlier| {
                earlier.span != rule.span
                    && can_compare(program, earlier, rule)
                    && Cover::default().covers(&earlier.left, &rule.left)
            })
            .min_by_key(|earlier| earlier.span);
        if covering.is_none() && rule.condition.is_none() {
            let leaf = keys.iter().fold(0, |node, &(key, _)| {
                let fresh = self.edges.len() + 1;
                *self.edges.entry((node, key)).or_insert(fresh)
            });
            self.rules.entry(leaf).or_default().push(rule);
        }
        let earlier = covering?;
        let warning =
            Diagnostic::warning("this rule is unreachable").at(rule.span, "never applied");
        Some(warning.and(
            earlier.span,
            "this earlier rule matches every term that it does",
        ))
    }

    fn candidates(&self, keys: &Keys<'p>) -> Vec<&'p Rule> {
        let mut found = Vec::new();
        let mut pending = vec![(0, 0)];
        while let Some((node, at)) = pending.pop() {
            let Some(&(key, after)) = keys.get(at) else {
                found.extend(
                    self.rules
                        .get(&node)
                        .into_iter()
                        .flatten()
                        .take(MAX_CANDIDATES - found.len()),
                );
                continue;
            };
            pending.extend(self.edges.get(&(node, Key::Any)).map(|&next| (next, after)));
            if key != Key::Any {
                pending.extend(self.edges.get(&(node, key)).map(|&next| (next, at + 1)));
            }
        }
        found
    }
}

/// Whether the earlier rule is tried on all that the later one is, and in as many ways.
fn can_compare(program: &Program, earlier: &Rule, later: &Rule) -> bool {
    let sees_parts = |rule: &Rule| match &rule.left {
        Pattern::List { operators, .. } => program.local_rule(operators[0], rule).is_some(),
        _ => true,
    };
    !later.is_modulo || earlier.is_modulo && sees_parts(earlier)
}

/// What each variable of the general pattern stands for in the specific one.
#[derive(Default)]
struct Cover<'p>(HashMap<VariableId, &'p Pattern>);

impl<'p> Cover<'p> {
    /// Whether `general` matches every term that `specific` does.
    fn covers(&mut self, general: &Pattern, specific: &'p Pattern) -> bool {
        match (general, specific) {
            (Pattern::Wildcard, _) => true,
            (Pattern::Variable(variable), _) => self.bind(*variable, specific),
            (Pattern::Alias(variable, inner), _) => {
                self.bind(*variable, specific) && self.covers(inner, specific)
            }
            (_, Pattern::Alias(_, inner)) => self.covers(general, inner),
            (Pattern::Not(inner), Pattern::Not(other)) => inner == other && !has_variables(inner),
            (Pattern::Literal(values), Pattern::Literal(others)) => {
                others.iter().all(|other| values.contains(other))
            }
            (
                Pattern::Node { heads, arguments },
                Pattern::Node {
                    heads: others,
                    arguments: given,
                },
            ) => others.iter().all(|other| {
                let head = heads
                    .iter()
                    .find(|head| head.constructor == other.constructor);
                head.is_some_and(|head| {
                    let mut slots = head.slots.iter().zip(arguments);
                    slots.all(|(&slot, argument)| {
                        self.covers(argument, argument_for(slot, other, given))
                    })
                })
            }),
            (
                Pattern::List {
                    operators, items, ..
                },
                Pattern::List {
                    operators: others,
                    lenient: false,
                    items: given,
                },
            ) => {
                others.iter().all(|other| operators.contains(other))
                    && self.covers_items(items, given)
            }
            (Pattern::Option(None), Pattern::Option(None)) => true,
            (Pattern::Option(Some(inner)), Pattern::Option(Some(other))) => {
                self.covers(inner, other)
            }
            (Pattern::Sequence(items), Pattern::Sequence(given)) => self.covers_items(items, given),
            _ => false,
        }
    }

    fn covers_items(&mut self, general: &[ListItem], specific: &'p [ListItem]) -> bool {
        for (at, item) in general.iter().enumerate() {
            let covered = match (item, specific.get(at)) {
                (ListItem::Slice(rest), _)
                    if at + 1 == general.len() && at + 1 != specific.len() =>
                {
                    return self.covers(rest, &Pattern::Wildcard);
                }
                (ListItem::Element(item), Some(ListItem::Element(other)))
                | (ListItem::Slice(item), Some(ListItem::Slice(other))) => self.covers(item, other),
                (ListItem::Slice(slice), Some(ListItem::Element(_))) => {
                    self.covers(slice, &Pattern::Wildcard)
                }
                _ => false,
            };
            if !covered {
                return false;
            }
        }
        general.len() == specific.len()
    }

    /// A repeated variable covers only places that are sure to hold the same term.
    fn bind(&mut self, variable: VariableId, specific: &'p Pattern) -> bool {
        self.0.insert(variable, specific).is_none_or(|first| {
            first == specific
                && match first {
                    Pattern::Variable(_) | Pattern::Alias(..) => true,
                    Pattern::Literal(values) => values.len() == 1,
                    _ => false,
                }
        })
    }
}

fn has_variables(pattern: &Pattern) -> bool {
    matches!(pattern, Pattern::Variable(_) | Pattern::Alias(..))
        || pattern.parts().into_iter().any(has_variables)
}
