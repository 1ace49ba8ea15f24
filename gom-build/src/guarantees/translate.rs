//! Between Gom's rules and first-order ones.

use crate::model::{
    self, Builtin, Constructor, Literal, ModuleId, OperatorId, Pattern, Program, Rule, VariableId,
};
use crate::rewriting::{Budget, Equation, Exhausted, Symbol, SymbolInfo, Term, Unifier};
use std::collections::HashMap;

/// The most first-order rules that the alternatives of one pattern may stand for.
const MAX_ALTERNATIVES: usize = 256;
const STEPS_FOR_ALIASES: usize = 1_000_000;

/// What first-order rules cannot express.
#[derive(Clone, Copy)]
pub enum Obstacle {
    Condition,
    List,
    Container,
    Binders,
    AntiPattern,
    Rust,
    Size,
}

impl From<Exhausted> for Obstacle {
    fn from(_: Exhausted) -> Self {
        Self::Size
    }
}

/// What a symbol stands for. Distinct literals are distinct constants.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Meaning {
    Operator(OperatorId),
    Literal(Literal),
}

/// The symbols met so far.
pub struct Signature<'a> {
    pub program: &'a Program,
    /// The module whose operators completion may give rules.
    home: Option<ModuleId>,
    pub symbols: Vec<SymbolInfo>,
    pub meanings: Vec<Meaning>,
    known: HashMap<Meaning, Symbol>,
}

impl<'a> Signature<'a> {
    pub fn new(program: &'a Program, home: Option<ModuleId>) -> Self {
        Self {
            program,
            home,
            symbols: Vec::new(),
            meanings: Vec::new(),
            known: HashMap::new(),
        }
    }

    pub fn symbol(&mut self, meaning: Meaning) -> Symbol {
        *self.known.entry(meaning).or_insert_with_key(|meaning| {
            self.symbols.push(match *meaning {
                Meaning::Operator(operator) => SymbolInfo {
                    arity: self
                        .program
                        .argument_types(Constructor::Fixed(operator))
                        .len(),
                    definable: Some(self.program[self.program[operator].sort].module) == self.home,
                },
                Meaning::Literal(_) => SymbolInfo {
                    arity: 0,
                    definable: false,
                },
            });
            self.meanings.push(meaning.clone());
            Symbol(self.meanings.len() - 1)
        })
    }

    /// One rule for each choice among the alternatives of `rule` that can match. Its condition is ignored.
    pub fn rule(&mut self, rule: &Rule) -> Result<Vec<Equation>, Obstacle> {
        let mut rules = Vec::new();
        for choice in 0..MAX_ALTERNATIVES {
            let mut reader = Reader::new(self, choice);
            let (left, right) = (reader.pattern(&rule.left)?, reader.term(&rule.right)?);
            let (budget, mut unifier) = (&mut Budget::new(STEPS_FOR_ALIASES), Unifier::default());
            let mut can_match = true;
            for (alias, named) in &reader.aliases {
                can_match = can_match && unifier.unify(alias, named, budget)?;
            }
            if can_match {
                rules.push(Equation::new(
                    &unifier.resolve(&left, budget)?,
                    &unifier.resolve(&right, budget)?,
                ));
            }
            if choice + 1 == reader.choices {
                return Ok(rules);
            }
        }
        Err(Obstacle::Size)
    }

    pub fn equation(
        &mut self,
        left: &model::Term,
        right: &model::Term,
    ) -> Result<Equation, Obstacle> {
        let mut reader = Reader::new(self, 0);
        Ok(Equation::new(&reader.term(left)?, &reader.term(right)?))
    }

    /// The term as a `.gom` file would have it.
    pub fn show(&self, term: &Term) -> String {
        match term {
            Term::Variable(variable) => variable_name(*variable),
            Term::Apply(application) => match &self.meanings[application.symbol.0] {
                Meaning::Literal(literal) => show_literal(literal),
                Meaning::Operator(operator) => {
                    let arguments: Vec<_> = term
                        .arguments()
                        .iter()
                        .map(|argument| self.show(argument))
                        .collect();
                    format!("{}({})", self.program[*operator].name, arguments.join(", "))
                }
            },
        }
    }

    pub fn show_rule(&self, rule: &Equation) -> String {
        format!("{} -> {}", self.show(&rule.left), self.show(&rule.right))
    }
}

pub fn variable_name(variable: usize) -> String {
    ["x", "y", "z", "u", "v", "w"]
        .get(variable)
        .map_or_else(|| format!("x{variable}"), |&name| name.to_owned())
}

fn show_literal(literal: &Literal) -> String {
    match literal {
        Literal::Integer(Builtin::Long, _) => format!("{literal}L"),
        Literal::Boolean(_) => format!("{literal}()"),
        _ => literal.to_string(),
    }
}

/// Reads both sides of one rule.
struct Reader<'s, 'a> {
    signature: &'s mut Signature<'a>,
    /// `None` stands for a wildcard.
    variables: Vec<Option<VariableId>>,
    aliases: Vec<(Term, Term)>,
    /// Which alternatives to take, as a number with one digit for each place that has some.
    choice: usize,
    /// How many choices the places read so far allow.
    choices: usize,
}

impl<'s, 'a> Reader<'s, 'a> {
    fn new(signature: &'s mut Signature<'a>, choice: usize) -> Self {
        Self {
            signature,
            variables: Vec::new(),
            aliases: Vec::new(),
            choice,
            choices: 1,
        }
    }

    fn choose<'t, T>(&mut self, alternatives: &'t [T]) -> &'t T {
        let chosen = &alternatives[self.choice / self.choices % alternatives.len()];
        self.choices = self.choices.saturating_mul(alternatives.len());
        chosen
    }

    fn variable(&mut self, variable: Option<VariableId>) -> Term {
        let known = self
            .variables
            .iter()
            .position(|&earlier| earlier.is_some() && earlier == variable);
        Term::Variable(known.unwrap_or_else(|| {
            self.variables.push(variable);
            self.variables.len() - 1
        }))
    }

    fn literal(&mut self, literal: &Literal) -> Result<Term, Obstacle> {
        if let Literal::Extern(id, _) = *literal {
            let is_atom = self.signature.program[id].is_atom;
            return Err(if is_atom {
                Obstacle::Binders
            } else {
                Obstacle::Rust
            });
        }
        Ok(Term::apply(
            self.signature.symbol(Meaning::Literal(literal.clone())),
            Vec::new(),
        )?)
    }

    fn head(&mut self, constructor: Constructor) -> Result<Symbol, Obstacle> {
        let program = self.signature.program;
        let is_scoped = |ty| program.is_scoped(ty);
        match constructor {
            _ if program
                .argument_types(constructor)
                .into_iter()
                .any(is_scoped) =>
            {
                Err(Obstacle::Binders)
            }
            Constructor::Fixed(operator) => Ok(self.signature.symbol(Meaning::Operator(operator))),
            Constructor::Empty(_) | Constructor::Cons(_) => Err(Obstacle::List),
        }
    }

    fn pattern(&mut self, pattern: &Pattern) -> Result<Term, Obstacle> {
        match pattern {
            Pattern::Wildcard => Ok(self.variable(None)),
            Pattern::Variable(variable) => Ok(self.variable(Some(*variable))),
            Pattern::Alias(variable, named) => {
                let (alias, named) = (self.variable(Some(*variable)), self.pattern(named)?);
                self.aliases.push((alias, named.clone()));
                Ok(named)
            }
            Pattern::Open(_) => Err(Obstacle::Binders),
            Pattern::Not(_) => Err(Obstacle::AntiPattern),
            Pattern::List { .. } => Err(Obstacle::List),
            Pattern::Option(_) | Pattern::Sequence(_) => Err(Obstacle::Container),
            Pattern::Literal(literals) => {
                let literal = self.choose(literals);
                self.literal(literal)
            }
            Pattern::Node { heads, arguments } => {
                let head = self.choose(heads);
                let symbol = self.head(head.constructor)?;
                let arity = self.signature.symbols[symbol.0].arity;
                let mut slots: Vec<_> = (0..arity).map(|_| self.variable(None)).collect();
                for (&slot, argument) in head.slots.iter().zip(arguments) {
                    slots[slot] = self.pattern(argument)?;
                }
                Ok(Term::apply(symbol, slots)?)
            }
        }
    }

    fn term(&mut self, term: &model::Term) -> Result<Term, Obstacle> {
        match term {
            model::Term::Variable(variable) => Ok(self.variable(Some(*variable))),
            model::Term::Close(_) | model::Term::Open(..) => Err(Obstacle::Binders),
            model::Term::Literal(literal) => self.literal(literal),
            model::Term::Apply(constructor, arguments) => {
                let symbol = self.head(*constructor)?;
                let arguments = arguments.iter().map(|argument| self.term(argument));
                Ok(Term::apply(symbol, arguments.collect::<Result<_, _>>()?)?)
            }
            model::Term::List(..) | model::Term::RawList(..) => Err(Obstacle::List),
            model::Term::Option(_) | model::Term::Sequence(_) | model::Term::Converted(..) => {
                Err(Obstacle::Container)
            }
            model::Term::Raw(..) | model::Term::Host(_) | model::Term::Computed(_) => {
                Err(Obstacle::Rust)
            }
        }
    }
}
