"""nathers-woh@1.1.0 against the published figures, worked through here in plain Python."""

import json

import numpy as np
import pytest
import yaml

import joulebook
from kit import EXAMPLE_HOME, faults, values

DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
OCCUPANTS = 3.55
HOME = {
    "postcode": 2000,
    "climate_zone": 17,
    "zones": [{"name": "Home", "type": "living_kitchen", "area": 200}],
}
GAS_HEATER = {"name": "Heater", "type": "gas", "stars": 3}
LOADS = {
    profile: {"columns": {"Home heating (MJ)": [heating] * 8760, "Home cooling (MJ)": [1] * 8760}}
    for profile, heating in (("all_day", 2.0), ("work_day", 1.0))
}
HEATING_LOAD, COOLING_LOAD = (0.6 * 2 + 0.4 * 1) * 8760, 8760
# Peak, shoulder, off-peak and controlled in c/kWh; gas in c/MJ; then kg/kWh and kg/MJ.
STATES = {
    "NSW": (2000, 38.72, 24.89, 19.36, 12.99, 3.38, 0.9000, 0.06433),
    "VIC": (3000, 37.07, 23.83, 18.54, 19.27, 2.36, 1.1196, 0.05543),
    "QLD": (4000, 32.35, 20.80, 16.18, 15.63, 4.88, 0.9252, 0.06023),
    "SA": (5000, 50.65, 32.56, 25.33, 19.79, 4.23, 0.5328, 0.06193),
    "WA": (6000, 40.35, 25.94, 20.17, 11.84, 4.01, 0.7380, 0.05553),
    "TAS": (7000, 29.75, 19.13, 14.88, 13.29, 3.56, 0.1728, 0.06433),
    "NT": ("0800", 36.47, 23.45, 18.24, 26.05, 3.56, 0.7092, 0.06433),
    "ACT": (2600, 33.67, 21.65, 16.84, 14.62, 3.56, 0.1750, 0.06433),
}


@pytest.fixture(scope="module")
def ruleset():
    return joulebook.load("nathers-woh@1.1.0")


def served(heater=None, cooler=None):
    zone, case = dict(HOME["zones"][0]), {"loads": LOADS}
    for kind, appliance in (("heater", heater), ("cooler", cooler)):
        if appliance:
            zone[kind], case[f"{kind}s"] = "Unit", [{"name": "Unit", **appliance}]
    return HOME | case | {"zones": [zone]}


def defaults(result):
    return {default["input"]: default["value"] for default in result["defaults"]}


def codes(result):
    return {warning["code"] for warning in result.warnings}


@pytest.mark.parametrize(("zone", "hspf", "tcspf"), [(24, 2.5, 3.5), (17, 3.5, 3.5), (1, 4.0, 4.0)])
def test_default_air_conditioners_have_new_ratings_and_no_loss(ruleset, zone, hspf, tcspf):
    found = values(ruleset.run(served() | {"climate_zone": zone}))
    assert found["heating_electricity"] == pytest.approx(HEATING_LOAD / hspf)
    assert found["cooling_electricity"] == pytest.approx(COOLING_LOAD / tcspf)


@pytest.mark.parametrize(
    ("ducts", "loss"),
    [
        ({"distribution": "ducted"}, 0.15),
        ({"distribution": "ducted_old"}, 0.25),
        ({"distribution": "ducted", "duct_age": 10}, 0.235),
        ({"distribution": "ducted_old", "duct_age": 45}, 0.405),
    ],
)
def test_ducts_lose_more_with_age(ruleset, ducts, loss):
    unit = {"type": "air_conditioner", "efficiency": 4, **ducts}
    found = values(ruleset.run(served(unit, unit)))
    assert found["heating_electricity"] == pytest.approx(HEATING_LOAD / 4 / (1 - loss))
    assert found["cooling_electricity"] == pytest.approx(COOLING_LOAD / 4 / (1 - loss))


@pytest.mark.parametrize(("distribution", "loss"), [("hydronic_panel", 0.1), ("slab", 0.15)])
@pytest.mark.parametrize(
    ("kind", "efficiency"),
    [("gas", 0.7), ("air_conditioner", 3), ("ground_heat_pump", 3.6), ("electric_resistance", 1)],
)
def test_hydronic_heaters_and_their_pumps(ruleset, kind, efficiency, distribution, loss):
    found = values(ruleset.run(served({"type": kind, "distribution": distribution})))
    bought = HEATING_LOAD / efficiency / (1 - loss)
    assert found["heating_gas"] == pytest.approx(bought if kind == "gas" else 0)
    assert found["heating_electricity"] == pytest.approx(bought * (0.01 if kind == "gas" else 1.01))


@pytest.mark.parametrize(
    ("case", "code"),
    [
        (served({"type": "gas"}), "gas_heater_unrated"),
        (served({"type": "ground_heat_pump"}), "ground_heat_pump_unrated"),
        (served({"type": "wood", "duct_age": 5}), "does-not-apply"),
        (HOME | {"hot_water": {"type": "gas_storage"}}, "gas_water_heater_unrated"),
    ],
)
def test_what_has_no_default_is_still_refused(ruleset, case, code):
    assert [fault.code for fault in faults(ruleset.run, case)] == [code]


def test_evaporative_coolers_in_every_climate(ruleset):
    not_suitable = {1, 2, 4, 5, 7, 9, 10, 11, 15, 17, 29, 30, 31, 32, 33, 35, 36, 56}
    marginal = {3, 12, 18, 22, 28, 34, 37, 38, 39, 50, 52, 54}
    home = HOME | {"coolers": [{"name": "Unit", "type": "evaporative"}]}
    raised = {
        zone: codes(ruleset.run(home | {"climate_zone": zone}, outputs=["occupants"]))
        for zone in range(1, 70)
    }
    assert {
        zone for zone in raised if "evaporative_not_recommended" in raised[zone]
    } == not_suitable
    assert {zone for zone in raised if "evaporative_marginal" in raised[zone]} == marginal


@pytest.mark.parametrize(
    ("stated", "water_heater", "cooktop"),
    [
        ({}, "electric_storage_large", "electric"),
        ({"heaters": [GAS_HEATER]}, "gas_storage", "gas"),
        ({"heaters": [{"name": "Stove", "type": "wood"}]}, "electric_storage_large", "electric"),
        ({"cooking": {"oven": "gas"}}, "gas_storage", "gas"),
        ({"cooking": {"cooktop": "gas"}}, "gas_storage", None),
        ({"cooking": {"cooktop": "induction"}}, "electric_storage_large", None),
        ({"hot_water": {"type": "solar_gas", "stc": 38}}, None, "gas"),
        ({"hot_water": {"type": "electric_storage_small"}, "heaters": [GAS_HEATER]}, None, "gas"),
    ],
)
def test_unspecified_appliances_follow_the_gas_in_the_home(ruleset, stated, water_heater, cooktop):
    applied = defaults(ruleset.run(HOME | stated))
    assert (applied.get("hot_water.type"), applied.get("cooking.cooktop")) == (
        water_heater,
        cooktop,
    )
    assert applied.get("hot_water.stars") == (4 if water_heater == "gas_storage" else None)


@pytest.mark.parametrize(
    ("pump", "stars"), [("single_speed", 1), ("dual_speed", 3), ("multi_speed", 5)]
)
def test_default_pool_pumps(ruleset, pump, stars):
    assert (
        defaults(ruleset.run(HOME | {"pool": {"volume": 4e4, "pump": pump}}))["pool.stars"] == stars
    )


@pytest.mark.parametrize(
    ("cooktop", "oven", "electricity", "gas"),
    [
        ("gas", "gas", (0, 0), (800.13 + 849.87, 266.67 + 283.37)),
        ("gas", "electric", (426.53, 142.23), (800.13, 266.67)),
        ("electric", "electric", (518.47 + 426.53, 172.77 + 142.23), (0, 0)),
        ("induction", "gas", (356.3, 118.77), (849.87, 283.37)),
    ],
)
def test_cooking_in_every_hour(ruleset, cooktop, oven, electricity, gas):
    day = [0] * 6 + [0.1, 0.15, 0.045, 0.045, 0.045, 0.07, 0.07, 0.07, 0.065, 0.07]
    day += [0.5, 1, 1, 0.5, 0.25, 0.125, 0, 0]
    months = [6.5, 7.29, 7.84, 8.23, 8.62, 9.8, 9.4, 9.4, 9.01, 8.23, 8.23, 7.45]
    shares = [
        percent / 100 / days * weight / sum(day)
        for percent, days in zip(months, DAYS, strict=True)
        for weight in day * days
    ]
    result = ruleset.run(HOME | {"cooking": {"cooktop": cooktop, "oven": oven}}, hourly=True)
    for name, (constant, factor) in (("cooking_electricity", electricity), ("cooking_gas", gas)):
        annual = constant + factor * OCCUPANTS
        assert result.outputs[name]["unit"] == "MJ"
        assert result.outputs[name]["value"] == pytest.approx(annual)
        np.testing.assert_allclose(result.hourly[name], annual * np.array(shares), rtol=1e-9)


def bill(hourly, controlled, rates, feed_in=0):
    """Dollars and kilograms, from the energy of each hour in MJ."""
    peak, shoulder, off_peak, controlled_rate, gas_rate, per_kwh, per_mj = rates
    day = [off_peak] * 8 + [peak] * 2 + [shoulder] * 7 + [peak] * 4 + [shoulder] * 2 + [off_peak]
    gas = sum(hourly[f"{use}_gas"].sum() for use in ("heating", "hot_water", "cooking"))
    wood = hourly["heating_wood"].sum() + hourly["hot_water_solid_fuel"].sum()
    cents = (hourly["grid_import"] - controlled) @ (day * 365) + controlled.sum() * controlled_rate
    cents = (cents - hourly["grid_export"].sum() * feed_in) / 3.6 + gas * gas_rate + wood * 1.85
    kilograms = hourly["grid_import"].sum() / 3.6 * per_kwh + gas * per_mj + wood * 0.005
    return {
        "energy_cost": {"value": pytest.approx(cents / 100), "unit": "$"},
        "emissions": {"value": pytest.approx(kilograms), "unit": "kg"},
        "energy_value": {"value": pytest.approx(cents / 100 + kilograms * 0.012), "unit": "$"},
    }


def billed(result):
    names = ("energy_cost", "emissions", "energy_value")
    return {name: {key: result.outputs[name][key] for key in ("value", "unit")} for name in names}


@pytest.mark.parametrize("state", STATES)
def test_cost_and_emissions_in_each_state(ruleset, state):
    postcode, *rates = STATES[state]
    case = served({"type": "gas", "stars": 3}) | {"hot_water": {"type": "electric_storage_large"}}
    for where in ({"postcode": postcode}, {"state": state}):
        result = ruleset.run(case | where, hourly=True)
        assert billed(result) == bill(result.hourly, result.hourly["hot_water_electricity"], rates)


@pytest.mark.parametrize(
    ("stated", "rates"),
    [
        ({"gas_supply": "lpg"}, (38.72, 24.89, 19.36, 12.99, 5.5, 0.9, 0.0642)),
        (
            {"prices": {"peak": 50, "gas": 4}, "emission_factors": {"electricity": 0.6}},
            (50, 24.89, 19.36, 12.99, 4, 0.6, 0.06433),
        ),
    ],
)
def test_lpg_wood_and_a_users_own_prices(ruleset, stated, rates):
    fuels = {"hot_water": {"type": "solid_fuel"}, "cooking": {"cooktop": "gas"}}
    result = ruleset.run(served({"type": "wood"}) | fuels | stated, hourly=True)
    assert billed(result) == bill(result.hourly, np.zeros(8760), rates)


@pytest.mark.parametrize("prices", [{}, {"feed_in": 7}])
def test_a_home_with_pv_and_a_battery(ruleset, monkeypatch, prices):
    monkeypatch.chdir(EXAMPLE_HOME.parent)
    case = HOME | {
        "postcode": 2600,
        "weather": yaml.safe_load(EXAMPLE_HOME.read_text())["weather"],
        "pv": {"arrays": [{"size": 6.6, "slope": 20, "azimuth": 0}]},
        "battery": {"capacity": 5},
        "prices": prices,
    }
    result = ruleset.run(case, hourly=True)
    hourly = result.hourly
    controlled = hourly["hot_water_electricity"]
    assert billed(result) == bill(hourly, controlled, STATES["ACT"][1:], prices.get("feed_in", 0))
    assert ("exports_unvalued" in codes(result)) == (not prices)
    assert defaults(result)["pv.inverter"] == pytest.approx(4.95)
    used = sum(flow for name, flow in hourly.items() if name.endswith("_electricity"))
    supplied = hourly["pv_generation"] + hourly["grid_import"] + hourly["battery_discharge"]
    spare = hourly["battery_charge"] + hourly["grid_export"] + hourly["pv_curtailed"]
    np.testing.assert_allclose(supplied, used + spare, atol=1e-9)


@pytest.mark.parametrize(
    ("postcode", "state"),
    [(2599, "NSW"), (2618, "ACT"), (2619, "NSW"), (2900, "ACT"), (2921, "NSW"), (8001, "VIC")],
)
def test_the_state_at_the_edges_of_postcode_ranges(ruleset, postcode, state):
    case = HOME | {"postcode": postcode, "water_heater_zone": 3}
    assert defaults(ruleset.run(case))["state"] == state


@pytest.mark.parametrize("where", [{}, {"postcode": 500}])
def test_a_case_with_no_state_runs_and_is_not_costed(ruleset, where):
    case = {key: HOME[key] for key in ("climate_zone", "zones")} | {"water_heater_zone": 3}
    result = ruleset.run(case | where)
    assert "state_unknown" in codes(result)
    assert [output["value"] for output in billed(result).values()] == [None] * 3
    assert values(result)["grid_import"] > 0


def test_a_level_once_proposed_for_exclusion_has_no_warning(ruleset):
    case = HOME | {"water_heater_zone": 1, "hot_water": {"type": "solar_electric", "stc": 45}}
    before, after = joulebook.load("nathers-woh@1.0.0").run(case), ruleset.run(case)
    assert codes(before) - codes(after) == {"level_proposed_for_exclusion"}


def test_every_reference_case_runs_and_what_was_not_revised_stays(ruleset, shared):
    folder = shared / "cases" / "nathers-woh"
    expected = json.loads((folder / "expected.json").read_text())
    cases = sorted(folder.glob("*.yaml"))
    assert cases
    for case in cases:
        found = values(ruleset.run(case))
        assert found["emissions"] > 0
        for name in ("occupants", "hot_water_demand", "hot_water_gas", "plug_electricity"):
            assert found[name] == pytest.approx(expected[case.name][name], rel=1e-4, abs=0.01)


@pytest.mark.parametrize(
    ("prices", "warns"),
    [
        ({"peak": 0.3}, True),
        ({"peak": 0.4, "shoulder": 0}, True),
        ({"feed_in": 0.05}, True),
        ({"peak": "0.30 $/kWh", "feed_in": 0}, False),
    ],
)
def test_a_price_that_looks_like_dollars_warns(ruleset, prices, warns):
    assert ("price_looks_like_dollars" in codes(ruleset.run(HOME | {"prices": prices}))) == warns
