"""The outputs for a thermal simulator, and the peak loads that come back from it."""

import pytest

from kit import values
from methods.nathers_woh.dwellings import HOME

# 232 m2 without the garages gives 3.77 occupants. Two zones reach the limits of Equation 6.
AREAS = {
    "living_kitchen": 40, "living": 170, "bedroom": 6, "daytime": 5, "night_time": 5,
    "unconditioned": 6, "garage": 30, "garage_conditioned": 20,
}  # fmt: skip
ZONES = [{"name": kind, "type": kind, "area": area} for kind, area in AREAS.items()]
OCCUPANCY, FAMILY = 0.33 + 0.165 * 3.77, 3.77 / 4


@pytest.fixture(scope="module")
def settings(method):
    return values(method.run(HOME | {"zones": ZONES, "climate_zone": 1}))


def hours(*spans):
    return [any(first <= hour <= last for first, last in spans) for hour in range(1, 25)]


def test_thermostats(settings):
    assert settings["occupants"] == 3.77
    assert list(settings["heating_thermostat"].values()) == [20, 20, 18, 20, 18, None, None, 20]
    assert list(settings["cooling_thermostat"].values()) == [25, 25, 25, 25, 25, None, None, 25]


def test_ventilation(settings):
    assert settings["ventilation_start"] == {"all_day": 0, "work_day": 18}
    assert settings["ventilation_end"] == {"all_day": 24, "work_day": 7}


def test_patterns_of_conditioning(settings):
    heating, cooling = settings["heating_on"], settings["cooling_on"]
    working = hours((7, 8), (18, 23))
    for zone in ("living_kitchen", "living", "daytime", "garage_conditioned"):
        assert heating[zone] == cooling[zone] == {"all_day": hours((7, 22)), "work_day": working}
    for zone in ("bedroom", "night_time"):
        assert heating[zone] == {"all_day": hours((7, 9), (18, 22)), "work_day": working}
        assert cooling[zone]["all_day"] == hours((1, 9), (18, 24))
        assert cooling[zone]["work_day"] == hours((1, 8), (18, 24))
    for zone in ("unconditioned", "garage"):
        assert heating[zone] == cooling[zone] == {"all_day": hours(), "work_day": hours()}


def test_the_kitchen_at_breakfast_on_a_work_day(settings):
    lighting, people = 180 * (0.5 * OCCUPANCY - 1), 280 * (0.5 * FAMILY - 1)
    sensible = settings["sensible_heat_gain"]["living_kitchen"]["work_day"][7]
    latent = settings["latent_heat_gain"]["living_kitchen"]["work_day"][7]
    assert (sensible, latent) == pytest.approx((860 + lighting + people, 400 + 0.5 * people))


def test_zones_without_heat_gains(settings):
    for zone in set(AREAS) - {"living_kitchen", "living", "bedroom"}:
        for gain in ("sensible_heat_gain", "latent_heat_gain"):
            assert settings[gain][zone] == {"all_day": [0] * 24, "work_day": [0] * 24}


def test_heat_gains_in_every_hour(settings, oracle):
    rooms = {
        "kitchen": ("living_kitchen", 0.5),
        "living": ("living", 2),
        "bedroom": ("bedroom", 0.1),
    }
    for row in oracle.table("table-05"):
        zone, area = rooms[row["room"]]
        lighting, people = float(row["sensible_lighting_w"]), float(row["sensible_people_w"])
        sensible = area * (lighting * OCCUPANCY + people * FAMILY)
        latent = 0.5 * people * area * FAMILY
        if zone == "living_kitchen":
            sensible += float(row["sensible_appliances_cooking_w"])
            latent += float(row["latent_w"]) - 0.5 * people
        for gain, expected in [("sensible_heat_gain", sensible), ("latent_heat_gain", latent)]:
            actual = settings[gain][zone][row["profile"]][int(row["hour"]) - 1]
            assert actual == pytest.approx(expected), row


@pytest.mark.parametrize(("kind", "service"), [("heater", "heating"), ("cooler", "cooling")])
def test_peak_demand_is_the_highest_hour_of_the_zones_together(method, kind, service):
    def loads(**first_hours):
        columns = {f"{z} {s} (MJ)": [0] * 8760 for z in "ABC" for s in ("heating", "cooling")}
        for zone, load in first_hours.items():
            columns[f"{zone} {service} (MJ)"][:2] = load
        return {"columns": columns}

    zones = [{"name": name, "type": "living", "area": 50} for name in "ABC"]
    case = HOME | {
        "zones": [zones[0] | {kind: "Shared"}, zones[1] | {kind: "Shared"}, zones[2]],
        f"{kind}s": [{"name": "Shared", "type": "air_conditioner", "distribution": "ducted"}],
        "loads": {
            "all_day": loads(A=[9, 0], B=[0, 9], C=[7.2, 0]),
            "work_day": loads(A=[7.2, 0], B=[3.6, 9], C=[0, 3.6]),
        },
    }
    outputs = values(method.run(case))
    assert outputs[f"{kind}_peak_demand"] == pytest.approx({"Shared": 3})
    assert outputs[f"default_{kind}_peak_demand"] == {"A": None, "B": None, "C": pytest.approx(2)}
