//! `gom fmt` on real files.

use std::fs;

use crate::Project;
use crate::cli::gom;

const UNTIDY: &str = "module  M // é\nabstract syntax T=a()\na:make() { \n }  a:make() {\n  x }";
const TIDY: &str = "module M // é\nabstract syntax\nT = a()\na:make() {}\na:make() {\n  x }\n";

fn read(project: &Project, path: &str) -> String {
    fs::read_to_string(project.path(path)).unwrap()
}

#[test]
fn check_only_reports() {
    let project = Project::new();
    project.write("A.gom", UNTIDY).write("B.gom", TIDY);
    assert_eq!(
        gom(&project, "fmt --check *.gom"),
        (1, "A.gom:1: not formatted\n".to_owned())
    );
    assert_eq!(read(&project, "A.gom"), UNTIDY);
    let time = || {
        project
            .path("B.gom")
            .metadata()
            .unwrap()
            .modified()
            .unwrap()
    };
    let before = time();
    assert_eq!(gom(&project, "fmt A.gom B.gom"), (0, String::new()));
    assert_eq!((read(&project, "A.gom"), time()), (TIDY.to_owned(), before));
    assert_eq!(gom(&project, "fmt --check *.gom"), (0, String::new()));
    assert_eq!(fs::read_dir(project.path("")).unwrap().count(), 2);
}

#[test]
fn a_file_with_a_syntax_error_is_left_alone_and_the_others_are_formatted() {
    for error in [
        "U = (",
        "T:rules() { a() -> }",
        "a:laws() { , }",
        "a:make() { ( }",
        "/*",
    ] {
        let (project, text) = (Project::new(), format!("{UNTIDY}\n{error}"));
        project.write("A.gom", &text).write("B.gom", UNTIDY);
        let (code, message) = gom(&project, "fmt Absent.gom A.gom B.gom");
        assert!(
            code == 1 && message.contains("--> A.gom:6:") && message.contains("Absent"),
            "{message}"
        );
        assert_eq!(
            [read(&project, "A.gom"), read(&project, "B.gom")],
            [&text, TIDY]
        );
    }
}

#[test]
fn encodings_and_line_ends_are_kept() {
    let encodings: [fn(&str) -> Vec<u8>; 6] = [
        |text| text.replace('\n', "\r\n").into(),
        |text| text.replace('\n', "\r").into(),
        |text| format!("\u{FEFF}{text}\u{1A}").into(),
        |text| {
            text.chars()
                .map(|c| if c == 'é' { 0x81 } else { c as u8 })
                .collect()
        },
        |text| {
            format!("\u{FEFF}{text}")
                .replace('\n', "\r\n")
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect()
        },
        |text| {
            text.chars()
                .flat_map(|c| u32::from(c).to_be_bytes())
                .collect()
        },
    ];
    let project = Project::new();
    for encode in encodings {
        fs::write(project.path("M.gom"), encode(UNTIDY)).unwrap();
        assert_eq!(gom(&project, "fmt M.gom"), (0, String::new()));
        assert_eq!(fs::read(project.path("M.gom")).unwrap(), encode(TIDY));
    }
}

#[cfg(unix)]
#[test]
fn links_and_permissions_are_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let project = Project::new();
    project.write("real/M.gom", UNTIDY);
    fs::set_permissions(
        project.path("real/M.gom"),
        fs::Permissions::from_mode(0o640),
    )
    .unwrap();
    symlink("real/M.gom", project.path("M.gom")).unwrap();
    assert_eq!(gom(&project, "fmt M.gom").0, 0);
    assert!(project.path("M.gom").is_symlink());
    assert_eq!(read(&project, "real/M.gom"), TIDY);
    assert_eq!(
        project
            .path("M.gom")
            .metadata()
            .unwrap()
            .permissions()
            .mode()
            & 0o777,
        0o640
    );
}
