"""Every numbered part of the method is cited, and every table cell is as transcribed."""

import re

import pytest
import yaml

from kit import ROOT
from methods.nathers_woh.oracle import MONTHS
from methods.nathers_woh.oracle_supply import COLD_WATER

FILES = [
    yaml.safe_load(path.read_text(encoding="utf-8"))
    for path in sorted((ROOT / "rules" / "nathers-woh" / "1.0.0").rglob("*.yaml"))
]
TABLES = {name: t["rows"] for file in FILES for name, t in file.get("tables", {}).items()}
CAPACITIES = {
    "0-2.99": "under_3", "3-5.99": "3_to_6", "6-9.99": "6_to_10", "10-20": "10_to_20",
    ">20": "over_20", "not_defined": "not_defined",
}  # fmt: skip


def sources(entries):
    for entry in entries.values():
        yield entry.get("source", "")
        yield from sources(entry.get("fields", {}))


def cited(word, sections):
    text = "; ".join(s for file in FILES for name in sections for s in sources(file.get(name, {})))
    numbers = set()
    for listing in re.findall(rf"{word}s? (\d+(?:(?:, | and | to )\d+)*)", text):
        for first, last in re.findall(r"(\d+)(?: to (\d+))?", listing):
            numbers.update(range(int(first), int(last or first) + 1))
    return numbers


def test_every_equation_is_cited():
    # Equation 45 is the default of an input.
    assert cited("Equation", ["rules", "functions", "not_encoded"]) == set(range(1, 93)) - {45}
    assert 45 in cited("Equation", ["inputs"])


def test_every_table_is_cited():
    # Tables 21 and 22 only illustrate equations, and are examples.
    assert cited("Table", ["tables", "rules", "not_encoded"]) == set(range(1, 49)) - {21, 22}
    assert cited("Table", ["examples"]) >= {21, 22}


def test_every_appendix_is_a_table():
    text = " ".join(source for file in FILES for source in sources(file.get("tables", {})))
    assert set(re.findall(r"Appendix (\w)", text)) == set("ABCD")


@pytest.fixture(scope="module")
def transcribed(oracle):
    def cell(text):
        if text in MONTHS:
            return MONTHS.index(text) + 1
        try:
            return float(text)
        except ValueError:
            return {"yes": True, "no": False}.get(text, text)

    def rows(name, columns=None, **wanted):
        found = oracle.rows(name, **wanted)
        return [[cell(row[c]) for c in (columns.split() if columns else row)] for row in found]

    return rows


def assert_same(name, expected):
    def numbers(row):
        # PyYAML reads 1e-5 as text.
        return [float(c) if re.fullmatch(r"-?[\d.]+e-?\d+", str(c)) else c for c in row]

    assert sorted(map(numbers, TABLES[name])) == sorted(expected)


def side_by_side(left, right):
    assert [row[:-1] for row in left] == [row[:-1] for row in right]
    return [[*one, other[-1]] for one, other in zip(left, right, strict=True)]


def test_tables_of_occupancy(transcribed):
    heating, cooling = transcribed("table-03"), transcribed("table-04")
    assert_same("conditioning_patterns", side_by_side(heating, cooling))
    gains = [[cell or 0 for cell in row[1:]] for row in transcribed("table-05")]
    assert_same("base_heat_gains", gains)
    assert_same("lighting_factors", transcribed("table-37"))
    assert_same("plug_load_factors", side_by_side(transcribed("table-44"), transcribed("table-45")))


def test_table_of_climate_zones(transcribed):
    zones = transcribed("appendix-a")
    zones[33][1] = zones[33][1].replace("Learmouth", "Learmonth")
    assert_same("climate_zones", zones)


def test_tables_of_air_conditioners(transcribed):
    assert_same(
        "performance_by_stars", side_by_side(transcribed("table-15"), transcribed("table-18"))
    )
    best = side_by_side(transcribed("table-16"), transcribed("table-19"))
    assert_same("best_on_market", [[CAPACITIES[row[0]], *row[3:]] for row in best])
    old = side_by_side(transcribed("table-17"), transcribed("table-20"))
    assert_same("stars_by_2010_ratio", [list(pair) for pair in {(row[1], row[0]) for row in old}])
    assert_same(
        "performance_by_2010_stars",
        [
            [zone, kind.startswith("ducted"), kind.split("ducted_")[1], stars, *factors]
            for stars, _, _, zone, kind, *factors in old
        ],
    )


def test_tables_of_hot_water(transcribed):
    for name, table in [("heat_pump_zones", "table-23"), ("water_heater_zones", "table-24")]:
        assert_same(name, [[row[:2], row[2]] for row in transcribed(table)])
    assert_same("minimum_stcs", transcribed("table-26", "type zone min_occupants cer_size min_stc"))
    assert_same("monthly_demand", transcribed("table-28", "month share_pct", type="demand"))
    assert_same("daily_profile", [[row[0], *row[3:]] for row in transcribed("table-34")])
    for zone, temperatures in COLD_WATER.items():
        assert [row[2] for row in TABLES["cold_water"] if row[0] == zone] == temperatures


def test_tables_of_coefficients(transcribed):
    longer = transcribed("higher-precision", "system_id coefficient worked_example_value")
    better = {(system, letter): value for system, letter, value in longer}
    repaired = zip("abcd", [-3.1e-6, 0.000172, -0.00333, 0.025484], strict=True)
    better |= {("STX-2-JAN", letter): value for letter, value in repaired}

    def fits(table, keys):
        for system, *row in transcribed(table, f"system_id a b c d {keys}"):
            printed = zip("abcd", row[:4], strict=True)
            yield row[4:], [better.get((system, letter), value) for letter, value in printed]

    assert_same("monthly_coefficients", [k + fit for k, fit in fits("table-47", "type zone month")])
    assert_same("hourly_coefficients", [k + fit for k, fit in fits("table-48", "type component")])
    annual = []
    for (code, zone, level, status), fit in fits("table-46", "type zone level status"):
        if level == 99:
            code, level = "GIN-99", 0
        elif code in ("GST", "GIN"):
            level /= 10
        if status != "not_covered":
            annual.append([code, zone, level, *fit, status == "proposed_exclusion"])
    assert_same("annual_coefficients", annual)
