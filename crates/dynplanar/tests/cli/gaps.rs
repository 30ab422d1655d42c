//! `pmfg` on tables with missing values.

use crate::{output, refusal, run};

/// Over the rows that it has, `c` is twice `a`. `d` has two rows.
const GAPS: &str = "a,b,c,d,flat\n1.5,2,3,,7\n2.5,1,,,7\n4,5,8,1,7\n3,9,6,2,7\n7,4,14,,7\n";

fn pairs(table: &str) -> Vec<&str> {
    table.lines().skip(1).map(|row| &row[..3]).collect()
}

#[test]
fn each_pair_is_correlated_over_its_own_rows() {
    let run = run("pmfg --observations -", GAPS);
    assert_eq!(pairs(&run.stdout), ["a,c", "a,b", "b,c"]);
    let best: f64 = run.stdout.lines().nth(1).unwrap()[4..].parse().unwrap();
    assert!((best - 1.0).abs() < 1e-14);
    for note in
        ["constant or empty: \"flat\"", "4 values are missing", "3 pairs with fewer than 3 rows"]
    {
        assert!(run.stderr.contains(note) && !run.stderr.contains("warning"), "{}", run.stderr);
    }
}

#[test]
fn flags_make_it_stricter_or_looser() {
    assert!(refusal("pmfg --observations --refuse-gaps -", GAPS).contains("line 2: column 4"));
    assert_eq!(pairs(&run("pmfg --observations --min-overlap 2 -", GAPS).stdout).len(), 6);
    assert_eq!(pairs(&run("pmfg --observations --min-overlap 5 -", GAPS).stdout), ["a,b"]);
}

#[test]
fn a_code_for_a_gap_gets_a_warning_until_it_is_named() {
    let coded = GAPS.replace(",,,", ",-99.99,-99.99,").replace(",,", ",-99.99,");
    assert!(
        refusal("pmfg --observations --strict -", &coded)
            .contains("--missing -99.99 or --missing none")
    );
    let named = run("pmfg --observations --strict --missing -99.99 -", &coded);
    assert_eq!(named.stdout, run("pmfg --observations -", GAPS).stdout);
    assert_eq!(run("pmfg --observations --strict --missing none -", &coded).status, Some(0));
}

#[test]
fn a_pair_of_a_matrix_with_no_value_is_no_edge() {
    let file = ",a,b,c\na,1,NA,0.2\nb,NA,1,0.5\nc,0.2,0.5,1\n";
    let run = run("pmfg -", file);
    assert_eq!(run.stdout, output("subgraph -", "b c 0.5\na c 0.2\n"));
    assert!(run.stderr.contains("no edge for 1 pair with no value"));
    assert!(refusal("pmfg --refuse-gaps -", file).contains("a value is missing"));
}
