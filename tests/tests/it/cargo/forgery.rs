//! A term that skips its hooks cannot be made.

use super::{PLAIN, Scratch};

const MODULE: &str = "module A abstract syntax
    T = a() | not(b:T)
    not:make(b) { %match(b) { not(x) -> { return x; } } }";

#[test]
fn the_raw_constructor_is_out_of_reach() {
    let scratch = Scratch::new("forgery", PLAIN);
    scratch.write("spec/A.gom", MODULE);
    let attempts = [
        ("T::real_make(T::NOT, term)", "E0624"),
        ("T { raw: T::NOT.raw(term) }", "E0451"),
        ("T::NOT.raw(term).into()", "E0277"),
        ("{ term.raw = T::NOT.raw(&term); term }", "E0616"),
        ("make_not(term)", "E0425"),
    ];
    let library = |body| {
        format!("gom_rt::include_modules!(); use a::*; pub fn make(mut term: T) -> T {{ {body} }}")
    };
    for (body, code) in attempts {
        scratch
            .write("src/lib.rs", &library(body))
            .fails()
            .shows(&format!("error[{code}]"));
    }
    scratch.write("src/lib.rs", &library("not(term)")).passes();
}
