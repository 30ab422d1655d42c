//! What `wasm-bindgen --target web` does. That command must match the crate's release exactly, and is
//! slow to install because of its test runner, so `cargo xtask playground` builds this instead.
//!
//! It also makes the download smaller, in two ways that do not change what the module does. `scripts/bundle.js` then
//! gives the module to `wasm-opt`, which needs the names of its functions.

mod data;

use walrus::Module;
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
        .remove_producers_section(true)
        .generate_output()?;
    drop_panic_messages(output.wasm_mut());
    data::shrink(output.wasm_mut())?;
    Ok(output.emit(folder)?)
}

/// In a browser nothing prints the message of a panic: it ends in the instruction `unreachable`, which JavaScript sees as a
/// `RuntimeError`. So the functions that start a panic may go to that instruction at once, and every check stays. Rust's
/// own setting for this, `panic = "immediate-abort"`, is not stable yet.
fn drop_panic_messages(module: &mut Module) {
    for function in module.funcs.iter_mut() {
        let name = function.name.as_deref().unwrap_or_default();
        if name.starts_with("core") && (name.contains("::panicking::") || name.contains("_fail")) {
            let mut body = function.kind.unwrap_local_mut().builder_mut().func_body();
            body.instrs_mut().clear();
            body.unreachable();
        }
    }
}
