"""Writes the example's SYNTHETIC weather and zone loads. They describe no real year or home.

Monthly radiation and temperatures are Canberra's, from Tables 5 and 6 of B. Schneider, "Analysis
of household hot water systems", ANU 2014. The hours are made up from them:

- sun position: Spencer (1971), at the middle of each hour of standard time
- shape of a day's radiation: Haurwitz's (1945) clear sky, dimmed by a random cloudiness
- diffuse fraction: Erbs, Klein and Duffie (1982)
- loads: one heat capacity for each zone, held at its thermostat in the hours of Tables 3 and 4 of
  the NatHERS Whole of Home National Calculations Method

Usage: python make_synthetic_data.py [FOLDER]
"""

import random
import sys
from pathlib import Path

import numpy as np

SEED = 2014
LATITUDE, LONGITUDE, TIME_ZONE, ELEVATION = -35.31, 149.20, 10, 575
SOLAR_CONSTANT = 1367  # W/m2

MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
DAILY_RADIATION = [28.6, 23.7, 19.2, 13.8, 9.8, 7.9, 9.0, 11.9, 16.5, 21.5, 24.7, 26.9]  # MJ/m2
MEAN_MAXIMUM = [28, 27.5, 24, 20, 16, 12, 11, 12.5, 17, 19.5, 22, 27]
MEAN_MINIMUM = [12.5, 12.5, 10.5, 7, 3, 1, 0, 1, 3, 6.5, 9, 10.5]
WARMEST_HOUR = 15

# Floor area (m2), group, and the bearing of the windows (degrees from north).
ZONES = {
    "Kitchen": (55, "daytime", 0),
    "Lounge": (30, "daytime", 300),
    "Hall": (20, "daytime", 180),
    "Study": (12, "daytime", 90),
    "Main bedroom": (22, "night_time", 0),
    "Bedroom 2": (14, "night_time", 90),
    "Bedroom 3": (13, "night_time", 270),
    "Ensuite": (8, "night_time", 180),
}
# Conditioned hours, numbered 1 to 24 from midnight: (heating, cooling).
AWAY = [7, 8, *range(18, 24)]
PATTERNS = {
    "all-day": {
        "daytime": (range(7, 23), range(7, 23)),
        "night_time": ([7, 8, 9, *range(18, 23)], [*range(1, 10), *range(18, 25)]),
    },
    "work-day": {
        "daytime": (AWAY, AWAY),
        "night_time": (AWAY, [*range(1, 9), *range(18, 25)]),
    },
}
# Chosen to give a well-insulated home. Each is for a square metre of floor.
HEAT_LOSS = 0.9  # W/K
VENTILATION = 4.0  # W/K more, with the windows open
HEAT_CAPACITY = 70_000  # J/K
SOLAR_APERTURE = 0.027  # m2
INTERNAL_GAIN = {"daytime": 4.0, "night_time": 2.0}  # W
HEAT_TO = {"daytime": 20, "night_time": 18}
COOL_TO = 24

DAY = np.repeat(np.arange(365), 24)
HOUR = np.tile(np.arange(24), 365) + 0.5
MONTH_OF_DAY = np.repeat(np.arange(12), MONTH_DAYS)


def sun_direction():
    """The east, north and up parts of a unit vector to the sun, and its strength in space."""
    angle = 2 * np.pi * (DAY + (HOUR - TIME_ZONE) / 24) / 365
    waves = np.array([np.ones(8760), *(f(n * angle) for n in (1, 2, 3) for f in (np.cos, np.sin))])
    declination = [0.006918, -0.399912, 0.070257, -0.006758, 0.000907, -0.002697, 0.00148] @ waves
    time_equation = [0.0000075, 0.001868, -0.032077, -0.014615, -0.040849, 0, 0] @ waves
    nearness = [1.00011, 0.034221, 0.00128, 0.000719, 0.000077, 0, 0] @ waves
    hour_angle = np.radians(15 * (HOUR - 12 - TIME_ZONE) + LONGITUDE) + time_equation
    latitude = np.radians(LATITUDE)
    across = np.cos(declination) * np.cos(hour_angle)
    east = -np.cos(declination) * np.sin(hour_angle)
    north = np.cos(latitude) * np.sin(declination) - np.sin(latitude) * across
    up = np.sin(latitude) * np.sin(declination) + np.cos(latitude) * across
    return east, north, up, SOLAR_CONSTANT * nearness


def spells(generator, persistence):
    """A value for each day, with a spread of 1, that drifts as weather does."""
    values = [0.0]
    for _ in range(365):
        # Only random() is promised to repeat in every version of Python.
        shock = sum(generator.random() for _ in range(12)) - 6
        values.append(persistence * values[-1] + (1 - persistence**2) ** 0.5 * shock)
    return np.array(values[1:])


def monthly_mean(daily):
    return np.bincount(MONTH_OF_DAY, daily) / MONTH_DAYS


def radiation(up, in_space, cloud):
    """Global horizontal, direct normal and diffuse horizontal, in W/m2."""
    height = np.maximum(up, 1e-6)
    clear = np.minimum(1.08 * 1098 * np.exp(-0.057 / height), 0.82 * in_space) * height
    clear_days = clear.reshape(365, 24).sum(axis=1) * 3600 / 1e6
    # Find, by halving, how sunny each month must be to reach its total.
    low, high = np.full(12, -10.0), np.full(12, 10.0)
    for _ in range(50):
        middle = (low + high) / 2
        sunshine = 0.2 + 0.8 / (1 + np.exp(1.8 * cloud - middle[MONTH_OF_DAY]))
        too_dull = monthly_mean(clear_days * sunshine) < DAILY_RADIATION
        low, high = np.where(too_dull, middle, low), np.where(too_dull, high, middle)
    total = clear * sunshine[DAY]
    clearness = total / (in_space * height)
    fraction = np.select(
        [clearness <= 0.22, clearness <= 0.8],
        [1 - 0.09 * clearness, np.polyval([12.336, -16.638, 4.388, -0.1604, 0.9511], clearness)],
        0.165,
    )
    return total, total * (1 - fraction) / height, total * fraction


def daily_temperatures(means, departures):
    """Smooth through the year, plus departures, with each month's mean as in the table."""
    middles = np.cumsum(MONTH_DAYS) - np.array(MONTH_DAYS) / 2
    daily = np.interp(np.arange(365), middles, means, period=365) + departures
    return daily + (means - monthly_mean(daily))[MONTH_OF_DAY]


def dry_bulb(up, minima, maxima):
    """Half a cosine from each dawn's minimum to the afternoon's maximum, and on to the next."""
    dawn = (up.reshape(365, 24) > 0).argmax(axis=1)
    times = (24 * np.arange(365)[:, None] + np.c_[dawn, np.full(365, WARMEST_HOUR)]).ravel()
    levels = np.c_[minima, maxima].ravel()
    times = np.r_[times[-1] - 8760, times, times[0] + 8760]
    levels = np.r_[levels[-1], levels, levels[0]]
    # An EPW temperature is the one at the end of its hour.
    turn, part = np.divmod(np.interp(np.arange(1, 8761), times, np.arange(len(times))), 1)
    turn = turn.astype(int)
    return levels[turn] + (levels[turn + 1] - levels[turn]) * (1 - np.cos(np.pi * part)) / 2


def epw_text(temperature, dew_point, total, direct, diffuse):
    def vapour_pressure(celsius):  # Magnus's formula, in hPa
        return 6.112 * np.exp(17.62 * celsius / (243.12 + celsius))

    humidity = 100 * vapour_pressure(dew_point) / vapour_pressure(temperature)
    pressure = 101325 * (1 - 2.25577e-5 * ELEVATION) ** 5.25588
    lines = [
        f"LOCATION,Canberra (SYNTHETIC),ACT,AUS,Synthetic,000000,{LATITUDE:.2f},{LONGITUDE:.2f},"
        f"{TIME_ZONE:.1f},{ELEVATION:.1f}",
        "DESIGN CONDITIONS,0",
        "TYPICAL/EXTREME PERIODS,0",
        "GROUND TEMPERATURES,0",
        "HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0",
        "COMMENTS 1,SYNTHETIC weather from make_synthetic_data.py. Not measured. Not for ratings.",
        "COMMENTS 2,Monthly climate from B. Schneider: Analysis of household hot water systems "
        "(ANU 2014). Fields that are not modelled hold missing-value marks.",
        "DATA PERIODS,1,1,Data,Monday,1/1,12/31",
    ]
    dates = [(month, day + 1) for month, n in enumerate(MONTH_DAYS, 1) for day in range(n)]
    for i in range(8760):
        month, day = dates[i // 24]
        lines.append(
            f"2001,{month},{day},{i % 24 + 1},0,?,{temperature[i]:z.1f},{dew_point[i]:z.1f},"
            f"{humidity[i]:.0f},{pressure:.0f},9999,9999,9999,"
            f"{total[i]:.0f},{direct[i]:.0f},{diffuse[i]:.0f},999999,999999,999999,9999,"
            "999,999,99,99,9999,99999,9,999999999,999,.999,999,99,999,999,99"
        )
    return "\n".join(lines) + "\n"


def zone_loads(area, group, hours, outside, on_windows):
    """Heating and cooling in MJ. A first year warms the building up; the second is kept."""
    heated, cooled = hours
    inside = HEAT_TO[group]
    loads = []
    for i in [*range(8760)] * 2:
        loss = HEAT_LOSS + VENTILATION * (inside > max(outside[i], COOL_TO - 1))
        gain = INTERNAL_GAIN[group] + SOLAR_APERTURE * on_windows[i]
        inside += (gain - loss * (inside - outside[i])) * 3600 / HEAT_CAPACITY
        rise = max(HEAT_TO[group] - inside, 0) * (i % 24 + 1 in heated)
        fall = max(inside - COOL_TO, 0) * (i % 24 + 1 in cooled)
        inside += rise - fall
        loads.append((rise, fall))
    return np.array(loads[8760:]) * HEAT_CAPACITY * area / 1e6


def loads_text(pattern, outside, sun, total, direct, diffuse):
    east, north = sun
    headers, columns = [], []
    for name, (area, group, bearing) in ZONES.items():
        facing = east * np.sin(np.radians(bearing)) + north * np.cos(np.radians(bearing))
        on_windows = direct * np.maximum(facing, 0) + diffuse / 2 + 0.2 * total / 2
        headers += [f"{name} heating (MJ)", f"{name} cooling (MJ)"]
        columns.append(zone_loads(area, group, pattern[group], outside, on_windows.tolist()))
    rows = (",".join(f"{round(load, 2):g}" for load in row) for row in np.hstack(columns).tolist())
    return "\n".join([",".join(headers), *rows]) + "\n"


def main(folder):
    generator = random.Random(SEED)
    cloud, warmth = spells(generator, 0.3), spells(generator, 0.65)
    east, north, up, in_space = sun_direction()
    sky = radiation(up, in_space, cloud)
    # Cloud cools the day and warms the night.
    minima = daily_temperatures(MEAN_MINIMUM, 2.2 * warmth + 1.2 * cloud)
    maxima = daily_temperatures(MEAN_MAXIMUM, 3.0 * warmth - 1.2 * cloud)
    temperature = dry_bulb(up, minima, maxima)
    dew_point = np.minimum(np.interp(DAY + HOUR / 24, np.arange(365), minima - 1), temperature)
    files = {"synthetic-canberra.epw": epw_text(temperature, dew_point, *sky)}
    for profile, pattern in PATTERNS.items():
        text = loads_text(pattern, temperature.tolist(), (east, north), *sky)
        files[f"synthetic-loads-{profile}.csv"] = text
    for name, text in files.items():
        (folder / name).write_text(text, encoding="ascii", newline="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
