//! Mistakes are reported on the user's own tokens. `TRYBUILD=overwrite` updates the messages.
//!
//! Messages that rustc words are kept few, since they change with its version. The other mistakes
//! are checked by place alone, in `tests/tests/it/cargo/macros.rs`.

#[test]
fn mistakes() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
