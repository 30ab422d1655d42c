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
    ods_of(&sheets.iter().map(sheet).collect::<String>())
}

fn ods_of(tables: &str) -> Vec<u8> {
    let content = format!("<office:document-content>{tables}</office:document-content>");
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

fn xlsx(rows: &str, shared: &str, styles: &str) -> Vec<u8> {
    let kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let relation = |name, target| {
        format!(
            "<Relationships><Relationship Id='r' Type='{kind}/{name}' Target='{target}'/></Relationships>"
        )
    };
    archive(&[
        ("[Content_Types].xml", "<Types/>"),
        ("_rels/.rels", &relation("officeDocument", "xl/workbook.xml")),
        ("xl/workbook.xml", "<workbook><sheets><sheet name='s' r:id='r'/></sheets></workbook>"),
        ("xl/_rels/workbook.xml.rels", &relation("worksheet", "worksheets/s.xml")),
        ("xl/worksheets/s.xml", &format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")),
        ("xl/sharedStrings.xml", &format!("<sst><si><t>{shared}</t></si></sst>")),
        ("xl/styles.xml", &format!("<styleSheet>{styles}</styleSheet>")),
    ])
}

fn ods_rows(count: usize, cells: &str) -> Vec<u8> {
    let row =
        format!("<table:table-row table:number-rows-repeated='{count}'>{cells}</table:table-row>");
    ods_of(&format!("<table:table table:name='s'>{row}</table:table>"))
}

fn ods_cells(count: usize, text: &str) -> String {
    format!(
        "<table:table-cell office:value-type='string' table:number-columns-repeated='{count}'><text:p>{text}</text:p></table:table-cell>"
    )
}

#[test]
fn an_ods_sheet_has_repeats_spaces_and_comments() {
    let commented = ods_cells(1, "b")
        .replace("<text:p>", "<office:annotation><text:p>why</text:p></office:annotation><text:p>");
    let cells = ods_cells(1, "R&amp;<text:s text:c='2'/>D")
        + &commented
        + "<table:table-cell office:value='2.50'/>"
        + &ods_cells(16_000, "");
    assert_eq!(describe(&graph(ods_rows(2, &cells)).unwrap()), "R&  D-b:2.5 R&  D-b:2.5");

    let style =
        "<style:style style:name='h'><style:table-properties table:display='false'/></style:style>";
    let row = format!("<table:table-row>{}</table:table-row>", ods_cells(2, "a"));
    let book = ods_of(&format!(
        "{style}<table:table table:name='x' table:style-name='h'>{row}</table:table><table:table table:name='y'>{row}</table:table>"
    ));
    assert_eq!(graph(book).unwrap().summary(), "edgelist, sheet \"y\", ends in columns 1 and 2");
}

#[test]
fn a_formula_with_no_saved_value_never_vanishes() {
    let in_xlsx = |value| {
        xlsx(&format!("<row><c><v>1</v></c><c><v>2</v></c><c><f>1+1</f>{value}</c></row>"), "", "")
    };
    let in_ods = |rest| {
        let formula =
            format!("<table:table-cell table:formula='of:=1+1' {rest}</table:table-cell>");
        ods_rows(1, &(ods_cells(1, "1") + &ods_cells(1, "2") + &formula))
    };
    // An empty string is a saved value.
    assert_eq!(graph(in_ods("><text:p/>")).unwrap().notes(), []);
    for book in [in_xlsx("<v/>"), in_xlsx(""), in_ods(">"), in_ods("office:value-type='string'>")] {
        assert_refused(graph(&book), 1, "no saved value");
        let read = read_graph(&book[..], &options(|o| o.ignore_weights = true)).unwrap();
        assert!(describe(&read) == "1-2" && read.notes()[0].is_warning());
    }
    assert!(graph(in_xlsx("<v>0</v>")).unwrap().notes()[0].message().contains("every formula"));
    let saved = graph(in_xlsx("<v>2</v>")).unwrap();
    assert_eq!((describe(&saved), saved.notes()), ("1-2:2".into(), &[][..]));
}

#[test]
fn a_small_workbook_cannot_stand_for_a_huge_table() {
    let long = "a".repeat(30_000);
    let font = format!("<fonts><font><name val='{long}'/></font></fonts>");
    for book in [
        ods_rows(1_000_000, &ods_cells(1, &long)),
        ods_rows(1_000_000, &ods_cells(16_000, "a")),
        ods_rows(1, &ods_cells(16_000, &long)),
        ods_rows(1, &ods_cells(1, &"<text:s text:c='9999999'/>".repeat(200))),
        xlsx(&"<row><c t='s'><v>0</v></c></row>".repeat(10_000), &long, ""),
        xlsx("", "", &format!("{font}<cellXfs>{}</cellXfs>", "<xf fontId='0'/>".repeat(10_000))),
    ] {
        let error = graph(book).unwrap_err();
        assert!(
            error.kind() == ErrorKind::TooLarge && error.message().contains("limit"),
            "{error}"
        );
    }
}
