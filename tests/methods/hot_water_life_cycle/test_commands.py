"""The example as a user meets it, and what `impact` says that each correction does."""

import csv
import json
from dataclasses import replace

import pytest

from kit import cli
from methods.hot_water_life_cycle.cases import EXAMPLES, TUBES, household, system
from methods.hot_water_life_cycle.reference import ALL_FIXES, PATTERNS, Setup, simulate

OLD, NEW = "hot-water-life-cycle@1.0.0", "hot-water-life-cycle@1.1.0"
CAUSES = {
    "rule has_daily_draws": "second_day",
    "rule paired_step": "pairing",
    "rule mains_step": "mains",
    "input gas_emission_factor": "gas",
    "function pipe_retention": "pipes",
}


def test_impact_gives_each_correction_its_own_effect(tmp_path):
    cases, setups = [household(), household(system(**TUBES))], [Setup(), Setup(**TUBES)]
    file = tmp_path / "cases.jsonl"
    file.write_text("".join(json.dumps(case) + "\n" for case in cases))
    output = "baseline_annual_emissions"
    ran = cli("impact", OLD, NEW, file, "--output", output, "--jobs", 1, "--json")
    assert ran.code in (0, 1), ran.err
    moved = json.loads(ran.out)["outputs"][output]
    found = {cause["cause"]: cause["mean"] for cause in moved["causes"]}

    def mean_with(*fixes):
        return sum(simulate(replace(s, fixes=fixes))["annual_emissions"] for s in setups) / 2

    before = mean_with()
    assert moved["mean"] == pytest.approx(mean_with(*ALL_FIXES) - before)
    assert set(found) == {*CAUSES, "table calendar"}
    for cause, fix in CAUSES.items():
        assert found[cause] == pytest.approx(mean_with(fix) - before), cause
    assert found["table calendar"] == pytest.approx(before * (365 / 336 - 1), rel=0.1)


def test_a_batch_has_a_single_value_for_each_household(tmp_path):
    out = tmp_path / "out.csv"
    base = EXAMPLES / "household.yaml"
    ran = cli("batch", EXAMPLES / "households.csv", "--base", base, "--out", out, "--jobs", 1)
    assert ran.code == 0, ran.err
    rows = {row["id"]: row for row in csv.DictReader(out.read_text("utf-8-sig").splitlines())}
    expected = simulate(Setup(PATTERNS[2], shower=4, fixes=ALL_FIXES))["annual_energy"]
    found = rows["Couple with short showers"]["baseline_annual_energy"]
    assert float(found) == pytest.approx(expected)
    # The source's Cases 1 and 2: solar pays over 15 years, but not over 5.
    assert rows["Family of four"]["cheapest_system"] == "44 tubes"
    assert rows["Couple for five years"]["cheapest_system"] == "Continuous gas"


@pytest.mark.parametrize("ruleset", [OLD, NEW])
@pytest.mark.parametrize("case", ["household.yaml", "waiting-times.yaml"])
def test_each_example_has_a_report_with_cumulative_cost(tmp_path, ruleset, case):
    report = tmp_path / "report.html"
    ran = cli("run", EXAMPLES / case, "--ruleset", ruleset, "--report", report)
    assert ran.code == 0, ran.err
    page = report.read_text("utf-8")
    assert "Years since installation" in page
    assert ("Tank temperature, 15 to 21 July" in page) == (case == "household.yaml")
