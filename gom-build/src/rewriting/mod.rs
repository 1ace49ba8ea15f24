//! First-order rewriting: termination, confluence and completion. It knows nothing of Gom.
//!
//! Sorts are left out. Two well-sorted terms with the same head have a well-sorted unifier if they
//! have any, so everything derived here from well-sorted input is well sorted.
//!
//! Every search draws on a [`Budget`] of steps, never on a clock, so results are reproducible.

mod blame;
mod budget;
mod completion;
mod critical;
mod kbo;
mod lpo;
mod order;
mod portfolio;
mod precedence;
mod system;
mod term;
#[cfg(test)]
mod tests;
mod unify;

pub use blame::{Blame, Culprits, blame};
pub use budget::{Budget, Exhausted};
pub use completion::{Failure, Problem};
pub use critical::{Divergence, divergences};
pub use order::unorientable;
pub use portfolio::complete;
pub use term::{Equation, MAX_SYMBOLS, Symbol, SymbolInfo, Term};
pub use unify::Unifier;
