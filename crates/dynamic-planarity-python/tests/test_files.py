import gzip
import io
import os
import signal
import subprocess

import networkx as nx
import pandas as pd
import pytest
from checks import edge_set

import dynamic_planarity as dp


@pytest.mark.parametrize(
    ("name", "write"),
    [
        ("graph.graphml", nx.write_graphml),
        ("graph.gexf", nx.write_gexf),
        ("graph.gml", nx.write_gml),
        ("graph.net", nx.write_pajek),
        ("graph.txt.gz", nx.write_weighted_edgelist),
    ],
)
def test_what_networkx_writes_is_read(name, write, tmp_path):
    edges = [("Bern", "Genève", 0.5), ("Bern", "007", 2.0)]
    write(dp.EdgeList(edges).to_networkx(), tmp_path / name)
    assert dp.read_graph(tmp_path / name) == dp.read_graph(str(tmp_path / name)) == edges


def test_a_numbered_file_keeps_its_lone_nodes_and_spends_nothing_on_them():
    graph = dp.read_graph(io.BytesIO(b"p edge 90000000 1\ne 1 3\n"))
    assert (graph, graph.nodes) == ([(1, 3, None)], range(1, 90000001))


def test_open_files_of_every_kind_are_read():
    text = "from;to\nGenève;Bern\n"
    sources = [
        io.StringIO(text),
        io.BytesIO(text.encode("utf-16")),
        io.BytesIO(gzip.compress(text.encode())),
        io.TextIOWrapper(io.BytesIO(text.encode("latin1")), "latin1"),
    ]
    for source in sources:
        assert dp.read_graph(source) == [("Genève", "Bern", None)]


def test_a_stream_of_graphs_needs_read_graphs():
    graphs = [nx.path_graph(3), nx.petersen_graph()]
    data = b"".join(nx.to_graph6_bytes(graph, header=False) for graph in graphs)
    read = dp.read_graphs(io.BytesIO(data))
    assert list(map(edge_set, read)) == [edge_set(graph.edges) for graph in graphs]
    with pytest.raises(ValueError, match="read_graphs"):
        dp.read_graph(io.BytesIO(data))


def test_tables_are_read_as_pandas_reads_them(samples):
    returns = pd.read_csv(samples / "returns.csv", index_col=0).reset_index(drop=True)
    table = dp.read_table(samples / "returns.csv", observations=True)
    pd.testing.assert_frame_equal(table, returns)
    matrix = pd.read_csv(samples / "correlations.csv", index_col=0).rename_axis(None)
    sheet = dp.read_table(samples / "markets.xlsx", sheet="correlations")
    pd.testing.assert_frame_equal(sheet.fillna(1), matrix)


def test_options_reach_the_readers():
    text = "title\nkm|x|y\n1,5|a|b\n2,5|b|a\n"
    options = {"skip_lines": 1, "separator": "|", "decimal": ",", "header": True, "comments": False}
    options |= {"format": "edgelist", "ends": ("x", 3), "weight": "km", "both_ways": "max"}
    assert dp.read_graph(io.StringIO(text), **options) == [("a", "b", 2.5)]
    assert dp.read_graph(io.StringIO("a b 2\n"), ignore_weights=True) == [("a", "b", None)]
    assert dp.read_graph(io.BytesIO(b"\xe4 b\n"), encoding="cp1251") == [("д", "b", None)]
    genes = io.StringIO("id,t1,t2,t3\ng,1,-9,3\nh,4,5,7\n")
    table = dp.read_table(genes, observations=True, series_in_rows=True, missing=-9)
    assert table.fillna(0).to_dict("list") == {"g": [1, 0, 3], "h": [4, 5, 7]}


def test_a_doubt_is_a_warning_at_the_users_line_that_names_the_option():
    text = "3 2\n0 1\n1 2\n"
    with pytest.warns(UserWarning, match=r"\(see header=(True|False)") as warnings:
        dp.read_graph(io.StringIO(text))
    assert warnings[0].filename == __file__
    assert len(dp.read_graph(io.StringIO(text), header=True)) == 2


@pytest.mark.parametrize(
    ("text", "options", "error", "message"),
    [
        ("a;b;1,250\n", {}, ValueError, 'line 1: .* decimal="comma"'),
        ("a b\n", {"format": "png"}, ValueError, "format: .* is not one of"),
        ("a b\n", {"header": "no"}, TypeError, "header"),
        ("a b\n", {"ends": [1]}, ValueError, "two columns"),
        ("a b\n", {"colour": 1}, TypeError, "colour: unexpected keyword"),
    ],
)
def test_faults_are_named(text, options, error, message):
    with pytest.raises(error, match=message):
        dp.read_graph(io.StringIO(text), **options)


def test_what_a_file_raises_comes_through(tmp_path):
    class Failing(io.BytesIO):
        def read1(self, size):
            if size and self.tell():
                raise KeyboardInterrupt
            return self.read(min(size, 2000))

    with pytest.raises(FileNotFoundError):
        dp.read_graph(tmp_path / "absent")
    text = "".join(f"add {v} {v + 1}\n" for v in range(5000)).encode()
    for read in [dp.read_graph, dp.read_table, lambda file: list(dp.read_trace(file))]:
        for data in [text, gzip.compress(text)]:
            with pytest.raises(KeyboardInterrupt):
                read(Failing(data))


def test_a_trace_replays_as_in_the_command(samples, dynplanar):
    graph, answers = dp.DynamicGraph(), []
    methods = {"add": graph.add_edge, "del": graph.remove_edge, "can": graph.can_add_edge}
    methods |= {"try": graph.try_add_edge, "planar": graph.is_planar}
    for word, *nodes in dp.read_trace(samples / "k5.trace"):
        answer = methods[word](*nodes)
        answers.append(graph.is_planar() if answer is None else answer)
    assert answers == [word == "yes" for word in dynplanar("replay", samples / "k5.trace").split()]


def test_the_command_has_its_version_and_exit_status(dynplanar, tmp_path):
    assert dynplanar("--version") == f"dynplanar {dp.__version__}\n"
    with pytest.raises(subprocess.CalledProcessError, match="status 2"):
        dynplanar("check", tmp_path / "absent")


@pytest.mark.skipif(os.name != "posix", reason="needs signals")
def test_the_command_stops_on_ctrl_c(command):
    def heed_ctrl_c():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    with subprocess.Popen([command, "replay", "-"], preexec_fn=heed_ctrl_c, **pipes) as replay:
        replay.stdin.write(b"add a b\n")
        assert replay.stdout.readline() == b"yes\n"
        replay.send_signal(signal.SIGINT)
        assert replay.wait(timeout=60) == -signal.SIGINT


def test_a_stored_zero_warns_and_names_its_keyword():
    text = "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 0\n3 1 4\n"
    with pytest.warns(UserWarning, match="zero_edges=True or zero_edges=False"):
        assert len(dp.read_graph(io.StringIO(text))) == 2
    assert dp.read_graph(io.StringIO(text), zero_edges=False) == [(3, 1, 4.0)]
