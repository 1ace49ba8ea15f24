//! Matching allocates nothing.

use gom_rt::ATermView::{Int, List};
use gom_rt::{ATerm, gom_match};

#[test]
fn segments_and_bags_borrow() {
    let [short, long] = [10, 1000].map(|len| ATerm::list((0..len).map(ATerm::int)));
    let mut lengths = [0; 3];
    let counts = allocation_counter::measure(|| {
        gom_match!(
            for List([_, .., Int(500), middle @ .., Int(n), _]) in long {
                lengths[0] += middle.len() + usize::from(n == 998);
            }
        );
        gom_match!(
            for List(bag![Int(900), Int(200 | 300), rest @ ..]) in long {
                lengths[1] += rest.len();
            }
        );
        gom_match!(for List(bag![some @ .., ..]) in short {
            lengths[2] += some.len();
        });
    });
    assert_eq!((counts.count_total, lengths), (0, [498, 1996, 5120]));
}
