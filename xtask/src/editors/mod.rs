//! Checks what docs/editors.md promises, with programs that CI does not have.

pub mod bench;

use std::process::Command;
use std::{env, fs};

use crate::Result;
use crate::workspace::{gom, output, root, write};

pub fn run(arguments: &[String]) -> Result {
    match arguments {
        [editor] if editor == "neovim" => neovim(),
        [editor] if editor == "vscode" => vscode(),
        _ => Err("usage: cargo xtask editors neovim|vscode".into()),
    }
}

/// Runs `neovim.lua` in the `nvim` on the path, set up as the manual says.
fn neovim() -> Result {
    let scratch = tempfile::tempdir()?;
    let folder = scratch.path().join("my café");
    let manual = fs::read_to_string(root().join("docs/editors.md"))?;
    let setup = manual
        .split("```")
        .find_map(|block| block.strip_prefix("lua\n"));
    write(
        &folder.join("init.lua"),
        setup.ok_or("the manual has no Lua")?,
    )?;
    write(&folder.join("test.lua"), include_str!("neovim.lua"))?;
    let mut gom = gom("dev")?;
    gom.pop();
    let path = env::var_os("PATH").unwrap_or_default();
    let mut nvim = Command::new("nvim");
    nvim.args(["--headless", "--clean", "-n", "-c", "luafile test.lua"])
        .env(
            "PATH",
            env::join_paths([gom].into_iter().chain(env::split_paths(&path)))?,
        )
        .current_dir(&folder);
    print!("{}", output(&mut nvim)?);
    Ok(())
}

fn vscode() -> Result {
    for command in ["install", "test"] {
        let mut npm = Command::new("npm");
        print!(
            "{}",
            output(npm.arg(command).current_dir(root().join("editors/vscode")))?
        );
    }
    Ok(())
}
