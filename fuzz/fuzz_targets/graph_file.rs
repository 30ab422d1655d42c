//! Any bytes as a graph file, whose format is most often told from them, with any options.

#![no_main]

use planarity_fuzz::{File, check_graphs};

libfuzzer_sys::fuzz_target!(|input: &[u8]| check_graphs(&File::new(input)));
