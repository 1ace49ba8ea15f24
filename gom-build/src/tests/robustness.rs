//! Input that is damaged, or saved in another way.

use super::{Memory, cases};
use crate::compile;
use crate::emit::{Includes, Options};
use crate::syntax::MAX_NESTING;

const SAMPLE: &str = "/** Un café. */
module Main
imports int String
abstract syntax
T = a() | n(i:int) | s(text:String) | f(x:T, y:T) | l(T*) // déjà vu
l:AU() { `a() }
module Main:rules() {
  f(z@n(1|2), !l(_*, z, _*)) -> l(z, s(\"x\")) if z != a() || n(3) << z
}
f:make(x, y) {
  let text = \"one
two\";
  %match(T x, y) {
    n[i=k], l?(rest*) && k > 0 -> { return `l(n(k - 1), rest*); }
  }
  if x == y { realMake(x, `s(text)) } else { |z| z; }
}
";

/// The generated text, or the errors.
fn generate(bytes: &[u8]) -> Result<String, String> {
    let mut files = Memory([("Main.gom".into(), bytes.to_vec())].into());
    let options = Options {
        runtime: "::gom_rt".to_owned(),
        includes: Includes::Relative,
    };
    let outcome = compile::generate(&["Main.gom".into()], &[], &mut files, &options);
    let modules = outcome.result.map_err(|error| error.to_string())?;
    let mut text = outcome.warnings;
    for module in modules {
        text += &module.declaration;
        text.extend(module.files.into_iter().map(|file| file.text));
    }
    Ok(text)
}

#[test]
fn every_way_of_saving_a_file_gives_the_same_code() {
    let marked = format!("\u{FEFF}{SAMPLE}");
    let windows = marked.replace('\n', "\r\n");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let variants: [(&str, Vec<u8>); 10] = [
        ("byte-order mark", marked.clone().into()),
        ("CRLF", windows.clone().into()),
        ("CR", SAMPLE.replace('\n', "\r").into()),
        ("no final newline", SAMPLE.trim_end().into()),
        ("Latin-1", SAMPLE.chars().map(|c| c as u8).collect()),
        ("UTF-16LE", utf16(&windows, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16LE, unmarked", utf16(SAMPLE, u16::to_le_bytes)),
        ("UTF-16BE, unmarked", utf16(SAMPLE, u16::to_be_bytes)),
        (
            "UTF-32LE",
            marked
                .chars()
                .flat_map(|c| u32::from(c).to_le_bytes())
                .collect(),
        ),
    ];
    let clean = generate(SAMPLE.as_bytes()).unwrap();
    assert!(clean.contains("Un café."));
    for (name, bytes) in variants {
        assert_eq!(generate(&bytes).as_ref(), Ok(&clean), "{name}");
    }
}

#[test]
fn nesting_just_below_the_limit_compiles() {
    let depth = MAX_NESTING - 10;
    let nest = |inner| format!("{}{inner}{}", "f(".repeat(depth), ")".repeat(depth));
    let text = format!(
        "module Main abstract syntax T = a() | f(x:T) | g(x:T)
        module Main:rules() {{ g({}) -> {} }}
        g:make(x) {{ return `{}; }}",
        nest("x"),
        nest("x"),
        nest("a()"),
    );
    generate(text.as_bytes()).unwrap();
}

#[test]
fn damaged_modules_never_cause_a_panic() {
    const INSERTED: [&str; 24] = [
        "(", ")", "{", "}", "[", "]", "`", "%match", "*", ",", "|", "||", "&&", "->", "<<", "\"",
        "'", "é", "@", "!", " return ", " if ", "/**", "\\",
    ];
    let mut texts: Vec<String> = cases("errors").into_iter().map(|(_, text)| text).collect();
    texts.extend(std::iter::repeat_n(SAMPLE.to_owned(), 2 * texts.len()));
    let mut random = fastrand::Rng::with_seed(6);
    for _ in 0..2_000 {
        let mut bytes = random.choice(&texts).unwrap().clone().into_bytes();
        for _ in 0..random.usize(1..3) {
            let start = random.usize(..=bytes.len());
            let end = bytes.len().min(start + random.usize(..8));
            let inserted = if random.bool() {
                ""
            } else {
                INSERTED[random.usize(..INSERTED.len())]
            };
            bytes.splice(start..end, inserted.bytes());
        }
        if let Err(error) = generate(&bytes) {
            let text = String::from_utf8_lossy(&bytes);
            assert!(error.contains("Main.gom:"), "{error}\n{text}");
        }
    }
}
