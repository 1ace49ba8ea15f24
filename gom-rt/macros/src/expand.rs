//! Puts the user's code around the searches.

use crate::input::{Arm, Form, Input, Subject};
use crate::pattern::{Kind, Pattern, Variable};
use crate::search::{Search, State, Value, at};
use proc_macro2::{Group, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::{Attribute, Label, Result};

pub fn expand(input: &Input) -> Result<TokenStream> {
    let search = Search::new(input.runtime.clone());
    let subject = Value {
        view: Some(search.temporary().name),
        ..search.temporary()
    };
    let support = search.support(Span::call_site());
    let hold = |expression| quote!(#support::Probe::new(&(#expression)).hold());
    let held = match &input.subject {
        Subject::Single(expression) => hold(expression),
        Subject::Tuple(parts) => {
            let parts = parts.iter().map(hold);
            quote!((#(#parts),*))
        }
    };
    let code = match &input.form {
        Form::Match(arms) => first_solution(&search, &subject, arms)?,
        Form::For {
            label,
            pattern,
            body,
        } => every_solution(&search, &subject, label.as_ref(), pattern, body)?,
    };
    let Value { name, view } = &subject;
    // A `match` keeps the subject's temporaries alive to the end.
    let openings = search.openings(Span::call_site());
    Ok(quote!(match (#held, &#support::Openings::default()) {
        (#name, #openings) => {
            let #view = #support::Probe::new(&#name).view(#openings);
            #code
        }
    }))
}

/// The search yields the arm and its variables, and a plain `match` on those runs the body. So a
/// body is inside no loop of ours, and `break` and `continue` keep their meaning.
fn first_solution(search: &Search, subject: &Value, arms: &[Arm]) -> Result<TokenStream> {
    let done = search.label();
    let (mut parameters, mut variants) = (Vec::new(), Vec::new());
    let (mut searches, mut bodies) = (Vec::new(), Vec::new());
    for (index, arm) in arms.iter().enumerate() {
        let (variant, parameter) = (format_ident!("Arm{index}"), format_ident!("T{index}"));
        let variables = arm.pattern.bindings();
        let code = search.solve(State::new(&arm.pattern, subject), &|solution| {
            let values = solution.values(&variables);
            let chosen = quote!(break #done (__GomChosen::#variant(#values)););
            let Some(guard) = &arm.guard else {
                return chosen;
            };
            let (names, uses) = (variables.iter().map(|one| &one.name), mark_used(&variables));
            // The label makes a bare `break` in a guard an error, not an exit from one of our loops.
            let fence = search.label();
            quote!(let (#(#names,)*) = #values; #uses if (#fence: { #guard }) { #chosen })
        })?;
        let conditions = attributes(arm, &["cfg"]);
        let settings = attributes(arm, &["cfg", "allow"]);
        parameters.push(quote!(#(#conditions)* #parameter));
        variants.push(quote!(#(#conditions)* #variant(#parameter)));
        searches.push(quote!(#(#settings)* { #code }));
        let Arm {
            attributes,
            body,
            comma,
            ..
        } = arm;
        let used = used_elsewhere(&arm.pattern, arm.guard.as_ref());
        let body = if used.is_empty() {
            body.clone()
        } else {
            quote!({ #used #body })
        };
        bodies
            .push(quote!(#(#attributes)* __GomChosen::#variant((#(#variables,)*)) => #body #comma));
    }
    let (support, name) = (search.support(Span::call_site()), &subject.name);
    let checks = coverage(search, subject, arms);
    Ok(quote! {
        enum __GomChosen<#(#parameters),*> { #(#variants),* }
        match (#done: {
            #(#searches)*
            #checks
            #support::Probe::new(&#name).no_arm_matches()
        }) {
            #(#bodies)*
        }
    })
}

/// The body is that of a `while` which is entered once, so that `continue` leads to the next
/// solution and `break` shows in the count of rounds.
fn every_solution(
    search: &Search,
    subject: &Value,
    label: Option<&Label>,
    pattern: &Pattern,
    body: &Group,
) -> Result<TokenStream> {
    let (done, rounds) = (search.label(), search.temporary().name);
    let (variables, used) = (pattern.bindings(), used_elsewhere(pattern, None));
    let code = search.solve(State::new(pattern, subject), &|solution| {
        let values = solution.values(&variables);
        quote! {
            let mut #rounds = 0_u8;
            #label while { #rounds += 1; #rounds == 1 } {
                let (#(#variables,)*) = #values;
                #used
                #body
            }
            if #rounds == 1 {
                break #done;
            }
        }
    })?;
    Ok(quote!(#done: { #code }))
}

fn attributes<'a>(arm: &'a Arm, names: &[&str]) -> Vec<&'a Attribute> {
    let is_named =
        |attribute: &&Attribute| names.iter().any(|name| attribute.path().is_ident(name));
    arm.attributes.iter().filter(is_named).collect()
}

/// Keeps rustc from calling a variable unused when the pattern repeats it or the guard reads it.
fn used_elsewhere(pattern: &Pattern, guard: Option<&TokenStream>) -> TokenStream {
    let guard = guard.map(ToString::to_string).unwrap_or_default();
    let mut variables = pattern.bindings();
    variables.retain(|variable| {
        // Words rather than tokens, since a format string can capture a variable.
        let mut words = guard.split(|c: char| !c.is_alphanumeric() && !"_#".contains(c));
        uses(pattern, variable) > 1 || words.any(|word| variable.name == word)
    });
    mark_used(&variables)
}

/// How often one solution can meet `variable`.
fn uses(pattern: &Pattern, variable: &Variable) -> usize {
    let inner = pattern
        .children()
        .into_iter()
        .map(|child| uses(child, variable));
    match &pattern.kind {
        Kind::Or(_) => inner.max().unwrap_or(0),
        Kind::Bind(own, _) if own.is(variable) => 1 + inner.sum::<usize>(),
        _ => inner.sum(),
    }
}

fn mark_used(variables: &[&Variable]) -> TokenStream {
    let names = variables.iter().map(|variable| &variable.name);
    let names = names.filter(|name| !name.to_string().starts_with('_'));
    quote!(#(let _ = &#names;)*)
}

/// Has rustc report an operator that no arm names, or an arm after one that takes everything.
fn coverage(search: &Search, subject: &Value, arms: &[Arm]) -> TokenStream {
    let takes_all = |arm: &Arm| {
        arm.guard.is_none() && arm.attributes.is_empty() && is_irrefutable(&arm.pattern)
    };
    if let Some([first, next]) = arms.windows(2).find(|pair| takes_all(&pair[0])) {
        let [first, next] = [first, next].map(|arm| quote_spanned!(arm.pattern.span=> _));
        return quote!(match () { #first => {} #next => {} });
    }
    let mut cases = Vec::new();
    for arm in arms {
        let Some(heads) = heads(&arm.pattern) else {
            return TokenStream::new();
        };
        let conditions = attributes(arm, &["cfg"]);
        cases.push(quote!(#(#conditions)* #(#heads)|* => {}));
    }
    let last = arms
        .last()
        .map_or_else(Span::call_site, |arm| arm.pattern.span);
    let view = search.view(subject, last);
    quote!(#[allow(unreachable_patterns)] match #view { #(#cases)* })
}

fn is_irrefutable(pattern: &Pattern) -> bool {
    match &pattern.kind {
        Kind::Wildcard => true,
        Kind::Bind(_, inner) => matches!(inner.kind, Kind::Wildcard),
        _ => false,
    }
}

/// The variants that a pattern can match, if it names them.
fn heads(pattern: &Pattern) -> Option<Vec<TokenStream>> {
    match &pattern.kind {
        Kind::Constant(path) => Some(vec![path.clone()]),
        Kind::Node(node) if !node.path.is_empty() => {
            let mut others = Group::new(node.delimiter, quote!(..));
            others.set_span(at(node.delimiter_span));
            let path = &node.path;
            Some(vec![quote!(#path #others)])
        }
        Kind::Bind(_, inner) => heads(inner),
        Kind::Or(alternatives) => {
            let each: Option<Vec<_>> = alternatives.iter().map(heads).collect();
            each.map(|each| each.concat())
        }
        _ => None,
    }
}
