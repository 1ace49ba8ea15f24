fn main() -> Result<(), gom_build::Error> {
    gom_build::compile("../tests/spec/Stored.gom")
}
