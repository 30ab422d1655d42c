import csv
import io
import itertools
import tracemalloc

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import dynamic_planarity as dp


@pytest.fixture
def returns(rng):
    values = np.random.default_rng(rng.getrandbits(32)).normal(size=(30, 14))
    return pd.DataFrame(values).add_prefix("s")


@pytest.fixture
def by_command(dynplanar, tmp_path):
    def run(frame, *flags):
        frame.to_csv(tmp_path / "table.csv", index="--observations" not in flags)
        rows = csv.reader(io.StringIO(dynplanar("pmfg", tmp_path / "table.csv", *flags)))
        return [(u, v, float(weight)) for u, v, weight in list(rows)[1:]]

    return run


def test_it_is_the_loop_of_planarity_tests(returns):
    # Rounding makes ties.
    matrix = returns.corr().round(1)
    graph, kept = nx.Graph(), []
    for u, v in sorted(itertools.combinations(matrix, 2), key=lambda pair: -matrix.at[pair]):
        if nx.is_planar(nx.Graph([*graph.edges, (u, v)])):
            graph.add_edge(u, v, weight=matrix.at[u, v])
            kept.append((u, v, matrix.at[u, v]))
    edges = dp.pmfg(matrix)
    assert edges == kept
    assert nx.utils.graphs_equal(edges.to_networkx(), graph)
    assert list(edges.to_pandas().itertuples(index=False)) == kept


@pytest.mark.parametrize("rank", ["weight", "absolute", "distance"])
@pytest.mark.parametrize(
    "damage",
    [
        lambda matrix: matrix,
        lambda matrix: matrix + 1e-9 * np.tri(len(matrix)),
        lambda matrix: matrix * np.tri(len(matrix)),
        lambda matrix: matrix * np.tri(len(matrix)).T,
        lambda matrix: matrix.where(np.tri(len(matrix), dtype=bool)),
        lambda matrix: matrix.mask((matrix > 0.1) & (matrix < 0.2)),
    ],
    ids=["whole", "rounded", "lower", "upper", "lower with gaps", "gaps"],
)
def test_a_matrix_gives_the_result_of_the_command(returns, by_command, damage, rank):
    matrix = damage(returns.corr())
    expected = by_command(matrix, "--rank", rank)
    assert dp.pmfg(matrix, rank=rank) == expected
    for order in "CF":
        edges = dp.pmfg(np.array(matrix, order=order), rank=rank, threads=1)
        assert [(f"s{u}", f"s{v}", weight) for u, v, weight in edges] == expected


@pytest.mark.parametrize("rows", [4, 9, 15, 30])
@pytest.mark.parametrize("gaps", [False, True])
def test_observations_give_the_result_of_the_command(returns, by_command, rows, gaps):
    table = returns[:rows].mask(gaps & (returns > 0.4)).assign(s0=returns.s0, flat=1.5)
    edges = dp.pmfg(table, observations=True)
    assert edges == by_command(table, "--observations")
    assert edges.nodes == list(table)
    flags = "--observations", "--min-overlap", "3"
    assert dp.pmfg(table, observations=True, min_overlap=3) == by_command(table, *flags)


def test_gaps_are_those_of_pandas_in_any_form(returns, caplog):
    table = returns.mask(returns > 1).assign(flat=1.0)
    expected = dp.pmfg(table.corr(min_periods=10))
    assert "no edge at all for 'flat'" in caplog.text
    values = table.to_numpy()
    rows = [[None if np.isnan(value) else value for value in row] for row in values]
    masked = np.ma.array(np.nan_to_num(values, nan=99), mask=np.isnan(values))
    for form in [table, table.astype("Float64"), values, masked, rows]:
        edges = dp.pmfg(form, observations=True)
        assert [edge[2] for edge in edges] == pytest.approx([edge[2] for edge in expected])


def test_labels_are_the_users_own():
    labels = [pd.Timestamp("2020-01-01"), ("a", 1), 7]
    values = np.array([[1, 3, 2], [3, 1, 1], [2, 1, 1]], dtype=np.int8)
    frame = pd.DataFrame(values, labels, labels)
    expected = [(*labels[:2], 3), (labels[0], 7, 2), (*labels[1:], 1)]
    unlabelled = [frame.reset_index(drop=True), frame.set_axis(range(3), axis=1)]
    for form in [frame, frame.iloc[::-1], *unlabelled]:
        assert dp.pmfg(form) == expected


def test_a_file_gives_the_result_of_its_table(samples):
    for name, options in [("correlations.csv", {}), ("returns.csv", {"observations": True})]:
        frame = pd.read_csv(samples / name, index_col=0)
        assert dp.pmfg(samples / name, **options) == dp.pmfg(frame, **options)


@pytest.mark.parametrize("size", [0, 1, 2])
def test_a_tiny_matrix_is_complete(size):
    edges = dp.pmfg(np.ones((size, size)))
    assert (len(edges.nodes), len(edges)) == (size, size // 2)


@pytest.mark.parametrize("form", [np.asarray, np.asfortranarray, np.float32, pd.DataFrame])
def test_python_makes_no_copy_of_a_large_matrix(form):
    size = 1500
    values = np.full((size, size), np.nan)
    values[np.arange(1, size), np.arange(size - 1)] = np.arange(1, size)
    matrix = form(values)
    tracemalloc.start()
    try:
        edges = dp.pmfg(matrix, rank="distance")
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert edges == [(v - 1, v, v) for v in range(1, size)]
    assert peak < values.nbytes / 3


SKEW = [[1, 2, 3], [2, 1, 4], [3, 5, 1]]
SERIES = {"observations": True}


@pytest.mark.parametrize(
    ("matrix", "options", "error", "message"),
    [
        (SKEW, {}, ValueError, "not symmetric: it has both 4.0 and 5.0 for 1 and 2"),
        (np.ones((5, 3)), {}, ValueError, "observations=True"),
        (np.ones(6), {}, ValueError, "two dimensions"),
        ([[1, 2], [2]], {}, ValueError, "differ in length"),
        ([[1, np.inf], [np.inf, 1]], {}, ValueError, "infinite"),
        (pd.DataFrame({"a": [1, np.inf]}), SERIES, ValueError, "'a' is infinite in row 1"),
        (np.ones((1, 3)), SERIES, ValueError, "two observations"),
        (np.eye(3, dtype=complex), {}, TypeError, "real numbers"),
        (pd.DataFrame({"day": pd.date_range("2020", periods=3)}), SERIES, TypeError, "'day'"),
        (pd.DataFrame(np.eye(2), ["a", "b"], ["a", "c"]), {}, ValueError, "same labels"),
        (pd.DataFrame(np.eye(2), ["a", "a"], ["a", "a"]), {}, ValueError, "'a' is used 2 times"),
        (sparse.eye_array(3), {}, TypeError, "planar_subgraph"),
        (np.broadcast_to(1.0, (10**8, 10**8)), {}, MemoryError, "no memory"),
        (np.eye(3), {"rank": "best"}, ValueError, "rank"),
        (np.eye(3), {"rank": "distance", **SERIES}, ValueError, "least alike"),
        (np.eye(3), {"threads": -1}, ValueError, "threads"),
        (np.eye(3), {"min_overlap": 3}, ValueError, "observations=True"),
        (np.eye(3), {"tolerance": np.nan}, ValueError, "tolerance"),
        (np.eye(3), {"header": True}, TypeError, "header"),
        (np.eye(3), {"progress": True}, TypeError, "progress"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_is_refused(matrix, options, error, message):
    with pytest.raises(error, match=message):
        dp.pmfg(matrix, **options)


def test_a_wide_tolerance_takes_the_upper_triangle():
    assert dp.pmfg(SKEW, tolerance=0.5)[0] == (1, 2, 4)
