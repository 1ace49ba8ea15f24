//! Cuts the Rust of a hook into the user's text and what the emitter fills in.

use super::body::Body;
use crate::diagnostic::Diagnostic;
use crate::model::{Code, Constructor, Fragment, Quote, QuoteId, Quoted, Term, Type};
use crate::source::Span;
use crate::syntax::rust::{self, Kind, Tree, Trees};
use crate::syntax::spelling;
use crate::syntax::statements::{
    branches, expression_end, find_outcomes, function_end, is_gom_match, is_inferred,
    starts_statement,
};
use crate::syntax::{self, Moment, ast};

/// Where a piece of code stands.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    /// Whether `return` leaves the hook, and not a closure or a function.
    in_hook: bool,
    /// Whether it is within a backquote term, where an operator needs no backquote of its own.
    quoted: bool,
}

/// The fragments so far, and the text that is not yet among them.
struct Cut {
    fragments: Vec<Fragment>,
    rest: Span,
}

/// Fragments that replace the trees in a range of positions.
pub(super) type Replacement = (std::ops::Range<usize>, Vec<Fragment>);

impl<'a> Body<'_, 'a> {
    pub fn hook(
        &mut self,
        constructor: Constructor,
        moment: Moment,
        hook: &ast::Hook,
        trees: &[Tree<'a>],
    ) -> Code {
        let rust = self.rust.get_or_insert_default();
        rust.owner = Some(hook.header);
        rust.hook = Some((constructor, moment));
        match moment {
            Moment::Before => {}
            Moment::Main => find_outcomes(trees, &mut rust.outcomes),
            Moment::After => {
                self.add_local("result", Some(self.checker.type_of(constructor.operator())))
            }
        }
        self.code(
            hook.body,
            trees,
            Place {
                in_hook: true,
                quoted: false,
            },
        )
    }

    pub fn items(&mut self, span: Span, trees: &[Tree<'a>]) -> Code {
        self.rust.get_or_insert_default().owner = Some(span);
        self.code(span, trees, Place::default())
    }

    /// A Rust expression within a backquote term.
    pub fn rust_term(&mut self, span: Span) -> Option<Term> {
        let trees = rust::trees(self.checker.sources, span).ok()?;
        let place = Place {
            in_hook: false,
            quoted: true,
        };
        let variables = std::mem::take(&mut self.variables);
        let code = self.with_locals(&variables, |body| body.code(span, &trees, place));
        self.variables = variables;
        code.map(Term::Host)
    }

    pub fn code(&mut self, span: Span, trees: &[Tree<'a>], place: Place) -> Code {
        let mut cut = Cut {
            fragments: Vec::new(),
            rest: span,
        };
        self.cut(trees, place, &mut cut);
        self.keep_text(&mut cut, span.after());
        Code {
            span,
            fragments: cut.fragments,
            variables: Vec::new(),
        }
    }

    /// Keeps the text before `skipped`, and moves past it.
    fn keep_text(&self, cut: &mut Cut, skipped: Span) {
        let text = self.text(Span {
            end: skipped.start,
            ..cut.rest
        });
        if !text.is_empty() {
            cut.fragments.push(Fragment::Text(text.to_owned()));
        }
        cut.rest.start = skipped.end;
    }

    fn cut(&mut self, trees: &[Tree<'a>], place: Place, cut: &mut Cut) {
        let mut at = 0;
        while at < trees.len() {
            if let Some((range, fragments)) = self.replacement(trees, at, place) {
                at = range.end;
                if let Some(span) = trees[range].span() {
                    self.keep_text(cut, span);
                    cut.fragments.extend(fragments);
                }
            } else if let Some(end) = place.in_hook.then(|| function_end(trees, at)).flatten() {
                self.cut(
                    &trees[at..end],
                    Place {
                        in_hook: false,
                        ..place
                    },
                    cut,
                );
                at = end;
            } else {
                self.cut(&trees[at].children, place, cut);
                at += 1;
            }
        }
    }

    /// What replaces the trees from `at` on, or some of them. After an error, nothing does.
    fn replacement(&mut self, trees: &[Tree<'a>], at: usize, place: Place) -> Option<Replacement> {
        let tree = &trees[at];
        if let Some(length) = self.rust.as_mut()?.outcomes.remove(&tree.span.start) {
            let expression = &trees[at..at + length];
            let code = typed_as_result(expression, self.subcode(expression, place)?);
            return Some((at..at + length, vec![Fragment::Outcome(code)]));
        }
        match (tree.kind, tree.text) {
            (Kind::Literal, text) => {
                self.mention_format_arguments(text);
                text.contains('\n')
                    .then(|| (at..at + 1, vec![Fragment::Verbatim(text.to_owned())]))
            }
            (Kind::Symbol, "`") => Some(self.backquote(trees, at, at + 1)),
            (Kind::Symbol, "%") if is_gom_match(trees, at) => {
                Some(self.match_statement(trees, at, place))
            }
            (Kind::Word, "return") if place.in_hook => self.returned(trees, at, place),
            (Kind::Word, _) if !matches!(trees.before(at), "." | "::" | "fn") => {
                self.word(trees, at, place)
            }
            _ => None,
        }
    }

    pub fn subcode(&mut self, trees: &[Tree<'a>], place: Place) -> Option<Code> {
        Some(self.code(trees.span()?, trees, place))
    }

    /// The term at `term`, which replaces everything from `start` on.
    fn backquote(&mut self, trees: &[Tree<'a>], start: usize, term: usize) -> Replacement {
        let end = term + self.quoted_length(&trees[term..]).unwrap_or(0);
        let checked = self
            .quoted(&trees[term..end], trees[start].span)
            .and_then(|expr| self.term(&expr, None));
        let is_compared = self.is_compared_with_borrowed(trees, start, end);
        let borrow = is_compared.then(|| Fragment::Inserted("&".to_owned()));
        let quote = checked.map(|term| self.quote(Quoted::Term(term), trees[start].span));
        (start..end, borrow.into_iter().chain(quote).collect())
    }

    fn quote(&mut self, quoted: Quoted, span: Span) -> Fragment {
        let owner = self.rust.as_ref().and_then(|rust| rust.owner);
        let quotes = &mut self.checker.program.quotes;
        quotes.push(Quote {
            module: self.module,
            owner: owner.unwrap_or(span),
            quoted,
        });
        Fragment::Quote(QuoteId(quotes.len() - 1))
    }

    /// Whether the trees from `start` to `end` are one side of a comparison, and a borrowed term
    /// is the other. Rust would not compare that with the owned term that they build.
    fn is_compared_with_borrowed(&self, trees: &[Tree<'a>], start: usize, end: usize) -> bool {
        let is_relation = |text| syntax::relation(text).is_some();
        let (first, variable, after) = match start.checked_sub(2) {
            Some(left) if is_relation(trees.before(start)) => (left, left, end),
            _ if is_relation(trees.at(end)) => (start, end + 1, end + 2),
            _ => return false,
        };
        let name = trees.at(variable);
        !matches!(trees.before(first), "&" | "*" | "`" | "." | "::")
            && matches!(trees.at(after), "" | "{" | "&&" | "||" | ";" | "," | "=>")
            && matches!(self.type_of_name(name), Some(Type::Sort(_)))
            && self.owned_parameter(name).is_none()
    }

    fn match_statement(&mut self, trees: &[Tree<'a>], at: usize, place: Place) -> Replacement {
        let subjects = trees.get(at + 2).filter(|group| group.text == "(");
        let arms = at + 2 + usize::from(subjects.is_some());
        if trees.at(arms) != "{" {
            let error =
                Diagnostic::error("`%match` is written `%match(subject) { pattern -> { code } }`");
            self.checker.report(error.at(
                trees[at].span.to(trees[arms - 1].span),
                "expected arms in braces after this",
            ));
            return (at..arms, Vec::new());
        }
        let checked = self.gom_match(subjects, &trees[arms], place);
        let quote = checked.map(|found| self.quote(Quoted::Match(found), trees[at].span));
        (at..arms + 1, quote.into_iter().collect())
    }

    fn returned(&mut self, trees: &[Tree<'a>], at: usize, place: Place) -> Option<Replacement> {
        let (constructor, moment) = self.rust.as_ref()?.hook?;
        let assigns = self.rust.as_ref()?.assigns;
        let value = at + 1..expression_end(trees, at + 1);
        let span = trees[at..value.end].span()?;
        let (message, advice) = match (moment, value.is_empty()) {
            // Some branches may be owned and others borrowed, so each returns for itself.
            (Moment::Main, false) if !assigns && branches(&trees[value.clone()]) => {
                find_outcomes(&trees[value], &mut self.rust.as_mut()?.outcomes);
                return None;
            }
            (Moment::Main, false) => {
                let ty = self.checker.type_of(constructor.operator());
                let code = self.value(&trees[value.clone()], ty, place)?;
                let code = typed_as_result(&trees[value.clone()], code);
                return Some((value, vec![Fragment::Returned(code)]));
            }
            (Moment::Before, true) => return Some((at..at + 1, vec![Fragment::Leave])),
            (Moment::After, true) => return None,
            (Moment::Main, true) => (
                "this hook must return a term",
                "to go on to the next step, let the body end",
            ),
            (Moment::Before, false) => (
                "a before hook returns nothing",
                "assign to a parameter, or write a `make` hook",
            ),
            (Moment::After, false) => (
                "an after hook cannot replace the term",
                "write a `make` hook",
            ),
        };
        self.fail(
            Diagnostic::error(message)
                .at(span, "in this `return`")
                .help(advice),
        )
    }

    /// An expression that must be of the type `ty`.
    fn value(&mut self, expression: &[Tree<'a>], ty: Type, place: Place) -> Option<Code> {
        let code = self.subcode(expression, place)?;
        if let Some(&(Term::Apply(built, _) | Term::Raw(built, _))) =
            self.checker.program.lone_term(&code)
        {
            self.require_type(code.span, self.checker.type_of(built.operator()), Some(ty));
        }
        Some(code)
    }

    fn word(&mut self, trees: &[Tree<'a>], at: usize, place: Place) -> Option<Replacement> {
        let (name, length) = self.leading_name(&trees[at..])?;
        let name = &*name.text;
        if trees.at(at + length) == "(" && (place.quoted || !name.contains('.')) {
            let is_term = name == "realMake"
                || self.raw_operator(name).is_some()
                || place.quoted && !self.checker.callees(self.module, name).is_empty();
            return is_term.then(|| self.backquote(trees, at, at));
        }
        let (word, next) = (trees.at(at), trees.at(at + 1));
        if next == "::" || next == "!" {
            return self.macro_with_deferred(trees, at, place);
        }
        let local = spelling::local(word);
        if let Some(forced) = self.forced(&local).filter(|_| local == word && next != ":") {
            self.mention(&local);
            return Some((at..at + 1, vec![Fragment::Inserted(forced)]));
        }
        let ends_operand = matches!(next, "" | ";" | "," | "." | "==" | "!=");
        let is_expression = matches!(word, "true" | "false" | "break" | "continue" | "return");
        if local != word && ends_operand && !is_expression && self.mention(&local) {
            // Gom lets a variable have the name of a Rust keyword.
            return Some((at..at + 1, vec![Fragment::Inserted(local)]));
        }
        self.mention(word);
        let is_assigned = next == "=" && starts_statement(trees, at);
        let ty = self.owned_parameter(word).filter(|_| is_assigned)?;
        let value = at + 2..expression_end(trees, at + 2);
        let code = self.value(&trees[value.clone()], ty, place)?;
        Some((value, vec![Fragment::Assigned(ty, code)]))
    }

    /// The type of a parameter that is no scalar, if the hook owns it.
    pub fn owned_parameter(&self, name: &str) -> Option<Type> {
        let (constructor, _) = self.rust.as_ref().filter(|rust| rust.assigns)?.hook?;
        let parameters = self.checker.program.argument_types(constructor);
        let ty = *parameters.get(self.local_position(name)?)?;
        (!ty.is_scalar()).then_some(ty)
    }

    /// `{name}` and `{:name$}` in a string may read a local.
    fn mention_format_arguments(&mut self, literal: &str) {
        for hole in literal.replace("{{", "").split('{').skip(1) {
            let hole = hole.split('}').next().unwrap_or(hole);
            self.mention(&hole[..rust::word_length(hole)]);
            for width in hole.split(|c: char| !c.is_alphanumeric() && c != '_' && c != '$') {
                if let Some((name, _)) = width.split_once('$') {
                    self.mention(name.trim_start_matches('0'));
                }
            }
        }
    }
}

/// A hook's result may be owned or borrowed, so rustc could not infer its type alone.
fn typed_as_result(expression: &[Tree<'_>], mut code: Code) -> Code {
    if is_inferred(expression) {
        code.fragments
            .insert(0, Fragment::Inserted("rt::typed::<Self>(".to_owned()));
        code.fragments.push(Fragment::Inserted(")".to_owned()));
    }
    code
}
