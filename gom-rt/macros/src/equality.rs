//! Comparisons. Unlike Rust's, they tell `0.0` from `-0.0` and find NaN equal to itself, as rules do.

use crate::search::{Search, Value, at};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{Expr, Lit};

impl Search {
    /// An expression that tells whether two values are equal.
    pub fn same(&self, left: &Value, right: &Value, span: Span) -> TokenStream {
        let support = self.support(span);
        let keys = [left, right].map(|value| self.probe(value, "key", span));
        let copied = |key| quote_spanned!(at(span)=> #support::Probe::new(&#key).copied());
        self.compare(keys.map(copied), span)
    }

    /// A closure that tells whether two elements of a bag are.
    pub fn equality(&self) -> TokenStream {
        let (left, right) = (self.temporary().name, self.temporary().name);
        let same = self.compare([quote!(#left), quote!(#right)], Span::call_site());
        quote!(|#left, #right| #same)
    }

    fn compare(&self, keys: [TokenStream; 2], span: Span) -> TokenStream {
        let support = self.support(span);
        let exact = |key| quote_spanned!(at(span)=> #support::Probe::new(&#key).exact());
        let [left, right] = keys.map(exact);
        quote_spanned!(at(span)=> #support::same(#left, #right))
    }

    /// What to match, and a literal, a range or a constant as a Rust pattern for that, with a guard
    /// if it may be one real.
    pub fn exactly(
        &self,
        view: TokenStream,
        native: &TokenStream,
        span: Span,
    ) -> (TokenStream, TokenStream) {
        let (support, value) = (self.support(span), self.temporary().at(span));
        let guard = quote_spanned!(at(span)=> #support::Probe::new(#value).is_exactly(|| #native));
        match syn::parse2(native.clone()).map_or(Real::No, |one| Real::of(&one)) {
            Real::No => (view, native.clone()),
            Real::Literal => (
                view,
                quote_spanned!(at(span)=> ref #value @ #native if #guard),
            ),
            // Unlike a literal, a constant does not see through a reference.
            Real::Constant => (
                quote_spanned!(at(span)=> #support::Holds::held(&#view)),
                quote_spanned!(at(span)=> #value @ &#native if #guard),
            ),
            Real::NotANumber => (view, quote_spanned!(at(span)=> ref #value if #guard)),
        }
    }
}

/// Whether a pattern stands for one real, as far as its spelling tells.
enum Real {
    No,
    Literal,
    /// One of any type.
    Constant,
    /// `f32::NAN` or `f64::NAN`, which rustc refuses in a pattern.
    NotANumber,
}

impl Real {
    fn of(pattern: &Expr) -> Self {
        match pattern {
            Expr::Group(group) => Self::of(&group.expr),
            Expr::Unary(negated) => Self::of(&negated.expr),
            Expr::Lit(literal) => match &literal.lit {
                Lit::Float(_) => Self::Literal,
                Lit::Int(digits) if digits.suffix().starts_with('f') => Self::Literal,
                _ => Self::No,
            },
            Expr::Path(constant) => {
                let segments = constant.path.segments.iter();
                let names: Vec<_> = segments.map(|part| part.ident.to_string()).collect();
                match names.as_slice() {
                    [.., ty, name] if name == "NAN" && (ty == "f32" || ty == "f64") => {
                        Self::NotANumber
                    }
                    [.., name] if is_named_like_a_variant(name) => Self::No,
                    _ => Self::Constant,
                }
            }
            _ => Self::No,
        }
    }
}

fn is_named_like_a_variant(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase)
}
