//! What the readers' targets share.

use gom_rt::{Term, binary, dot, taf};

gom_rt::include_modules!();
include!(concat!(env!("OUT_DIR"), "/slots/mod.rs"));

/// A term that some reader accepted is canonical, so every format gives it back.
pub fn check_round_trips<T: Term>(term: &T) {
    const LARGEST_TREE: usize = 10_000;
    assert_eq!(binary::from_slice(&binary::to_vec(term)).as_ref(), Ok(term));
    assert!(dot::to_string(term).ends_with("}\n"));
    if term.subterms().nth(LARGEST_TREE).is_none() {
        assert_eq!(taf::from_str(&taf::to_string(term)).as_ref(), Ok(term));
        assert_eq!(term.to_string().parse().as_ref(), Ok(term));
    }
}
