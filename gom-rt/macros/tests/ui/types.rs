use gom_rt::ATermView::{Int, List};
use gom_rt::{ATerm, gom_match};

fn main() {
    gom_match!(match ATerm::int(1) {
        List([.., Int("one"), ..]) => {}
        Int(n) if n => {}
        _ => {}
    });
}
