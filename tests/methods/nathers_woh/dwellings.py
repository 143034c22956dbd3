"""Seeded dwellings on the example's synthetic files, reaching every kind of equipment."""

import random

from kit import EXAMPLE_HOME

WEATHER = str(EXAMPLE_HOME.with_name("synthetic-canberra.epw"))
LOADS = {
    "all_day": str(EXAMPLE_HOME.with_name("synthetic-loads-all-day.csv")),
    "work_day": str(EXAMPLE_HOME.with_name("synthetic-loads-work-day.csv")),
}
HOME = {
    "postcode": 2600,
    "climate_zone": 24,
    "zones": [{"name": "Kitchen", "type": "living_kitchen", "area": 200}],
    "hot_water": {"type": "electric_storage_small"},
}
ROOMS = ["Kitchen", "Lounge", "Hall", "Study", "Main bedroom", "Bedroom 2", "Bedroom 3", "Ensuite"]
CONDITIONED = ["living", "daytime", "bedroom", "night_time", "garage_conditioned"]
DISTRIBUTIONS = ["non_ducted", "ducted", "ducted_old", "hydronic_panel", "slab"]
SCHEDULES = ["continuous", "daytime", "overnight"]
# Zones 1 to 4, and one that is zone 5 for a heat pump.
POSTCODES = ["0800", "0870", 2000, 3000, 7000]


class Dice(random.Random):
    def between(self, low, high):
        return round(self.uniform(low, high), 2)

    def some(self, chance=0.5, **fields):
        return {name: value for name, value in fields.items() if self.random() < chance}

    def several(self, make, fewest, most):
        return [make(self) for _ in range(self.randint(fewest, most))]


def dwelling(seed):
    """A home with PV. Seeds take the water heaters in turn, and every other one is a diverter."""
    dice = Dice(seed)
    scale = dice.choice([3, 10, 20, 25, 40, 130])
    heaters = [heater(dice) | {"name": f"Heater {n}"} for n in range(3)]
    coolers = [cooler(dice) | {"name": f"Cooler {n}"} for n in range(2)]
    zones = [
        {"name": name, "type": dice.choice(CONDITIONED) if n else "living_kitchen"}
        | {"area": round(scale * dice.between(0.5, 2), 1)}
        | dice.some(0.8, heater=dice.choice(heaters)["name"], cooler=dice.choice(coolers)["name"])
        for n, name in enumerate(ROOMS)
    ]
    for kind in dice.sample(["unconditioned", "garage"], dice.randint(0, 2)):
        zones.append({"name": kind, "type": kind, "area": dice.between(5, 40)})
    return {
        "postcode": dice.choice(POSTCODES),
        "climate_zone": dice.randint(1, 69),
        "weather": WEATHER,
        "loads": LOADS,
        "zones": zones,
        "heaters": heaters,
        "coolers": coolers,
        "hot_water": diverter(dice, seed // 2 % 3 + 1) if seed % 2 else water_heater(dice, seed),
        "pv": pv(dice),
    } | dice.some(
        0.6, lighting={"power_density": dice.between(1, 5)}, pool=pool(dice), battery=battery(dice)
    )


def air_conditioner(dice, ratio):
    old = {"compressor": dice.choice(["single_speed", "inverter"])}
    rating = dice.choice(
        [
            {},
            {"stars": dice.randint(2, 20) / 2},
            {"efficiency": dice.between(2, 7)},
            old | {"stars_2010": dice.between(1, 8)},
            old | {ratio: dice.between(2.75, 6.2)},
        ]
    )
    return {"type": "air_conditioner"} | rating


def heater(dice):
    burning = dice.some(fan=dice.random() < 0.5) | dice.some(0.1, ancillary_factor=0.02)
    kinds = [
        air_conditioner(dice, "acop"),
        air_conditioner(dice, "acop"),
        {"type": "gas", "stars": dice.between(1, 6)} | burning | dice.some(0.2, efficiency=0.8),
        {"type": "wood"} | burning | dice.some(efficiency=dice.between(0.6, 0.85)),
        {"type": "electric_resistance"},
    ]
    distribution = dice.some(0.9, distribution=dice.choice(DISTRIBUTIONS))
    return dice.choice(kinds) | distribution | dice.some(0.1, loss=dice.between(0, 0.4))


def cooler(dice):
    evaporative = {"type": "evaporative"} | dice.some(0.3, efficiency=12)
    kind = evaporative if dice.random() < 0.3 else air_conditioner(dice, "aeer")
    return kind | dice.some(0.9, distribution=dice.choice(DISTRIBUTIONS[:3]))


def water_heater(dice, seed):
    """At levels that exist, and suit any household, in every zone."""
    timed = dice.some(0.8, schedule=dice.choice(SCHEDULES))
    weights = [dice.random() for _ in range(24)]
    timed |= dice.some(0.2, hourly_shares=[weight / sum(weights) for weight in weights])
    kinds = [
        {"type": "solid_fuel"},
        {"type": "electric_storage_small"} | timed,
        {"type": "electric_storage_large"} | dice.some(schedule=dice.choice(SCHEDULES[1:])),
        {"type": "electric_instantaneous"},
        {"type": "gas_storage", "stars": dice.randint(8, 10) / 2},
        {"type": "gas_instantaneous", "stars": dice.randint(8, 14) / 2},
        {"type": "solar_electric", "stc": dice.randint(38, 42)} | timed,
        {"type": "solar_gas", "stc": dice.randint(35, 42)},
        {"type": "heat_pump", "stc": 27} | timed,
    ]
    return kinds[seed // 2 % len(kinds)]


def diverter(dice, kind):
    volume = dice.some(0.8, volume=dice.choice([25, 50, 80, 125, 250, 400, 630]))
    return {"type": "pv_diverter", "diverter_type": kind} | volume


def pool(dice):
    size = dice.choice([{"volume": dice.randint(2, 200) * 1000}, {"area": dice.between(5, 90)}])
    return size | dice.some(
        0.75,
        pump=dice.choice(["single_speed", "dual_speed", "multi_speed"]),
        stars=dice.randint(2, 20) / 2,
        cleaner=dice.choice(["booster_pump", "robotic", "main_pump", "main_pump"]),
    )


def obstruction(dice):
    left = dice.choice([dice.randint(0, 359), dice.randint(300, 359)])
    right = (left + dice.randint(1, 120)) % 360
    return {"elevation": dice.randint(5, 85), "left_azimuth": left, "right_azimuth": right}


def array(dice):
    size, slope, azimuth = dice.between(0.5, 7), dice.randint(0, 90), dice.randint(0, 360)
    shade = dice.some(obstructions=dice.several(obstruction, 1, 3))
    return {"size": size, "slope": slope, "azimuth": azimuth} | shade


def pv(dice):
    limits = dice.some(
        0.4,
        inverter=dice.between(1, 10),
        phases=dice.randint(1, 3),
        export_limit=dice.randint(0, 5),
    )
    losses = dice.some(0.15, soiling_loss=0.1, wiring_loss=0.01, conversion_loss=0.06)
    return {"arrays": dice.several(array, 1, 4)} | limits | losses


def battery(dice):
    technology = dice.choice(["lithium_ion", "lead_acid", "zinc_bromine"])
    stated = dice.some(
        0.2,
        depth_of_discharge=dice.between(0.3, 1),
        c_rate=dice.between(0.05, 1.5),
        charge_efficiency=dice.between(0.8, 1),
        discharge_efficiency=dice.between(0.8, 1),
        initial_charge=dice.between(0, 1),
    )
    return {"capacity": dice.between(1, 25)} | dice.some(0.9, technology=technology) | stated
