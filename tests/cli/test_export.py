"""joulebook export."""

import csv
import json

import pytest

from kit import cli, write_ruleset

LOSSES = {
    "source": "Table B2",
    "columns": [
        {"name": "kind", "type": "choice", "key": "exact"},
        {"name": "size", "unit": "L", "key": "range"},
        {"name": "loss", "unit": "W/K"},
        {"name": "lagged", "type": "boolean"},
    ],
    "rows": [
        ["tall, thin", [10, None], -1.5, True],
        ["=1+1", [0, 9], None, False],
        ["0700", [0, 9], 0.1234567890123, True],
    ],
}
RATES = {"columns": [{"name": "year", "key": "exact"}, {"name": "rate"}], "rows": [[2020, 3]]}
LOSSES_CSV = (
    "kind,size_from (L),size_to (L),loss (W/K),lagged\n"
    '"tall, thin",10,,-1.5,true\n'
    "'=1+1,0,9,,false\n"
    "0700,0,9,0.1234567890123,true\n"
)


@pytest.fixture
def sample(tmp_path):
    tables = {"losses": LOSSES, "rates": RATES, "more_rates": json.loads(json.dumps(RATES))}
    return write_ruleset(tmp_path / "sample", tables=tables)


@pytest.mark.parametrize("name", ["losses", "Losses", "Table B2", "table_b2", "b2"])
def test_a_table_is_printed_as_written_with_units_and_no_formula(sample, name):
    assert cli("export", sample, name).out == LOSSES_CSV


def test_tables_are_listed_or_written(sample, tmp_path):
    assert "losses      losses (Table B2)" in cli("export", sample).out
    assert cli("export", sample, "B2", "--out", tmp_path / "one.csv").code == 0
    assert (tmp_path / "one.csv").read_text() == LOSSES_CSV
    assert cli("export", sample, "--out", tmp_path / "new" / "all-1.0.0").code == 0
    files = {path.name: path.read_text() for path in (tmp_path / "new" / "all-1.0.0").iterdir()}
    rates = "year,rate\n2020,3\n"
    assert files == {"losses.csv": LOSSES_CSV, "rates.csv": rates, "more_rates.csv": rates}


def test_json_keeps_types_and_names_the_ruleset(sample):
    found = json.loads(cli("export", sample, "losses", "--json").out)
    assert found["ruleset"]["name"] == "sample"
    assert found["tables"]["losses"]["rows"][1] == ["=1+1", 0, 9, None, False]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["loses"], 'did you mean "losses"?'),
        (["Clause 1"], "choose from: rates, more_rates"),
        (["--out", "all.csv"], "name a table, or give a folder"),
        (["losses", "--out", "losses.xlsx"], "is not a .csv file"),
        (["losses", "--out", "absent/losses.csv"], "cannot-write"),
    ],
)
def test_bad_requests_are_refused_and_write_nothing(sample, tmp_path, monkeypatch, arguments, said):
    monkeypatch.chdir(tmp_path)
    ran = cli("export", sample, *arguments)
    assert (ran.code, said in ran.err) == (2, True), ran.err
    assert [path.name for path in tmp_path.iterdir()] == ["sample"]


def test_inherited_tables_are_exported_too(tmp_path):
    assert cli("export", "nathers-woh@1.1.0", "--out", tmp_path).code == 0
    rows = list(csv.reader((tmp_path / "water_per_energy.csv").read_text().splitlines()))
    assert rows[:2] == [["zone", "volume (L/MJ)"], ["1", "6.144"]]
