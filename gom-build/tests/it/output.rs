//! What happens to the output folder.

use std::fs::{self, File};
use std::process::{Command, ExitStatus};
use std::time::SystemTime;

use expect_test::expect;

use crate::Project;

#[test]
fn the_output_is_the_same_in_any_checkout() {
    let outputs = ["A B", "B A"].map(|order| {
        let project = Project::new();
        for name in order.split(' ') {
            project.module(
                &format!("spec/{name}.gom"),
                "A B Shared",
                &format!("In{name}"),
            );
        }
        project.module("shared/Shared.gom", "", "T");
        let mut config = project.config();
        config.import_dir(project.path("shared"));
        config.compile(project.path("spec/*.gom")).unwrap();
        project.output()
    });
    assert_eq!(outputs[0].len(), 7);
    assert_eq!(outputs[0], outputs[1]);
}

#[test]
fn only_changed_files_are_written() {
    let project = Project::new();
    project.module("A.gom", "", "T").module("B.gom", "", "U");
    project.compile("*.gom").unwrap();
    let path = |name: &str| project.path(&format!("out/{name}"));
    for name in project.output().keys() {
        let file = File::options().write(true).open(path(name)).unwrap();
        file.set_modified(SystemTime::UNIX_EPOCH).unwrap();
    }
    project.write("B.gom", "module B abstract syntax U = other()");
    project.compile("*.gom").unwrap();
    let is_old =
        |name| fs::metadata(path(name)).unwrap().modified().unwrap() == SystemTime::UNIX_EPOCH;
    assert_eq!(
        ["mod.rs", "a/mod.rs", "a/t.rs", "b/u.rs"].map(is_old),
        [true, true, true, false]
    );
}

#[test]
fn stale_files_go_and_foreign_files_stay() {
    let project = Project::new();
    project
        .module("A.gom", "", "T")
        .write("out/notes/mod.rs", "// Mine.");
    project
        .config()
        .out_dir("out/nested")
        .compile("A.gom")
        .unwrap();
    project.compile("*.gom").unwrap();
    project.module("A.gom", "", "U").compile("*.gom").unwrap();
    let others = "nested/a/mod.rs nested/a/t.rs nested/mod.rs notes/mod.rs";
    assert_eq!(
        project.output_names(),
        format!("a/mod.rs a/u.rs mod.rs {others}")
    );
    project.write("A.gom", "module B abstract syntax U = u()");
    project.compile("*.gom").unwrap();
    assert_eq!(
        project.output_names(),
        format!("b/mod.rs b/u.rs mod.rs {others}")
    );
    assert!(!project.path("out/a").exists());
}

#[test]
fn a_failed_run_changes_nothing() {
    let project = Project::new();
    project.module("A.gom", "", "T").compile("*.gom").unwrap();
    let before = project.output();
    project.module("A.gom", "", "U").write("Z.gom", "module");
    project.compile("*.gom").unwrap_err();
    assert_eq!(project.output(), before);

    // A file stands where the last module's folder should go.
    project.module("Z.gom", "", "V").write("out/z", "");
    let error = project.error(project.compile("*.gom"));
    assert!(
        error.starts_with("error: cannot write `$ROOT/out/z/v.rs`: "),
        "{error}"
    );
    fs::remove_file(project.path("out/z")).unwrap();
    assert_eq!(project.output(), before);
}

#[test]
fn a_file_of_the_users_is_never_replaced() {
    let project = Project::new();
    project
        .module("A.gom", "", "T")
        .write("out/mod.rs", "// Mine.");
    expect![[r#"
        error: `$ROOT/out/mod.rs` is in the way of generated code
         = note: gom-build did not write it, so it will not replace it
         = help: move it, or choose another output folder"#]]
    .assert_eq(&project.error(project.compile("*.gom")));
    assert_eq!(
        project.output(),
        [("mod.rs".to_owned(), "// Mine.".to_owned())].into()
    );
}

#[test]
fn two_calls_give_what_one_call_would() {
    let [split, whole] = [&["B.gom", "A.gom"][..], &["?.gom"]].map(|patterns| {
        let project = Project::new();
        project
            .module("A.gom", "Shared", "T")
            .module("B.gom", "Shared", "U")
            .module("Shared.gom", "", "V");
        for pattern in patterns {
            project.compile(pattern).unwrap();
        }
        project.output()
    });
    assert_eq!(whole.len(), 7);
    assert_eq!(split, whole);
}

#[test]
fn two_calls_cannot_give_one_name_to_different_modules() {
    let project = Project::new();
    project
        .module("one/A.gom", "", "T")
        .module("two/A.gom", "", "U");
    project.compile("one/*.gom").unwrap();
    expect![[r#"
        error: two calls of `compile` generate different modules named `a`
         = help: rename one, or give it another `out_dir`"#]]
    .assert_eq(&project.error(project.compile("two/*.gom")));
}

#[test]
fn calls_share_a_folder_however_they_spell_it_and_wherever_they_start() {
    let project = Project::new();
    for (name, base) in [("A", "one"), ("B", "two")] {
        project.module(&format!("{base}/{name}.gom"), "", "T");
        let mut config = project.config();
        config.base_dir(project.path(base)).out_dir("../out");
        config.compile("*.gom").unwrap();
    }
    assert_eq!(
        project.output_names(),
        "a/mod.rs a/t.rs b/mod.rs b/t.rs mod.rs"
    );
}

#[test]
fn what_a_killed_run_left_is_cleared_away() {
    let project = Project::new();
    project
        .module("A.gom", "", "T")
        .write("out/.gom-build-partial-0", "// @gen")
        .write("out/old/.gom-build-partial-1", "");
    project.compile("*.gom").unwrap();
    assert_eq!(project.output_names(), "a/mod.rs a/t.rs mod.rs");
    assert!(!project.path("out/old").exists());
}

#[test]
fn processes_that_write_at_once_leave_the_output_of_one() {
    let project = Project::new();
    let generate = |version: usize| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_gom"));
        command.args(["generate", "--out", "out", &format!("{version}/*.gom")]);
        command.current_dir(project.path("")).spawn().unwrap()
    };
    let outputs = [0, 1].map(|version| {
        for index in 0..12 {
            let name = format!("{version}/M{}.gom", index + 6 * version);
            project.module(&name, "", &format!("T{version}"));
        }
        assert!(generate(version).wait().unwrap().success());
        project.output()
    });
    for versions in [[0; 6], [1; 6], [0, 1, 0, 1, 0, 1], [1, 0, 1, 0, 1, 0]] {
        let statuses = versions.map(generate).map(|mut run| run.wait().unwrap());
        assert!(statuses.iter().all(ExitStatus::success));
        let output = project.output();
        assert!(versions.iter().any(|&version| output == outputs[version]));
    }
}
