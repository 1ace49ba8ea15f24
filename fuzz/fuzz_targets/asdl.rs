//! Any bytes as an included `.asdl` file get code or diagnostics.

#![no_main]

use std::{env, fs, process};

libfuzzer_sys::fuzz_target!(|source: &[u8]| {
    let folder = env::temp_dir().join(format!("gom-fuzz-{}", process::id()));
    fs::create_dir_all(&folder).unwrap();
    let module = "module Input abstract syntax include \"Input.asdl\"";
    fs::write(folder.join("Input.gom"), module).unwrap();
    fs::write(folder.join("Input.asdl"), source).unwrap();
    let outcome = gom_build::Config::new()
        .base_dir(&folder)
        .out_dir("out")
        .compile("Input.gom");
    if let Err(error) = outcome {
        assert!(error.to_string().contains("Input.asdl"), "{error}");
    }
    fs::remove_dir_all(&folder).unwrap();
});
