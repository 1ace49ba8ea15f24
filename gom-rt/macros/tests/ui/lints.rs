#![deny(warnings)]

use gom_rt::ATermView::{Int, List};
use gom_rt::{ATerm, gom_match};

fn main() {
    gom_match!(match ATerm::int(1) {
        List([repeated, repeated, unused]) => {}
        Int(guarded) if guarded > 0 => {}
        _ => {}
        Int(0) => {}
    });
}
