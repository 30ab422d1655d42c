import random
import subprocess
import sysconfig
from pathlib import Path

import pytest

SEED = 20


@pytest.fixture
def rng():
    print("seed", SEED)
    return random.Random(SEED)


@pytest.fixture
def root():
    return Path(__file__).parents[3]


@pytest.fixture
def samples(root):
    return root / "crates/dynplanar/samples"


@pytest.fixture
def command():
    return Path(sysconfig.get_path("scripts"), "dynplanar")


@pytest.fixture
def dynplanar(command):
    """Runs the installed command, and gives its output."""
    return lambda *words: subprocess.check_output([command, *words], text=True, timeout=60)
