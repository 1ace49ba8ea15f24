//! The build script of all three editions.

fn main() -> Result<(), gom_build::Error> {
    let (runtime, pattern) = match env!("CARGO_PKG_NAME") {
        "hazards-2018" => ("rt", "../spec/*.gom"),
        "hazards-2021" => ("logic::runtime", "../spec/*.gom"),
        _ => ("gom_rt", "spec/*.gom"),
    };
    gom_build::Config::new()
        .runtime_path(runtime)
        .compile(pattern)
}
