//! The language server.
//!
//! `transport` frames messages and `server` answers them from a `workspace` of open documents. An
//! `analysis` is the build's front end run on one file and its imports, and an `index` says what each
//! word of that file means. `checks` keeps those up to date, and has `prover` run the proofs beside.

mod analysis;
mod checks;
mod completion;
mod diagnostics;
mod index;
mod navigation;
mod position;
mod prover;
mod rename;
mod server;
mod symbols;
mod transport;
mod workspace;

pub use server::serve;
