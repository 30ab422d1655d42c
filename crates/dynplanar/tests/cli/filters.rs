//! `subgraph` and `pmfg`.

use planarity_oracle::is_planar;

use crate::{output, refusal, run};

fn rows(table: &str) -> Vec<(String, String, f64)> {
    assert!(table.starts_with("source,target,weight\n"));
    csv::Reader::from_reader(table.as_bytes()).deserialize().map(Result::unwrap).collect()
}

#[test]
fn subgraph_goes_by_rank_and_then_by_file_order() {
    let kept = output("subgraph utilities.csv", "");
    assert!(kept.starts_with("source,target,weight\nAsh,gas,9\nAsh,water,8\nCedar,power,8\n"));
    assert_eq!(rows(&kept).len(), 8);
    for (flags, row) in [
        ("", "Birch,water,2"),
        ("--rank distance", "Ash,gas,9"),
        ("--ignore-weights", "Cedar,power,"),
    ] {
        let left_out = output(&format!("subgraph --left-out {flags} utilities.csv"), "");
        assert_eq!(left_out, format!("source,target,weight\n{row}\n"));
    }
}

#[test]
fn a_rank_without_weights_is_refused() {
    assert!(refusal("subgraph --rank distance kite.txt", "").contains("no weights"));
}

#[test]
fn pmfg_matches_one_test_for_each_pair() {
    const SIZE: usize = 24;
    // Few values, so that ties abound.
    let weight = |i: usize, j: usize| ((i * j * 7 + (i + j) * 3) % 19) as i32 - 9;
    let row = |i| (0..SIZE).map(|j| format!("{}.5 ", weight(i, j))).collect::<String>() + "\n";
    let matrix: String = (0..SIZE).map(row).collect();
    for rank in ["weight", "absolute", "distance"] {
        let mut pairs: Vec<_> =
            (0..SIZE).flat_map(|i| (i + 1..SIZE).map(move |j| (i, j))).collect();
        pairs.sort_by_key(|&(i, j)| match rank {
            "weight" => -weight(i, j),
            "absolute" => -weight(i, j).abs(),
            _ => weight(i, j),
        });
        let (mut kept, mut expected) = (Vec::new(), "source,target,weight\n".to_owned());
        for (i, j) in pairs {
            kept.push((i, j));
            if is_planar(SIZE, &kept) {
                expected += &format!("{i},{j},{}.5\n", weight(i, j));
            } else {
                kept.pop();
            }
        }
        for threads in [1, 1000] {
            let line = format!("pmfg --rank {rank} --threads {threads} -");
            assert_eq!(output(&line, &matrix), expected, "{line}");
        }
    }
}

#[test]
fn observations_give_the_graph_of_their_correlations() {
    let computed = rows(&run("pmfg --observations returns.csv", "").stdout);
    let given = rows(&output("pmfg correlations.csv", ""));
    assert_eq!((computed.len(), given.len()), (12, 12));
    for (computed, given) in computed.into_iter().zip(given) {
        assert_eq!((computed.0, computed.1), (given.0, given.1));
        assert!((computed.2 - given.2).abs() <= 0.0005);
    }
}

#[test]
fn bad_tables_are_refused_with_their_cause() {
    let asymmetric = refusal("pmfg -", ",a,b\na,1,0.5\nb,0.6,1\n");
    assert!(asymmetric.contains("line 3") && asymmetric.contains("--tolerance"), "{asymmetric}");
    let constant = refusal("pmfg --observations --refuse-constant -", "a,b\n0.1,2.5\n0.3,2.5\n");
    assert!(constant.contains("series \"b\" never changes"), "{constant}");
    assert!(refusal("pmfg --observations --rank distance returns.csv", "").contains("least alike"));
}

#[test]
fn awkward_labels_read_back_as_they_were() {
    let file = "source,target,weight\n\"#1\",\"a,b\",5\n\"say \"\"x\"\"\",\"two\nlines\",4\n\
                -1,-0.5,3\n\"a;b\",007,2.50\n";
    assert_eq!(output("subgraph -", file), file);
    let unweighted = output("subgraph kite.txt", "");
    assert_eq!(output("subgraph -", &unweighted), unweighted);
}

#[test]
fn formulas_are_guarded_unless_raw_labels_are_asked_for() {
    let file = "source,target,weight\n=1+1,'=1+1,2\n@a,-b,-1\n";
    let guarded = run("subgraph -", file);
    assert_eq!(guarded.stdout, "source,target,weight\n'=1+1,''=1+1,2\n'@a,'-b,-1\n");
    assert!(guarded.stderr.contains("--raw-labels"));
    assert_eq!(output("subgraph --raw-labels -", file), file);
}

#[test]
fn a_table_of_the_wrong_kind_points_to_the_right_command() {
    assert!(refusal("pmfg returns.csv", "").ends_with("see --observations)\n"));
    assert!(refusal("pmfg utilities.csv", "").contains("`dynplanar subgraph`"));
    assert!(refusal("draw correlations.csv", "").contains("`dynplanar pmfg`"));
    assert!(run("pmfg --observations correlations.csv", "").stderr.contains("like a matrix"));
}

#[test]
fn series_in_rows_give_the_same_graph() {
    assert_eq!(
        output("pmfg --observations --series-in-rows -", ",w,x,y,z\na,1,2,4,3\nb,2,1,5,9\n"),
        output("pmfg --observations -", ",a,b\nw,1,2\nx,2,1\ny,4,5\nz,3,9\n"),
    );
}

#[test]
fn pmfg_warns_of_distances_unless_a_rank_is_given() {
    let distances = "0 1 2 3 4\n1 0 1 2 3\n2 1 0 1 2\n3 2 1 0 1\n4 3 2 1 0\n";
    let doubted = run("pmfg -", distances);
    assert!(doubted.stderr.starts_with("warning: "), "{}", doubted.stderr);
    assert!(doubted.stderr.contains("--rank distance or --rank weight"), "{}", doubted.stderr);
    assert_eq!(doubted.stdout, output("pmfg --rank weight -", distances));
    assert!(!output("pmfg --rank distance -", distances).contains("0,4"));
    assert!(refusal("pmfg --strict -", distances).contains("look like distances"));
}
