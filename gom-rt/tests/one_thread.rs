//! The store takes short cuts while a process has one thread. The test harness starts others, so this
//! runs without it.

#[path = "../src/store/threads.rs"]
mod threads;

use gom_rt::ATerm;

/// Its nodes are found by links and in the table, and most of those on the way die.
fn build(seed: i32) -> ATerm {
    (0..2_000).fold(ATerm::int(seed), |term, round| {
        drop(ATerm::list([&term, &ATerm::int(round)]));
        ATerm::application("pair", [&ATerm::int(round % 7), &term])
    })
}

fn main() {
    threads::ask_the_system();
    let kept: Vec<_> = (0..20).map(build).collect();
    let check = || assert!((0..20).map(build).eq(kept.iter().cloned()));
    check();
    let has_glibc = cfg!(all(target_os = "linux", target_env = "gnu"));
    assert_eq!(threads::is_only_thread(), has_glibc, "needs glibc 2.32");
    std::thread::scope(|scope| {
        scope.spawn(check);
        assert!(!threads::is_only_thread());
        check();
    });
    drop(kept);
    gom_rt::collect();
    assert_eq!(gom_rt::stats().nodes, 0, "a count is wrong");
}
