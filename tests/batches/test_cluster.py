import json
import os
import socket
import subprocess
import sys

import pytest

from batch_kit import (
    batch,
    column,
    read_rows,
    saved_parts,
    start,
    wait_until,
    write_lines,
    write_shop,
)
from joulebook.batches import cluster as joulebook_cluster
from kit import ROOT, cli

distributed = pytest.importorskip("distributed")


@pytest.fixture(scope="module")
def client():
    with (
        distributed.LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            env={"PYTHONPATH": str(ROOT / "interpreter")},
        ) as cluster,
        distributed.Client(cluster, set_as_default=False) as client,
    ):
        yield client


@pytest.fixture
def cases(tmp_path):
    write_shop(tmp_path / "shop")
    sizes = range(-1, 100)
    return write_lines(tmp_path / "cases.jsonl", ({"ruleset": "shop", "size": s} for s in sizes))


def test_a_cluster_gives_what_one_machine_does_and_sees_edits_between_runs(client, cases):
    for rate in ("2", "3"):
        write_shop(cases.parent / "shop", rules={"rate": rate})
        done = batch(cases, "--scheduler", client.scheduler.address)
        assert column(done.rows, "rent")[:3] == [None, 0, int(rate)]
        assert (done.code, done.rows) == (2, batch(cases).rows)


def test_impact_on_a_cluster(client, cases, tmp_path):
    new = write_shop(tmp_path / "new", rules={"rate": "3"})
    command = ("impact", tmp_path / "shop", new, cases, "--json")
    found = json.loads(cli(*command, "--scheduler", client.scheduler.address).out)
    assert found["outputs"]["rent"]["causes"] == [{"cause": "rule rate", "moved": 99, "mean": 49.5}]
    assert found == json.loads(cli(*command).out)


def test_workers_with_other_rules_are_refused(client, tmp_path, monkeypatch):
    write_shop(tmp_path / "theirs" / "sample" / "1.0.0", rules={"rate": "3"})
    write_shop(tmp_path / "ours" / "sample" / "1.0.0")
    # As if it had come with this installation, and so were not named to the workers.
    monkeypatch.setattr("joulebook.ruleset.finding.bundled", lambda _: tmp_path / "ours")
    cases = write_lines(tmp_path / "cases.jsonl", [{"ruleset": "sample@1.0.0", "size": 1}])
    client.run(lambda folder=str(tmp_path / "theirs"): os.environ.update(JOULEBOOK_RULES=folder))
    try:
        done = batch(cases, "--scheduler", client.scheduler.address)
    finally:
        client.run(lambda: os.environ.pop("JOULEBOOK_RULES"))
    assert (done.code, done.rows) == (2, None)
    assert "digest-mismatch" in done.err
    assert done.err.count("sha256:") == 2


def test_workers_with_another_engine_are_refused(client, cases, monkeypatch):
    monkeypatch.setattr(joulebook_cluster, "__version__", "0.0.1")
    done = batch(cases, "--scheduler", client.scheduler.address)
    assert (done.rows, "engine-mismatch" in done.err) == (None, True)


def test_a_worker_killed_mid_run_loses_and_doubles_no_case(client, cases, tmp_path):
    count = 12_000
    write_lines(cases, ({"ruleset": "shop", "size": size} for size in range(count)))
    victim = next(iter(client.run(os.getpid).values()))
    command = ("batch", cases, "--out", tmp_path / "out.csv", "--scheduler")
    with start(
        "-m", "joulebook", *command, client.scheduler.address, stderr=subprocess.PIPE
    ) as run:
        wait_until(lambda: len(saved_parts(tmp_path)) > 2)
        os.kill(victim, 9)
        assert not (tmp_path / "out.csv").exists()
        assert run.wait(120) == 0, run.stderr.read()
    assert column(read_rows(tmp_path / "out.csv"), "rent") == [2 * size for size in range(count)]


def test_a_scheduler_that_is_not_there(cases, monkeypatch):
    monkeypatch.setattr(joulebook_cluster, "_SECONDS_TO_CONNECT", 0.3)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        done = batch(cases, "--scheduler", f"tcp://127.0.0.1:{deaf.getsockname()[1]}")
    assert (done.code, done.rows, "cluster-failed" in done.err) == (2, None, True)


@pytest.mark.parametrize("address", ["foo://127.0.0.1", "127.0.0.1:port"])
def test_a_malformed_address(cases, address):
    assert "cluster-failed" in batch(cases, "--scheduler", address).err


def test_without_dask_the_extra_is_named(client, cases, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "joulebook[dask]" in batch(cases, "--scheduler", client.scheduler.address).err
