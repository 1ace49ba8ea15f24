//! The `gom` command.

fn main() -> std::process::ExitCode {
    gom_build::cli::main()
}
