use gom_rt::{ATerm, gom_match};

fn mistakes(term: &ATerm) {
    gom_match!(term { _ => {} });
    gom_match!(match term { Int(+) => {} });
    gom_match!(match term { Int(1) => 1 Int(2) => 2 });
    gom_match!(match term { Int(x) | Long(y) => {} });
    gom_match!(match term { Int(ref x) => {} });
    gom_match!(match term { List(rest @ ..) => {} });
    gom_match!(match term { List(bag![.., x, ..]) => {} });
    gom_match!(match term { List(vec![x]) => {} });
    gom_match!(match term { x if let Some(y) = x.first() => {} });
    gom_match!(match term { _ => term., });
    gom_match!(for List([.., x, ..]) of term {});
}

fn main() {}
