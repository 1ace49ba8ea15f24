//! Patterns: Rust's, with `!pattern`, `bag![...]`, and any number of `..` in a list.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, ExprPath, Ident, Lit, Member, Result, Token, token};

pub struct Pattern {
    /// Its first token.
    pub span: Span,
    pub kind: Kind,
}

pub enum Kind {
    Wildcard,
    /// `x`, which is `x @ _`, or `x @ pattern`.
    Bind(Variable, Box<Pattern>),
    /// A literal or a range.
    Literal(TokenStream),
    /// A unit variant or a constant.
    Constant(TokenStream),
    Node(Node),
    Reference(Box<Pattern>),
    List(Vec<Item>),
    Bag(Vec<Item>),
    Or(Vec<Pattern>),
    Not(Box<Pattern>),
}

pub struct Variable {
    pub mutability: Option<Token![mut]>,
    pub name: Ident,
}

/// `Path(fields)`, `Path { fields }` or a tuple.
pub struct Node {
    /// Empty for a tuple.
    pub path: TokenStream,
    pub delimiter: Delimiter,
    pub delimiter_span: Span,
    pub fields: Vec<Field>,
}

pub enum Field {
    Pattern(Option<Member>, Pattern),
    Others(Token![..]),
}

pub enum Item {
    Element(Pattern),
    /// `..` or `x @ ..`, as the pattern `_` or `x` for the whole segment.
    Segment(Pattern),
}

impl Item {
    pub fn pattern(&self) -> &Pattern {
        let (Self::Element(pattern) | Self::Segment(pattern)) = self;
        pattern
    }

    pub fn is_segment(&self) -> bool {
        matches!(self, Self::Segment(_))
    }
}

impl Pattern {
    pub fn children(&self) -> Vec<&Self> {
        match &self.kind {
            Kind::Wildcard | Kind::Literal(_) | Kind::Constant(_) => Vec::new(),
            Kind::Bind(_, inner) | Kind::Reference(inner) | Kind::Not(inner) => vec![inner],
            Kind::List(items) | Kind::Bag(items) => items.iter().map(Item::pattern).collect(),
            Kind::Or(alternatives) => alternatives.iter().collect(),
            Kind::Node(node) => (node.fields.iter())
                .filter_map(|field| match field {
                    Field::Pattern(_, pattern) => Some(pattern),
                    Field::Others(_) => None,
                })
                .collect(),
        }
    }

    /// Each occurrence of a variable, under a negation too.
    pub fn occurrences(&self) -> Vec<&Variable> {
        let mut found = Vec::from_iter(self.variable());
        found.extend(self.children().into_iter().flat_map(Self::occurrences));
        found
    }

    /// The variables that a solution binds, each once.
    pub fn bindings(&self) -> Vec<&Variable> {
        let mut found = Vec::from_iter(self.variable());
        if !matches!(self.kind, Kind::Not(_)) {
            for variable in self.children().into_iter().flat_map(Self::bindings) {
                if !found.iter().any(|earlier| earlier.is(variable)) {
                    found.push(variable);
                }
            }
        }
        found
    }

    fn variable(&self) -> Option<&Variable> {
        match &self.kind {
            Kind::Bind(variable, _) => Some(variable),
            _ => None,
        }
    }

    fn wildcard(span: Span) -> Self {
        Self {
            span,
            kind: Kind::Wildcard,
        }
    }

    fn binding(variable: Variable, inner: Self) -> Self {
        Self {
            span: variable.name.span(),
            kind: Kind::Bind(variable, Box::new(inner)),
        }
    }

    fn variable_alone(variable: Variable) -> Self {
        let anything = Self::wildcard(variable.name.span());
        Self::binding(variable, anything)
    }
}

impl Variable {
    pub fn is(&self, other: &Self) -> bool {
        self.name.unraw() == other.name.unraw()
    }
}

impl Parse for Variable {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        if input.peek(Token![ref]) {
            return Err(input.error("remove `ref`: a variable already borrows from the subject"));
        }
        Ok(Self {
            mutability: input.parse()?,
            name: input.parse()?,
        })
    }
}

impl ToTokens for Variable {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.mutability.to_tokens(tokens);
        self.name.to_tokens(tokens);
    }
}

impl Parse for Pattern {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        input.parse::<Option<Token![|]>>()?;
        let first = alternative(input)?;
        if !input.peek(Token![|]) {
            return Ok(first);
        }
        let (span, mut alternatives) = (first.span, vec![first]);
        while input.parse::<Option<Token![|]>>()?.is_some() {
            alternatives.push(alternative(input)?);
        }
        Ok(Self {
            span,
            kind: Kind::Or(alternatives),
        })
    }
}

fn alternative(input: ParseStream<'_>) -> Result<Pattern> {
    if let Some(pattern) = forwarded_alternatives(input) {
        input.parse::<TokenTree>()?;
        return Ok(pattern);
    }
    let span = input.cursor().span();
    let kind = if input.parse::<Option<Token![_]>>()?.is_some() {
        Kind::Wildcard
    } else if input.parse::<Option<Token![!]>>()?.is_some() {
        Kind::Not(Box::new(alternative(input)?))
    } else if input.parse::<Option<Token![&]>>()?.is_some() {
        Kind::Reference(Box::new(alternative(input)?))
    } else if input.peek(token::Bracket) {
        Kind::List(items(input)?)
    } else if input.peek(token::Paren) {
        return parenthesized(input);
    } else if is_segment(input) {
        return Err(input.error("a segment belongs in a list: `[...]` or `bag![...]`"));
    } else if input.peek(Token![..]) {
        Kind::Literal(range(input, TokenStream::new())?)
    } else if is_literal(input) {
        Kind::Literal(range(input, bound(input)?)?)
    } else if is_variable(input) {
        let variable = input.parse()?;
        return Ok(match input.parse::<Option<Token![@]>>()? {
            Some(_) => Pattern::binding(variable, alternative(input)?),
            None => Pattern::variable_alone(variable),
        });
    } else if input.peek(Ident) && input.peek2(Token![!]) {
        bag(input)?
    } else if is_path(input) {
        after_path(input, &input.parse()?)?
    } else {
        return Err(input.error("expected a pattern"));
    };
    Ok(Pattern { span, kind })
}

/// Another macro's `$pattern` that holds `p | q`. It binds as if in parentheses, but syn would look
/// through its invisible ones.
fn forwarded_alternatives(input: ParseStream<'_>) -> Option<Pattern> {
    let (inside, ..) = input.cursor().group(Delimiter::None)?;
    let pattern: Pattern = syn::parse2(inside.token_stream()).ok()?;
    matches!(pattern.kind, Kind::Or(_)).then_some(pattern)
}

/// A macro cannot resolve names, so the case of a lone name decides.
fn is_variable(input: ParseStream<'_>) -> bool {
    if input.peek(Token![mut]) || input.peek(Token![ref]) {
        return true;
    }
    let ahead = input.fork();
    let Ok(name) = ahead.parse::<Ident>() else {
        return false;
    };
    let name = name.unraw().to_string();
    let continues = ahead.peek(Token![::])
        || ahead.peek(Token![!])
        || ahead.peek(Token![..])
        || ahead.peek(token::Paren)
        || ahead.peek(token::Brace);
    ahead.peek(Token![@])
        || !(continues || name.starts_with(char::is_uppercase) || name == "$crate")
}

fn is_literal(input: ParseStream<'_>) -> bool {
    input.peek(Lit) || input.peek(Token![-])
}

fn is_path(input: ParseStream<'_>) -> bool {
    input.peek(Ident)
        || input.peek(Token![::])
        || input.peek(Token![<])
        || input.peek(Ident::peek_any) && input.peek2(Token![::])
        || input.peek(Token![Self])
}

/// Whether a whole `..` comes next, rather than the start of a range.
fn is_segment(input: ParseStream<'_>) -> bool {
    let ahead = input.fork();
    ahead.parse::<Token![..]>().is_ok() && (ahead.is_empty() || ahead.peek(Token![,]))
}

fn bound(input: ParseStream<'_>) -> Result<TokenStream> {
    if is_literal(input) {
        let (sign, literal): (Option<Token![-]>, Lit) = (input.parse()?, input.parse()?);
        Ok(quote!(#sign #literal))
    } else {
        input.parse::<ExprPath>().map(ToTokens::into_token_stream)
    }
}

/// `start`, with the rest of its range if one follows.
fn range(input: ParseStream<'_>, mut start: TokenStream) -> Result<TokenStream> {
    if input.peek(Token![..]) {
        input.parse::<syn::RangeLimits>()?.to_tokens(&mut start);
        if is_literal(input) || is_path(input) {
            start.extend(bound(input)?);
        }
    }
    Ok(start)
}

fn after_path(input: ParseStream<'_>, path: &ExprPath) -> Result<Kind> {
    let tokens = path.to_token_stream();
    Ok(if input.peek(token::Paren) {
        Kind::Node(positional(input, tokens)?.0)
    } else if input.peek(token::Brace) {
        let content;
        let delimiter_span = syn::braced!(content in input).span.join();
        let fields = content.parse_terminated(named_field, Token![,])?;
        Kind::Node(Node {
            path: tokens,
            delimiter: Delimiter::Brace,
            delimiter_span,
            fields: fields.into_iter().collect(),
        })
    } else if input.peek(Token![..]) {
        Kind::Literal(range(input, tokens)?)
    } else if let Some(name) = path.path.get_ident() {
        // With `::<>`, a name that is not in scope is an error, not a variable that takes anything.
        Kind::Constant(quote_spanned!(name.span()=> #name::<>))
    } else {
        Kind::Constant(tokens)
    })
}

/// Also tells whether a comma stands in the parentheses.
fn positional(input: ParseStream<'_>, path: TokenStream) -> Result<(Node, bool)> {
    let content;
    let delimiter_span = syn::parenthesized!(content in input).span.join();
    let fields = content.parse_terminated(positional_field, Token![,])?;
    let has_comma = fields.len() > 1 || fields.trailing_punct();
    let node = Node {
        path,
        delimiter: Delimiter::Parenthesis,
        delimiter_span,
        fields: fields.into_iter().collect(),
    };
    Ok((node, has_comma))
}

fn parenthesized(input: ParseStream<'_>) -> Result<Pattern> {
    let (mut node, has_comma) = positional(input, TokenStream::new())?;
    match node.fields.pop() {
        Some(Field::Pattern(_, inner)) if !has_comma => return Ok(inner),
        last => node.fields.extend(last),
    }
    Ok(Pattern {
        span: node.delimiter_span,
        kind: Kind::Node(node),
    })
}

fn positional_field(input: ParseStream<'_>) -> Result<Field> {
    if is_segment(input) {
        input.parse().map(Field::Others)
    } else {
        Ok(Field::Pattern(None, input.parse()?))
    }
}

fn named_field(input: ParseStream<'_>) -> Result<Field> {
    if input.peek(Token![..]) {
        return input.parse().map(Field::Others);
    }
    if input.peek2(Token![:]) {
        let member = input.parse()?;
        input.parse::<Token![:]>()?;
        return Ok(Field::Pattern(Some(member), input.parse()?));
    }
    let variable: Variable = input.parse()?;
    let member = Member::Named(variable.name.clone());
    Ok(Field::Pattern(
        Some(member),
        Pattern::variable_alone(variable),
    ))
}

fn items(input: ParseStream<'_>) -> Result<Vec<Item>> {
    let content;
    syn::bracketed!(content in input);
    Ok(content
        .parse_terminated(item, Token![,])?
        .into_iter()
        .collect())
}

fn item(input: ParseStream<'_>) -> Result<Item> {
    let ahead = input.fork();
    let is_named = ahead.parse::<Variable>().is_ok() && ahead.parse::<Token![@]>().is_ok();
    let segment = if is_named && is_segment(&ahead) {
        let variable = input.parse()?;
        input.parse::<Token![@]>()?;
        Pattern::variable_alone(variable)
    } else if is_segment(input) {
        Pattern::wildcard(input.span())
    } else {
        return input.parse().map(Item::Element);
    };
    input.parse::<Token![..]>()?;
    Ok(Item::Segment(segment))
}

/// Sorts the items as they are matched: elements, named segments, then `..`.
fn bag(input: ParseStream<'_>) -> Result<Kind> {
    let name: Ident = input.parse()?;
    if name != "bag" {
        return Err(Error::new(
            name.span(),
            "the only macro that a pattern can hold is `bag![...]`",
        ));
    }
    input.parse::<Token![!]>()?;
    let mut items = items(input)?;
    let is_unnamed = |item: &Item| item.is_segment() && item.pattern().variable().is_none();
    if let Some(second) = items.iter().filter(|item| is_unnamed(item)).nth(1) {
        let message = "a bag takes one `..`, which stands for all its other elements";
        return Err(Error::new(second.pattern().span, message));
    }
    items.sort_by_key(|item| (item.is_segment(), is_unnamed(item)));
    Ok(Kind::Bag(items))
}
