//! The `gom` command.

use std::process::Command;

use expect_test::expect;

use crate::Project;

/// The exit code, and all that is printed.
pub fn gom(project: &Project, arguments: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_gom"));
    command
        .current_dir(project.path(""))
        .args(arguments.split_whitespace());
    let output = command.output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap(), text)
}

#[test]
fn check_reports_and_writes_nothing() {
    let project = Project::new();
    project
        .module("Good.gom", "", "T")
        .write(
            "Odd.gom",
            "module Odd abstract syntax T = a() | f(x:T) module Odd:rules() { f(a) -> a }",
        )
        .write("Bad.gom", "module Bad abstract syntax T = f(x:U)");
    assert_eq!(gom(&project, "check Good.gom"), (0, String::new()));
    let (code, text) = gom(&project, "check Odd.gom");
    assert!(code == 0 && text.starts_with("warning: "), "{text}");
    let (code, text) = gom(&project, "check Good.gom Bad.gom");
    assert!(code == 1 && text.contains("--> Bad.gom:1:36"), "{text}");
    assert_eq!(gom(&project, "check Absent.gom").0, 1);
    assert_eq!(std::fs::read_dir(project.path("")).unwrap().count(), 3);
}

#[test]
fn generate_takes_its_inputs_in_any_order() {
    let project = Project::new();
    project
        .module("A.gom", "Shared Theirs", "T")
        .module("B.gom", "", "U");
    project
        .module("lib/Shared.gom", "", "V")
        .module("other/Theirs.gom", "", "W");
    let outputs = ["A.gom B.gom", "./B.gom A.gom B.gom"].map(|files| {
        let options = "--out out -I lib --extern other=other --runtime rt";
        assert_eq!(
            gom(&project, &format!("generate {options} {files}")),
            (0, String::new())
        );
        project.output()
    });
    assert_eq!(outputs[0], outputs[1]);
    assert_eq!(
        project.output_names(),
        "a/mod.rs a/t.rs b/mod.rs b/u.rs mod.rs shared/mod.rs shared/v.rs"
    );
    let text: String = project.output().into_values().collect();
    assert!(text.contains("::rt") && !text.contains("OUT_DIR"));
}

#[test]
fn a_wrong_command_line_exits_with_2() {
    let project = Project::new();
    for arguments in [
        "",
        "chekc A.gom",
        "check",
        "generate A.gom",
        "fmt",
        "check --extern x A.gom",
    ] {
        assert_eq!(gom(&project, arguments).0, 2, "{arguments}");
    }
}

#[test]
fn help() {
    let (code, text) = gom(&Project::new(), "generate --help");
    assert_eq!(code, 0);
    expect![[r#"
        Write the Rust code, to be included through DIR/mod.rs

        Usage: gom generate [OPTIONS] --out <DIR> <FILE>...

        Arguments:
          <FILE>...  A .gom file, or a pattern such as 'spec/**/*.gom'

        Options:
          -o, --out <DIR>          The output folder. Files that an earlier run generated there are removed
              --runtime <PATH>     The Rust path of gom-rt [default: ::gom_rt]
          -I, --import-dir <DIR>   Also look for imported modules in DIR
              --extern <PATH=DIR>  The modules in DIR are another crate's, included at the Rust path PATH
          -h, --help               Print help

        Exits with 0 on success, 1 if a module has errors or a file cannot be read or written,
        and 2 if the command line is wrong.
    "#]].assert_eq(&text);
}
