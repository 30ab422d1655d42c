use std::io::{Cursor, Write};

use planarity_formats::{ErrorKind, Options, read_graph, read_matrix};
use zip::{ZipWriter, write::SimpleFileOptions};

use crate::{assert_refused, describe, graph, options};

fn archive(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// An OpenDocument workbook of sheets that are given by name, as CSV.
fn ods(sheets: &[(&str, &str)]) -> Vec<u8> {
    let cell = |text: &str| match text.parse::<f64>() {
        Ok(_) => format!("<table:table-cell office:value-type='float' office:value='{text}'/>"),
        _ if text.is_empty() => "<table:table-cell/>".to_owned(),
        _ => format!(
            "<table:table-cell office:value-type='string'><text:p>{text}</text:p></table:table-cell>"
        ),
    };
    let row = |row: &str| {
        format!(
            "<table:table-row>{}</table:table-row>",
            row.split(',').map(cell).collect::<String>()
        )
    };
    let sheet = |(name, rows): &(&str, &str)| {
        format!(
            "<table:table table:name='{name}'>{}</table:table>",
            rows.lines().map(row).collect::<String>()
        )
    };
    let content = format!(
        "<office:document-content>{}</office:document-content>",
        sheets.iter().map(sheet).collect::<String>()
    );
    let kind = "application/vnd.oasis.opendocument.spreadsheet";
    archive(&[
        ("mimetype", kind),
        ("META-INF/manifest.xml", "<manifest/>"),
        ("content.xml", &content),
    ])
}

#[test]
fn a_sheet_is_any_kind_of_table() {
    for rows in
        ["Roads\n\n,from,to\n,a,b\n,b,c", ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0", "a,b\nb,a,c\nc,b"]
    {
        let graph = graph(ods(&[("notes", "Made today"), ("data", rows)])).unwrap();
        assert_eq!(describe(&graph), "a-b b-c", "{rows}");
    }
    let triangle = ods(&[("r", ",a,b,c\na,1\nb,0.5,1\nc,1.250,0.1,1")]);
    assert_eq!(read_matrix(&triangle[..], &Options::default()).unwrap().upper(), [0.5, 1.25, 0.1]);
}

#[test]
fn one_of_several_sheets_must_be_chosen() {
    let book = ods(&[("first", "a,b"), ("second", "1,2\n\n2")]);
    let error = graph(&book).unwrap_err();
    assert_eq!((error.kind(), error.choices().len()), (ErrorKind::Ambiguous, 2));
    let read = |sheet: &str| read_graph(&book[..], &options(|o| o.sheet = Some(sheet.into())));
    assert_eq!(describe(&read("First").unwrap()), "a-b");
    assert_refused(read("2"), 3, "missing");
    assert!(read("third").unwrap_err().message().contains("no sheet"));
}

#[test]
fn other_archives_and_bombs_are_refused() {
    assert!(graph(archive(&[("edges.csv", "a,b")])).unwrap_err().message().contains("unpack it"));
    let bomb = archive(&[("content.xml", &" ".repeat(48 << 20))]);
    assert_eq!(graph(bomb).unwrap_err().kind(), ErrorKind::TooLarge);
}
