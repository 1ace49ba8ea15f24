//! Atoms and scopes.

mod formats;
mod generic;
mod named;
mod operations;
mod steps;

use gom_tests::scoped::{self, Expr, Id};

fn expr(text: &str) -> Expr {
    text.parse().unwrap()
}

fn fun(id: &Id, body: &Expr) -> Expr {
    scoped::fun(scoped::lambda(id, scoped::base(), body))
}
