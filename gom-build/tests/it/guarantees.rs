//! Proofs across crates, and what completion leaves in the output.

use crate::Project;

#[test]
fn a_proof_does_not_take_another_crate_on_trust() {
    let project = Project::new();
    project.write(
        "theirs/Naturals.gom",
        "module Naturals abstract syntax Nat = zero() | suc(n:Nat) | spin(n:Nat) | hooked(n:Nat)
         module Naturals:rules() { spin(x) -> spin(x) }
         hooked:make(x) { return x; }",
    );
    let compile = |operator: &str| {
        project.write(
            "Main.gom",
            &format!(
                "module Main imports Naturals abstract syntax T = f(n:Nat) | g(n:Nat)
                 module Main:rules(convergent) {{ f(x) -> g({operator}(x)) }}"
            ),
        );
        project
            .config()
            .extern_dir("theirs", "other")
            .compile("Main.gom")
    };
    compile("suc").unwrap();
    for operator in ["spin", "hooked"] {
        let error = project.error(compile(operator));
        assert!(
            error.contains("the steps of another crate are outside"),
            "{error}"
        );
    }
}

#[test]
fn the_documentation_lists_the_derived_rules() {
    let project = Project::new();
    project.write(
        "Main.gom",
        "module Main abstract syntax T = a() | mul(l:T, r:T)
         module Main:equations() { mul(mul(x, y), mul(y, z)) = y }",
    );
    project.compile("Main.gom").unwrap();
    let root = &project.output()["mod.rs"];
    let rules: Vec<_> = root.lines().filter(|line| line.contains("->")).collect();
    assert_eq!(
        rules,
        [
            "/// mul(mul(x, y), mul(y, z)) -> y",
            "/// mul(x, mul(mul(x, y), z)) -> mul(x, y)",
            "/// mul(mul(x, mul(y, z)), z) -> mul(y, z)",
        ]
    );
}
