"""A real `joulebook serve` on a free loopback port, with rulesets small enough to be quick."""

import re
import signal
import subprocess
import sys
from types import SimpleNamespace

import pytest

from server.tank import DRAWS, write_tanks

httpx = pytest.importorskip("httpx")
pytest.importorskip("fastapi", reason="the serve extra is not installed")


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    root = tmp_path_factory.mktemp("site")
    (root / "data" / "more").mkdir(parents=True)
    for path in ("data/draws.csv", "data/more/draws.csv", "private.csv"):
        (root / path).write_text(DRAWS)
    (root / "data" / "bad.csv").write_text(DRAWS.replace("\n3\n", "\nthree\n"))
    (root / "data" / "link.csv").symlink_to(root / "private.csv")
    write_tanks(root / "rules")
    return root


@pytest.fixture(scope="session")
def server(site):
    command = [sys.executable, "-m", "joulebook", "serve", "tank@1.0.0", "tank@1.1.0"]
    command += ["--rules", "rules", "--data", "data", "--port", "0", "--max-body", "1"]
    with (site / "log").open("w") as log:
        process = subprocess.Popen(command, cwd=site, stdout=subprocess.PIPE, stderr=log, text=True)
    try:
        address = re.search(r"http://\S+", process.stdout.readline())
        assert address, (site / "log").read_text()
        yield SimpleNamespace(url=address[0], pid=process.pid)
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 0
        assert "Traceback" not in (site / "log").read_text()
    finally:
        process.kill()
        process.communicate()


@pytest.fixture(scope="session")
def client(server):
    with httpx.Client(base_url=server.url, timeout=120, trust_env=False) as opened:
        yield opened
