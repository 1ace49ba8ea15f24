//! Compiles a pattern to nested tests and loops, which run some code once for each solution.
//!
//! Every value is held in a temporary of the macro's own. The user's names are bound only around
//! the user's code.

use crate::pattern::{Field, Item, Kind, Node, Pattern, Variable};
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use std::cell::Cell;
use syn::{Error, Ident, Lifetime, Result};

/// The place of a user's token with the macro's hygiene: errors point there, and lints keep away.
pub fn at(span: Span) -> Span {
    span.resolved_at(Span::mixed_site())
}

/// A temporary that holds a part of the subject.
#[derive(Clone)]
pub struct Value {
    pub name: Ident,
    /// Another that holds its view, if that is computed once for all arms.
    pub view: Option<Ident>,
}

impl Value {
    pub fn at(&self, span: Span) -> Ident {
        Ident::new(&self.name.to_string(), at(span))
    }
}

#[derive(Clone)]
enum Goal<'p> {
    Match(&'p Pattern, Value),
    /// What is left of a list pattern, and of the list.
    List(&'p [Item], Value),
    /// The same for a bag.
    Bag(&'p [Item], Value),
    /// Takes a matched element out of a bag, unless an equal one has had its turn.
    Take {
        pick: Value,
        rest: Value,
    },
}

/// A point in the search.
#[derive(Clone, Default)]
pub struct State<'p> {
    /// What is left to match, with the next at the end.
    goals: Vec<Goal<'p>>,
    bound: Vec<(&'p Variable, Value)>,
    /// These wait for the end, since the variables they share may be bound further right.
    negations: Vec<(&'p Pattern, Value)>,
}

impl<'p> State<'p> {
    pub fn new(pattern: &'p Pattern, subject: &Value) -> Self {
        Self::default().within(pattern, subject)
    }

    /// The start of a search of its own, which knows the variables bound so far.
    fn within(&self, pattern: &'p Pattern, value: &Value) -> Self {
        Self {
            goals: vec![Goal::Match(pattern, value.clone())],
            bound: self.bound.clone(),
            negations: Vec::new(),
        }
    }

    fn then(mut self, goal: Goal<'p>) -> Self {
        self.goals.push(goal);
        self
    }

    fn value_of(&self, variable: &Variable) -> Option<&Value> {
        let found = self.bound.iter().find(|(known, _)| known.is(variable));
        found.map(|(_, value)| value)
    }

    /// Whether `pattern` has no variable that is still to be bound.
    fn determines(&self, pattern: &Pattern) -> bool {
        let mut variables = pattern.occurrences().into_iter();
        variables.all(|variable| self.value_of(variable).is_some())
    }

    /// A tuple of the values of `variables`, which are bound.
    pub fn values(&self, variables: &[&Variable]) -> TokenStream {
        let values = variables.iter().filter_map(|variable| {
            let span = variable.name.span();
            let value = self.value_of(variable)?.at(span);
            Some(quote_spanned!(at(span)=> ::core::clone::Clone::clone(&#value)))
        });
        quote!((#(#values,)*))
    }
}

/// Writes the code that runs on a solution.
type OnSolution<'a, 'p> = &'a dyn Fn(&State<'p>) -> TokenStream;

pub struct Search {
    runtime: TokenTree,
    names: Cell<usize>,
}

impl Search {
    pub fn new(runtime: TokenTree) -> Self {
        Self {
            runtime,
            names: Cell::new(0),
        }
    }

    /// The path of the runtime's support for this macro, reported at `span`.
    pub fn support(&self, span: Span) -> TokenStream {
        let mut runtime = self.runtime.clone();
        runtime.set_span(runtime.span().located_at(span));
        quote_spanned!(at(span)=> #runtime::__private::matching)
    }

    pub fn temporary(&self) -> Value {
        let name = format!("__gom{}", self.names.replace(self.names.get() + 1));
        Value {
            name: Ident::new(&name, Span::mixed_site()),
            view: None,
        }
    }

    pub fn label(&self) -> Lifetime {
        Lifetime::new(&format!("'{}", self.temporary().name), Span::mixed_site())
    }

    pub fn view(&self, value: &Value, span: Span) -> TokenStream {
        match &value.view {
            Some(view) => Ident::new(&view.to_string(), at(span)).into_token_stream(),
            None => {
                let (support, value) = (self.support(span), value.at(span));
                let openings = self.openings(span);
                quote_spanned!(at(span)=> #support::Probe::new(&#value).view(#openings))
            }
        }
    }

    /// A view whose fields can be taken.
    fn own_view(&self, value: &Value, span: Span) -> TokenStream {
        let (support, view) = (self.support(span), self.view(value, span));
        match value.view {
            Some(_) => quote_spanned!(at(span)=> *#support::Probe::new(&#view).again()),
            None => view,
        }
    }

    /// What keeps the scopes that the search opens.
    pub fn openings(&self, span: Span) -> Ident {
        Ident::new("__gom_openings", at(span))
    }

    pub fn probe(&self, value: &Value, method: &str, span: Span) -> TokenStream {
        let (support, value) = (self.support(span), value.at(span));
        let method = Ident::new(method, at(span));
        quote_spanned!(at(span)=> #support::Probe::new(&#value).#method())
    }

    /// Statements that run `found` on each solution, in order.
    pub fn solve<'p>(
        &self,
        mut state: State<'p>,
        found: OnSolution<'_, 'p>,
    ) -> Result<TokenStream> {
        match state.goals.pop() {
            Some(Goal::Match(pattern, value)) => self.pattern(pattern, value, state, found),
            Some(Goal::List(items, list)) => self.list(items, list, state, found),
            Some(Goal::Bag(items, bag)) => self.bag(items, bag, state, found),
            Some(Goal::Take { pick, rest }) => {
                let (pick, rest, next) = (pick.name, rest.name, self.solve(state, found)?);
                let (some, same) = (quote!(::core::option::Option::Some), self.equality());
                Ok(quote!(if let #some(#rest) = #pick.others(#same) { #next }))
            }
            None => {
                let negations = state.negations.iter();
                let tests = negations.map(|(pattern, value)| self.test(pattern, value, &state));
                let (tests, found) = (tests.collect::<Result<Vec<_>>>()?, found(&state));
                // `true` also keeps what follows a pattern that cannot fail from being unreachable.
                Ok(quote!(if true #(&& !#tests)* { #found }))
            }
        }
    }

    /// An expression that tells whether `pattern` has a solution.
    fn test<'p>(
        &self,
        pattern: &'p Pattern,
        value: &Value,
        state: &State<'p>,
    ) -> Result<TokenStream> {
        let label = self.label();
        let search = self.solve(
            state.within(pattern, value),
            &|_| quote!(break #label true;),
        )?;
        Ok(quote!((#label: { #search false })))
    }

    fn pattern<'p>(
        &self,
        pattern: &'p Pattern,
        value: Value,
        mut state: State<'p>,
        found: OnSolution<'_, 'p>,
    ) -> Result<TokenStream> {
        let span = pattern.span;
        let support = self.support(span);
        match &pattern.kind {
            Kind::Wildcard => self.solve(state, found),
            Kind::Bind(variable, inner) => {
                state.goals.push(Goal::Match(inner, value.clone()));
                let Some(earlier) = state.value_of(variable) else {
                    state.bound.push((variable, value));
                    return self.solve(state, found);
                };
                let (same, next) = (self.same(earlier, &value, span), self.solve(state, found)?);
                Ok(quote_spanned!(at(span)=> if #same { #next }))
            }
            Kind::Literal(native) | Kind::Constant(native) => {
                let (view, exact) = self.exactly(self.view(&value, span), native, span);
                Ok(native_match(&view, &exact, &self.solve(state, found)?))
            }
            Kind::Node(node) => {
                let (view, native) = (self.own_view(&value, span), self.fields(node, &mut state));
                Ok(native_match(&view, &native, &self.solve(state, found)?))
            }
            Kind::Reference(inner) if matches!(inner.kind, Kind::Bind(..)) => {
                let (reference, copy) = (value.at(span), self.temporary());
                let name = copy.at(span);
                let next = self.pattern(inner, copy, state, found)?;
                Ok(quote_spanned!(at(span)=> let &#name = #reference; #next))
            }
            Kind::Reference(inner) => self.pattern(inner, value, state, found),
            Kind::List(items) | Kind::Bag(items) => {
                let (view, list) = (self.view(&value, span), self.temporary());
                let name = list.at(span);
                let (open, goal) = match pattern.kind {
                    Kind::List(_) => ("list", Goal::List(items, list)),
                    _ => ("bag", Goal::Bag(items, list)),
                };
                let (open, next) = (
                    Ident::new(open, at(span)),
                    self.solve(state.then(goal), found)?,
                );
                Ok(quote_spanned!(at(span)=> let #name = #support::#open(#view); #next))
            }
            Kind::Not(inner) if state.determines(inner) => {
                let (test, next) = (self.test(inner, &value, &state)?, self.solve(state, found)?);
                Ok(quote!(if !#test { #next }))
            }
            Kind::Not(inner) => {
                state.negations.push((inner, value));
                self.solve(state, found)
            }
            Kind::Or(alternatives) if state.determines(pattern) => {
                let tests = alternatives
                    .iter()
                    .map(|one| self.test(one, &value, &state));
                let (tests, next) = (
                    tests.collect::<Result<Vec<_>>>()?,
                    self.solve(state, found)?,
                );
                Ok(quote!(if #(#tests)||* { #next }))
            }
            Kind::Or(alternatives) => {
                let variables = shared_variables(pattern, alternatives, &state)?;
                if alternatives.iter().all(is_simple) {
                    return self.alternatives(alternatives, &variables, &value, state, found);
                }
                let each = |one| self.pattern(one, value.clone(), state.clone(), found);
                alternatives.iter().map(each).collect()
            }
        }
    }

    /// The node as a Rust pattern of temporaries, each of which becomes a goal.
    fn fields<'p>(&self, node: &'p Node, state: &mut State<'p>) -> TokenStream {
        let first_goal = state.goals.len();
        let mut fields = TokenStream::new();
        for field in &node.fields {
            fields.extend(match field {
                Field::Others(dots) if node.delimiter == proc_macro2::Delimiter::Brace => {
                    quote!(#dots)
                }
                Field::Others(dots) => quote!(#dots,),
                Field::Pattern(member, pattern) => {
                    let (member, value) = (member.iter(), self.temporary());
                    let name = value.at(pattern.span);
                    state.goals.insert(first_goal, Goal::Match(pattern, value));
                    match pattern.kind {
                        Kind::Wildcard => quote_spanned!(at(pattern.span)=> #(#member:)* _,),
                        _ => quote!(#(#member:)* #name,),
                    }
                }
            });
        }
        let mut group = Group::new(node.delimiter, fields);
        group.set_span(node.delimiter_span);
        let path = &node.path;
        quote!(#path #group)
    }

    /// A loop over alternatives of at most one solution each, so that what follows is written once.
    fn alternatives<'p>(
        &self,
        alternatives: &'p [Pattern],
        variables: &[&'p Variable],
        value: &Value,
        mut state: State<'p>,
        found: OnSolution<'_, 'p>,
    ) -> Result<TokenStream> {
        let (turn, turns, chosen) = (self.temporary().name, self.label(), self.label());
        let mut attempts = TokenStream::new();
        for (index, alternative) in alternatives.iter().enumerate() {
            let own = alternative.bindings();
            let in_order = variables
                .iter()
                .filter_map(|&name| own.iter().find(|one| one.is(name)));
            let in_order: Vec<_> = in_order.copied().collect();
            let attempt = self.solve(state.within(alternative, value), &|solution| {
                let values = solution.values(&in_order);
                quote!(break #chosen (#values);)
            })?;
            attempts.extend(quote!(if #turn == #index { #attempt }));
        }
        let values: Vec<_> = variables.iter().map(|_| self.temporary()).collect();
        let names: Vec<_> = values.iter().map(|value| value.name.clone()).collect();
        state.bound.extend(variables.iter().copied().zip(values));
        let (count, next) = (alternatives.len(), self.solve(state, found)?);
        Ok(quote!(#turns: for #turn in 0..#count {
            let (#(#names,)*) = #chosen: { #attempts continue #turns; };
            #next
        }))
    }

    fn list<'p>(
        &self,
        items: &'p [Item],
        list: Value,
        state: State<'p>,
        found: OnSolution<'_, 'p>,
    ) -> Result<TokenStream> {
        let (support, whole) = (self.support(Span::call_site()), list.name.clone());
        let (item, others) = match items {
            [] => return self.if_empty(&list, state, found),
            [Item::Segment(last)] => return self.pattern(last, list, state, found),
            [item, others @ ..] => (item, others),
        };
        let (front, back) = (self.temporary(), self.temporary());
        let (front_name, back_name) = (front.name.clone(), back.name.clone());
        let parts = quote!((#front_name, #back_name));
        let state = state.then(Goal::List(others, back));
        let next = self.pattern(item.pattern(), front, state, found)?;
        let some = quote!(::core::option::Option::Some);
        Ok(if !item.is_segment() {
            quote!(if let #some(#parts) = #support::Sequence::split_first(#whole) { #next })
        } else if others.iter().any(Item::is_segment) {
            quote!(for #parts in #support::splits(#whole) { #next })
        } else {
            let count = others.len();
            quote!(if let #some(#parts) = #support::split_last(#whole, #count) { #next })
        })
    }

    fn bag<'p>(
        &self,
        items: &'p [Item],
        bag: Value,
        state: State<'p>,
        found: OnSolution<'_, 'p>,
    ) -> Result<TokenStream> {
        let (support, whole) = (self.support(Span::call_site()), bag.name.clone());
        let (part, rest) = (self.temporary(), self.temporary());
        let (part_name, rest_name) = (part.name.clone(), rest.name.clone());
        match items {
            [] => self.if_empty(&bag, state, found),
            [Item::Segment(last)] => self.pattern(last, bag, state, found),
            [Item::Segment(segment), others @ ..] => {
                let next =
                    self.pattern(segment, part, state.then(Goal::Bag(others, rest)), found)?;
                let same = self.equality();
                let partitions = quote!(#support::partitions(&#whole, #same));
                Ok(quote!(for (#part_name, #rest_name) in #partitions { #next }))
            }
            [Item::Element(element), others @ ..] => {
                let pick = self.temporary();
                let pick_name = pick.name.clone();
                let state = state.then(Goal::Bag(others, rest.clone()));
                let next =
                    self.pattern(element, part, state.then(Goal::Take { pick, rest }), found)?;
                Ok(quote!(for (#part_name, #pick_name) in #support::picks(&#whole) { #next }))
            }
        }
    }

    fn if_empty<'p>(
        &self,
        list: &Value,
        state: State<'p>,
        found: OnSolution<'_, 'p>,
    ) -> Result<TokenStream> {
        let (list, next) = (&list.name, self.solve(state, found)?);
        Ok(quote!(if #list.is_empty() { #next }))
    }
}

/// One level, which rustc matches and checks.
fn native_match(view: &TokenStream, pattern: &TokenStream, next: &TokenStream) -> TokenStream {
    quote!(match #view { #pattern => { #next } _ => {} })
}

/// The variables that an or-pattern newly binds. Every alternative must bind them all.
fn shared_variables<'p>(
    pattern: &'p Pattern,
    alternatives: &[Pattern],
    state: &State<'p>,
) -> Result<Vec<&'p Variable>> {
    let mut variables = pattern.bindings();
    variables.retain(|variable| state.value_of(variable).is_none());
    for alternative in alternatives {
        let own = alternative.bindings();
        if let Some(missing) = variables
            .iter()
            .find(|name| !own.iter().any(|one| one.is(name)))
        {
            let message = format!(
                "variable `{}` is not bound in all alternatives",
                missing.name
            );
            return Err(Error::new(missing.name.span(), message));
        }
    }
    Ok(variables)
}

/// Whether it has at most one solution, which does not depend on variables bound further right.
fn is_simple(pattern: &Pattern) -> bool {
    match &pattern.kind {
        Kind::Or(_) | Kind::Not(_) => pattern.occurrences().is_empty(),
        Kind::Bag(_) => false,
        Kind::List(items) if items.iter().filter(|item| item.is_segment()).count() > 1 => false,
        _ => pattern.children().into_iter().all(is_simple),
    }
}
