//! Reads Gom's terms and conditions out of Rust's token trees.

use super::all;
use super::body::Body;
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::syntax::ast::{Arguments, Call, Condition, Expr, ExprKind, Name, Subject};
use crate::syntax::rust::{Kind, Tree, Trees};
use crate::syntax::spelling;
use crate::syntax::statements::comma_separated;
use crate::syntax::{self, literal};

impl<'a> Body<'_, 'a> {
    /// The name at the start, with the number of its trees. `a-b` is one name only if it is known.
    pub fn leading_name(&self, trees: &[Tree<'a>]) -> Option<(Name, usize)> {
        let first = trees.first().filter(|first| first.kind == Kind::Word)?;
        let joins = |pair: &[Tree<'_>]| {
            pair[0].span.end == pair[1].span.start
                && (matches!(pair[1].text, "-" | ".")
                    || matches!(pair[0].text, "-" | ".")
                        && matches!(pair[1].kind, Kind::Word | Kind::Literal))
        };
        let longest = 1 + trees
            .windows(2)
            .take(16)
            .take_while(|pair| joins(pair))
            .count();
        let span = |length: usize| first.span.to(trees[length - 1].span);
        let is_known = |&length: &usize| {
            let text = self.text(span(length));
            if text.contains('.') {
                // A variable may be named like a sort, and have a method named like an operator.
                return !self.is_variable(first.text)
                    && !self.checker.callees(self.module, text).is_empty();
            }
            !self.checker.callees(self.module, text).is_empty()
                || self.raw_operator(text).is_some()
                || self.bound(text).is_some()
                || self.local_position(&spelling::local(text)).is_some()
        };
        let length = (2..=longest).rev().find(is_known).unwrap_or(1);
        let text = self.text(span(length)).to_owned();
        Some((
            Name {
                text,
                span: span(length),
            },
            length,
        ))
    }

    fn is_variable(&self, name: &str) -> bool {
        self.bound(name).is_some()
            || self.local_position(&spelling::local(name)).is_some()
            || name.starts_with(char::is_lowercase) && self.is_declared_in_rust(name)
    }

    /// How many trees the term at the start takes, after a backquote.
    pub fn quoted_length(&self, trees: &[Tree<'a>]) -> Option<usize> {
        let Some((_, length)) = self.leading_name(trees) else {
            return trees
                .first()
                .filter(|first| first.text == "(" || first.kind == Kind::Literal)
                .map(|_| 1);
        };
        let is_star = trees.at(length) == "*"
            && matches!(trees.at(length + 1), "" | ";" | "," | "." | "==" | "!=");
        Some(length + usize::from(is_star || trees.at(length) == "("))
    }

    /// The trees as a term. `place` is blamed if there are none.
    pub fn quoted(&mut self, trees: &[Tree<'a>], place: Span) -> Option<Expr> {
        let Some(span) = trees.span() else {
            return self
                .fail(Diagnostic::error("expected a term").at(place, "a term is missing here"));
        };
        if trees.at(0) == "`" && self.quoted_length(&trees[1..]) == Some(trees.len() - 1) {
            return self.quoted(&trees[1..], span);
        }
        let kind = match (self.leading_name(trees), trees) {
            (Some((name, length)), _) => match &trees[length..] {
                [] => ExprKind::Variable {
                    name: (name.text != "_").then_some(name),
                    starred: false,
                },
                [star] if star.text == "*" => ExprKind::Variable {
                    name: Some(name),
                    starred: true,
                },
                [group] if group.text == "(" => {
                    let parts = comma_separated(&group.children);
                    let arguments =
                        all(parts.into_iter().map(|part| self.quoted(part, group.span)))?;
                    ExprKind::Call(Call {
                        heads: vec![name],
                        lenient: false,
                        arguments: Arguments::Positional(arguments),
                    })
                }
                _ => ExprKind::Rust,
            },
            (None, [group]) if group.text == "(" && comma_separated(&group.children).len() == 1 => {
                return self.quoted(&group.children, span);
            }
            (None, [group])
                if group.text == "[" && !group.children.iter().any(|t| t.text == ";") =>
            {
                let parts = comma_separated(&group.children).into_iter();
                ExprKind::Sequence(all(parts.map(|part| self.quoted(part, group.span)))?)
            }
            _ if self.is_gom_literal(trees, span) => ExprKind::Literals(vec![span]),
            _ => ExprKind::Rust,
        };
        Some(Expr { kind, span })
    }

    /// Literals that only Rust has, such as `1u8` and `r"a"`, are left to rustc.
    fn is_gom_literal(&self, trees: &[Tree<'a>], span: Span) -> bool {
        let text = self.text(span);
        let is_one = match trees {
            [only] => only.kind == Kind::Literal,
            [sign, number] => {
                sign.text == "-" && number.text.starts_with(|c: char| c.is_ascii_digit())
            }
            _ => false,
        };
        is_one
            && !matches!(
                literal::value(text, None),
                Err(literal::Problem::Malformed(_))
            )
    }

    /// `subject` or `Sort subject`.
    pub fn quoted_subject(&mut self, trees: &[Tree<'a>], place: Span) -> Option<Subject> {
        let sort = self.leading_name(trees).filter(|(name, length)| {
            let starts_term = |next: &Tree<'_>| {
                next.text == "`"
                    || matches!(next.kind, Kind::Word | Kind::Literal) && next.text != "as"
            };
            let is_sort = self.checker.is_type_name(&name.text);
            trees.get(*length).is_some_and(|next| {
                starts_term(next) && (is_sort || spelling::local(&name.text) == name.text)
                    || is_sort && matches!(next.text, "&" | "*") && trees.len() > length + 1
            })
        });
        let term = self.quoted(
            &trees[sort.as_ref().map_or(0, |(_, length)| *length)..],
            place,
        )?;
        Some(Subject {
            sort: sort.map(|(name, _)| name),
            term,
        })
    }

    pub fn quoted_patterns(&mut self, trees: &[Tree<'a>], place: Span) -> Option<Vec<Expr>> {
        syntax::patterns(
            self.checker.sources,
            trees.span().unwrap_or(place.prefix(0)),
            self.checker.diagnostics,
        )
    }

    pub fn quoted_condition(&mut self, trees: &[Tree<'a>], place: Span) -> Option<Condition> {
        let sides = trees.split(|tree| tree.text == "||").map(|side| {
            let tests = side
                .split(|tree| tree.text == "&&")
                .map(|test| self.quoted_test(test, place));
            Some(Condition::of(all(tests)?, Condition::All))
        });
        Some(Condition::of(all(sides)?, Condition::Any))
    }

    fn quoted_test(&mut self, trees: &[Tree<'a>], place: Span) -> Option<Condition> {
        if let ([group], "(") = (trees, trees.at(0)) {
            return self.quoted_condition(&group.children, group.span);
        }
        let Some(at) = find_relation(trees) else {
            return self.quoted(trees, place).map(Condition::Holds);
        };
        let (left, symbol, right) = (&trees[..at], &trees[at], &trees[at + 1..]);
        if let Some(relation) = syntax::relation(symbol.text) {
            return Some(Condition::Compare(
                self.quoted(left, symbol.span)?,
                relation,
                self.quoted(right, symbol.span)?,
            ));
        }
        match <[Expr; 1]>::try_from(self.quoted_patterns(left, symbol.span)?) {
            Ok([pattern]) => Some(Condition::Match(
                pattern,
                self.quoted_subject(right, symbol.span)?,
            )),
            Err(_) => self.fail(
                Diagnostic::error("`<<` takes one pattern")
                    .at(left.span()?, "there are several here"),
            ),
        }
    }
}

/// The position of the first `<<` or comparison that is not a bracket of `::<T>`.
fn find_relation(trees: &[Tree<'_>]) -> Option<usize> {
    let mut angles = 0_usize;
    (0..trees.len()).find(|&at| {
        match trees.at(at) {
            "<" if angles > 0 || trees.before(at) == "::" => angles += 1,
            ">" if angles > 0 => angles -= 1,
            symbol => return symbol == "<<" || syntax::relation(symbol).is_some(),
        }
        false
    })
}
