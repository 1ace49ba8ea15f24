//! The two forms of the macro. Expressions stay as tokens, so that rustc reports their mistakes
//! and an editor can complete one that is half written.

use crate::pattern::Pattern;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Attribute, Error, Expr, Label, Result, Token, token};

pub struct Input {
    /// `$crate`
    pub runtime: TokenTree,
    /// The subject, or each part of one that is written as a tuple.
    pub subject: Subject,
    pub form: Form,
}

pub enum Subject {
    Single(TokenStream),
    /// Its parts are borrowed one by one, so that none is moved.
    Tuple(Vec<TokenStream>),
}

pub enum Form {
    Match(Vec<Arm>),
    For {
        label: Option<Label>,
        pattern: Pattern,
        body: Group,
    },
}

pub struct Arm {
    pub attributes: Vec<Attribute>,
    pub pattern: Pattern,
    pub guard: Option<TokenStream>,
    pub body: TokenStream,
    pub comma: Token![,],
}

impl Parse for Input {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let runtime = input.parse()?;
        let (subject, form) = if input.parse::<Option<Token![match]>>()?.is_some() {
            let subject = subject(input)?;
            let content;
            syn::braced!(content in input);
            let mut arms = Vec::new();
            while !content.is_empty() {
                arms.push(content.parse()?);
            }
            (subject, Form::Match(arms))
        } else {
            let label = input.parse()?;
            if input.parse::<Option<Token![for]>>()?.is_none() {
                return Err(input.error(
                    "expected `match subject { arms }` or `for pattern in subject { body }`",
                ));
            }
            let pattern = input.parse()?;
            input.parse::<Token![in]>()?;
            let subject = subject(input)?;
            let body = input.parse()?;
            (
                subject,
                Form::For {
                    label,
                    pattern,
                    body,
                },
            )
        };
        Ok(Self {
            runtime,
            subject,
            form,
        })
    }
}

/// Everything before the final braces.
fn subject(input: ParseStream<'_>) -> Result<Subject> {
    let tokens = tokens_until(input, |rest| {
        let group = rest.cursor().group(Delimiter::Brace);
        group.is_some_and(|(_, _, after)| after.eof())
    })?;
    if tokens.is_empty() || input.is_empty() {
        return Err(input.error("expected a subject, and then `{ ... }`"));
    }
    Ok(match tuple_parts.parse2(tokens.clone()) {
        Ok(parts) if parts.len() > 1 => Subject::Tuple(parts),
        _ => Subject::Single(tokens),
    })
}

fn tuple_parts(input: ParseStream<'_>) -> Result<Vec<TokenStream>> {
    let content;
    syn::parenthesized!(content in input);
    let parts = content.parse_terminated(|part| expression(part, Expr::parse), Token![,])?;
    Ok(parts.into_iter().collect())
}

impl Parse for Arm {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let attributes = input.call(Attribute::parse_outer)?;
        let pattern = input.parse()?;
        let guard = match input.parse::<Option<Token![if]>>()? {
            Some(_) => Some(guard(input)?),
            None => None,
        };
        input.parse::<Token![=>]>()?;
        let body = body(input)?;
        let ends_in_braces = matches!(
            body.clone().into_iter().last(),
            Some(TokenTree::Group(group)) if matches!(group.delimiter(), Delimiter::Brace | Delimiter::None)
        );
        let comma: Option<Token![,]> = input.parse()?;
        if comma.is_none() && !ends_in_braces && !input.is_empty() {
            return Err(Error::new_spanned(body, "expected `,` after this arm"));
        }
        Ok(Self {
            attributes,
            pattern,
            guard,
            body,
            comma: comma.unwrap_or_default(),
        })
    }
}

fn guard(input: ParseStream<'_>) -> Result<TokenStream> {
    let tokens = tokens_until(input, |rest| rest.peek(Token![=>]))?;
    if tokens.is_empty() {
        return Err(input.error("expected a condition"));
    }
    if syn::parse2(tokens.clone()).is_ok_and(|condition| has_let(&condition)) {
        let message =
            "a guard cannot bind with `let`: add the value to the subject, or match it in the arm";
        return Err(Error::new_spanned(tokens, message));
    }
    Ok(tokens)
}

fn has_let(condition: &Expr) -> bool {
    match condition {
        Expr::Let(_) => true,
        Expr::Binary(chain) => has_let(&chain.left) || has_let(&chain.right),
        _ => false,
    }
}

fn body(input: ParseStream<'_>) -> Result<TokenStream> {
    let tokens = match expression(input, Expr::parse_with_earlier_boundary_rule) {
        Ok(tokens) => tokens,
        // It is malformed, and rustc will say how.
        Err(_) if input.peek(token::Brace) => input.parse::<TokenTree>()?.into(),
        Err(_) => tokens_until(input, |rest| rest.peek(Token![,]))?,
    };
    if tokens.is_empty() {
        return Err(input.error("expected an expression"));
    }
    Ok(tokens)
}

/// The tokens of the expression that `parse` reads. Nothing is consumed if it fails.
fn expression(
    input: ParseStream<'_>,
    parse: fn(ParseStream<'_>) -> Result<Expr>,
) -> Result<TokenStream> {
    let ahead = input.fork();
    parse(&ahead)?;
    tokens_until(input, |rest| rest.cursor() >= ahead.cursor())
}

fn tokens_until(
    input: ParseStream<'_>,
    is_end: impl Fn(ParseStream<'_>) -> bool,
) -> Result<TokenStream> {
    let mut tokens = TokenStream::new();
    while !input.is_empty() && !is_end(input) {
        tokens.extend([input.parse::<TokenTree>()?]);
    }
    Ok(tokens)
}
