use std::path::PathBuf;

fn main() -> Result<(), gom_build::Error> {
    gom_build::compile("../tests/spec/Stored.gom")?;
    let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets it"));
    gom_build::Config::new()
        .out_dir(out.join("slots"))
        .compile("../tests/spec/Slots.gom")
}
