"""Radiation on an array against pvlib's Reindl model, on a Melbourne TMYx year.

The two differ when the sun is low. The method gives no beam to an hour that starts before sunrise
(Equation 75), and at dusk magnifies the beam up to 40 times (Equation 67) where pvlib drops it.
That puts the year's total 1.4% to 2.4% above pvlib's for a west-facing array of 10 to 22 degrees.
"""

import numpy as np
import pytest

from methods.nathers_woh.dwellings import HOME

pytestmark = [
    pytest.mark.filterwarnings("ignore:DatetimeIndex.dayofyear"),
    pytest.mark.parametrize("azimuth", [0, 90, 270], ids=["north", "east", "west"]),
]


@pytest.fixture(scope="module")
def compare(method, shared):
    pvlib = pytest.importorskip("pvlib")
    (path,) = (shared / "data").glob("AUS_VIC_Melbourne*.epw")
    rows, site = pvlib.iotools.read_epw(path, coerce_year=2021)

    def ratio(slope, azimuth, offset=0, largest_zenith=180):
        weather = rows.set_index(rows.index + np.timedelta64(30 + offset, "m"))
        sun = pvlib.solarposition.get_solarposition(
            weather.index, site["latitude"], site["longitude"]
        )
        direct = pvlib.irradiance.dni(weather.ghi, weather.dhi, sun.zenith).fillna(0)
        theirs = pvlib.irradiance.get_total_irradiance(
            *(slope, azimuth, sun.zenith, sun.azimuth, direct, weather.ghi, weather.dhi),
            dni_extra=pvlib.irradiance.get_extra_radiation(weather.index),
            albedo=0.6,
            model="reindl",
        )["poa_global"].to_numpy()

        pv = {"arrays": [{"size": 1, "slope": slope, "azimuth": azimuth}]}
        case = HOME | {"weather": str(path), "pv": pv, "radiation_offset": offset}
        ours = np.ravel(
            method.run(case, rules=["array_radiation"])["rules"]["array_radiation"]["value"]
        )
        counted = sun.zenith.to_numpy() < largest_zenith
        return ours[counted].sum() / theirs[counted].sum()

    return ratio


@pytest.mark.parametrize("slope", [25, 35, 45])
def test_the_whole_year(compare, slope, azimuth):
    assert compare(slope, azimuth) == pytest.approx(1, abs=0.01)


@pytest.mark.parametrize("slope", [10, 22, 45])
def test_the_hours_when_the_sun_is_five_degrees_up(compare, slope, azimuth):
    assert compare(slope, azimuth, largest_zenith=85) == pytest.approx(1, abs=0.01)


@pytest.mark.parametrize("slope", [10, 22, 45])
def test_the_hours_of_higher_sun_with_the_timing_corrected(compare, slope, azimuth):
    assert compare(slope, azimuth, offset=-30, largest_zenith=80) == pytest.approx(1, abs=0.01)
