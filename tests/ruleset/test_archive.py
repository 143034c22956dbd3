import io
import random
import shutil
import stat
import struct
import zipfile
from pathlib import Path

import pytest

import joulebook
from kit import faults, values
from release_kit import MORE_LOSS, done, edit, everything_in, refused, revise, write

ARCHIVE = Path("tank-1.1.0.zip")
LININGS = "tank/1.0.0/tables/linings.yaml"


@pytest.fixture
def members(tank):
    """Of an archive whose rules folder is gone."""
    done("publish", tank)
    done("publish", revise(MORE_LOSS), "--archive", ".")
    shutil.rmtree("rules")
    with zipfile.ZipFile(ARCHIVE) as file:
        return {name: file.read(name) for name in file.namelist()}


def repack(members, compression=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(ARCHIVE, "w", compression) as file:
        for name, content in members.items():
            file.writestr(name, content)


@pytest.mark.usefixtures("members")
def test_an_archive_stands_wherever_a_ruleset_does():
    before = everything_in()
    assert values(joulebook.load(ARCHIVE).run({})) == {"drawn": 120}
    for command in ("check", "test", "schema", "verify"):
        done(command, ARCHIVE)
    for where in (ARCHIVE, "."):
        assert joulebook.load("tank@1.1.0", rules=where).version == "1.1.0"
    assert done("run", "case.yaml", "--rules", ARCHIVE, "--json")["ruleset"]["version"] == "1.0.0"
    assert everything_in() == before
    write("cases/case.yaml", f"ruleset: ../{ARCHIVE}")
    assert done("run", "cases/case.yaml", "--json")["outputs"]["drawn"]["value"] == 120


def test_an_edited_member_is_named(members):
    joulebook.load(ARCHIVE)
    repack(members | {LININGS: members[LININGS].replace(b"0.05", b"0.06")})
    (fault,) = faults(joulebook.load, ARCHIVE)
    assert (fault.code, Path(fault.span.file)) == ("seal-broken", ARCHIVE / LININGS)


def test_an_archive_cannot_shed_its_seal(members):
    del members["tank/1.1.0/release.json"]
    repack(members)
    assert "has no release.json" in refused("check", ARCHIVE)


@pytest.mark.parametrize(
    "name",
    [
        "../outside.yaml",
        "/outside.yaml",
        "tank/1.1.0/../../../outside.yaml",
        "tank/1.1.0/..\\outside.yaml",
        "tank/1.1.0/C:outside.yaml",
        "tank/1.1.0/RULESET.yaml",
        "outside.yaml",
    ],
)
def test_a_stray_path_is_refused_and_nothing_is_written(members, name):
    repack(members | {name: b"title: Outside"})
    before = everything_in()
    assert faults(joulebook.load, ARCHIVE)[0].code == "invalid-archive"
    assert everything_in() == before


def test_links_and_unusual_compression_are_refused(members):
    link = zipfile.ZipInfo("tank/1.1.0/link.yaml")
    link.external_attr = stat.S_IFLNK << 16
    repack(members | {link: b"../../case.yaml"})
    assert "is a link" in refused("check", ARCHIVE)
    repack(members, zipfile.ZIP_BZIP2)
    assert "deflate" in refused("check", ARCHIVE)


@pytest.mark.parametrize(("count", "size"), [(1, 9 * 2**20), (5, 7 * 2**20), (5001, 0)])
def test_contents_are_limited(members, count, size):
    repack(members | {f"tank/1.1.0/{number}.csv": bytes(size) for number in range(count)})
    assert faults(joulebook.load, ARCHIVE)[0].code == "limit-exceeded"


def test_a_member_that_understates_its_size_is_refused(members):
    repack(members | {"tank/1.1.0/large.csv": bytes(20 * 2**20)})
    raw = bytearray(ARCHIVE.read_bytes())
    struct.pack_into("<I", raw, raw.rindex(b"PK\x01\x02") + 24, 10)
    ARCHIVE.write_bytes(raw)
    assert faults(joulebook.load, ARCHIVE)[0].code == "invalid-archive"


def test_a_newer_format_says_so(members):
    repack(members | {"archive.json": b'{"format": 2}'})
    assert faults(joulebook.load, ARCHIVE)[0].code == "engine-too-old"


def test_damage_gives_the_same_ruleset_or_one_of_our_errors(members):
    whole, digest, choose = ARCHIVE.read_bytes(), joulebook.load(ARCHIVE).digest, random.Random(1)
    refusals = 0
    for _ in range(300):
        damaged = io.BytesIO(whole)
        damaged.seek(choose.randrange(len(whole)))
        damaged.write(choose.randbytes(choose.randint(1, 4)))
        ARCHIVE.write_bytes(damaged.getvalue()[: choose.choice([None, None, None, -30])])
        try:
            assert joulebook.load(ARCHIVE).digest == digest
        except joulebook.JoulebookError:
            refusals += 1
    assert refusals > 200


def test_the_files_of_examples_travel_and_no_others_do(tank):
    write(tank / "data/flows.csv", "flow (L)\n1\n2\n3\n")
    write(tank / "publisher.key", "secret")
    write(
        tank / "flows.yaml",
        """
        title: Flows
        axes: {hour: {title: Hour, length: 3, step: 1 h}}
        inputs:
          meter:
            {title: Meter, type: series, axis: hour, optional: true,
             fields: {flow: {title: Flow, type: column, unit: L, headers: [flow]}}}
        examples:
          metered:
            title: Metered
            source: Clause 5
            case: {meter: data/flows.csv}
            expect: [{formula: "sum(meter.flow, over=hour)", unit: L, value: 6}]
        """,
    )
    done("publish", tank)
    done("publish", revise(MORE_LOSS), "--archive", ARCHIVE)
    assert "2 examples passed" in done("test", ARCHIVE)
    assert not [name for name in zipfile.ZipFile(ARCHIVE).namelist() if "key" in name]
    joulebook.load(tank)
    edit(tank / "data/flows.csv", "3", "4")
    assert "flows.csv was edited" in faults(joulebook.load, tank)[0].message
