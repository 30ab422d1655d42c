import doctest
import inspect
import io
import re
from pathlib import Path

import matplotlib
import networkx as nx
import numpy as np
import pandas as pd
import pytest

import dynamic_planarity as dp


def documented():
    """The package, all that it exports, and their public members."""
    found = {dp.__doc__: "package"}
    for name in dp.__all__:
        item = getattr(dp, name)
        assert item.__doc__, name
        found[item.__doc__] = name
        for base in getattr(item, "__mro__", ()):
            for member, value in vars(base).items():
                is_ours = inspect.isfunction(value) or isinstance(value, property)
                if is_ours and not member.startswith("_"):
                    assert value.__doc__, member
                    found[value.__doc__] = f"{base.__name__}.{member}"
    return [pytest.param(text, id=name) for text, name in found.items() if ">>>" in text]


def run_examples(text, names):
    examples = doctest.DocTestParser().get_doctest(text, names, "examples", None, 0)
    failed, tried = doctest.DocTestRunner().run(examples)
    assert failed == 0 < tried


@pytest.mark.parametrize("docstring", documented())
def test_the_examples_in_a_docstring_run(docstring):
    run_examples(docstring, {"dp": dp, "io": io, "np": np, "nx": nx, "pd": pd})


@pytest.mark.parametrize("page", ["docs/python.md", "crates/dynamic-planarity-python/README.md"])
def test_the_code_on_a_page_runs(page, root, samples, tmp_path, monkeypatch):
    matplotlib.use("agg")
    monkeypatch.chdir(tmp_path)
    Path("returns.csv").write_bytes((samples / "returns.csv").read_bytes())
    blocks = re.findall(r"```pycon\n(.*?)```", (root / page).read_text("utf-8"), re.DOTALL)
    run_examples("\n".join(blocks), {})
