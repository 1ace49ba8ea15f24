//! Syntax errors in plain words.

use lalrpop_util::ParseError;

use super::lexer::{Lexeme, Token};
use crate::diagnostic::{Diagnostic, either};
use crate::sorted;
use crate::source::{Sources, Span};

pub type Error = ParseError<u32, Lexeme, &'static str>;

/// What is being parsed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Module,
    Rules,
    Patterns,
    Laws,
    Equations,
}

/// A syntax error, with the declaration or rule around it.
pub struct Failure<'a> {
    /// The tokens from the start of the declaration or rule up to the error.
    pub before: &'a [Lexeme],
    /// The tokens from the error on.
    pub after: &'a [Lexeme],
    expected: Vec<String>,
}

impl<'a> Failure<'a> {
    pub fn new(error: Error, lexemes: &'a [Lexeme]) -> Self {
        let (at, expected) = match error {
            ParseError::UnrecognizedToken { token, expected } => {
                let Lexeme(kind, span) = token.1;
                let first = lexemes.partition_point(|lexeme| lexeme.1.start < span.start);
                (first + usize::from(lexemes[first].0 != kind), expected)
            }
            ParseError::UnrecognizedEof { expected, .. } => (lexemes.len(), expected),
            _ => (lexemes.len(), Vec::new()),
        };
        let (before, after) = lexemes.split_at(at);
        let start = before.iter().rposition(|lexeme| lexeme.0 == Token::Break);
        Self {
            before: &before[start.map_or(0, |start| start + 1)..],
            after,
            expected,
        }
    }

    /// The whole declaration or rule.
    pub fn extent(&self) -> impl Iterator<Item = Span> {
        let rest = self.after.iter().take_while(|next| next.0 != Token::Break);
        self.before.iter().chain(rest).map(|lexeme| lexeme.1)
    }

    pub fn describe(&self, sources: &Sources, whole: Span, unit: Unit) -> Diagnostic {
        let expected = self.expectation(unit);
        let label = format!("expected {expected}");
        let last = self.before.last().map(|lexeme| lexeme.1);
        let (found, span) = match (self.after.first(), unit) {
            (Some(&Lexeme(Token::Block, span)), _) => ("`{`".to_owned(), span.prefix(1)),
            (Some(&Lexeme(Token::Break, span)), _) => (
                format!("the next {}", unit.part()),
                last.unwrap_or(span).after(),
            ),
            (Some(&Lexeme(_, span)), _) => (quote(sources.text(span)), span),
            (None, _) => {
                let end = format!("the end of the {}", unit.whole());
                (end, last.unwrap_or(whole.prefix(0)).after())
            }
        };
        let mut diagnostic = Diagnostic::error(format!("{label}, found {found}")).at(span, label);
        let line = |span| sources.location(span).line;
        if let Some(open) = self.open_bracket().filter(|&open| line(open) != line(span)) {
            let place = sources.position(open);
            diagnostic = diagnostic
                .and(open, "this is still open")
                .note(format!("the bracket at {place} may need closing"));
        }
        diagnostic.maybe_help(self.advice(sources, unit))
    }

    fn expects(&self, terminal: &str) -> bool {
        self.expected
            .iter()
            .any(|t| t.trim_matches('"') == terminal)
    }

    fn expectation(&self, unit: Unit) -> String {
        if self.expects("sorts") {
            return "a sort, an operator or a hook".to_owned();
        }
        if self.expects("type") {
            return "a Rust type".to_owned();
        }
        if self.expects("_") {
            let in_term = self.before.iter().any(|lexeme| lexeme.0 == Token::Arrow);
            return match unit {
                Unit::Laws if self.open_bracket().is_none() => "a law",
                Unit::Module | Unit::Rules | Unit::Patterns if !in_term => "a pattern",
                _ => "a term",
            }
            .to_owned();
        }
        // What could go on a bare name is noise beside what could follow it.
        let after_variable = self.expects("@");
        let after_type = self.expects("?") && self.expects("*") && !self.expects(":");
        let mut words: Vec<String> = (self.expected.iter())
            .map(|terminal| terminal.trim_matches('"'))
            .filter(|&terminal| !(unit == Unit::Equations && terminal == "if"))
            .filter(|terminal| !(after_variable && ["@", "[", "."].contains(terminal)))
            .filter(|terminal| !(after_type && ["*", "?"].contains(terminal)))
            .filter(|terminal| !["_name", "mark", "binds", "<", "typed"].contains(terminal))
            .map(|terminal| match terminal {
                "name" => "a name".to_owned(),
                "literal" => "a literal".to_owned(),
                "block" => "`{`".to_owned(),
                "relation" => "a comparison".to_owned(),
                "break" => format!("the next {}", unit.part()),
                "->" if unit == Unit::Equations => "`=`".to_owned(),
                symbol => format!("`{symbol}`"),
            })
            .collect();
        sorted::sort_by_key(&mut words, |word| !word.starts_with('`'));
        either(&words)
    }

    fn open_bracket(&self) -> Option<Span> {
        let mut open = Vec::new();
        for &Lexeme(token, span) in self.before {
            match token {
                Token::Open | Token::OpenSquare => open.push(span),
                Token::Close | Token::CloseSquare => drop(open.pop()),
                _ => {}
            }
        }
        open.pop()
    }

    fn advice(&self, sources: &Sources, unit: Unit) -> Option<&'static str> {
        let next = self.after.first();
        let text = next.map_or("", |next| sources.text(next.1));
        let [first, second] = [0, 1].map(|at| self.before.get(at).map(|lexeme| lexeme.0));
        let is_word = text.starts_with(|c: char| c.is_alphabetic() || c == '_');
        let last = self.before.last().map_or("", |last| sources.text(last.1));
        Some(match (unit, next.map(|next| next.0), text) {
            (Unit::Module, _, "<") if self.expects("?") => match last {
                "Option" => "an optional slot is written `slot:T?`",
                "Vec" | "VecDeque" | "SmallVec" => "a sequence is written `slot:T*`",
                "Box" | "Rc" | "Arc" => "every term is a shared handle, so write `slot:T`",
                _ => "name a Rust type first, as in `extern Name = Type<T>`",
            },
            (Unit::Module, ..) if self.expects(">") => {
                "a scope holds one pattern sort, as in `<Arm>`, `<Arm>?` or `<Arm>*`"
            }
            (Unit::Module, _, "," | "=")
                if self
                    .before
                    .iter()
                    .any(|word| sources.text(word.1) == "binds") =>
            {
                "a pattern sort names its atoms with no commas, as in `Pattern binds A B = ...`"
            }
            (Unit::Module, _, ":") if self.expects("?") && !self.expects("block") => {
                "name a Rust type first, as in `extern Name = path::Type`"
            }
            (Unit::Module, _, "[" | "&") if last == ":" => {
                "a string is `slot:String`, a sequence `slot:T*`, and a term `slot:T`"
            }
            (_, Some(Token::Other | Token::UnderscoredName), _) if is_word => {
                "a name starts with an ASCII letter, and goes on with those, digits, `_` and `-`"
            }
            (Unit::Module, ..) if self.before.is_empty() && self.expected.len() == 1 => {
                "a file starts with `module` and the module's name"
            }
            (Unit::Module, Some(Token::Name), _) if self.expects("|") => {
                "the operators of a sort have `|` between them"
            }
            (Unit::Module, _, ")" | ",") if self.expects(":") => {
                "a slot has a name and a sort, as in `left:Expr`; a list is `Expr*`"
            }
            (Unit::Module, _, ",") if matches!(first, Some(Token::Imports | Token::Sorts)) => {
                "write the names with no commas between them"
            }
            (Unit::Module, _, ":") if second == Some(Token::Colon) && self.expects(")") => {
                "a hook's parameters have no sorts: they take those of the slots"
            }
            (Unit::Module, Some(Token::Block), _) if self.expects("->") => {
                "a hook names what it is for, as in `module Name:rules()` or `op:make(x)`"
            }
            (Unit::Rules, _, "+" | "-" | "/" | "%") => {
                "Rust stands in braces, as in `Num({ a + b })`"
            }
            (Unit::Rules, _, "where" | "when" | "and" | "or") => {
                "a condition follows `if`, with `&&` or `||` between its tests"
            }
            (Unit::Rules, _, "=") if self.expects("->") => {
                "a rule is written `pattern -> term`; an equation belongs in `equations()`"
            }
            (Unit::Patterns, _, "if" | "when" | "where") => {
                "an arm's condition follows `&&`, as in `Num(n) && n > 0 -> { ... }`"
            }
            (Unit::Rules, _, ";" | ",") if self.expects("break") => {
                "nothing is written between two rules"
            }
            (Unit::Rules, _, "`") => "a rule needs no backquote",
            (Unit::Rules, _, "=") if self.expects("relation") => "equality is `==`",
            (Unit::Laws, Some(Token::Name), _) | (Unit::Laws, _, ";") => {
                "laws have commas between them"
            }
            (Unit::Equations, _, ";" | ",") if self.expects("break") => {
                "nothing is written between two equations"
            }
            (Unit::Equations, _, "->") => "a rule belongs in `rules()` or `rules(convergent)`",
            _ => return None,
        })
    }
}

impl Unit {
    fn part(self) -> &'static str {
        match self {
            Self::Module => "declaration",
            Self::Rules | Self::Patterns => "rule",
            Self::Laws => "law",
            Self::Equations => "equation",
        }
    }

    fn whole(self) -> &'static str {
        match self {
            Self::Module => "file",
            Self::Rules => "rules",
            Self::Patterns => "pattern",
            Self::Laws => "laws",
            Self::Equations => "equations",
        }
    }
}

pub fn quote(text: &str) -> String {
    match text.chars().next() {
        Some('`') => "a backquote".to_owned(),
        Some(c) if !c.is_alphanumeric() && !c.is_ascii_graphic() => {
            format!("the character U+{:04X}", u32::from(c))
        }
        _ => format!("`{text:.60}`"),
    }
}
