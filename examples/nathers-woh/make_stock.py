"""A SYNTHETIC housing stock, which `joulebook stock` writes. It describes no real homes.

The shares and the climates are invented to be plausible and to reach most of the method. They are
not survey data. Weather and loads come from the models in make_synthetic_data.py.
"""

import importlib.util
import random
from functools import cache
from itertools import count
from pathlib import Path
from typing import NamedTuple

import numpy as np

RULESET = "nathers-woh@1.0.0"
KINDS = ("varied", "full")


class City(NamedTuple):
    share: float
    postcode: str
    climate_zone: int
    latitude: float
    longitude: float
    time_zone: float
    # Each is for January and July.
    radiation: tuple[float, float]  # MJ/m2 a day
    maximum: tuple[float, float]
    minimum: tuple[float, float]
    heat_pump_stcs: tuple[int, int]  # A run of levels that the method lists for its zone.


CITIES = {
    "melbourne": City(28, "3000", 21, -37.8, 145.0, 10, (24, 7), (26, 14), (15, 6), (27, 35)),
    "sydney": City(25, "2000", 56, -33.9, 151.2, 10, (23, 10), (27, 17), (19, 8), (25, 32)),
    "brisbane": City(19, "4000", 10, -27.4, 153.1, 10, (24, 13), (30, 22), (21, 10), (25, 32)),
    "perth": City(12, "6000", 13, -31.9, 116.0, 8, (29, 10), (32, 18), (17, 8), (25, 32)),
    "adelaide": City(7, "5000", 16, -34.9, 138.6, 9.5, (27, 8), (29, 15), (17, 8), (25, 32)),
    "canberra": City(4, "2600", 24, -35.3, 149.2, 10, (27, 9), (28, 11), (13, 0), (27, 32)),
    "hobart": City(3, "7000", 26, -42.9, 147.3, 10, (22, 5), (22, 12), (12, 5), (27, 35)),
    "darwin": City(2, "0800", 1, -12.4, 130.9, 9.5, (20, 19), (32, 31), (25, 19), (21, 27)),
}
ZONE_TYPES = {
    "Kitchen": "living_kitchen",
    "Main bedroom": "bedroom",
    "Bedroom 2": "bedroom",
    "Hall": "daytime",
    "Bedroom 3": "bedroom",
    "Lounge": "living",
    "Study": "daytime",
    "Ensuite": "night_time",
}
# A layout has the first so many zones.
LAYOUTS = {3: 20, 6: 35, 8: 45}
WATER_HEATERS = {
    "gas_instantaneous": 28,
    "heat_pump": 22,
    "electric_storage_large": 11,
    "pv_diverter": 10,
    "gas_storage": 8,
    "solar_electric": 7,
    "solar_gas": 6,
    "electric_storage_small": 4,
    "electric_instantaneous": 3,
    "solid_fuel": 1,
}


class Dice:
    """Only random() is promised to repeat in every version of Python."""

    def __init__(self, seed):
        self.draw = random.Random(str(seed)).random

    def chance(self, share):
        return self.draw() < share

    def between(self, low, high, places=0):
        return round(low + (high - low) * self.draw(), places or None)

    def one_of(self, *choices):
        return choices[int(self.draw() * len(choices))]

    def weighted(self, shares):
        left = self.draw() * sum(shares.values())
        for choice in shares:
            left -= shares[choice]
            if left < 0:
                break
        return choice


def heater(dice):
    kind = dice.weighted({"air_conditioner": 62, "gas": 24, "wood": 7, "electric_resistance": 7})
    details = {}
    if kind in ("air_conditioner", "gas"):
        details["distribution"] = dice.one_of("ducted", "non_ducted")
    if kind == "gas":
        details["stars"] = dice.between(6, 12) / 2
    elif kind == "air_conditioner" and dice.chance(0.7):
        details["stars"] = dice.between(2, 6) / 2
    elif kind == "wood":
        details["efficiency"] = dice.between(0.6, 0.8, 2)
    return {"name": "Main heater", "type": kind, **details}


def cooler(dice, city):
    if city in ("adelaide", "melbourne", "perth") and dice.chance(0.2):
        return {"name": "Main cooler", "type": "evaporative", "distribution": "ducted"}
    details = {"distribution": dice.one_of("ducted", "non_ducted")}
    if dice.chance(0.7):
        details["stars"] = dice.between(3, 7) / 2
    return {"name": "Main cooler", "type": "air_conditioner", **details}


def hot_water(dice, city):
    kind = dice.weighted(WATER_HEATERS)
    match kind:
        case "gas_storage":
            return {"type": kind, "stars": dice.between(8, 10) / 2}
        case "gas_instantaneous":
            return {"type": kind, "stars": dice.between(10, 14) / 2}
        case "solar_electric" | "solar_gas":
            return {"type": kind, "stc": dice.between(38, 44)}
        case "heat_pump":
            schedule = dice.one_of("continuous", "continuous", "daytime", "overnight")
            stc = dice.between(*CITIES[city].heat_pump_stcs)
            return {"type": kind, "stc": stc, "schedule": schedule}
        case "pv_diverter":
            return diverter(dice, dice.one_of(1, 2, 3))
    return {"type": kind}


def diverter(dice, kind):
    return {"type": "pv_diverter", "diverter_type": kind, "volume": dice.one_of(250, 315, 400)}


def pv(dice, arrays):
    system = {
        "arrays": [
            {
                "size": dice.between(2, 6.6, 2),
                "slope": dice.between(10, 35),
                "azimuth": dice.between(-90, 90) % 360,
            }
            for _ in range(arrays)
        ]
    }
    if dice.chance(0.6):
        size = sum(array["size"] for array in system["arrays"])
        system["inverter"] = round(size * dice.between(0.8, 1, 2), 1)
    return system


def home(dice, full, folder):
    city = dice.weighted({name: city.share for name, city in CITIES.items()})
    layout = 8 if full else dice.weighted(LAYOUTS)
    served = {"heater": "Main heater", "cooler": "Main cooler"}
    zones = [
        {"name": name, "type": kind, "area": round(area(name) * dice.between(0.8, 1.3, 3), 1)}
        | (served if full or name == "Kitchen" or dice.chance(0.75) else {})
        for name, kind in list(ZONE_TYPES.items())[:layout]
    ]
    case = {
        "ruleset": RULESET,
        "postcode": CITIES[city].postcode,
        "climate_zone": CITIES[city].climate_zone,
        "weather": f"{folder}/{weather_name(city)}",
        "loads": {
            profile.replace("-", "_"): f"{folder}/{loads_name(city, layout, profile)}"
            for profile in models().PATTERNS
        },
        "zones": zones,
        "heaters": [heater(dice)],
        "coolers": [cooler(dice, city)],
        "hot_water": diverter(dice, 2) if full else hot_water(dice, city),
        "lighting": {"power_density": dice.between(2.5, 5, 1)},
    }
    if not full and layout > 3 and dice.chance(0.15):
        pump = dice.one_of("single_speed", "dual_speed", "multi_speed")
        case["pool"] = {"volume": 1000 * dice.between(20, 60), "pump": pump}
    if full or case["hot_water"]["type"] == "pv_diverter" or dice.chance(0.5):
        case["pv"] = pv(dice, 2 if full else dice.one_of(1, 1, 2, 2, 3))
        if full or dice.chance(0.3):
            technology = dice.weighted({"lithium_ion": 90, "lead_acid": 6, "zinc_bromine": 4})
            case["battery"] = {"technology": technology, "capacity": dice.between(5, 16, 1)}
    return case


def cases(kind, seed, folder):
    """Without end. `folder` is where the cases are to look for `files`."""
    dice = Dice(seed)
    for number in count(1):
        yield {"id": f"synthetic-{number:06}", **home(dice, kind == "full", folder)}


def files(kind):
    """Names and texts. They are the same for every seed."""
    for city in CITIES:
        yield from city_files(city, [8] if kind == "full" else LAYOUTS)


def weather_name(city):
    return f"synthetic-{city}.epw"


def loads_name(city, layout, profile):
    return f"synthetic-{city}-{layout}-zones-{profile}.csv"


def area(zone):
    return models().ZONES[zone][0]


@cache
def models(city=None):
    """A copy of make_synthetic_data.py, moved to the city."""
    spec = importlib.util.spec_from_file_location(
        "models", Path(__file__).with_name("make_synthetic_data.py")
    )
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    if site := CITIES.get(city):
        module.LATITUDE, module.LONGITUDE = site.latitude, site.longitude
        module.TIME_ZONE, module.ELEVATION = site.time_zone, 0
        module.DAILY_RADIATION = by_month(*site.radiation)
    return module


def by_month(january, july):
    return july + (january - july) * (1 + np.cos(np.arange(12) * np.pi / 6)) / 2


def city_files(city, layouts):
    site, model, generator = CITIES[city], models(city), random.Random(city)
    cloud, warmth = model.spells(generator, 0.3), model.spells(generator, 0.65)
    east, north, up, in_space = model.sun_direction()
    sky = model.radiation(up, in_space, cloud)
    minima = model.daily_temperatures(by_month(*site.minimum), 1.8 * warmth + cloud)
    maxima = model.daily_temperatures(by_month(*site.maximum), 2.5 * warmth - cloud)
    outside = model.dry_bulb(up, minima, maxima)
    lines = model.epw_text(outside, np.minimum(minima[model.DAY] - 1, outside), *sky).split("\n")
    lines[0] = lines[0].replace("Canberra (SYNTHETIC),ACT", f"{city.title()} (SYNTHETIC),-")
    lines[6] = "COMMENTS 2,The monthly climate is invented."
    yield weather_name(city), "\n".join(lines)

    for profile, pattern in model.PATTERNS.items():
        text = model.loads_text(pattern, outside.tolist(), (east, north), *sky)
        rows = [line.split(",") for line in text.splitlines()]
        zones = [header.rsplit(" ", 2)[0] for header in rows[0]]
        for layout in layouts:
            kept = [at for at, zone in enumerate(zones) if zone in list(ZONE_TYPES)[:layout]]
            text = "".join(",".join([row[at] for at in kept]) + "\n" for row in rows)
            yield loads_name(city, layout, profile), text
