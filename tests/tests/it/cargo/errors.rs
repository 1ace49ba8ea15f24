//! How a mistake reaches the user.

use super::{PLAIN, Scratch};

const UNKNOWN_SORTS: &str = "module A abstract syntax\nT = f(x:First)\n  | g(y:Second)";

#[test]
fn errors_are_readable_however_the_script_handles_them() {
    let unwrapped = r#"fn main() { gom_build::compile("spec/*.gom").unwrap(); }"#;
    for (name, main) in [("question-mark", PLAIN), ("unwrap", unwrapped)] {
        let run = Scratch::new(name, main)
            .write("spec/A.gom", UNKNOWN_SORTS)
            .fails();
        run.shows("--> spec/A.gom:2:9\n")
            .shows(" 2 | T = f(x:First)\n");
        run.shows("--> spec/A.gom:3:9\n")
            .shows(" 3 |   | g(y:Second)\n");
    }
}

#[test]
fn an_ignored_error_fails_the_build_until_it_is_mended() {
    let scratch = Scratch::new(
        "ignored",
        r#"fn main() { let _ = gom_build::compile("spec/*.gom"); }"#,
    );
    scratch
        .write("src/lib.rs", "")
        .fails()
        .shows("no file matches `spec/*.gom`");
    let run = scratch.write("spec/A.gom", UNKNOWN_SORTS).fails();
    run.shows("spec/A.gom:2:9: unknown sort `First`")
        .shows("spec/A.gom:3:9: unknown sort `Second`");
    scratch
        .write("spec/A.gom", "module A abstract syntax T = a()")
        .passes();
}

#[test]
fn warnings_reach_cargo_and_a_rust_error_leads_to_the_gom_line() {
    let module = "module A abstract syntax
        T = a() | not(b:T)
        module A:rules() { not(a) -> a if a != a() }
        not:make(b) {
          return 3;
        }";
    let run = Scratch::new("hook", PLAIN)
        .write("spec/A.gom", module)
        .fails();
    run.shows("warning: hook@0.0.0: `a` is a variable here")
        .shows("--> spec/A.gom:3:32");
    let is_excerpt = |line: &str| {
        line.contains("return ") && line.contains('3') && line.ends_with("// spec/A.gom:5")
    };
    assert!(run.stderr.lines().any(is_excerpt), "{}", run.stderr);
}

#[test]
fn rust_in_a_rule_and_a_dropped_term_lead_to_their_gom_lines() {
    let module = "module A abstract syntax
        T = a() | num(n:u8) | not(b:T)
        module A:rules() { not(num(n)) -> num({ VALUE }) }
        not:make(b) {
          `not(b);
        }";
    let scratch = Scratch::new("rule-rust", PLAIN);
    let has_excerpt = |stderr: &str, code: &str, line: u32| {
        let place = format!("// spec/A.gom:{line}");
        (stderr.lines()).any(|excerpt| excerpt.contains(code) && excerpt.ends_with(&place))
    };
    let run = (scratch.write("spec/A.gom", &module.replace("VALUE", "n > 1"))).fails();
    assert!(has_excerpt(&run.stderr, "n > 1", 3), "{}", run.stderr);
    let run = (scratch.write("spec/A.gom", &module.replace("VALUE", "n + 1"))).passes();
    run.shows("that must be used");
    assert!(has_excerpt(&run.stderr, "not_steps", 5), "{}", run.stderr);
}

#[test]
fn another_version_of_the_runtime_is_one_clear_error() {
    let main = r#"fn main() {
        gom_build::compile("spec/*.gom").unwrap();
        let root = std::env::var("OUT_DIR").unwrap() + "/gom/mod.rs";
        let text = std::fs::read_to_string(&root).unwrap();
        std::fs::write(root, text.replace("VERSION", "7.0.1")).unwrap();
    }"#;
    let version = gom_version();
    let scratch = Scratch::new("mismatch", &main.replace("VERSION", &version));
    scratch.write("spec/A.gom", "module A abstract syntax T = a()");
    let run = scratch
        .write("spec/B.gom", "module B abstract syntax U = b()")
        .fails();
    let first = run
        .stderr
        .lines()
        .find(|line| line.starts_with("error"))
        .unwrap();
    assert!(
        first.contains("gom-build 7.0.1") && first.contains(&format!("gom-rt {version}")),
        "{first}"
    );
    run.shows("due to 1 previous error");
}

fn gom_version() -> String {
    let mut lines = include_str!("../../../../Cargo.toml").lines();
    let version = lines.find_map(|line| line.strip_prefix("version = "));
    version.unwrap().trim_matches('"').to_owned()
}
