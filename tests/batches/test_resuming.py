import json
import os
import signal
import subprocess

import psutil
import pytest

from batch_kit import (
    batch,
    column,
    read_rows,
    saved_parts,
    start,
    wait_until,
    write_lines,
    write_meter,
    write_shop,
)
from joulebook.batches.checkpoint import Checkpoint

MANY = 12_000


@pytest.fixture
def stopped(tmp_path, monkeypatch):
    """Runs 100 cases, stopping after the first 64, and gives a function that runs them again."""
    write_shop(tmp_path / "shop")
    write_meter(tmp_path / "meter.csv", 1)
    (tmp_path / "base.yaml").write_text("ruleset: shop\nmeter: meter.csv\noven: {power: 1}")
    cases = write_lines(tmp_path / "cases.jsonl", [{"size": size} for size in range(100)])
    (tmp_path / "out.csv").write_text("earlier\nresults\n")

    def run(*options):
        return batch(cases, "--base", tmp_path / "base.yaml", "--json", "--jobs", 1, *options)

    def save(checkpoint, *arguments, real=Checkpoint.save):
        real(checkpoint, *arguments)
        if len(saved_parts(tmp_path)) == 2:
            raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(Checkpoint, "save", save)
        done = run()
    assert (done.code, done.rows) == (130, [{"earlier": "results"}])
    return run


def resumed(done):
    return json.loads(done.out)["resumed"]


def test_a_stopped_run_resumes(stopped, tmp_path):
    done = stopped()
    assert resumed(done) == 64
    assert column(done.rows, "rent") == [2 * size for size in range(100)]
    assert not (tmp_path / ".out.csv.resume").exists()


@pytest.mark.parametrize("option", ["--no-resume", "--brief"])
def test_other_settings_start_again(stopped, option):
    assert resumed(stopped(option)) == 0


def test_changed_rules_start_again(stopped, tmp_path):
    write_shop(tmp_path / "shop", rules={"rate": "3"})
    assert column(stopped().rows, "rent") == [3 * size for size in range(100)]


def test_a_changed_data_file_starts_again_even_with_its_old_size_and_date(stopped, tmp_path):
    was = (tmp_path / "meter.csv").stat()
    os.utime(write_meter(tmp_path / "meter.csv", 2), ns=(was.st_atime_ns, was.st_mtime_ns))
    assert column(stopped().rows, "metered") == [8] * 100


def test_a_changed_base_starts_again(stopped, tmp_path):
    (tmp_path / "base.yaml").write_text("ruleset: shop\nmeter: meter.csv\noven: {power: 2}")
    assert column(stopped().rows, "baking") == [2] * 100


def test_only_the_chunk_of_a_changed_case_runs_again(stopped, tmp_path):
    write_lines(tmp_path / "cases.jsonl", [{"size": size or 9} for size in range(100)])
    done = stopped()
    assert (resumed(done), column(done.rows, "rent")[:2]) == (32, [18, 2])


def test_a_damaged_part_runs_again(stopped, tmp_path):
    part = saved_parts(tmp_path)[0]
    part.write_bytes(part.read_bytes()[:-20])
    done = stopped()
    assert (resumed(done), len(done.rows)) == (32, 100)


@pytest.fixture
def running(tmp_path):
    """A batch on two workers, some way in."""
    write_shop(tmp_path / "shop")
    cases = ({"ruleset": "shop", "size": size} for size in range(MANY))
    command = ("batch", write_lines(tmp_path / "cases.jsonl", cases), "--out", tmp_path / "out.csv")
    with start("-m", "joulebook", *command, "--jobs", 2, stderr=subprocess.PIPE) as process:
        wait_until(lambda: len(saved_parts(tmp_path)) > 1)
        yield process
        process.kill()


def test_a_killed_worker_loses_no_case(running, tmp_path):
    psutil.Process(running.pid).children()[0].kill()
    assert (running.communicate()[1], running.returncode) == ("", 0)
    assert column(read_rows(tmp_path / "out.csv"), "rent") == [2 * size for size in range(MANY)]


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_stopping_leaves_no_output_and_no_workers(running, tmp_path, stop):
    running.send_signal(stop)
    # The workers share this pipe, so it ends only when they have.
    assert "Traceback" not in running.communicate(timeout=60)[1]
    assert not (tmp_path / "out.csv").exists()
    done = batch(tmp_path / "cases.jsonl", "--json", "--jobs", 1)
    assert 0 < resumed(done) < MANY
    assert column(done.rows, "rent") == [2 * size for size in range(MANY)]
