"""A server in this process, so that a test can hold a run for as long as it likes."""

import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import httpx
import pytest
import uvicorn

from joulebook.loading import load_ruleset
from joulebook.server.app import make_app
from joulebook.server.limits import Limits
from joulebook.server.listening import listen
from joulebook.server.service import Service
from kit import values
from server.tank import CASE, DRAWS, last_level

BODY = {"case": CASE, "files": {"draws.csv": DRAWS}}
LIMITS = Limits(2**20, concurrent_requests=2, body_seconds=1, list_values=1000)


class HeldService(Service):
    started, release = threading.Semaphore(0), threading.Event()

    def run(self, body):
        if body.case.get("id") == "long":
            self.started.release()
            assert self.release.wait(60)
        if body.case.get("id") == "bug":
            raise KeyError("a secret")
        return super().run(body)


@pytest.fixture(scope="module")
def small(site):
    service = HeldService([load_ruleset("tank@1.0.0", [site / "rules"])], None, LIMITS)
    running = uvicorn.Server(uvicorn.Config(make_app(service), log_config=None, ws="none"))
    with listen("127.0.0.1", 0) as listener:
        address = listener.getsockname()
        thread = threading.Thread(target=running.run, args=([listener],), daemon=True)
        thread.start()
        url = f"http://127.0.0.1:{address[1]}"
        with httpx.Client(base_url=url, timeout=60, trust_env=False) as client:

            def run(**changes):
                return client.post("/v1/run", json=BODY | {"case": CASE | changes})

            yield SimpleNamespace(service=service, client=client, run=run, address=address)
        running.should_exit = True
        thread.join(60)


def test_a_long_run_blocks_nobody_and_a_full_server_refuses_at_once(small):
    with ThreadPoolExecutor(2) as pool:
        try:
            held = [pool.submit(small.run, id="long")]
            assert small.service.started.acquire(timeout=60)
            assert values(small.run().json())["last_level"] == last_level(10)

            held.append(pool.submit(small.run, id="long"))
            assert small.service.started.acquire(timeout=60)
            busy = small.run()
            assert (busy.status_code, busy.json()["errors"][0]["code"]) == (503, "busy")
            assert busy.headers["Retry-After"] == "1"
            assert small.client.get("/v1/rulesets").status_code == 200
        finally:
            small.service.release.set()
    assert [run.result().status_code for run in held] == [200, 200]
    assert small.run().status_code == 200


def test_a_body_that_never_arrives_gives_up_its_place(small):
    with socket.create_connection(small.address, 60) as line:
        line.sendall(b"POST /v1/run HTTP/1.1\r\nHost: x\r\nContent-Length: 9\r\n\r\n{")
        assert line.recv(12) == b"HTTP/1.1 408"


def test_lists_too_long_to_calculate_are_refused(small):
    assert small.run(leaks=[{"size": 0}] * 10).status_code == 200
    answer = small.run(leaks=[{"size": 0}] * 1000)
    assert answer.status_code == 413
    assert "1,000 items in leaks" in answer.json()["errors"][0]["message"]


def test_with_no_folder_no_file_is_read(small, site, monkeypatch):
    monkeypatch.chdir(site)
    answer = small.run(draws="private.csv")
    assert (answer.status_code, answer.json()["errors"][0]["code"]) == (403, "path-not-allowed")


def test_a_bug_is_reported_without_its_details_and_frees_its_place(small):
    for _ in range(LIMITS.concurrent_requests + 1):
        answer = small.run(id="bug")
        assert (answer.status_code, answer.json()["errors"][0]["code"]) == (500, "internal-error")
        assert "secret" not in answer.text
    assert small.run().status_code == 200
