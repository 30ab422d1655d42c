//! Any bytes as the sheet of an `.xlsx` and of an `.ods` file. They are packed here, as a changed
//! archive would seldom get past its checksums.

#![no_main]

use std::io::{Cursor, Write};

use planarity_fuzz::{File, check_graphs};
use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

const XLSX: [(&str, &str); 4] = [
    ("[Content_Types].xml", "<Types/>"),
    (
        "_rels/.rels",
        "<Relationships><Relationship Id='r' Target='xl/workbook.xml' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument'/></Relationships>",
    ),
    ("xl/workbook.xml", "<workbook><sheets><sheet name='s' r:id='r'/></sheets></workbook>"),
    (
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='r' Target='worksheets/s.xml' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet'/></Relationships>",
    ),
];
const ODS: [(&str, &str); 2] = [
    ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
    ("META-INF/manifest.xml", "<manifest/>"),
];

libfuzzer_sys::fuzz_target!(|sheet: &[u8]| {
    for (frame, name) in [(&XLSX[..], "xl/worksheets/s.xml"), (&ODS[..], "content.xml")] {
        let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, bytes) in
            frame.iter().map(|(name, text)| (*name, text.as_bytes())).chain([(name, sheet)])
        {
            zip.start_file(name, stored).unwrap();
            zip.write_all(bytes).unwrap();
        }
        check_graphs(&File::new(zip.finish().unwrap().get_ref()));
    }
});
