//! What `wasm-bindgen --target web` does. That command must match the crate's release exactly, and is
//! slow to install because of its test runner, so `cargo xtask playground` builds this instead.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let [_, input, folder] = &std::env::args_os().collect::<Vec<_>>()[..] else {
        return Err("usage: playground-bindgen MODULE.wasm FOLDER".into());
    };
    Bindgen::new()
        .input_path(input)
        .out_name("planarity")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(false)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(folder)?;
    Ok(())
}
