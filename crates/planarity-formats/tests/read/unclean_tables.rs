//! Matrices and observations with gaps, extras, or another shape.

use planarity_formats::{Contents, Options, read_matrix, read_observations};

use crate::{assert_refused, names, options};

fn with_gaps() -> Options {
    options(|o| o.allow_gaps = true)
}

/// The labels and the values, and whether there was a warning.
#[track_caller]
fn observe(file: &str, options: &Options) -> (String, bool) {
    let table = read_observations(file.as_bytes(), options)
        .unwrap_or_else(|error| panic!("{file:?}: {error}"));
    let has_warning = table.notes().iter().any(|note| note.is_warning());
    (format!("{} {:?}", names(table.labels()).join("|"), table.values()), has_warning)
}

const ROWS: &str = "2024-01,1.5,2\n2024-02,3,-4.5\n";
const VALUES: &str = "[1.5, 2.0, 3.0, -4.5]";

#[test]
fn what_surrounds_the_series_is_left_out() {
    for file in [
        "year,month,a,b\n2024,1,1.5,2\n2024,2,3,-4.5\n".to_owned(),
        "Date,Time,a,b,note\n2024-01-02,09:30,1.5,2,x\n2024-01-02,09:31,3,-4.5,y\n".to_owned(),
        "day,a,b,Total\nMon,1.5,2,3.5\nTue,3,-4.5,-1.5\n".to_owned(),
        format!("# made today\n#Date,a,b\n\n{ROWS}"),
        format!("Price,Close,Close\nTicker,a,b\nDate,,\n{ROWS}"),
        format!("Date,a,b\n,kg,cm\n{ROWS}"),
        format!("Date,a,b\n{ROWS}Grand Total,9,9\nStd. Dev.,1,1\n"),
        format!("Monthly, in per cent\n\n,a,b\n{ROWS}\nAnnual\n,a,b\n2024,7,7\n"),
        format!("Date,a,b\n{ROWS}Source: a vendor\n"),
        format!("Date,a,b\n{}", ROWS.replacen('\n', "\nDate,a,b\n", 1)),
    ] {
        assert_eq!(observe(&file, &with_gaps()), (format!("a|b {VALUES}"), false), "{file:?}");
    }
    assert_eq!(
        observe(&format!(",Open,Close\n,a,a\n{ROWS}"), &with_gaps()).0,
        format!("Open|Close {VALUES}")
    );
    let stacked = ",p,,q\n,a,b,a\n2024-01,1.5,2,3\n";
    assert_eq!(observe(stacked, &with_gaps()).0, "p a|p b|q a [1.5, 2.0, 3.0]");
}

#[test]
fn a_long_table_ends_at_its_sums_or_at_a_second_table() {
    let rows: String = (0..100)
        .map(|row| format!("{},{},0.5,{row}.5,1\n", 2000 + row / 12, 1 + row % 12))
        .collect();
    let table = read_observations(
        format!("Jahr,Monat,a,b,c\n{rows}\nAnnual\nJahr,a\n2000,1\n").as_bytes(),
        &with_gaps(),
    )
    .unwrap();
    assert_eq!((table.series_count(), table.observation_count()), (3, 100));
    let summed = "a,b,c\n".to_owned() + &"0.5,1,2\n".repeat(4) + "2,4,8\n";
    assert_eq!(read_observations(summed.as_bytes(), &with_gaps()).unwrap().observation_count(), 4);
}

#[test]
fn a_geo_series_matrix_is_read_between_its_marks() {
    let file = "!Series_title\t\"a, b\"\n".repeat(99)
        + "!series_matrix_table_begin\n\"ID_REF\"\t\"GSM1\"\t\"GSM2\"\n7001\t1.5\tnull\n7002\t2\t3\n!series_matrix_table_end\n";
    let in_rows = options(|o| (o.series_in_rows, o.allow_gaps) = (true, true));
    assert_eq!(observe(&file, &in_rows), ("7001|7002 [1.5, 2.0, NaN, 3.0]".into(), false));
}

#[test]
fn gaps_and_their_codes_are_nan_only_on_request() {
    let file = "a,b\n1.5,NA\n,2.5\n-99.990,n.d.\n2,3\n";
    let coded =
        options(|o| (o.allow_gaps, o.missing) = (true, vec!["-99.99".into(), "n.d.".into()]));
    assert_eq!(
        observe(file, &coded),
        ("a|b [1.5, NaN, NaN, 2.5, NaN, NaN, 2.0, 3.0]".into(), false)
    );
    assert_refused(read_observations(file.as_bytes(), &with_gaps()), 4, "not a number");
    assert_refused(read_observations(file.as_bytes(), &Options::default()), 2, "missing");
}

#[test]
fn a_stray_code_or_row_gets_a_warning() {
    for (last, is_doubtful) in [
        ("2024-03,-999,1", true),
        ("2024-03,1,9999", true),
        ("Sharpe,1,2", true),
        ("2024-03,-98,99.99", false),
    ] {
        assert_eq!(
            observe(&format!("Date,a,b\n{ROWS}{last}\n"), &with_gaps()).1,
            is_doubtful,
            "{last}"
        );
    }
    assert!(!observe("a,b\n950.5,1\n999,2\n980,3\n", &with_gaps()).1);
}

#[test]
fn a_triangle_or_the_long_form_gives_the_whole_matrix() {
    for (file, labels) in [
        (",a,b,c,d\na,1,,,\nb,.1,1,,\nc,.2,.4,1,\nd,.3,.5,-.6,1\n", "a b c d"),
        (",a,b,c,d\na,1,.1,.2,.3\nb,NA,1,.4,.5\nc,NA,NA,1,-.6\nd,NA,NA,NA,1\n", "a b c d"),
        ("  a b c\nb .1\nc .2 .4\nd .3 .5 -.6\n", "a b c d"),
        (",b,c,d\na,.1,.2,.3\nb,,.4,.5\nc,,,-.6\n", "a b c d"),
        ("4\na\nb .1\nc .2 .4\nd .3 .5 -.6\n", "a b c d"),
        ("1\n.1 1\n.2 .4 1\n.3 .5 -.6 1\n", "0 1 2 3"),
        (".1 .2 .3\n.4 .5\n-.6\n", "0 1 2 3"),
        ("1 .1 .2 .3\n0 1 .4 .5\n0 0 1 -.6\n0 0 0 1\n", "0 1 2 3"),
        ("0 0 0 0\n.1 0 0 0\n.2 .4 0 0\n.3 .5 -.6 0\n", "0 1 2 3"),
        (
            "Var1,Var2,value\na,a,1\nb,a,.1\nc,a,.2\nd,a,.3\na,b,.1000000001\nc,b,.4\nd,b,.5\nd,c,-.6\n",
            "a b c d",
        ),
        (",,0\na,b,.1\na,c,.2\na,d,.3\nb,c,.4\nb,d,.5\nc,d,-.6\n", "a b c d"),
        ("1 2 .1\n1 3 .2\n1 4 .3\n2 3 .4\n2 4 .5\n3 4 -.6\n", "1 2 3 4"),
    ] {
        let matrix = read_matrix(file.as_bytes(), &Options::default())
            .unwrap_or_else(|error| panic!("{file:?}: {error}"));
        let expected = (labels, &[0.1, 0.2, 0.3, 0.4, 0.5, -0.6][..]);
        assert_eq!((&*names(matrix.labels()).join(" "), matrix.upper()), expected, "{file:?}");
    }
}

#[test]
fn what_is_no_whole_matrix_is_refused_or_has_gaps() {
    let read = |file: &str| read_matrix(file.as_bytes(), &with_gaps());
    let path = "a,b,0.5\nb,c,0.25\nc,c,1\n";
    assert_eq!(format!("{:?}", read(path).unwrap().upper()), "[0.5, NaN, 0.25]");
    assert_eq!(
        read_matrix(path.as_bytes(), &Options::default()).unwrap_err().looks_like(),
        Some(Contents::EdgeList)
    );
    assert_eq!(
        format!("{:?}", read(",k,a,b\nk,,,\na,,1,.5\nb,,.5,1\n").unwrap().upper()),
        "[NaN, NaN, 0.5]"
    );
    assert_refused(read("a,b,0.5\nb,c,0.2\nb,a,0.9\n"), 3, "not symmetric");
    assert_refused(read("4\n1 9\n2 1 5\n"), 3, "diagonal or not");
}
