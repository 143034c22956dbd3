from concurrent.futures import ThreadPoolExecutor

import httpx
import psutil

from joulebook.cases.case import read_case
from joulebook.loading import load_ruleset
from joulebook.server.bodies import RunBody
from joulebook.server.limits import Limits
from joulebook.server.service import Service
from kit import EXAMPLE_HOME, values
from server.tank import CASE, STARTS, draws_text, last_level

CLIENTS = 16
# If the server kept what it is sent, this would add 80 MB or more over the test.
PADDING = " " * 50_000


def ask(client, number):
    """Every request has its own answer, and most send their own file under one name."""
    version, inflow = list(STARTS)[number % 2], 12 + number
    volumes = [number * hour % 97 for hour in range(24)] if number % 5 else range(24)
    case = CASE | {"id": number, "ruleset": f"tank@{version}", "inflow": inflow}
    files = {"draws.csv": draws_text(volumes) + PADDING} if number % 5 else {}
    if number % 50 == 7:
        answer = client.post("/v1/run", json={"case": case | {"inflow": -number}, "files": files})
        assert (answer.status_code, f"-{number}" in answer.text) == (422, True)
        return
    result = client.post("/v1/run", json={"case": case, "files": files}).raise_for_status().json()
    assert (result["id"], result["ruleset"]["version"]) == (str(number), version)
    expected = {"last_level": last_level(inflow, volumes, version), "drawn": sum(volumes)}
    assert values(result) == expected


def crowd(url, numbers):
    def one_client(first):
        with httpx.Client(base_url=url, timeout=120, trust_env=False) as client:
            return len([ask(client, number) for number in numbers[first::CLIENTS]])

    with ThreadPoolExecutor(CLIENTS) as pool:
        return sum(pool.map(one_client, range(CLIENTS)))


def test_2000_requests_from_16_clients_get_no_wrong_answer_in_flat_memory(server):
    process = psutil.Process(server.pid)
    crowd(server.url, range(2000, 2320))
    before = process.memory_info().rss
    assert crowd(server.url, range(2000)) == 2000
    after = process.memory_info().rss
    print(f"resident memory: {before / 2**20:.0f} MiB, then {after / 2**20:.0f} MiB")
    assert after - before < 20 * 2**20


def test_threads_that_compile_the_same_kernels_at_once_agree_with_one_thread(tmp_path, monkeypatch):
    monkeypatch.setenv("JOULEBOOK_CACHE", str(tmp_path))
    case = dict(read_case(EXAMPLE_HOME).data)
    service = Service([load_ruleset(case["ruleset"])], EXAMPLE_HOME.parent, Limits(2**20, CLIENTS))
    bodies = [RunBody(case=case | {"battery": {"capacity": 1 + n}}) for n in range(CLIENTS)]
    with ThreadPoolExecutor(CLIENTS) as pool:
        together = list(pool.map(service.run, bodies))
    assert together == [service.run(body) for body in bodies]
    assert len({values(result)["grid_import"] for result in together}) == CLIENTS
