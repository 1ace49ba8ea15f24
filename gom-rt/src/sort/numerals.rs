//! The digits of numbers.

use std::fmt::{LowerExp, Write};

pub fn integer(out: &mut String, value: i64) {
    if value < 0 {
        out.push('-');
    }
    let (mut digits, mut start, mut rest) = ([b'0'; 20], 20, value.unsigned_abs());
    while start == digits.len() || rest > 0 {
        start -= 1;
        digits[start] += (rest % 10) as u8;
        rest /= 10;
    }
    out.extend(digits[start..].iter().map(|&digit| char::from(digit)));
}

/// The shortest digits that read back, laid out as Java lays them out.
pub fn real<T: Copy + Into<f64> + LowerExp + std::fmt::Display>(out: &mut String, value: T) {
    let (wide, start) = (value.into(), out.len());
    if wide.is_nan() {
        out.push_str("NaN");
    } else if wide.is_infinite() {
        out.push_str(if wide < 0.0 { "-Infinity" } else { "Infinity" });
    } else if wide == 0.0 || (1e-3..1e7).contains(&wide.abs()) {
        let _ = write!(out, "{value}");
        if !out[start..].contains('.') {
            out.push_str(".0");
        }
    } else {
        let _ = write!(out, "{value:e}");
        let marker = if out[start..].contains('.') {
            "E"
        } else {
            ".0E"
        };
        if let Some(position) = out.rfind('e') {
            out.replace_range(position..=position, marker);
        }
    }
}

/// Gom rounds twice, through a double. That would misread the shortest digits of a few floats.
pub fn float_of(word: &str) -> Option<f32> {
    let (direct, wide) = (word.parse::<f32>().ok()?, word.parse::<f64>().ok()?);
    let is_shortest = || format!("{direct:e}").parse() == Ok(wide);
    Some(if wide as f32 == direct || is_shortest() {
        direct
    } else {
        wide as f32
    })
}

/// `5` for `5l`. Any other word stays as it is.
pub fn without_long_suffix(word: &str) -> &str {
    let is_integer = |rest: &&str| rest.bytes().skip(1).all(|byte| byte.is_ascii_digit());
    (word.strip_suffix(['l', 'L']).filter(is_integer)).unwrap_or(word)
}
