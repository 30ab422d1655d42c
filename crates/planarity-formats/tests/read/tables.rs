use planarity_formats::{
    Contents, Error, Matrix, Observations, Options, Setting, read_matrix, read_observations,
};

use crate::{assert_refused, names, options};

fn matrix(file: &str) -> Result<Matrix, Error> {
    read_matrix(file.as_bytes(), &Options::default())
}

fn observations(file: &str) -> Result<Observations, Error> {
    read_observations(file.as_bytes(), &Options::default())
}

#[test]
fn every_spelling_of_a_matrix_reads_the_same() {
    for (file, labels) in [
        ("\"\",\"a\",\"b\",\"c\"\n\"a\",1,0.5,-0.25\n\"b\",0.5,1,2\n\"c\",-0.25,2,1\n", "a b c"),
        ("\"a\" \"b\" \"c\"\n\"a\" 1 0.5 -0.25\n\"b\" 0.5 1 2\n\"c\" -0.25 2 1\n", "a b c"),
        ("\"\";\"a\";\"b\";\"c\"\n\"a\";1;0,5;-0,25\n\"b\";0,5;1;2\n\"c\";-0,25;2;1\n", "a b c"),
        (",V1,V2,V3\n1,1,0.5,-0.25\n2,0.5,1,2\n3,-0.25,2,1\n", "V1 V2 V3"),
        (",HLA.A,X7,c\nHLA-A,1,0.5,-0.25\n7,0.5,1,2\nc,-0.25,2,1\n", "HLA-A 7 c"),
        ("gene\ta\tb\tc\na\tNA\t0.5\t-0.25\nb\t0.5\tNA\t2\nc\t-0.25\t2\tNA\n", "a b c"),
        (",a,b,c\na,,0.5,-0.25\nb,0.5,,2\nc,-0.25,2,\n", "a b c"),
        (",a,b,c\ngene,,,\na,1,0.5,-0.25\nb,0.5,1,2\nc,-0.25,2,1\n", "a b c"),
        (",a,NA,é\na,1,0.5,-0.25\nNA,0.5,1,2\ne\u{301},-0.25,2,1\n", "a NA é"),
        ("a,b,c\n1,0.5,-0.25\n0.5,1,2\n-0.25,2,1\n", "a b c"),
        ("a,1,0.5,-0.25\nb,0.5,1,2\nc,-0.25,2,1\n", "a b c"),
        (
            "Table 1;;;;;\r\n;;;;;\r\n;;a;b;c;\r\n;a;1;0,5;-0,25;\r\n\r\n;b;0,5;1;2;\r\n;c;-0,25;2;1;\r\n;;;;;\r\n",
            "a b c",
        ),
        (
            "# a b c\n1.0e+00 5.0e-01 -2.5e-01\n5.0e-01 1.0e+00 2.0e+00\n-2.5e-01 2.0e+00 1.0e+00\n",
            "a b c",
        ),
        ("# made today\n1 0,5 -0,25\n0,5 1 2\n-0,25 2 1\n", "0 1 2"),
        (",0.5,-0.25\n0.5,1,2\n-0.25,2,1\n", "0 1 2"),
        (",0,1,2\n0,1,0.5,-0.25\n1,0.5,1,2\n2,-0.25,2,1\n", "0 1 2"),
        ("id,7,8,9\n7,1,0.5,-0.25\n8,0.5,1,2\n9,-0.25,2,1\n", "7 8 9"),
        ("7,8,9\n1,0.5,-0.25\n0.5,1,2\n-0.25,2,1\n", "7 8 9"),
        ("7,1,0.5,-0.25\n8,0.5,1,2\n9,-0.25,2,1\n", "7 8 9"),
    ] {
        let matrix = matrix(file).unwrap_or_else(|error| panic!("{file:?}: {error}"));
        assert_eq!(
            (&*names(matrix.labels()).join(" "), matrix.upper()),
            (labels, &[0.5, -0.25, 2.0][..]),
            "{file:?}"
        );
    }
}

#[test]
fn small_matrices_and_rows_that_look_like_headers_are_read() {
    assert_eq!(matrix("0,1,2\n1,0,1\n2,1,0\n").unwrap().upper(), [1.0, 2.0, 1.0]);
    assert_eq!(matrix("Title\na,b,c\n1,4,4\n4,1,2\n4,2,1\n").unwrap().upper(), [4.0, 4.0, 2.0]);
    assert_eq!(matrix("1 0.5\n0.5 1\n").unwrap().upper(), [0.5]);
    assert_eq!(matrix("a b\na 1 0.5\nb 0.5 1\n").unwrap().upper(), [0.5]);
    assert_eq!(names(matrix(",a\na,1\n").unwrap().labels()), ["a"]);
    assert_eq!(matrix("1\n").unwrap().size(), 1);
}

#[test]
fn symmetry_allows_for_rounding_at_any_scale() {
    assert_eq!(matrix("1,0.123456\n0.123457,1\n").unwrap().upper(), [0.123456]);
    assert_eq!(matrix("1,1e-17\n-1e-17,1\n").unwrap().upper(), [1e-17]);
    assert_refused(matrix("1e-8,2e-9\n3e-9,1e-8\n"), 2, "not symmetric");
    let rough = "1,0.12\n0.13,1\n";
    assert_eq!(
        assert_refused(matrix(rough), 2, "(2, 1) is \"0.13\"").setting(),
        Some(Setting::Tolerance)
    );
    assert_eq!(
        read_matrix(rough.as_bytes(), &options(|o| o.tolerance = Some(0.02))).unwrap().upper(),
        [0.12]
    );
}

#[test]
fn bad_matrices_are_refused() {
    for (file, line, cause) in [
        (",a,b,c\na,1,2,3\nb,2,1\nc,3,4,1\n", 3, "3 cells where 4"),
        (",a,b,c\na,1,2\nb,2,1,4\nc,3,4,1\n", 2, "3 cells where 4"),
        (",a,b,c\na,1,2,3\nb,2,1,4\nc,3,4\n", 4, "3 cells where 4"),
        (",a,b\na,1,2,9\nb,2,1\n", 2, "4 cells where 3"),
        (",a,b,c\na,1,2,3\nb,2,1,4\n", 3, "not square"),
        ("1,0.5\n0.5,1\n3,4\n", 3, "not square"),
        (",a,b\na,1,NA\nb,NA,1\n", 2, "column 3: a value is missing"),
        (",a,b\na,1,\nb,0.5,1\n", 2, "column 3: a value is missing"),
        (",a,b\na,1,0.5\nb,oops,1\n", 3, "column 2: \"oops\" is not a number"),
        ("1,0.52,(0.25)\n0.52,1,2\n(0.25),2,1\n", 1, "not a number"),
        ("about 1,0.52,0.25\n0.52,1,2\n0.25,2,1\n", 1, "not a number"),
        (",a,a\na,1,2\na,2,1\n", 1, "\"a\" is repeated"),
        ("a,1,2\na,2,1\n", 2, "\"a\" is repeated"),
        (",a,b\nb,1,2\na,2,1\n", 2, "labelled \"b\", but that column is \"a\""),
        (",a,b\n", 1, "not square"),
        ("a\nb\n", 1, "no entries"),
    ] {
        assert_refused(matrix(file), line, cause);
    }
}

#[test]
fn every_spelling_of_observations_reads_the_same() {
    for (file, labels) in [
        ("a,b\n1.5,2\n3,-4.5\n", "a b"),
        ("1.5 2\n3 -4.5\n", "0 1"),
        ("# a,b\n1.5,2\n3,-4.5\n", "a b"),
        ("Date,a,b\n2024-01-02 10:00,1.5,2\n2024-01-02 10:00,3,-4.5\n", "a b"),
        ("Kurse\n\nTag;a;b\n02.01.2024;1,5;2\n03.01.2024;3;-4,5\n", "a b"),
        ("2024-01-02,1.5,2\n2024-01-03,3,-4.5\n", "0 1"),
        ("year,a,b\n2023,1.5,2\n2024,3,-4.5\n", "a b"),
        ("date,7203,6758\n2024-01-02,1.5,2\n2024-01-03,3,-4.5\n", "7203 6758"),
        (",0,1\n0,1.5,2\n1,3,-4.5\n", "0 1"),
        ("0,1\n1.5,2\n3,-4.5\n", "0 1"),
        ("\"a\" \"b\"\n\"1\" 1.5 2\n\"2\" 3 -4.5\n", "a b"),
    ] {
        let table = observations(file).unwrap_or_else(|error| panic!("{file:?}: {error}"));
        assert_eq!(
            (&*names(table.labels()).join(" "), table.values()),
            (labels, &[1.5, 2.0, 3.0, -4.5][..]),
            "{file:?}"
        );
    }
}

#[test]
fn bad_observations_are_refused() {
    for (file, line, cause) in [
        ("a,b\n1,2\n3,\n", 3, "column 2: a value is missing"),
        ("a,b\n1,2\n3\n4,5\n", 3, "1 cell where 2"),
        ("a,b\n1,2\nNA,3\n", 3, "column 1: a value is missing"),
        ("a,b\n#N/A,2\n1,3\n", 2, "column 1: a value is missing"),
        ("a,b,c\n1,,3\n4,,6\n", 2, "column 2: a value is missing"),
        ("a,b,a\n1,2,3\n", 1, "repeated"),
        ("1.5,oops\n2.5,3\n", 1, "not a number"),
        ("a,b\n", 1, "no observations"),
        ("a,b\n1,2\n3,4\nx,y\n5,6\n", 4, "not a number"),
    ] {
        assert_refused(observations(file), line, cause);
    }
}

#[test]
fn numbers_that_may_be_labels_need_an_option() {
    let counted: String = (1..=9).map(|row| format!("{row},0.5\n")).collect();
    assert_eq!(
        assert_refused(observations(&counted), 1, "counts upwards").setting(),
        Some(Setting::RowLabels)
    );
    for (row_labels, series) in [(true, 1), (false, 2)] {
        let table =
            read_observations(counted.as_bytes(), &options(|o| o.row_labels = Some(row_labels)))
                .unwrap();
        assert_eq!((table.series_count(), table.observation_count()), (series, 9));
    }
    let coded = "7157,672,675\n0.1,0.2,0.3\n0.4,0.5,0.6\n";
    assert_eq!(
        assert_refused(observations(coded), 1, "may be a header").setting(),
        Some(Setting::Header)
    );
    assert_eq!(
        read_observations(coded.as_bytes(), &options(|o| o.header = Some(true)))
            .unwrap()
            .observation_count(),
        2
    );
}

#[test]
fn series_may_be_in_rows() {
    let in_rows = options(|o| o.series_in_rows = true);
    let read = |file: &str| read_observations(file.as_bytes(), &in_rows);
    for (file, labels) in [
        ("gene,x,y,z\nTP53,1.5,2,3\nMYC,4,5,6.5\n", "TP53 MYC"),
        ("x y z\nTP53 1.5 2 3\nMYC 4 5 6.5\n", "TP53 MYC"),
        ("id,x,y,z\n7157,1.5,2,3\n4609,4,5,6.5\n", "7157 4609"),
        ("1.5 2 3\n4 5 6.5\n", "0 1"),
    ] {
        let table = read(file).unwrap();
        assert_eq!(names(table.labels()).join(" "), labels);
        assert_eq!(table.values(), [1.5, 4.0, 2.0, 5.0, 3.0, 6.5]);
    }
    assert_refused(read("gene,x,y\nMYC,1,2\nTotal,3,4\n"), 3, "summary");
    assert_refused(read("gene,x,y\nMYC,1,2\nMYC,3,4\n"), 3, "repeated");
    assert_refused(read("gene,x,y\n7157,1.5,2\n4609,3,4\n"), 1, "label the series");
}

#[test]
fn a_table_given_to_the_wrong_reader_is_recognised() {
    for (file, contents) in [
        ("date,a,b\nMon,1.5,2\nTue,7,4\nWed,5,6\n", Some(Contents::Observations)),
        ("1.5 2 3\n4 5.5 6\n7 8 1\n2 2 2\n", Some(Contents::Observations)),
        ("source,target,weight\na,b,1\n", Some(Contents::EdgeList)),
        ("1 2\n1 3\n1 4\n2 3\n", Some(Contents::EdgeList)),
        (",a,b\na,1,0.2\nb,0.9,1\n", None),
        ("1 0.5 0.2\n0.5 1 0.3\n0.2 0.9 1\n", None),
    ] {
        assert_eq!(matrix(file).unwrap_err().looks_like(), contents, "{file:?}");
    }
    let error = crate::graph(",a,b\na,1,0.2\nb,0.2,1\n").unwrap_err();
    assert_eq!(error.looks_like(), Some(Contents::Matrix));
}
