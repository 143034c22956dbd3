"""Writes the SYNTHETIC series that only the conformance cases need.

Usage: python make_synthetic_series.py
"""

from math import cos, radians, sin
from pathlib import Path

HERE = Path(__file__).resolve().parent
LATITUDE = radians(34)


def weather():
    """The example's, with the global radiation of a site on its time zone's meridian."""
    header, *rows = (HERE.parent / "synthetic-weather.csv").read_text("utf-8").splitlines()
    yield f"{header},global horizontal (W/m2)"
    for hour, row in enumerate(rows):
        _, direct, diffuse, _ = map(float, row.split(","))
        declination = radians(23.45) * sin(radians(360 * (285 + hour // 24) / 365))
        turn = cos(radians(15 * (hour % 24 - 11.5)))
        height = sin(LATITUDE) * sin(declination) + cos(LATITUDE) * cos(declination) * turn
        yield f"{row},{direct * max(height, 0) + diffuse:.0f}"


def indoors():
    columns = {
        "heater electricity (kW)": "3",
        "gas (kW)": "1",
        "shower (gal)": "1",
        "indoor temperature (degF)": "72",
        "refrigerator": "1",
        "other refrigeration": "2",
    }
    yield ",".join(columns)
    yield from [",".join(columns.values())] * 8760


if __name__ == "__main__":
    for name, lines in (("weather-with-global", weather()), ("indoors", indoors())):
        (HERE / f"synthetic-{name}.csv").write_text("\n".join([*lines, ""]), "utf-8", newline="")
