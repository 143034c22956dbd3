"""Each warning and error of the method, beside a case that just avoids it."""

import pytest
import yaml

from kit import ROOT, faults
from methods.nathers_woh.dwellings import HOME, WEATHER

KITCHEN = HOME["zones"][0]
ROOF = {"size": 4, "slope": 20, "azimuth": 0}
LOAD = {"columns": {"Kitchen heating (MJ)": [1] * 8760, "Kitchen cooling (MJ)": [1] * 8760}}
LOADS = {"loads": {"all_day": LOAD, "work_day": LOAD}}
SKY = {"dry bulb (degC)": [15] * 8760, "GHI (W/m2)": [0] * 8760, "DHI (W/m2)": [0] * 8760}
SITE = {"latitude": -35.3, "longitude": 149.2, "time_zone": 10}
EVEN = [1 / 24] * 24
AC = "air_conditioner"


def heater(kind, **fields):
    unit = {"name": "Unit", "type": kind} | fields
    return {"heaters": [unit], "zones": [KITCHEN | {"heater": "Unit"}]}


def cooler(kind, **fields):
    unit = {"name": "Unit", "type": kind} | fields
    return {"coolers": [unit], "zones": [KITCHEN | {"cooler": "Unit"}]}


def water(kind, area=200, zone=3, **fields):
    zones = [KITCHEN | {"area": area}]
    return {"hot_water": {"type": kind} | fields, "zones": zones, "water_heater_zone": zone}


def pv(**fields):
    return {"weather": WEATHER, "pv": {"arrays": [ROOF]} | fields}


def tank(kind, **fields):
    return water("pv_diverter", diverter_type=kind, **fields) | pv()


def shade(left, right):
    obstruction = {"elevation": 30, "left_azimuth": left, "right_azimuth": right}
    return pv(arrays=[ROOF | {"obstructions": [obstruction]}])


def beside(kind):
    return {"zones": [KITCHEN | {"type": kind}, {"name": "Shed", "type": "garage", "area": 9}]}


# Each row is a code, a change to the home that raises it, and one that does not.
WARNINGS = [
    ("loads_not_assessed", {}, LOADS),
    ("unconditioned_zone_has_loads", LOADS | beside("unconditioned"), LOADS | beside("living")),
    ("hspf_beyond_market", heater(AC, efficiency=5.91), heater(AC, efficiency=5.9)),
    ("hspf_beyond_market", heater(AC, stars=3.5, capacity=6), heater(AC, stars=3.5, capacity=5.9)),
    ("tcspf_beyond_market", cooler(AC, efficiency=8.71), cooler(AC, efficiency=8.7)),
    ("tcspf_beyond_market", cooler(AC, stars=4, capacity=21), cooler(AC, stars=4, capacity=20)),
    ("heater_rating_ignored", heater(AC, stars=2, efficiency=4), heater(AC, stars=2)),
    ("cooler_rating_ignored", cooler(AC, stars=2, efficiency=4), cooler(AC, stars=2)),
    ("heater_unused", heater("wood") | {"zones": [KITCHEN]}, heater("wood")),
    ("cooler_unused", cooler(AC) | {"zones": [KITCHEN]}, cooler(AC)),
    (
        "ducted_heater_has_fan",
        heater("wood", distribution="ducted", fan=False),
        heater("wood", fan=False),
    ),
    (
        "evaporative_not_recommended",
        cooler("evaporative") | {"climate_zone": 1},
        cooler("evaporative"),
    ),
    (
        "level_proposed_for_exclusion",
        water("solar_electric", stc=24),
        water("solar_electric", stc=25),
    ),
    (
        "shares_on_controlled_load",
        water("electric_storage_large", hourly_shares=EVEN),
        water("electric_storage_large", hourly_shares=EVEN, schedule="daytime"),
    ),
    ("hot_water_ran_out", tank(1, volume=50), tank(1)),
    ("set_point_exceeded", tank(1, zone=2, volume=630, area=30), tank(2)),
    ("diverter_without_pv", tank(2) | {"pv": None}, tank(2)),
    ("battery_without_pv", {"battery": {"capacity": 5}}, {"battery": {"capacity": 5}} | pv()),
    ("pool_very_small", {"pool": {"volume": 40}}, {"pool": {"volume": "40 m3"}}),
    (
        "pool_cycle_too_long",
        {"pool": {"volume": 50000, "pump": "multi_speed", "stars": 1}},
        {"pool": {"volume": 50000, "pump": "multi_speed"}},
    ),
    ("inverter_small", pv(inverter=2.99), pv(inverter=3)),
    ("export_limit_high", pv(phases=2, export_limit=10.1), pv(phases=2, export_limit=10)),
    ("obstruction_very_wide", shade(10, 350), shade(350, 10)),
]
ERRORS = [
    ("only_garages", beside("garage_conditioned"), beside("unconditioned")),
    ("zone_without_loads", LOADS | {"zones": [KITCHEN, KITCHEN | {"name": "Den"}]}, LOADS),
    ("gas_heater_unrated", heater("gas"), heater("gas", efficiency=0.8)),
    ("gas_heater_stars", heater("gas", stars=6.1), heater("gas", stars=7, distribution="ducted")),
    ("heater_efficiency_impossible", heater("wood", efficiency=7.5), heater("wood", efficiency=1)),
    ("no_location", {"postcode": None}, {"postcode": None, "water_heater_zone": 1}),
    ("heat_pump_zone_only", water("solid_fuel", zone=5), water("heat_pump", zone=5, stc=30)),
    # 268 m2 gives 3.99 occupants and 269 gives 4; 995 gives 5.99 and 996 gives 6.
    ("too_few_stcs", water("solar_gas", 269, stc=20), water("solar_gas", 268, stc=20)),
    ("too_few_stcs", water("solar_electric", 996, stc=34), water("solar_electric", 995, stc=34)),
    ("too_few_stcs", water("solar_gas", 996, stc=31), water("solar_gas", 996, stc=32)),
    (
        "schedule_not_possible",
        water("electric_instantaneous", schedule="overnight"),
        water("electric_instantaneous", schedule="continuous"),
    ),
    (
        "large_storage_not_continuous",
        water("electric_storage_large", schedule="continuous"),
        water("electric_storage_large", schedule="daytime"),
    ),
    (
        "shares_do_not_add_up",
        water("electric_storage_small", hourly_shares=[0.04] * 24),
        water("electric_storage_small", hourly_shares=[0.042] * 24),
    ),
    ("set_points_out_of_order", tank(2, grid_temperature=71), tank(2, grid_temperature=70)),
    ("set_points_out_of_order", tank(3, pv_temperature=64), tank(3, pv_temperature=65)),
    (
        "time_clock_has_one_thermostat",
        tank(1, grid_temperature=60),
        tank(1, grid_temperature=60, pv_temperature=60),
    ),
    ("pool_size_missing", {"pool": {"pump": "dual_speed"}}, {"pool": {"area": 20}}),
    ("single_phase_export_limit", pv(export_limit=5.1), pv(export_limit=5)),
    ("weather_needed", pv() | {"weather": None}, {}),
    ("weather_needed", tank(1) | {"weather": None, "pv": None}, tank(1)),
    (
        "site_needed",
        pv() | {"weather": {"columns": SKY}},
        pv() | {"weather": {"columns": SKY}, "site": SITE},
    ),
    ("time_zone_far_from_longitude", pv() | {"site": {"time_zone": -10}}, pv() | {"site": SITE}),
]


def codes(rows):
    return [code for code, *_ in rows]


@pytest.mark.parametrize(("code", "raising", "quiet"), WARNINGS, ids=codes(WARNINGS))
def test_a_warning(method, code, raising, quiet):
    assert code in [warning["code"] for warning in method.run(HOME | raising).warnings]
    assert code not in [warning["code"] for warning in method.run(HOME | quiet).warnings]


@pytest.mark.parametrize(("code", "refused", "allowed"), ERRORS, ids=codes(ERRORS))
def test_an_error(method, code, refused, allowed):
    assert {fault.code for fault in faults(method.run, HOME | refused)} == {code}
    assert method.run(HOME | allowed).outputs["grid_import"]["value"] > 0


def test_every_check_of_the_method_is_above():
    declared = {"warning": set(), "error": set(), "default": set()}
    for path in (ROOT / "rules" / "nathers-woh" / "1.0.0").glob("*.yaml"):
        if path.name != "weather_checks.yaml":
            for code, check in yaml.safe_load(path.read_bytes()).get("checks", {}).items():
                declared[check["severity"]].add(code)
    assert declared["warning"] == set(codes(WARNINGS))
    assert declared["error"] == set(codes(ERRORS))


def test_default_appliances_are_reported(method):
    defaults = str(method.run(HOME | LOADS)["defaults"])
    assert "HSPF 2.85" in defaults
    assert "TCSPF 3.6" in defaults


@pytest.mark.parametrize(
    ("change", "hint"),
    [
        ({"postcode": 1500}, "water_heater_zone"),
        ({"postcode": 2899, "hot_water": {"type": "heat_pump", "stc": 27}}, "water_heater_zone"),
        (water("heat_pump", stc=22), "15, 16, 17, 18, 19, 25, 26, 27, 28, 29, 30, 31, 32"),
        (water("gas_storage", stars=6), "4, 4.5, 5"),
        (heater(AC, stars=2.2), "efficiency"),
    ],
)
def test_what_the_tables_lack_is_refused_with_a_way_out(method, change, hint):
    (fault,) = faults(method.run, HOME | change)
    assert fault.code == "no-such-row"
    assert hint in fault.hint


def test_lighting_cannot_exceed_the_building_code(method):
    (fault,) = faults(method.run, HOME | {"lighting": {"power_density": 5.1}})
    assert fault.code == "out-of-range"
