//! Any bytes as a `.gom` file get code or diagnostics. The fuzzer aborts on a panic in any thread.

#![no_main]

use std::{env, fs, process};

libfuzzer_sys::fuzz_target!(|source: &[u8]| {
    let folder = env::temp_dir().join(format!("gom-fuzz-{}", process::id()));
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("Input.gom"), source).unwrap();
    let outcome = gom_build::Config::new()
        .base_dir(&folder)
        .out_dir("out")
        .compile("Input.gom");
    if let Err(error) = outcome {
        assert!(error.to_string().contains("Input.gom"), "{error}");
    }
    fs::remove_dir_all(&folder).unwrap();
});
