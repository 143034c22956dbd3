import json
import socket

import pytest
from jsonschema import validate

from kit import cli, values
from server.tank import CASE, DRAWS, last_level

WRONG = "sha256:" + "0" * 64


def refused(response):
    return response.status_code, response.json()["errors"][0]["code"]


def printed(site, *arguments):
    (site / "data" / "case.json").write_text(json.dumps(CASE))
    return json.loads(cli(*arguments, "--rules", site / "rules", "--json").out)


def test_it_listens_on_loopback_and_states_its_limits(server, client):
    assert server.url.startswith("http://127.0.0.1:")
    assert client.get("/").json()["limits"]["body_bytes"] == 2**20
    assert "1,048,576 bytes" in client.get("/openapi.json").json()["info"]["description"]


def test_rulesets_and_their_schemas(client, site):
    listed = client.get("/v1/rulesets").json()
    assert [entry["version"] for entry in listed] == ["1.0.0", "1.1.0"]
    assert listed[0]["digest"] == printed(site, "run", site / "data/case.json")["ruleset"]["digest"]
    schema = client.get("/v1/rulesets/tank@1.0.0/schema").json()
    assert schema == printed(site, "schema", "tank@1.0.0")
    validate(CASE, schema)


@pytest.mark.parametrize("files", [None, {"draws.csv": DRAWS}])
def test_a_run_gives_what_the_command_line_gives(client, site, files):
    result = client.post("/v1/run", json={"case": CASE, "files": files}).json()
    assert values(result) == {"last_level": last_level(10), "drawn": 276}
    assert result == printed(site, "run", site / "data/case.json")


@pytest.mark.parametrize(
    ("draws", "drawn"),
    [
        ("more/draws.csv", 276),
        ({"file": "draws.csv", "unit": "L"}, 48),
        ({"text": DRAWS}, 276),
        ({"columns": {"volume (L)": [1] * 24}}, 24),
    ],
)
def test_each_way_to_give_data(client, draws, drawn):
    body = {"case": CASE | {"draws": draws}, "files": {"draws.csv": "volume\n" + "2\n" * 24}}
    assert values(client.post("/v1/run", json=body).json())["drawn"] == drawn


def test_options_of_a_run(client):
    body = {"case": CASE, "ruleset": "tank@1.1.0", "outputs": ["last_level"]}
    assert values(client.post("/v1/run", json=body).json()) == {
        "last_level": last_level(10, version="1.1.0")
    }
    result = client.post("/v1/run", json={"case": CASE, "hourly": True}).json()
    assert result["hourly"] == {"drawn": list(range(24))}


def test_an_explanation_is_the_command_lines(client, site):
    body = {"case": CASE, "rule": "level", "at": {"hour": 3}, "depth": 2}
    arguments = ("explain", site / "data/case.json", "level", "--at", "hour=3", "--depth", "2")
    answer = client.post("/v1/explain", json=body).json()
    assert answer["value"] == last_level(10, range(3))
    # Only a case in a file has lines to point to.
    expected = json.dumps(printed(site, *arguments)).replace(', "file": "case.json", "line": 1', "")
    assert answer == json.loads(expected)


def test_a_diff_is_the_command_lines(client, site):
    answer = client.get("/v1/diff", params={"old": "tank@1.0.0", "new": "tank@1.1.0"})
    assert answer.json() == printed(site, "diff", "tank@1.0.0", "tank@1.1.0")
    assert "150" in answer.text
    assert str(site) not in answer.text


def test_a_digest_can_be_demanded_of_every_route(client):
    right = client.get("/v1/rulesets").json()[0]["digest"]
    pair = {"old": "tank@1.0.0", "new": "tank@1.0.0"}

    def answers(digest):
        explain = {"case": CASE, "rule": "inflow", "digest": digest}
        return [
            client.post("/v1/run", json={"case": CASE, "digest": digest}),
            client.post("/v1/explain", json=explain),
            client.get("/v1/rulesets/tank@1.0.0/schema", params={"digest": digest}),
            client.get("/v1/diff", params=pair | {"old_digest": digest}),
            client.get("/v1/diff", params=pair | {"new_digest": digest}),
        ]

    assert {answer.status_code for answer in answers(right)} == {200}
    assert set(map(refused, answers(WRONG))) == {(409, "digest-mismatch")}
    assert set(map(refused, answers(""))) == {(422, "invalid-value")}


def test_a_misplaced_demand_is_not_ignored(client):
    answer = client.post("/v1/run", params={"digest": WRONG}, json={"case": CASE})
    assert refused(answer) == (422, "unknown-key")
    assert refused(client.post("/v1/run", json={"case": CASE | {"digest": WRONG}}))[0] == 422


@pytest.mark.parametrize(
    "name",
    [
        "../private.csv",
        "..\\private.csv",
        '"../private.csv"',
        "more/../../private.csv",
        "../absent.csv",
        "{site}/private.csv",
        "{site}/data/draws.csv",
        "link.csv",
    ],
)
def test_no_file_outside_the_folder_is_read(client, site, name):
    for draws in (name.format(site=site), {"file": name.format(site=site)}):
        for route, more in (("run", {}), ("explain", {"rule": "inflow"})):
            answer = client.post(f"/v1/{route}", json={"case": CASE | {"draws": draws}} | more)
            assert refused(answer) == (403, "path-not-allowed")


@pytest.mark.parametrize("name", ["rules/tank/1.0.0", "{site}/rules/tank/1.0.0", "tank", "."])
def test_a_ruleset_is_never_a_path(client, site, name):
    name = name.format(site=site)
    answers = [
        client.post("/v1/run", json={"case": CASE | {"ruleset": name}}),
        client.post("/v1/run", json={"case": CASE, "ruleset": name}),
        client.get("/v1/diff", params={"old": name, "new": "tank@1.0.0"}),
    ]
    assert set(map(refused, answers)) == {(404, "unknown-ruleset")}


def test_faults_have_the_command_lines_codes_and_no_path_of_the_server(client, site):
    answer = client.post("/v1/run", json={"case": CASE | {"inflow": -1, "draws": "bad.csv"}})
    (site / "data" / "bad.json").write_text(answer.request.content.decode()[8:-1])
    stderr = cli("run", site / "data" / "bad.json", "--rules", site / "rules").err
    first, second = errors = sorted(answer.json()["errors"], key=lambda fault: "line" in fault)
    assert answer.status_code == 422
    assert all(f"error[{fault['code']}]: {fault['message']}" in stderr for fault in errors)
    assert ("file" in first, second["file"], second["line"]) == (False, "bad.csv", 5)
    missing = client.post("/v1/run", json={"case": CASE | {"draws": "none.csv"}})
    assert missing.json()["errors"][0]["message"] == "There is no file none.csv."


@pytest.mark.parametrize(
    ("body", "status", "code"),
    [
        (b"", 400, "json-syntax"),
        (b"\xff\xfe{", 400, "json-syntax"),
        (b'{"case": {"inflow": NaN}}', 400, "json-syntax"),
        (b'{"case": {"inflow": 1e999}}', 400, "json-syntax"),
        (b"[" * 100_000, 400, "json-syntax"),
        (b'{"case": {"id": ' + b"[" * 50 + b"]" * 50 + b"}}", 413, "limit-exceeded"),
        (b'{"case": {"inflow": 1, "inflow": 2}}', 422, "duplicate-key"),
        (json.dumps(CASE), 422, "missing-key"),
        (b'{"case": {}}', 422, "missing-input"),
        (b'{"case": {"format": 2}}', 422, "engine-too-old"),
        (b'{"case": {}, "digets": ""}', 422, "unknown-key"),
        (json.dumps({"case": CASE, "outputs": ["\ud800"]}), 422, "unknown-name"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_bad_bodies(client, body, status, code):
    assert refused(client.post("/v1/run", content=body)) == (status, code)


def test_unknown_routes_answer_in_the_same_format(client):
    assert refused(client.get("/run")) == (404, "unknown-route")
    assert refused(client.get("/v1/run")) == (405, "unknown-route")


def test_a_large_body_is_refused_before_it_is_sent(server):
    with socket.create_connection(("127.0.0.1", int(server.url.rpartition(":")[2])), 20) as line:
        line.sendall(b"POST /v1/run HTTP/1.1\r\nHost: x\r\nContent-Length: 9999999999\r\n\r\n")
        assert line.recv(12) == b"HTTP/1.1 413"


def test_a_large_body_of_unstated_length_is_refused(client):
    answer = client.post("/v1/run", content=(b" " * 2**16 for _ in range(17)))
    assert refused(answer) == (413, "limit-exceeded")


def test_the_command_refuses_a_port_in_use_or_a_missing_folder(server, site):
    in_use = cli("serve", "--port", server.url.rpartition(":")[2])
    assert (in_use.code, in_use.err[:34]) == (2, "error[bad-argument]: Cannot listen")
    missing = cli("serve", "--data", site / "none")
    assert (missing.code, missing.err[:21]) == (2, "error[file-not-found]")
