import numpy as np
import pytest

import joulebook
from joulebook.cases.case import read_case
from kit import EXAMPLE_HOME, faults, values

BASE = {"water_heater_zone": 3, "climate_zone": 21, "zones": [{"name": "Home", "type": "living"}]}
ARRAYS = {
    "zones[1].area": np.full(4, 200),
    "hot_water.type": np.array(
        ["solar_electric", "solar_gas", "Gas Instantaneous", "electric_storage_small"]
    ),
    "hot_water.stc": np.array([27, 38, np.nan, np.nan]),
    "hot_water.stars": [None, None, 6, None],
}


@pytest.fixture(scope="module")
def ruleset():
    return joulebook.load("nathers-woh@1.0.0")


def test_the_printed_examples_many_times_over(ruleset):
    arrays = {name: np.tile(column, 15_000) for name, column in ARRAYS.items()}
    result = ruleset.run_arrays(arrays, base=BASE, outputs=["occupants"], rules=["annual_energy"])
    printed = np.tile([3351.996, 2989.25, 12611.26, 11048.91], 15_000)
    np.testing.assert_allclose(
        result["rules"]["annual_energy"]["value"], printed, atol=0.01, rtol=0
    )
    assert set(result["outputs"]["occupants"]["value"]) == {3.55}
    assert result["warnings"]["loads_not_assessed"].all()


def test_a_sweep_of_a_whole_home_equals_single_runs(ruleset, monkeypatch):
    monkeypatch.chdir(EXAMPLE_HOME.parent)
    home = read_case(EXAMPLE_HOME).data
    sizes, latitudes = [2, 6, 13], [-35, -34, -35]
    arrays = {"pv.inverter": sizes, "site.latitude": latitudes}
    result = ruleset.run_arrays(arrays, base=EXAMPLE_HOME)
    assert result["warnings"]["inverter_small"].tolist() == [True, False, False]
    for row, (size, latitude) in enumerate(zip(sizes, latitudes, strict=True)):
        edits = {"pv": home["pv"] | {"inverter": size}, "site": {"latitude": latitude}}
        alone = values(ruleset.run(home | edits))
        assert {
            name: column[row] for name, column in values(result).items()
        }.items() <= alone.items()


@pytest.mark.parametrize(
    ("name", "column", "code"),
    [
        ("zones[1].area", np.array([200, 200, -5, 200]), "out-of-range"),
        ("zones[1].area", np.array([200, 200, np.inf, 200]), "out-of-range"),
        ("zones[1].area", [200, 200, None, 200], "missing-input"),
        ("hot_water.stc", np.array([27, 38, 30, np.nan]), "does-not-apply"),
        ("hot_water.stars", np.array([np.nan, np.nan, 6.2, np.nan]), "no-such-row"),
        (
            "hot_water.type",
            np.array(["solar_electric", "solar_gas", "gas", "solid_fuel"]),
            "unknown-choice",
        ),
    ],
)
def test_a_bad_case_is_named_with_its_fault(ruleset, name, column, code):
    heading, fault, *_ = faults(ruleset.run_arrays, ARRAYS | {name: column}, base=BASE)
    assert "index 2" in heading.message
    assert fault.code == code


@pytest.mark.parametrize(
    ("arrays", "options", "code"),
    [
        ({}, {}, "bad-argument"),
        (ARRAYS | {"postcode": [3000]}, {}, "bad-argument"),
        (ARRAYS | {"zones[0].area": [1, 2, 3, 4]}, {}, "bad-argument"),
        (ARRAYS | {"zones.Home.area": [1, 2, 3, 4]}, {}, "bad-argument"),
        (ARRAYS | {"weather": list("abcd")}, {}, "bad-argument"),
        (ARRAYS | {"postcod": [1, 2, 3, 4]}, {}, "unknown-key"),
        (ARRAYS, {"outputs": ["heating_on"]}, "bad-argument"),
    ],
)
def test_misuse_is_refused(ruleset, arrays, options, code):
    assert faults(ruleset.run_arrays, arrays, base=BASE, **options)[0].code == code
