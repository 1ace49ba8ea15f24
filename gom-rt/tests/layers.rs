//! A layer of the runtime names only itself and the layers below it.

use std::fs;
use std::path::{Path, PathBuf};

/// From the bottom up. The other files of `src` are on top.
const LAYERS: [&str; 6] = ["hash", "store", "sort", "steps", "generic", "formats"];

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => (entries.flat_map(|entry| sources(&entry.unwrap().path()))).collect(),
        Err(_) => vec![path.with_extension("rs")],
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    (text.split(|c: char| !c.is_alphanumeric() && c != '_')).filter(|word| !word.is_empty())
}

/// The layer that `crate::name` leads to, through the re-exports of `root` if need be.
fn layer_of(name: &str, root: &str) -> usize {
    let mut exports = root.split("pub use ").skip(1);
    let export = exports.find(|rest| words(rest.split(';').next().unwrap()).any(|w| w == name));
    let module = export.and_then(|path| words(path).next()).unwrap_or(name);
    LAYERS.iter().take_while(|&&layer| layer != module).count()
}

/// What `code` takes from the crate's root. A macro's `$crate` is for its users, and is left out.
fn roots(code: &str) -> Vec<String> {
    let lines = code.lines().filter(|line| !line.trim().starts_with("//"));
    let code = lines.collect::<String>().replace("$crate", "");
    let paths = code.split("crate::").skip(1).flat_map(|rest| {
        let group = rest.strip_prefix('{').and_then(|rest| rest.split_once('}'));
        group.map_or(vec![rest], |(group, _)| group.split(',').collect())
    });
    let names = paths.filter_map(|path| words(path).next());
    (names.filter(|&name| name != "__sort").map(str::to_owned)).collect()
}

#[test]
fn imports_point_downwards() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let root = fs::read_to_string(src.join("lib.rs")).unwrap();
    assert_eq!(
        roots("use crate::{Term, a::B};\n// crate::c"),
        ["Term", "a"]
    );
    assert_eq!(LAYERS[layer_of("Term", &root)], "generic");
    for (level, layer) in LAYERS.iter().enumerate() {
        for file in sources(&src.join(layer)) {
            for name in roots(&fs::read_to_string(&file).unwrap()) {
                let file = file.display();
                assert!(
                    layer_of(&name, &root) <= level,
                    "{file} imports `{name}` from above"
                );
            }
        }
    }
}
