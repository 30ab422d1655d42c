//! What `wasm-bindgen --target web` does. That command must match the crate's release exactly, and is
//! slow to install because of its test runner, so `cargo xtask playground` builds this instead.
//!
//! It also makes the download smaller, in three ways that do not change what the module does.

mod data;
mod order;
mod panics;

use std::fs;
use std::path::Path;

use wasm_bindgen_cli_support::Bindgen;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<()> {
    let [_, input, folder] = &std::env::args_os().collect::<Vec<_>>()[..] else {
        return Err("usage: playground-bindgen MODULE.wasm FOLDER".into());
    };
    let mut output = Bindgen::new()
        .input_path(input)
        .out_name("planarity")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(false)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate_output()?;
    panics::strip(output.wasm_mut());
    data::store_differences(output.wasm_mut())?;
    output.emit(folder)?;
    let module = Path::new(folder).join("planarity_bg.wasm");
    Ok(fs::write(&module, order::by_likeness(&fs::read(&module)?)?)?)
}
