//! What several tests need.

use gom_tests::trees::{self, Tree};
use std::panic::{self, UnwindSafe};

/// Runs `test` on a stack that one frame for each level of a deep term would overflow.
pub fn on_small_stack(test: impl FnOnce() + Send + 'static) {
    let thread = std::thread::Builder::new()
        .stack_size(256 << 10)
        .spawn(test)
        .unwrap();
    thread
        .join()
        .unwrap_or_else(|panic| panic::resume_unwind(panic));
}

/// The message that `call` panics with.
pub fn panic_message<T>(call: impl FnOnce() -> T + UnwindSafe) -> String {
    let payload = panic::catch_unwind(call).err().expect("it should panic");
    match payload.downcast::<String>() {
        Ok(message) => *message,
        Err(payload) => (*payload.downcast::<&str>().unwrap()).to_owned(),
    }
}

/// Whether this process runs only the calling test. If not, runs that test again in one that does,
/// and checks that it passes. This is for tests of what the whole process shares.
pub fn is_alone() -> bool {
    const MARKER: &str = "GOM_TEST_ALONE";
    if std::env::var_os(MARKER).is_some() {
        return true;
    }
    let name = std::thread::current()
        .name()
        .expect("a test's thread has its name")
        .to_owned();
    let mut command = std::process::Command::new(std::env::current_exe().unwrap());
    let output = command
        .args(["--exact", &name])
        .env(MARKER, "1")
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(
        report.contains("1 passed"),
        "{report}{}",
        String::from_utf8_lossy(&output.stderr)
    );
    false
}

/// `next(next(...(base)))`
pub fn tower(base: Tree, height: usize) -> Tree {
    (0..height).fold(base, |inner, _| trees::next(inner))
}

/// A term of 65 nodes that stands for a tree of 2^64 leaves.
pub fn doubled(base: Tree) -> Tree {
    (0..64).fold(base, |half, _| trees::fork(&half, &half))
}

/// The list of all the suffixes of a list of `len` numbers, which ends in `last`. It has a linear
/// number of nodes and a quadratic number of elements.
pub fn suffixes(len: i32, last: Tree) -> Tree {
    let mut suffix = trees::trees([last]);
    trees::grove(trees::trees((0..len).map(|index| {
        suffix = trees::cons_trees(trees::number(-index), &suffix);
        trees::grove(&suffix)
    })))
}

/// A binary file around any body, with the right length and checksum.
pub fn seal(body: &[u8]) -> Vec<u8> {
    seal_as(1, body)
}

pub fn seal_as(version: u8, body: &[u8]) -> Vec<u8> {
    let mut file = [b"\x89GOM", &[version][..]].concat();
    let mut len = body.len();
    while len >= 0x80 {
        file.push(len as u8 | 0x80);
        len >>= 7;
    }
    file.push(len as u8);
    file.extend(body);
    file.extend(crc32fast::hash(&file).to_le_bytes());
    file
}

/// A term with every operator of `Stored`, which the files in `data/` hold too.
pub fn everything() -> gom_tests::stored::Thing {
    include_str!("../../data/everything.txt").parse().unwrap()
}
