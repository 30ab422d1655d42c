//! Any bytes as a graph file whose format is given, so that its reader gets what would never be
//! recognised. The first line of the input is the name of the format.

#![no_main]

use planarity_fuzz::{File, check_graphs};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut parts = input.splitn(2, |&byte| byte == b'\n');
    let format = parts.next().and_then(|name| str::from_utf8(name).ok()?.parse().ok());
    let mut file = File::new(parts.next().unwrap_or_default());
    if format.is_some() {
        file.options.format = format;
        check_graphs(&file);
    }
});
