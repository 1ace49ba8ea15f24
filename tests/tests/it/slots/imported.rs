//! Slots over the sorts and `extern` types of another crate.

use gom_rt::strategy::{Strategy, bottom_up, map};
use gom_rt::{Extern, binary, taf};
use gom_tests::slots::{block, num, via};
use gom_tests::values::{Holder, Probe};
use std::net::Ipv4Addr;

#[allow(dead_code, reason = "the tests use a part")]
pub mod generated {
    include!(concat!(env!("OUT_DIR"), "/importer/mod.rs"));
}

use generated::importer::*;

#[test]
fn both_crates_share_their_sequences_and_run_their_rules() {
    let route = via([Ipv4Addr::BROADCAST]);
    let job = run([&route], None);
    assert_eq!(job, ping([Ipv4Addr::BROADCAST]));
    assert_eq!(
        job.hosts().unwrap().as_ptr(),
        route.hops().unwrap().as_ptr()
    );

    let job: Job = "Run([Block([Num(1),Skip])],Some(Block([Return(None)])))"
        .parse()
        .unwrap();
    assert_eq!(job.to_string(), "Run([Num(1)],Some(Return(None())))");
}

#[test]
fn formats_and_strategies_cross_the_border() {
    let jobs = [
        run([block([num(1)]), num(2)], None),
        ping([Ipv4Addr::BROADCAST]),
        watch(Some(&Probe(7))),
    ];
    for job in &jobs {
        assert_eq!(binary::from_slice(&binary::to_vec(job)).as_ref(), Ok(job));
        assert_eq!(taf::from_str(&taf::to_string(job)).as_ref(), Ok(job));
    }
    let next = bottom_up(map(|probe: &Extern<Probe>| Probe(probe.0 + 1).into()));
    assert_eq!(next.apply(&jobs[2]), Some(watch(Some(&Probe(8)))));
    let error = binary::to_writer(Vec::new(), &keep([Holder(Vec::new())])).unwrap_err();
    assert!(
        error
            .to_string()
            .starts_with("the extern type Wild.Holder is opaque")
    );
}
