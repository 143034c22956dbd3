"""The oracle's PV system, battery and diverter tank: sections 3.6, 3.7 and 3.3.5."""

import math

import numpy as np
from numpy import cos, radians, sin

from methods.nathers_woh.oracle_files import DAY, HOUR, MONTH

BATTERIES = {
    "lithium_ion": (0.9, 0.5, 0.92),
    "lead_acid": (0.5, 0.2, 0.895),
    "zinc_bromine": (1.0, 0.25, 0.87),
}
SETTINGS = "upper_fraction grid_temperature pv_temperature modulation_efficiency grid_on grid_off"
DIVERTERS = {
    1: (0.75, 70, 70, 1.0, 10, 15),
    2: (0.75, 60, 70, 0.9, 1, 5),
    3: (0.5, 47, 75, 0.95, 0, 24),
}
COLD_WATER = {
    1: [28, 28, 27, 25, 23, 20, 20, 21, 24, 26, 28, 28],
    2: [29, 27, 24, 20, 14, 11, 9, 12, 18, 23, 26, 28],
    3: [23, 23, 21, 18, 15, 12, 11, 12, 15, 19, 21, 22],
    4: [20, 20, 18, 15, 11, 9, 8, 10, 12, 15, 17, 19],
}


def generation(case, weather):
    pv, total = case["pv"], 0
    site = weather.get("site", {}) | case.get("site", {})
    for array in pv["arrays"]:
        sun = plane_of_array(array, site, weather)
        heat_loss = (weather["air"] + 0.03125 * sun - 25) * 0.004
        total += np.maximum(sun * array["size"] / 1000, 0) * (1 - heat_loss)
    for loss, default in [("soiling_loss", 0.05), ("wiring_loss", 0.03), ("conversion_loss", 0.03)]:
        total *= 1 - pv.get(loss, default)
    size = sum(array["size"] for array in pv["arrays"])
    return 3.6 * np.minimum(total, pv.get("inverter", math.ceil(round(0.75 * size, 9))))


def plane_of_array(array, site, weather):
    b = radians((DAY - 1) * 360 / 365)
    minutes = 229.2 * (
        0.000075 + 0.001868 * cos(b) - 0.032077 * sin(b)
        - 0.014615 * cos(2 * b) - 0.04089 * sin(2 * b)
    )  # fmt: skip
    time = HOUR + (4 * (site["longitude"] - 15 * site["time_zone"]) + minutes) / 60
    lat, dec = radians(site["latitude"]), radians(23.45 * sin(radians(360 * (284 + DAY) / 365)))
    day = abs(time - 12) < np.degrees(np.arccos(-np.tan(lat) * np.tan(dec))) / 15
    start, middle, end = (radians(15 * (time + offset - 12)) for offset in (0, 0.5, 1))

    def towards_sun(angle):
        east = -cos(dec) * sin(angle)
        north = cos(lat) * sin(dec) - sin(lat) * cos(dec) * cos(angle)
        return east, north, sin(lat) * sin(dec) + cos(lat) * cos(dec) * cos(angle)

    def position(angle):
        east, north, up = towards_sun(angle)
        return np.degrees(np.arcsin(up)), np.degrees(np.arctan2(east, north))

    slope, facing = radians(array["slope"]), radians(array["azimuth"])
    east, north, up = towards_sun(middle)
    incidence = day * (sin(slope) * (east * sin(facing) + north * cos(facing)) + up * cos(slope))
    ratio = np.clip(divide(incidence, up), 0, 40)
    space = 12 / math.pi * 1367 * (1 + 0.033 * cos(radians(360 * DAY / 365)))
    space *= cos(lat) * cos(dec) * (sin(end) - sin(start)) + (end - start) * sin(lat) * sin(dec)

    total, diffuse = weather["global"], weather["diffuse"]
    beam = day * np.maximum(total - diffuse, 0)
    if "altitude" in weather:
        first = weather["altitude"], weather["azimuth"]
        last = np.roll(first[0], -1), np.roll(first[1], -1)
    else:
        first, last = position(start), position(end)
    for obstruction in array.get("obstructions", []):
        beam = beam * ~shades(obstruction, first, last)
    index, brightening = divide(beam, space), np.sqrt(divide(beam, total))
    sun = (
        (beam + diffuse * index) * ratio
        + diffuse * (1 - index) * (1 + cos(slope)) / 2 * (1 + brightening * sin(slope / 2) ** 3)
        + total * 0.6 * (1 - cos(slope)) / 2
    )
    return np.where(sun > 1367, 0, sun)


def divide(top, bottom):
    return np.divide(top, bottom, out=np.zeros(8760), where=bottom > 0)


def shades(obstruction, first, last):
    """Whether the sun's shorter arc in each hour meets the obstruction's, left to right."""
    turn = (last[1] - first[1] + 180) % 360 - 180
    sun_left = np.where(turn < 0, last[1], first[1])
    left, right = obstruction["left_azimuth"], obstruction["right_azimuth"]
    width = right - left + 360 * (right < left)
    meets = ((sun_left - left) % 360 <= width) | ((left - sun_left) % 360 <= abs(turn))
    return meets & (np.minimum(first[0], last[0]) < obstruction["elevation"])


def battery_flows(battery, surplus, deficit):
    depth, rate, efficiency = BATTERIES[battery.get("technology", "lithium_ion")]
    size = 3.6 * battery["capacity"]
    floor = size * (1 - battery.get("depth_of_discharge", depth))
    most = size * battery.get("c_rate", rate)
    inward = battery.get("charge_efficiency", efficiency)
    outward = battery.get("discharge_efficiency", efficiency)
    stored, flows = size * battery.get("initial_charge", 0.5), []
    for spare, short in zip(surplus.tolist(), deficit.tolist(), strict=True):
        charge = min(spare, min(size - stored, most) / inward)
        discharge = min(short, max(min(stored - floor, most), 0) * outward)
        stored += charge * inward - discharge / outward
        flows.append((charge, discharge))
    return np.array(flows).T


def diverter_flows(heater, zone, demand, surplus, weather):
    """PV taken, grid energy, and demand not met. Pairs are (lower, upper) segments."""
    kind, litres = heater["diverter_type"], heater.get("volume", 315)
    settings = map(heater.get, SETTINGS.split(), DIVERTERS[kind])
    fraction, grid_cutout, pv_cutout, efficiency, on, off = settings
    window = [hour % 24 for hour in range(on, off + 24 * (off < on))]
    primary, kilowatts = heater.get("primary_temperature", 65), heater.get("element_power", 3.6)
    element = 3.6 * kilowatts
    parasitic = heater.get("parasitic_load", 0 if kind == 1 else 0.007 * kilowatts)
    shares = 1 - fraction, fraction
    diameter = (4 * litres / 1000 / (math.pi * 2.6)) ** (1 / 3)
    areas = [math.pi * diameter**2 * (0.25 + 2.6 * share) for share in shares]
    daily_loss = float(np.polyval([-9.7853, 22.0738, -19.7292, 10.43019, 0.97237], litres / 1000))
    conductance = [daily_loss * 3.6 / 24 / 55 * area / sum(areas) for area in areas]
    mass = [litres * share * 4.185 / 1000 for share in shares]
    heat = [m * (grid_cutout - COLD_WATER[zone][0]) for m in mass]

    def add(segment, cutout, most):
        added = max(min(mass[segment] * (cutout - cold) - heat[segment], most), 0)
        heat[segment] += added
        return added

    def add_from_below(cutout, level, most):
        first = add(0, level, most)
        return first + sum(add(s, cutout, (most - first) * shares[s]) for s in (0, 1))

    flows = []
    hours = np.array([HOUR, MONTH, demand, surplus, weather["air"]]).T.tolist()
    for hour, month, wanted, spare, air in hours:
        cold = COLD_WATER[zone][int(month)]
        has_hot_water = heat[1] > 0
        for s in (0, 1):
            if heat[s] > 0:
                drawn = min(heat[s], wanted) if has_hot_water else 0
                wanted -= drawn
                heat[s] -= drawn + conductance[s] * (heat[s] / mass[s] + cold - air)
        usable = max(min(spare, element) * efficiency - parasitic, 0)
        powered, upper = int(hour) in window, heat[1] / mass[1] + cold
        solar = grid = 0
        if kind == 3:
            for segment, cutout in [(1, primary), (0, primary), (1, pv_cutout), (0, pv_cutout)]:
                solar += add(segment, cutout, usable - solar)
            grid = add(1, grid_cutout, element - solar) if powered else 0
        else:
            if kind == 2 or powered:
                solar = add_from_below(pv_cutout, upper, usable)
            if powered:
                grid = add_from_below(grid_cutout, min(upper, grid_cutout), element - solar)
        taken = (solar + parasitic) / efficiency if solar > 0 else 0
        if kind == 1:
            taken = solar * (solar + grid) / element
            grid += solar - taken
        flows.append((taken, grid, wanted))
    return np.array(flows).T
