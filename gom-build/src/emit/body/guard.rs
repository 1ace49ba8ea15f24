//! Tests, written as nested `if`s while that reads well, and then one after the other.
//!
//! rustc overflows its stack on blocks that nest some hundreds deep.

use super::Body;
use std::fmt;

/// How many blocks may be open before tests stop opening more.
const MAX_NESTED_TESTS: usize = 32;

/// What must hold for the code after it to run.
pub enum Guard {
    Holds(String),
    /// `value` is some, and `pattern` takes its content.
    Some {
        pattern: String,
        value: String,
    },
}

/// As it stands after `if`.
impl fmt::Display for Guard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Holds(test) => f.write_str(test),
            Self::Some { pattern, value } => write!(f, "let Some({pattern}) = {value}"),
        }
    }
}

impl Body<'_, '_, '_> {
    pub(super) fn is_deep(&self) -> bool {
        self.blocks.len() > MAX_NESTED_TESTS
    }

    /// Skips the rest of the row unless `guard` holds. It binds `locals`, from [`Self::reserve`].
    pub(super) fn require(&mut self, guard: &Guard, locals: Vec<String>) {
        if !self.is_deep() {
            return self.open(&format!("if {guard}"), locals);
        }
        let exit = self.block().exit.clone().unwrap_or_else(|| {
            let exit = self.reserve("tests");
            self.open(&format!("'{exit}:"), vec![exit.clone()]);
            self.block().exit.insert(exit).clone()
        });
        self.line(&match guard {
            Guard::Holds(test) => format!("if !({test}) {{ break '{exit} }}"),
            Guard::Some { .. } => format!("{guard} else {{ break '{exit} }};"),
        });
        self.block().locals.extend(locals);
    }

    pub(super) fn require_true(&mut self, test: String) {
        self.require(&Guard::Holds(test), Vec::new());
    }
}
