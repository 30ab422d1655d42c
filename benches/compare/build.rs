//! Links the Edge Addition Planarity Suite if a small program can. Set `NO_LIBPLANARITY` to do without.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

const PROBE: &str = r#"
    #[link(name = "planarity")]
    unsafe extern "C" { fn gp_InitGraph(); }
    fn main() { std::hint::black_box(gp_InitGraph as unsafe extern "C" fn()); }
"#;

fn main() {
    println!("cargo::rustc-check-cfg=cfg(libplanarity)");
    println!("cargo::rerun-if-env-changed=NO_LIBPLANARITY");
    println!("cargo::rerun-if-env-changed=LIBRARY_PATH");
    if env::var_os("NO_LIBPLANARITY").is_none() && probe_links() == Some(true) {
        println!("cargo::rustc-cfg=libplanarity");
    }
}

fn probe_links() -> Option<bool> {
    let folder = PathBuf::from(env::var_os("OUT_DIR")?);
    fs::write(folder.join("probe.rs"), PROBE).ok()?;
    let mut rustc = Command::new(env::var_os("RUSTC")?);
    rustc.current_dir(folder).args(["probe.rs", "--edition", "2024", "--target"]);
    Some(rustc.arg(env::var_os("TARGET")?).output().ok()?.status.success())
}
