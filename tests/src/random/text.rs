//! A random module as Gom text.

use super::{Condition, Expr, Module, Op, Pattern, Rule, Sort, Step, Theory, Variable};
use std::fmt::{Display, Formatter, Result};

fn call(f: &mut Formatter<'_>, op: Op, arguments: &[impl Display]) -> Result {
    let arguments: Vec<_> = arguments.iter().map(ToString::to_string).collect();
    write!(f, "{op}({})", arguments.join(","))
}

impl Display for Op {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_str(&format!("{self:?}").to_lowercase())
    }
}

impl Display for Variable {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::Plain(sort, number) => write!(f, "{sort:?}{number}"),
            Self::Slice(op, number) => write!(f, "{op}s{number}"),
        }
    }
}

impl Display for Pattern {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::Any => write!(f, "_"),
            Self::AnySlice => write!(f, "_*"),
            Self::Variable(variable @ Variable::Slice(..)) => write!(f, "{variable}*"),
            Self::Variable(variable) => write!(f, "{variable}"),
            Self::Alias(variable, pattern) => write!(f, "{variable}@{pattern}"),
            Self::Not(pattern) => write!(f, "!{pattern}"),
            Self::Int(value) => write!(f, "{value}"),
            Self::Node(op, arguments) => call(f, *op, arguments),
        }
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::Variable(variable) => write!(f, "{variable}"),
            Self::Splice(variable) => write!(f, "{variable}*"),
            Self::Int(value) => write!(f, "{value}"),
            Self::Node(op, arguments) => call(f, *op, arguments),
        }
    }
}

impl Display for Condition {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::Equal(left, right) => write!(f, "{left} == {right}"),
            Self::Different(left, right) => write!(f, "{left} != {right}"),
            Self::Less(left, right) => write!(f, "{left} < {right}"),
            Self::Match(pattern, subject) => write!(f, "{pattern} << {subject}"),
            Self::And(left, right) => write!(f, "({left} && {right})"),
            Self::Or(left, right) => write!(f, "({left} || {right})"),
        }
    }
}

impl Display for Rule {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        call(f, self.head, &self.arguments)?;
        write!(f, " -> {}", self.right)?;
        self.condition
            .iter()
            .try_for_each(|condition| write!(f, " if {condition}"))
    }
}

impl Display for Module {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        writeln!(
            f,
            "module Random{}\nimports int\nabstract syntax\nL = li(T*)\nT =",
            self.seed
        )?;
        for &op in self.signature {
            let slot = |(position, sort): (usize, &Sort)| match sort {
                Sort::Int => "value:int".to_owned(),
                _ => format!("{sort:?}{position}:{sort:?}"),
            };
            let slots = op
                .slots()
                .map(|slots| slots.iter().enumerate().map(slot).collect());
            write!(f, "{} | ", if op == Op::R { "R =" } else { " " })?;
            call(f, op, &slots.unwrap_or(vec!["T*".to_owned()]))?;
            writeln!(f)?;
        }
        for step in &self.steps {
            match step {
                Step::Rules(rules) => {
                    writeln!(f, "module Random{}:rules() {{", self.seed)?;
                    rules.iter().try_for_each(|rule| writeln!(f, "  {rule}"))?;
                    writeln!(f, "}}")?;
                }
                Step::Theory(theory) => {
                    let (name, has_neutral) = match *theory {
                        Theory::Free => ("Free", false),
                        Theory::Fl => ("FL", false),
                        Theory::Ac => ("AC", false),
                        Theory::Au { has_neutral } => ("AU", has_neutral),
                        Theory::Acu { has_neutral } => ("ACU", has_neutral),
                    };
                    writeln!(
                        f,
                        "m:{name}() {{{}}}",
                        if has_neutral { "`a()" } else { "" }
                    )?;
                }
            }
        }
        Ok(())
    }
}
