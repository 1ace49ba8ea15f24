//! Mistakes are reported on the user's own tokens. `TRYBUILD=overwrite` updates the messages.

#[test]
fn mistakes() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
