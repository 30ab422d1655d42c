//! Any bytes as a trace. What is read must survive being written and read again.

#![no_main]

use std::io::Read;

use planarity_formats::{Operation, Options, TraceReader};
use planarity_fuzz::File;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let file = File::new(input);
    let read = file.read(|input, options| {
        let lines = lines(input, options);
        // How much of a damaged gzip stream comes out before the error depends on the pieces.
        let is_gzip = file.bytes.starts_with(b"\x1f\x8b");
        if is_gzip && lines.last() == Some(&None) { Vec::new() } else { lines }
    });
    let operations: Vec<_> = read.into_iter().flatten().collect();
    let written = format!("# written again\n{}", operations.join("\n"));
    let again = lines(&mut written.as_bytes(), &Options::default());
    assert_eq!(again, operations.into_iter().map(Some).collect::<Vec<_>>());
});

/// Each operation in its plainest spelling, and `None` for each error.
fn lines(input: &mut dyn Read, options: &Options) -> Vec<Option<String>> {
    let mut reader = TraceReader::new(input, options);
    let (mut lines, mut last_number) = (Vec::new(), 0);
    while let Some(result) = reader.next_operation().transpose() {
        lines.push(result.ok().map(|(number, operation)| {
            assert!(std::mem::replace(&mut last_number, number) < number);
            match operation {
                Operation::Add(u, v) => format!("add {u} {v}"),
                Operation::Delete(u, v) => format!("del {u} {v}"),
                Operation::Try(u, v) => format!("try {u} {v}"),
                Operation::Can(u, v) => format!("can {u} {v}"),
                Operation::Planar => "planar".to_owned(),
                Operation::ComponentPlanar(u) => format!("planar {u}"),
            }
        }));
    }
    lines
}
