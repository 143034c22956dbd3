"""Version 1.1.0 on a year of weather, against pvlib's sun and the plain-Python model."""

import numpy as np
import pytest

from kit import ROOT, faults, values
from methods.hot_water_life_cycle.cases import TUBES, assert_agrees, household, ruleset, system
from methods.hot_water_life_cycle.reference import ALL_FIXES, Setup, simulate

SYNTHETIC = ROOT / "examples" / "nathers-woh" / "synthetic-canberra.epw"
REAL = ["AUS_VIC_Melbourne.RO.948680_TMYx.2011-2025.epw", "USA_CA_long_beach_2021.epw"]


def run(weather, rules=(), **inputs):
    case = household(system(**TUBES), weather=str(weather), **inputs)
    return ruleset("1.1.0").run(case, rules=rules)


def weather_by_pvlib(file):
    """Air, sun on the collector from the file's own direct beam, and the share of the day gone."""
    pvlib, pd = pytest.importorskip("pvlib"), pytest.importorskip("pandas")
    data, site = pvlib.iotools.read_epw(file, coerce_year=2021)
    air, direct, total, diffuse = (
        np.repeat(data[name].to_numpy(float), 2) for name in ("temp_air", "dni", "ghi", "dhi")
    )
    times = pd.date_range("2021-01-01 00:15", periods=17520, freq="30min", tz=data.index.tz)
    place = site["latitude"], site["longitude"]
    sun = pvlib.solarposition.get_solarposition(times, *place)
    zenith, azimuth = sun["zenith"].to_numpy(), sun["azimuth"].to_numpy()
    facing = 0 if site["latitude"] < 0 else 180
    on_collector = pvlib.irradiance.get_total_irradiance(
        35, facing, zenith, azimuth, direct * (zenith < 90), total, diffuse, albedo=0.2
    )["poa_global"]
    days = pvlib.solarposition.sun_rise_set_transit_spa(times[24::48], *place)
    half_day = np.repeat((days["sunset"] - days["sunrise"]).dt.total_seconds().to_numpy(), 48) / 2
    angle = pvlib.solarposition.hour_angle(times, place[1], sun["equation_of_time"].to_numpy())
    return list(zip(air, on_collector, 0.5 + np.asarray(angle) * 120 / half_day, strict=True))


def assert_near_pvlib(file):
    expected = simulate(Setup(**TUBES, weather=weather_by_pvlib(file), fixes=ALL_FIXES))
    found = values(run(file))
    # The ruleset derives the direct beam from the horizontal columns; pvlib uses the file's.
    for name in ("incident_sun", "solar_heat"):
        assert found[name]["A"] == pytest.approx(expected[name], rel=0.02), name


def test_a_synthetic_year_is_near_pvlib():
    assert_near_pvlib(SYNTHETIC)


@pytest.mark.parametrize("name", REAL)
def test_a_real_year_is_near_pvlib_in_either_hemisphere(shared, name):
    assert_near_pvlib(shared / "data" / name)


def test_the_files_air_and_sun_drive_the_same_tank_and_heater():
    result = run(SYNTHETIC, rules=["irradiance", "day_fraction"])
    sun, gone = (
        result["rules"]["irradiance"]["value"]["A"],
        result["rules"]["day_fraction"]["value"],
    )
    air = [float(row.split(",")[6]) for row in SYNTHETIC.read_text().splitlines()[8:] for _ in "12"]
    by_day = np.transpose(gone) if len(gone) == 48 else gone
    weather = list(zip(air, sun, np.ravel(by_day), strict=True))
    assert_agrees(result, Setup(**TUBES, weather=weather, fixes=ALL_FIXES))


def test_a_file_with_no_site_needs_one(shared):
    file = shared / "data" / "climat21.TXT"
    assert [fault.code for fault in faults(run, file)] == ["site_needed"]
    found = values(run(file, site={"latitude": -37.81, "longitude": 144.97, "time_zone": 10}))
    other_year = values(run(shared / "data" / REAL[0]))
    assert found["incident_sun"]["A"] == pytest.approx(other_year["incident_sun"]["A"], rel=0.15)


@pytest.mark.parametrize("site", [{"longitude": -149.2}, {"time_zone": -10}, {"latitude": 35.3}])
def test_a_site_with_a_wrong_sign_is_refused(site):
    assert [f.code for f in faults(run, SYNTHETIC, site=site)] == ["site_does_not_fit_weather"]


def test_random_numbers_are_refused_beside_a_weather_file():
    refused = faults(run, SYNTHETIC, chance={"sun": [0.5] * 29})
    assert [fault.code for fault in refused] == ["chance_with_weather"]
