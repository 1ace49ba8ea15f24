//! Writes the parser of each grammar in one folder into another folder.

use std::env;
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = env::args_os().skip(1);
    let (Some(input), Some(output)) = (arguments.next(), arguments.next()) else {
        return Err("usage: xtask-lalrpop GRAMMAR_FOLDER OUTPUT_FOLDER".into());
    };
    lalrpop::Configuration::new()
        .set_in_dir(input)
        .set_out_dir(output)
        .force_build(true)
        .process()
}
