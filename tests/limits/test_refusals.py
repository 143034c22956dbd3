"""Past each stated limit the refusal is prompt, in a process whose memory is capped."""

import json
import os
import subprocess
import sys

import pytest

from kit import ROOT
from limits import oversized

# Refusals are meant to take under two seconds. This allows for a slow or busy machine.
MOST_CPU_SECONDS = 6

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the memory cap needs Linux")


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    path = os.pathsep.join(str(ROOT / folder) for folder in ("interpreter", "tests"))
    done = subprocess.run(
        [sys.executable, oversized.__file__, tmp_path_factory.mktemp("oversized")],
        env=os.environ | {"PYTHONPATH": path, "OPENBLAS_NUM_THREADS": "1"},
        capture_output=True,
        text=True,
        timeout=600,
    )
    assert done.returncode == 0, done.stderr
    return dict(map(json.loads, done.stdout.splitlines()))


@pytest.mark.parametrize("name", oversized.PAST_A_LIMIT)
def test_past_the_limit(outcomes, name):
    assert outcomes[name]["codes"] == ["limit-exceeded"]
    assert outcomes[name]["seconds"] < MOST_CPU_SECONDS
