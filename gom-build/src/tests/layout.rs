//! Breaking long lines changes nothing but blanks, and commas where Rust allows them.

use super::Memory;
use crate::compile;
use crate::emit::{Includes, Options};

/// Every name holds a `~`, which is replaced with letters.
const MODULE: &str = "module Main imports int String abstract syntax
    extern Id~ = u64
    Term~ = zero~() | leaf~(value~:int, id~:Id~?) | pair~(left~:Term~, right~:Term~) | sum~(Term~*)
          | row~(items~:Term~*, text~:String) | even~(of~:Term~) | odd~(of~:Term~) | times~(x~:Term~, y~:Term~)
    Names~ = names~(String*)
    sum~:ACU() { `leaf~({ let f = |a: i32, b: i32| a + b; f(1, 2) /* (, */ }, None) }
    sum~:make_insert(head, tail) { %match(tail) { sum~(a*, zero~(), b*) -> { return `sum~(a*, b*); } } }
    times~:laws() { associative, commutative, neutral(zero~()) }
    row~:memo() {}
    row~:make_before(items, text) { text = text.to_uppercase(); }
    module Main:rules() {
      pair~(pair~(a~, b~), c~) -> pair~(a~, pair~(b~, c~))
      pair~(a~, b~) -> c~ if (leaf~(1|2, Some(7)) << a~ && c~ << b~) || (zero~() << b~ && c~ << a~)
      row~([a~*, !zero~(), b~*], \"(, \") -> row~([b~*, a~*], { format!(\"{}\", a~.len()) })
      even~(pair~(_, a~)) -> odd~(a~)
      odd~((even~|odd~)(a~)) -> even~(a~)
    }";

/// The output for names that hold `length` more letters, without those, blanks and comments.
fn output(length: usize) -> String {
    let padding = "q".repeat(length);
    let mut files = Memory::of(&MODULE.replace('~', &padding));
    let options = Options {
        runtime: "gom_rt".to_owned(),
        includes: Includes::Relative,
    };
    let modules = compile::generate(&["Main.gom".into()], &[], &mut files, &options);
    let files = modules
        .result
        .unwrap()
        .into_iter()
        .flat_map(|module| module.files);
    let text: String = files.map(|file| file.text).collect();
    let code = text.lines().filter_map(|line| line.split("//").next());
    let code: String = code.flat_map(str::split_whitespace).collect();
    code.replace(&padding, "")
        .replace(&padding.to_uppercase(), "")
}

/// Drops the commas that end the arguments of a function, or a tuple of several items.
fn without_optional_commas(code: &str) -> String {
    let (mut kept, mut is_optional) = (String::new(), Vec::new());
    for (at, c) in code.char_indices() {
        match (c, is_optional.last_mut()) {
            ('(' | '[' | '{', _) => is_optional.push(match kept.chars().last() {
                Some('!')
                    if ["anchor!", "literal!", "step!", "enter!"]
                        .iter()
                        .any(|name| kept.ends_with(name)) =>
                {
                    Some(false)
                }
                Some(last) if last.is_alphanumeric() || "_>".contains(last) => Some(true),
                _ => None,
            }),
            (')' | ']' | '}', _) => drop(is_optional.pop()),
            (',', Some(Some(true))) if code[at + 1..].starts_with([')', '}']) => continue,
            (',', Some(open @ None)) => *open = Some(true),
            _ => {}
        }
        kept.push(c);
    }
    kept.replace(",};", "};")
}

#[test]
fn code_is_the_same_whatever_the_length_of_names() {
    let short = without_optional_commas(&output(2));
    for length in (3..110).step_by(2) {
        let long = without_optional_commas(&output(length));
        let same = short
            .bytes()
            .zip(long.bytes())
            .take_while(|(a, b)| a == b)
            .count();
        let around = |code: &str| {
            code.chars()
                .skip(same.saturating_sub(80))
                .take(160)
                .collect::<String>()
        };
        assert!(
            short == long,
            "{length}:\n{}\n{}",
            around(&short),
            around(&long)
        );
    }
}
