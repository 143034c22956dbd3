"""The warnings about weather, and the input that corrects the timing of its radiation."""

import re

import pytest

from kit import EXAMPLE_HOME, faults

CANBERRA = EXAMPLE_HOME.with_name("synthetic-canberra.epw")
MELBOURNE = {"latitude": -37.81, "longitude": 144.97, "time_zone": 10}
HOME = {
    "postcode": 2600,
    "climate_zone": 24,
    "weather": str(CANBERRA),
    "zones": [{"name": "Living", "type": "living", "area": 150}],
    "hot_water": {"type": "heat_pump", "stc": 30, "schedule": "daytime"},
}


def home(azimuth=0, **changes):
    return HOME | {"pv": {"arrays": [{"size": 4, "slope": 25, "azimuth": azimuth}]}} | changes


def warnings(method, **changes):
    found = {each["code"]: each["message"] for each in method.run(home(**changes))["warnings"]}
    del found["loads_not_assessed"]
    return found


def generation(method, azimuth, **changes):
    return method.run(home(azimuth, **changes))["outputs"]["pv_generation"]["value"]


def advised_offset(found):
    return int(re.search(r"radiation_offset of (-?\d+) min", found["radiation_timing"])[1])


def delayed(hours):
    """The example's weather, with every value that many rows later."""
    lines = CANBERRA.read_text().splitlines()
    rows = [line.split(",") for line in lines[8:]]
    moved = [",".join(row[:6] + rows[(n - hours) % 8760][6:]) for n, row in enumerate(rows)]
    return {"text": "\n".join(lines[:8] + moved)}


def test_weather_that_fits_raises_nothing(method):
    assert warnings(method) == {}
    assert warnings(method, site={"latitude": -35.4, "longitude": 149.0}) == {}


def test_a_site_far_from_the_station(method):
    found = warnings(method, site=MELBOURNE)
    # By the haversine formula, from -35.31, 149.2.
    assert "469 km" in found["weather_far_from_site"]


def test_weather_from_another_climate_zone(method):
    assert "Darwin" in warnings(method, climate_zone=1)["weather_far_from_climate_zone"]
    assert warnings(method, climate_zone=31) == {}
    assert "site_far_from_climate_zone" in warnings(method, climate_zone=56, site=MELBOURNE)


def test_a_latitude_with_the_wrong_sign(method):
    found = warnings(method, site={"latitude": 35.31})
    assert {"latitude_against_seasons", "weather_far_from_site"} <= set(found)


def test_a_wrong_sign_in_the_file_itself(method):
    text = CANBERRA.read_text().replace("-35.31", "35.31", 1)
    assert "latitude_against_seasons" in warnings(method, weather={"text": text})


def test_a_latitude_that_no_place_has(method):
    text = CANBERRA.read_text().replace("-35.31", "-353.1", 1)
    [fault] = faults(method.run, home(weather={"text": text}))
    assert (fault.code, fault.span.line) == ("out-of-range", 1)


@pytest.mark.parametrize("hours", [1, -1])
def test_the_offset_undoes_a_delay(method, hours):
    late = {"weather": delayed(hours)}
    assert advised_offset(warnings(method, **late)) == -60 * hours
    assert advised_offset(warnings(method, **late, radiation_offset=10)) == -60 * hours
    corrected = late | {"radiation_offset": f"{-hours} h"}
    assert warnings(method, **corrected) == {}
    for azimuth in (90, 270):
        on_time = generation(method, azimuth)
        assert generation(method, azimuth, **corrected) == pytest.approx(on_time, rel=1e-9)
        assert generation(method, azimuth, **late) != pytest.approx(on_time, rel=0.05)


@pytest.mark.parametrize(("offset", "warns"), [(19, False), (21, True), (-19, False), (-21, True)])
def test_the_warning_starts_at_twenty_minutes(method, offset, warns):
    assert ("radiation_timing" in warnings(method, radiation_offset=offset)) == warns


def test_weather_in_universal_time(method):
    assert "10 hours" in warnings(method, weather=delayed(-10))["radiation_far_from_noon"]


def test_radiation_in_the_wrong_unit(method):
    by_day = [0] * 7 + [0.5] * 10 + [0] * 7
    columns = {"GHI (W/m2)": by_day * 365, "DHI (W/m2)": by_day * 365, "dry bulb (C)": [9] * 8760}
    found = warnings(method, weather={"columns": columns}, site=MELBOURNE)
    assert "weather_very_dark" in found


def test_a_nathers_climate_file_is_centred_before_midnight(method, shared):
    case = {"weather": str(shared / "data" / "climat21.TXT"), "climate_zone": 21, "site": MELBOURNE}
    found = warnings(method, **case)
    assert (list(found), advised_offset(found)) == (["radiation_timing"], -45)
    east, west = (generation(method, azimuth, **case) for azimuth in (90, 270))
    assert west / east > 1.25
    east, west = (generation(method, a, **case, radiation_offset=-45) for a in (90, 270))
    assert west / east == pytest.approx(1, abs=0.03)

    sydney = {"climate_zone": 56, "site": MELBOURNE | {"latitude": -33.9, "longitude": 151.2}}
    assert "weather_sun_far_from_site" in warnings(method, **case | sydney)


def test_a_tmyx_file_is_centred_on_midnight(method, shared):
    path = shared / "data" / "AUS_VIC_Melbourne.RO.948680_TMYx.2011-2025.epw"
    found = warnings(method, weather=str(path), climate_zone=21)
    assert list(found) == ["radiation_timing"]
    assert advised_offset(found) == pytest.approx(-30, abs=2)


def test_californian_weather_for_an_australian_home(method, shared):
    weather = str(shared / "data" / "USA_CA_long_beach_2021.epw")
    assert "weather_far_from_climate_zone" in warnings(method, weather=weather)
    found = warnings(method, weather=weather, climate_zone=21, site=MELBOURNE)
    assert {"weather_far_from_site", "latitude_against_seasons"} <= set(found)
