"""What must hold in every hour, for seeded dwellings on the synthetic weather and loads."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from kit import values
from methods.nathers_woh.dwellings import Dice, array, battery, dwelling
from methods.nathers_woh.oracle_files import MONTH
from methods.nathers_woh.oracle_supply import BATTERIES

USES = [
    f"{use}_electricity" for use in ("heating", "cooling", "hot_water", "lighting", "pool", "plug")
]
SOURCES = ["pv_generation", "grid_import", "battery_discharge"]
SINKS = [*USES, "battery_charge", "grid_export", "pv_curtailed"]
TINY = 1e-9


def by_profile(method, case, rules):
    """Each rule as a 2 by 8,760 array, whichever axes it has."""
    hour = np.arange(8760)
    positions = {"hour": hour, "hour_of_day": hour % 24, "day": hour // 24, "month": MONTH}
    positions["profile"] = np.array([[0], [1]])

    def listed(value):
        if isinstance(value, dict):
            return [listed(inner) for inner in value.values()]
        return (
            [listed(v) for v in value] if isinstance(value, list) and len(value) < 8760 else value
        )

    def spread(rule):
        place = tuple(positions[axis] for axis in rule.get("axes", ()))
        return np.broadcast_to(np.array(listed(rule["value"]))[place], (2, 8760))

    result = method.run(case, rules=rules, outputs=["occupants"])
    return {name: spread(rule) for name, rule in result["rules"].items()}


@pytest.mark.parametrize("seed", range(100, 118))
def test_electricity_balances_in_every_hour_of_each_profile(method, seed):
    case = dwelling(seed)
    flows = by_profile(method, case, SOURCES + SINKS)
    assert_allclose(sum(flows[n] for n in SOURCES), sum(flows[n] for n in SINKS), rtol=0, atol=TINY)
    assert min(flow.min() for flow in flows.values()) >= -TINY
    limit = case["pv"].get("export_limit", 5 * case["pv"].get("phases", 1))
    assert flows["grid_export"].max() <= 3.6 * limit + TINY


@pytest.mark.parametrize("seed", range(201, 219, 2))
def test_the_tank_accounts_for_all_of_its_heat(method, seed):
    case = dwelling(seed)
    kind, litres = case["hot_water"]["diverter_type"], case["hot_water"].get("volume", 315)
    names = ["upper_heat", "lower_heat", "upper_loss", "lower_loss", "cold_water_temperature"]
    names += ["hot_water_demand", "hot_water_unmet", "hot_water_electricity", "pv_diverted"]
    tank = by_profile(method, case, names)
    grid_cutout, efficiency, parasitic = [(70, 1, 0), (60, 0.9, 0.0252), (47, 0.95, 0.0252)][
        kind - 1
    ]

    start = litres * 4.185e-3 * (grid_cutout - tank["cold_water_temperature"][:, :1])
    gained = np.diff(tank["upper_heat"] + tank["lower_heat"], prepend=start)
    controller = (1 - efficiency) * tank["pv_diverted"] + parasitic * (tank["pv_diverted"] > 0)
    delivered = tank["hot_water_demand"] - tank["hot_water_unmet"]
    lost = tank["upper_loss"] + tank["lower_loss"] + controller
    assert_allclose(tank["hot_water_electricity"], gained + delivered + lost, rtol=0, atol=TINY)
    assert (tank["hot_water_electricity"] - controller).max() <= 12.96 + TINY
    assert tank["hot_water_unmet"].min() >= -TINY


@pytest.mark.parametrize("seed", range(300, 310))
def test_the_battery_stays_within_its_limits(method, seed):
    given = battery(Dice(seed))
    depth, rate, efficiency = BATTERIES[given.get("technology", "lithium_ion")]
    names = ["stored_energy", "battery_charge", "battery_discharge", "grid_export"]
    flows = by_profile(method, dwelling(seed) | {"battery": given}, names)
    level = flows["stored_energy"] / given["capacity"]
    step = np.diff(level, prepend=given.get("initial_charge", 0.5))
    charge, discharge = flows["battery_charge"], flows["battery_discharge"]

    assert level.max() <= 1 + TINY
    assert level[discharge > 0].min() >= 1 - given.get("depth_of_discharge", depth) - TINY
    assert abs(step).max() <= given.get("c_rate", rate) + TINY
    assert not (discharge * (charge + flows["grid_export"])).any()
    kept = charge * given.get("charge_efficiency", efficiency)
    spent = discharge / given.get("discharge_efficiency", efficiency)
    assert_allclose(step * given["capacity"] * 3.6, kept - spent, rtol=0, atol=TINY)


@pytest.mark.parametrize("seed", range(400, 418))
def test_more_pv_never_raises_imports(method, seed):
    case = dwelling(seed)
    pv = case.pop("pv")
    arrays = pv["arrays"]
    systems = [
        [one | {"size": one["size"] * scale} for one in arrays] for scale in (0.2, 1, 1.1, 3)
    ]
    systems.append([*systems[-1], array(Dice(seed))])
    cases = [case, *(case | {"pv": pv | {"arrays": system}} for system in systems)]
    imports = [values(method.run(one, outputs=["grid_import"]))["grid_import"] for one in cases]
    assert np.diff(imports).max() <= 1e-6
    assert imports[-1] < imports[0]
