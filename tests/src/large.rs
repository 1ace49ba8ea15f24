//! A module whose rules are too deep or too long to be written as nested Rust, and whose sorts and
//! memos form chains that are longer than rustc's recursion limit.

/// The text of the module.
pub fn source() -> String {
    let nest = |operator: &str, inner| {
        format!(
            "{}{inner}{}",
            format!("{operator}(").repeat(1_000),
            ")".repeat(1_000)
        )
    };
    let join = |count, separator, part: fn(usize) -> String| {
        (0..count).map(part).collect::<Vec<_>>().join(separator)
    };
    let links = |part| join(140, "\n", part);
    let numbers = join(300, ",", |n| format!("num({n})"));
    format!(
        "module Large imports int abstract syntax
        T = zero() | s(pred:T) | num(value:int) | all(T*) | same(pred:T) | deep(pred:T) | hooked(pred:T)
          | long(pred:T) | literal() | tower() | outside(value:int) | code(value:int) | search(pred:T)
          {memos} | wide(pred:T, other:T) | back(pred:T, other:T) | frame(address:usize)
        {chain} Link140 = last()
        module Large:rules() {{
          same(num(_)) -> zero()
          deep({deep_number}) -> num(n) if n > 0
          deep({deep}) -> x
          long(all({numbers}, x, !x)) -> x
          literal() -> all({numbers})
          tower() -> {tower}
          outside(n) -> zero() if {unequal}
          search(all({searches} x)) -> x
          {codes}
          {calls}
          wide(s(x), _) -> s(wide(x, frame({{ std::ptr::from_ref(&std::hint::black_box([0_u8])).addr() }})))
          {wide}
          back(x, y) -> wide(y, x)
        }}
        {memo_hooks}
        hooked:make(t) {{ %match(t) {{ all({numbers}, _*, s(x), _*) -> {{ return x; }} }} }}",
        chain = links(|n| format!("Link{n} = link{n}(next:Link{})", n + 1)),
        memos = links(|n| format!("| memo{n}(pred:T)")),
        calls = links(|n| format!("memo{n}(s(x)) -> memo{}(x)", (n + 1) % 140)),
        memo_hooks = links(|n| format!("memo{n}:memo() {{}}")),
        deep_number = nest("s", "num(n)"),
        deep = nest("s", "x"),
        tower = nest("same", "zero()"),
        unequal = join(300, " && ", |n| format!("n != {n} && n != -{n} && n != {n}000")),
        searches = "_*, zero(),".repeat(128),
        wide = join(240, "\n", |n| match n % 3 {
            0 => format!("wide(num({n}), y) -> wide(num({}), s(y))", n + 1),
            1 => format!("wide(num({n}), y) -> back(y, num({}))", n + 1),
            _ => format!("wide(num({n}), s(y)) -> all(s(s(y)), same(y), wide(num(-1), y))"),
        }),
        codes = join(300, "\n", |n| format!("code({n}) -> num(-{n})")),
    )
}
