"""Results that others computed: the method's worked examples, and six dwellings."""

import json

import numpy as np
import pytest

from kit import BACKENDS, cli, values
from methods.nathers_woh.dwellings import HOME
from methods.nathers_woh.oracle import MONTHS
from methods.nathers_woh.oracle_files import MONTH

DWELLINGS = ["all-electric", "gas", "off-peak", *(f"diverter-type-{n}" for n in (1, 2, 3))]
WORKED_EXAMPLES = {
    1: {"type": "solar_electric", "stc": 27},
    2: {"type": "solar_gas", "stc": 38},
    3: {"type": "gas_instantaneous", "stars": 6},
    4: {"type": "electric_storage_small"},
}


@pytest.mark.parametrize("backend", BACKENDS)
def test_the_examples_inside_the_ruleset_pass(backend):
    done = cli("test", "nathers-woh@1.0.0", "--json", "--backend", backend)
    passed = {example["name"] for example in json.loads(done.out)["examples"] if example["passed"]}
    assert done.code == 0
    assert passed >= {f"water_heater_{number}" for number in WORKED_EXAMPLES}
    assert passed >= {"ducted_gas_heaters", "tank_of_315_litres", "shaded_hour"}


@pytest.mark.parametrize("number", WORKED_EXAMPLES)
def test_a_whole_run_gives_every_printed_share_of_a_worked_example(method, oracle, number):
    case = HOME | {"postcode": 2000, "hot_water": WORKED_EXAMPLES[number]}
    hourly = method.run(case, hourly=True).hourly
    used = {fuel: hourly["hot_water_" + fuel] for fuel in ("gas", "electricity")}
    used["gas_and_electricity"] = used["gas"] + used["electricity"]

    def printed(quantity):
        rows = oracle.rows("worked-examples", example=number, quantity=quantity)
        return [(row["fuel"], row["month_or_hour"], float(row["printed_value"])) for row in rows]

    for fuel, _, energy in printed("annual_energy_mj"):
        assert used[fuel].sum() == pytest.approx(energy, abs=0.01)
    for fuel, month, share in printed("monthly_share"):
        whole = used["gas_and_electricity" if number == 2 else fuel].sum()
        by_month = np.bincount(MONTH, used[fuel])
        assert by_month[MONTHS.index(month)] / whole == pytest.approx(share, abs=0.0005)
    for fuel, hour, share in printed("hourly_share"):
        day = used[fuel][:24]
        assert day[int(hour) - 1] / day.sum() == pytest.approx(share, abs=0.0005)
    assert printed("annual_energy_mj")
    assert len(printed("monthly_share")) == (24 if number in (2, 3) else 12)
    assert len(printed("hourly_share")) == (24 if number in (3, 4) else 0)


@pytest.mark.parametrize("name", DWELLINGS)
def test_a_dwelling_on_real_weather(method, shared, name):
    folder = shared / "cases" / "nathers-woh"
    expected = json.loads((folder / "expected.json").read_text())[f"{name}.yaml"]
    outputs = values(method.run(folder / f"{name}.yaml"))
    assert {key: outputs[key] for key in expected} == pytest.approx(expected, rel=1e-4, abs=0.01)
