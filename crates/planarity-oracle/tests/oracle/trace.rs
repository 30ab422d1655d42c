//! The referee's answers, and the families' promises.

use planarity_oracle::graphs;
use planarity_oracle::trace::Op::{Add, Can, ComponentPlanar, Del, Planar, Try};
use planarity_oracle::trace::{Family, Op, Referee};

/// The operations of a trace that are answered "no".
fn refusals(family: Family, n: usize, seed: u64) -> Vec<Op> {
    let mut referee = Referee::new();
    let mut ops = family.generate(n, seed);
    ops.retain(|&op| {
        !referee.apply(op).unwrap_or_else(|e| panic!("{family} {n}, seed {seed}: {e}"))
    });
    ops
}

#[test]
fn operations_print_as_trace_lines() {
    let ops = [Add(1, 2), Del(2, 1), Try(0, 0), Can(3, 4), Planar, ComponentPlanar(5)];
    let lines = ["add 1 2", "del 2 1", "try 0 0", "can 3 4", "planar", "planar 5"];
    assert_eq!(ops.map(|op| op.to_string()), lines);
}

#[test]
fn the_referee_tells_components_from_the_whole() {
    let mut referee = Referee::new();
    let all_but_one = graphs::complete(5).edges.into_iter().skip(1).map(|(u, v)| (Try(u, v), true));
    let rest = [
        (Can(0, 1), false),
        (Try(0, 1), false),
        (Planar, true),
        (Add(0, 1), false),
        (ComponentPlanar(4), false),
        (ComponentPlanar(9), true),
        (Try(5, 6), true),
        (Can(5, 0), false),
        (Can(0, 0), false),
        (Can(6, 7), true),
        (Add(1, 0), false),
        (Del(0, 1), false),
        (Del(1, 0), true),
    ];
    for (op, answer) in all_but_one.chain(rest) {
        assert_eq!(referee.apply(op), Ok(answer), "{op}");
    }
    let before = referee.graph().clone();
    assert_eq!((before.vertex_count, before.edges.len()), (10, 10));
    let error = referee.apply(Del(6, 70)).unwrap_err();
    assert_eq!(error.to_string(), "there is no edge between 6 and 70");
    assert_eq!(referee.graph(), &before);
}

#[test]
fn families_are_found_by_name() {
    for family in Family::ALL {
        assert_eq!(family.name().parse(), Ok(family));
    }
    let error = "moss".parse::<Family>().unwrap_err().to_string();
    assert!(error.starts_with("there is no family `moss`; choose from mesh, sparse,"), "{error}");
}

#[test]
fn traces_depend_on_the_seed_alone_and_have_linear_length() {
    for family in Family::ALL {
        let ops = family.generate(10_000, 1);
        assert!(ops == family.generate(10_000, 1) && ops != family.generate(10_000, 2), "{family}");
        assert!((15_000..60_000).contains(&ops.len()), "{family}: {}", ops.len());
    }
}

#[test]
fn traces_of_every_small_size_replay_and_planar_families_stay_planar() {
    use Family::*;
    for family in Family::ALL {
        let stays_planar =
            matches!(family, Mesh | Sparse | Hubs | Twists | Chain | Roads | Cycle | Path);
        for n in 0..70 {
            let broke =
                refusals(family, n, n as u64).iter().any(|op| matches!(op, Add(..) | Del(..)));
            assert!(!(stays_planar && broke), "{family} {n}, seed {n}");
        }
    }
}

#[test]
fn probing_families_meet_refusals() {
    use Family::*;
    for family in
        [Mesh, Sparse, Hubs, Bridges, Crossing, Roads, Greedy, Path, Cycle, Ladder, NestedPairs]
    {
        assert!(!refusals(family, 600, 1).is_empty(), "{family}, seed 1");
    }
    assert_eq!(refusals(Toggle, 100, 1), [Add(0, 55); 50]);
}

#[test]
fn a_pile_splits_into_planar_and_non_planar_components() {
    let is_query = |op: &Op| matches!(op, ComponentPlanar(_));
    let asked = Family::Pile.generate(400, 1).into_iter().filter(is_query).count();
    let refused = refusals(Family::Pile, 400, 1).into_iter().filter(is_query).count();
    assert!(asked / 2 < refused && refused < asked, "{refused} of {asked}, seed 1");
}
