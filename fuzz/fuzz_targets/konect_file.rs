//! Any bytes as KONECT.

#![no_main]

use planarity_formats::Format;
use planarity_fuzz::{File, check_graphs};

libfuzzer_sys::fuzz_target!(|input: &[u8]| check_graphs(
    &File::new(input).in_format(Format::Konect)
));
