//! What rules modulo a theory know of an operator, and how much of a list such a rule looks at.

use super::{Condition, ListItem, OperatorId, Pattern, Piece, Program, Rule, Term};
use super::{TheoryKind, VariableId};

/// Known for another crate's operators too, whose steps are not.
#[derive(Debug, Default)]
pub struct Algebra {
    pub theory: Option<TheoryKind>,
    /// Whether `commutative` is its one law.
    pub is_commutative: bool,
    pub sight: Sight,
}

/// How much of a list its steps see.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Sight {
    /// A head and a tail.
    #[default]
    Cell,
    /// The whole list, but each step is a [`LocalRule`]. So a part of a normal list is normal.
    Local,
    Global,
}

impl Algebra {
    pub fn sorts(&self) -> bool {
        matches!(self.theory, Some(TheoryKind::Ac | TheoryKind::Acu))
    }

    pub fn has_unit(&self) -> bool {
        matches!(self.theory, Some(TheoryKind::Au | TheoryKind::Acu))
    }

    pub fn is_whole(&self) -> bool {
        self.sight != Sight::Cell
    }
}

/// A rule on a list that some of its elements match, whatever the others are.
pub struct LocalRule<'a> {
    pub elements: Vec<&'a Pattern>,
    pub effect: Effect<'a>,
}

pub enum Effect<'a> {
    /// The right side takes the place of the elements.
    Replace,
    /// These pieces do.
    Splice(Vec<&'a Piece>),
    /// The right side is the result. The pattern, if there is one, names the other elements.
    Return(Option<&'a Pattern>),
}

impl ListItem {
    pub fn element(&self) -> Option<&Pattern> {
        match self {
            Self::Element(pattern) => Some(pattern),
            Self::Slice(_) => None,
        }
    }

    pub fn slice(&self) -> Option<&Pattern> {
        match self {
            Self::Element(_) => None,
            Self::Slice(pattern) => Some(pattern),
        }
    }
}

impl Pattern {
    /// How many times the variable occurs in it.
    pub fn uses(&self, variable: VariableId) -> usize {
        let own = matches!(*self, Self::Variable(id) | Self::Alias(id, _) if id == variable);
        let parts = self.parts().into_iter().map(|part| part.uses(variable));
        usize::from(own) + parts.sum::<usize>()
    }
}

impl Rule {
    /// Its left side and the patterns of its conditions, with every pattern within them.
    pub fn patterns(&self) -> Vec<&Pattern> {
        let (mut found, mut conditions) = (vec![&self.left], Vec::from_iter(&self.condition));
        while let Some(condition) = conditions.pop() {
            match condition {
                Condition::All(parts) | Condition::Any(parts) => conditions.extend(parts),
                Condition::Match { pattern, .. } => found.push(pattern),
                Condition::Compare { .. } => {}
            }
        }
        let mut next = 0;
        while let Some(pattern) = found.get(next) {
            found.extend(pattern.parts());
            next += 1;
        }
        found
    }
}

impl Program {
    fn uses_in_term(&self, term: &Term, variable: VariableId) -> usize {
        match term {
            Term::Variable(id) => usize::from(*id == variable),
            Term::Computed(id) => usize::from(self[*id].code.variables.contains(&variable)),
            _ => (term.parts().into_iter())
                .map(|part| self.uses_in_term(part, variable))
                .sum(),
        }
    }

    fn uses_in_condition(&self, condition: &Condition, variable: VariableId) -> usize {
        let term = |term| self.uses_in_term(term, variable);
        match condition {
            Condition::All(parts) | Condition::Any(parts) => (parts.iter())
                .map(|part| self.uses_in_condition(part, variable))
                .sum(),
            Condition::Compare { left, right, .. } => term(left) + term(right),
            Condition::Match {
                pattern, subject, ..
            } => pattern.uses(variable) + term(subject),
        }
    }

    /// Whether the rule applies whatever stands in this place of its left side.
    pub fn is_free(&self, rule: &Rule, pattern: &Pattern) -> bool {
        match *pattern {
            Pattern::Wildcard => true,
            Pattern::Variable(id) => {
                let mut condition = rule.condition.iter();
                rule.left.uses(id) == 1 && condition.all(|c| self.uses_in_condition(c, id) == 0)
            }
            _ => false,
        }
    }

    /// `None` if the rule, which is modulo the theory of `list`, has to see all of it.
    pub fn local_rule<'a>(&self, list: OperatorId, rule: &'a Rule) -> Option<LocalRule<'a>> {
        let Pattern::List { items, .. } = &rule.left else {
            return None;
        };
        let elements: Vec<_> = items.iter().filter_map(ListItem::element).collect();
        let slices: Vec<_> = items.iter().filter_map(ListItem::slice).collect();
        if elements.is_empty() || !slices.iter().all(|slice| self.is_free(rule, slice)) {
            return None;
        }
        let uses = |slice: &Pattern| match *slice {
            Pattern::Variable(id) => self.uses_in_term(&rule.right, id),
            _ => 0,
        };
        let is_kept = |slice: &Pattern, piece: &Piece| match (slice, piece.term()) {
            (Pattern::Variable(a), Some(Term::Variable(b))) => a == b && uses(slice) == 1,
            _ => false,
        };
        let pieces = match &rule.right {
            Term::List(id, pieces) if *id == list => Some(&pieces[..]),
            _ => None,
        };
        let is_read = slices.iter().any(|slice| uses(slice) > 0);
        let effect = match (&items[..], &slices[..], pieces) {
            // On a longer list, this would replace an element with itself for ever.
            ([ListItem::Element(Pattern::Variable(x) | Pattern::Alias(x, _))], ..)
                if rule.right == Term::Variable(*x) =>
            {
                return None;
            }
            (_, [], Some(pieces)) => Effect::Splice(pieces.iter().collect()),
            (_, [], None) => Effect::Replace,
            _ if self[list].algebra.sorts() => match (slices[0], pieces) {
                _ if !is_read => Effect::Return(None),
                (Pattern::Variable(rest), _) if rule.right == Term::Variable(*rest) => {
                    Effect::Splice(Vec::new())
                }
                (rest, Some(pieces)) if pieces.iter().any(|piece| is_kept(rest, piece)) => {
                    Effect::Splice(pieces.iter().filter(|p| !is_kept(rest, p)).collect())
                }
                (rest, _) => Effect::Return(Some(rest)),
            },
            ([ListItem::Slice(_), .., ListItem::Slice(_)], [before, after], _) => match pieces {
                _ if !is_read => Effect::Return(None),
                Some([first, middle @ .., last])
                    if is_kept(before, first) && is_kept(after, last) =>
                {
                    Effect::Splice(middle.iter().collect())
                }
                _ => return None,
            },
            _ => return None,
        };
        Some(LocalRule { elements, effect })
    }
}
