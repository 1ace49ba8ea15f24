//! Refuses generated code that this runtime does not fit.

/// Generated code starts with this: the revision of `__private` that it calls, and the version of
/// gom-build. An unknown revision fails during expansion, ahead of the errors that it would cause.
#[doc(hidden)]
#[macro_export]
macro_rules! __require {
    (1, $generator:literal) => {
        const _: () = $crate::__private::require_version($generator);
    };
    ($revision:literal, $generator:literal) => {
        ::core::compile_error!(::core::concat!(
            "gom-build ",
            $generator,
            " generated this code, which gom-rt 0.1 cannot run: depend on the same version of both"
        ));
    };
}

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Fails to compile unless Cargo would accept this runtime for a dependency on `generator`.
pub const fn require_version(generator: &str) {
    if is_compatible(numbers(generator), numbers(VERSION)) {
        return;
    }
    let parts = [
        "gom-build ",
        generator,
        " generated this code, which gom-rt ",
        VERSION,
        " cannot run: depend on the same version of both",
    ];
    let mut message = [0; 256];
    let (mut len, mut part) = (0, 0);
    while part < parts.len() {
        let (bytes, start) = (parts[part].as_bytes(), len);
        while len - start < bytes.len() {
            message[len] = bytes[len - start];
            len += 1;
        }
        part += 1;
    }
    match std::str::from_utf8(message.split_at(len).0) {
        Ok(message) => panic!("{}", message),
        Err(_) => unreachable!(),
    }
}

const fn is_compatible(generator: [u32; 3], runtime: [u32; 3]) -> bool {
    let is_same_minor = runtime[1] == generator[1] && runtime[2] >= generator[2];
    runtime[0] == generator[0] && (is_same_minor || runtime[0] > 0 && runtime[1] > generator[1])
}

const fn numbers(version: &str) -> [u32; 3] {
    let (mut numbers, mut position, mut rest) = ([0; 3], 0, version.as_bytes());
    while let [byte, tail @ ..] = rest {
        match byte {
            b'0'..=b'9' => numbers[position] = numbers[position] * 10 + (*byte - b'0') as u32,
            b'.' if position < 2 => position += 1,
            _ => break,
        }
        rest = tail;
    }
    numbers
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_runtime_fits_as_cargo_would_have_it() {
        let fits = |generator, runtime| is_compatible(numbers(generator), numbers(runtime));
        assert!(fits("0.1.0", "0.1.12") && fits("1.2.3", "1.10.0") && fits("0.1.0-rc.1", "0.1.0"));
        assert!(!fits("0.1.1", "0.1.0") && !fits("0.1.0", "0.2.0") && !fits("1.0.0", "2.0.0"));
    }

    #[test]
    #[should_panic(expected = "gom-build 7.0.1 generated this code, which gom-rt 0.")]
    fn the_error_names_both_versions() {
        require_version("7.0.1");
    }

    #[test]
    fn the_macro_names_this_version() {
        let [major, minor, _] = numbers(VERSION);
        assert!(include_str!("version.rs").contains(&format!("gom-rt {major}.{minor} cannot")));
    }
}
