"""Writes the example's SYNTHETIC weather, loads and factors. They describe no real year or home.

The climate is a made-up mild coast at 34 degrees north. The factors only have the shape of the
Commission's, low at midday and high on summer evenings: none of the values is theirs.

Usage: python make_synthetic_data.py [FOLDER]
"""

import random
import sys
from pathlib import Path

import numpy as np

SEED = 2025
LATITUDE, LONGITUDE, TIME_ZONE = 34.0, -118.0, -8

DAY = np.repeat(np.arange(365), 24)
HOUR = np.tile(np.arange(24), 365) + 0.5
SUMMER = -np.cos(2 * np.pi * (DAY - 25) / 365)
"""From -1 in late January to 1 in late July."""


def sun_height():
    """The sine of the sun's altitude in the middle of each hour, and 0 at night."""
    declination = np.radians(-23.44) * np.cos(2 * np.pi * (DAY + 11) / 365)
    season = 2 * np.pi * (DAY - 80) / 365
    minutes_fast = 9.87 * np.sin(2 * season) - 7.53 * np.cos(season) - 1.5 * np.sin(season)
    hour_angle = np.radians(15 * (HOUR - 12 - TIME_ZONE) + LONGITUDE + minutes_fast / 4)
    latitude = np.radians(LATITUDE)
    across = np.cos(latitude) * np.cos(declination) * np.cos(hour_angle)
    return np.maximum(np.sin(latitude) * np.sin(declination) + across, 0)


def peak(hour, width):
    return np.exp(-(((HOUR - hour) / width) ** 2))


def write(path, columns):
    """Each column is its values and their decimal places, by header."""
    cells = [[f"{v:g}" for v in values.round(places) + 0.0] for values, places in columns.values()]
    lines = [",".join(columns), *map(",".join, zip(*cells, strict=True))]
    path.write_text("\n".join(lines) + "\n", encoding="ascii", newline="\n")


def main(folder):
    generator = random.Random(SEED)
    chance, warmth = (np.array([generator.random() for _ in range(365)])[DAY] for _ in range(2))
    cloud = chance ** (2.5 + SUMMER)
    height = sun_height()
    direct = 1353 * 0.7 ** (np.maximum(height, 0.001) ** -0.678) * (1 - cloud)
    air = 64 + 9 * SUMMER + 8 * (warmth - 0.5) + (9 - 5 * cloud) * np.cos(np.pi * (HOUR - 15) / 12)
    write(
        folder / "synthetic-weather.csv",
        {
            "dry bulb (degF)": (air, 0),
            "direct normal (W/m2)": (direct, 0),
            "diffuse horizontal (W/m2)": (height * (120 + 230 * cloud), 0),
            "wind speed (m/s)": (1 + 3.5 * peak(15, 4), 0),
        },
    )
    heat_pump = 0.07 * np.maximum(58 - air, 0) + 0.16 * np.maximum(air - 74, 0)
    write(folder / "synthetic-heating-and-cooling.csv", {"load (kWh)": (heat_pump, 2)})
    house = heat_pump + 0.35 + 0.4 * peak(7.5, 1.5) + 1.1 * peak(19, 2.5)
    pv = 0.0036 * height * (direct + 120 + 230 * cloud)
    write(folder / "synthetic-meter.csv", {"load (kWh)": (house, 2), "pv (kWh)": (pv, 2)})
    cost = 5 - 2.5 * height + (3 + 2 * SUMMER) * peak(20, 2.5)
    write(
        folder / "synthetic-factors.csv",
        {
            "electricity lsc ($/kWh)": (cost, 1),
            "export lsc ($/kWh)": (cost - 2, 1),
            "natural gas lsc ($/therm)": (60 - 5 * SUMMER, 0),
            "electricity source (kBtu/kWh)": (3.5 - 3 * height, 1),
            "natural gas source (kBtu/therm)": (np.full(8760, 90.0), 0),
        },
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
