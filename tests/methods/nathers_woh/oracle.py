"""The Whole of Home method in plain Python, written from its text without sight of the ruleset.

It reads the method's large tables from a separate CSV transcription, and its own input files.
Energy is in MJ, and an hourly value is an array of 8,760.
"""

import csv
import math
from functools import cache

import numpy as np

from methods.nathers_woh.oracle_files import DAYS, HOUR, MONTH, read_loads, read_weather
from methods.nathers_woh.oracle_supply import battery_flows, diverter_flows, generation

PROFILES = {"all_day": 0.6, "work_day": 0.4}
MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"]
CODES = {
    "solid_fuel": "SOF", "electric_storage_small": "ESS", "electric_storage_large": "ESL",
    "electric_instantaneous": "EIN", "gas_storage": "GST", "gas_instantaneous": "GIN",
    "solar_electric": "STE", "solar_gas": "STG", "heat_pump": "SHP",
}  # fmt: skip
LITRES_PER_MJ = {1: 6.144, 2: 5.482, 3: 5.107, 4: 4.746, 5: 4.514}
LOSSES = {
    "non_ducted": 0.15, "ducted": 0.15, "ducted_old": 0.25, "hydronic_panel": 0.1, "slab": 0.15,
}  # fmt: skip
DEFAULT_FACTORS = {
    "heating": {"cold": 2.85, "mixed": 3.35, "hot_humid": 3.85},
    "cooling": {"cold": 3.6, "mixed": 3.7, "hot_humid": 4.2},
}
PUMPS = {"single_speed": (1, 2), "dual_speed": (0.336, 5), "multi_speed": (0.113, 8)}
NOTHING = np.zeros(8760)


class Oracle:
    def __init__(self, shared):
        self.table = cache(lambda name: read_table(shared / "tables/nathers-woh-2021", name))
        self.rows = cache(self.matching_rows)

    def matching_rows(self, name, **wanted):
        return [
            row
            for row in self.table(name)
            if all(row[column] == str(value) for column, value in wanted.items())
        ]

    def run(self, case):
        """The weighted hourly outputs, and `occupants`."""
        results = {profile: self.assess(case, profile) for profile in PROFILES}
        return {
            name: sum(weight * results[profile][name] for profile, weight in PROFILES.items())
            for name in results["all_day"]
        }

    def assess(self, case, profile):
        people = occupants(case)
        area = sum(zone["area"] for zone in case["zones"])
        lighting = case.get("lighting", {}).get("power_density", 5) * 1.6 * area * 365 * 0.0036
        plug_table = "table-44" if profile == "all_day" else "table-45"
        out = {
            "occupants": people,
            "lighting_electricity": lighting * self.hourly_factors("table-37"),
            "plug_electricity": (7022.4 + 441.65 * people) * self.hourly_factors(plug_table),
            "pool_electricity": pool(case["pool"]) if "pool" in case else NOTHING,
            **self.conditioning(case, profile),
            **self.hot_water(case, people),
        }
        heater = case["hot_water"]
        large = heater["type"] == "electric_storage_large"
        controlled = heater.get("schedule", "overnight" if large else None) == "overnight"
        imported = out["hot_water_electricity"] if controlled else NOTHING
        house = sum(v for name, v in out.items() if name.endswith("_electricity")) - imported

        weather = read_weather(case["weather"]) if "weather" in case else None
        made = generation(case, weather) if "pv" in case else NOTHING
        surplus, deficit = np.maximum(made - house, 0), np.maximum(house - made, 0)
        charge = discharge = diverted = unmet = NOTHING
        if "battery" in case:
            charge, discharge = battery_flows(case["battery"], surplus, deficit)
        if heater["type"] == "pv_diverter":
            diverted, imported, unmet = diverter_flows(
                heater, self.water_zone(case), out["hot_water_demand"], surplus - charge, weather
            )
            out["hot_water_electricity"] = diverted + imported
        pv = case.get("pv", {})
        spare = surplus - charge - diverted
        exported = np.minimum(spare, 3.6 * pv.get("export_limit", 5 * pv.get("phases", 1)))
        return out | {
            "hot_water_unmet": unmet,
            "pv_generation": made,
            "pv_diverted": diverted,
            "pv_curtailed": spare - exported,
            "battery_charge": charge,
            "battery_discharge": discharge,
            "grid_import": deficit - discharge + imported,
            "grid_export": exported,
        }

    def hourly_factors(self, name):
        percent = np.array([float(row["share_of_annual_pct"]) for row in self.table(name)])
        return percent.reshape(12, 24)[MONTH, HOUR] / 100

    def conditioning(self, case, profile):
        names = ["heating_electricity", "heating_gas", "heating_wood", "cooling_electricity"]
        out = {name: np.zeros(8760) for name in names}
        if "loads" not in case:
            return out
        climate = self.rows("appendix-a", nathers_climate_zone=case["climate_zone"])[0]["zerl_zone"]
        for zone in case["zones"]:
            if zone["type"] in ("unconditioned", "garage"):
                continue
            for service, kind in [("heating", "heater"), ("cooling", "cooler")]:
                named = {item["name"]: item for item in case.get(kind + "s", [])}
                unit = named[zone[kind]] if kind in zone else {"type": "air_conditioner"}
                loss = unit.get("loss", LOSSES[unit.get("distribution", "non_ducted")])
                load = read_loads(case["loads"][profile], zone["name"], service)
                energy = load / (1 - loss) / self.efficiency(unit, service, climate)
                if unit["type"] in ("gas", "wood"):
                    out["heating_" + unit["type"]] += energy
                    energy = energy * ancillary_share(unit)
                out[service + "_electricity"] += energy
        return out

    def efficiency(self, unit, service, climate):
        ducted = unit.get("distribution", "").startswith("ducted")
        stars = unit.get("stars")
        if "efficiency" in unit:
            return unit["efficiency"]
        if unit["type"] == "gas":
            if not ducted:
                return 0.61 + 0.06 * (stars - 1)
            return 0.4 + 0.1 * stars if stars <= 3 else 0.357892 + 0.3114 * math.log(stars)
        if unit["type"] != "air_conditioner":
            return {"wood": 0.6, "electric_resistance": 1, "evaporative": 15}[unit["type"]]
        if stars:
            return 1.5 + stars
        table, ratio, factor = {
            "heating": ("table-17", "acop", "hspf"),
            "cooling": ("table-20", "aeer", "tcspf"),
        }[service]
        for key, column in [("stars_2010", "star_rating_2010"), (ratio, ratio)]:
            if key in unit:
                kind = ("ducted_" if ducted else "non_ducted_") + unit["compressor"]
                rows = self.rows(table, zerl_zone=climate, unit_type=kind)
                return float([row for row in rows if float(row[column]) <= unit[key]][-1][factor])
        return DEFAULT_FACTORS[service][climate]

    def water_zone(self, case):
        if "water_heater_zone" in case:
            return case["water_heater_zone"]
        table = "table-23" if case["hot_water"]["type"] == "heat_pump" else "table-24"
        (zone,) = [
            int(row["zone"])
            for row in self.table(table)
            if int(row["postcode_from"]) <= int(case["postcode"]) <= int(row["postcode_to"])
        ]
        return zone

    def cubic(self, table, system, x):
        (row,) = self.rows(table, system_id=system)
        for longer in self.rows("higher-precision", system_id=system):
            row = row | {longer["coefficient"]: longer["worked_example_value"]}
        if system == "STX-2-JAN":
            row = {"a": -3.1e-6, "b": 0.000172, "c": -0.00333, "d": 0.025484}
        return np.polyval([float(row[letter]) for letter in "abcd"], x)

    def hot_water(self, case, people):
        heater, zone = case["hot_water"], self.water_zone(case)
        demand = 40 * people / LITRES_PER_MJ[zone] * 365 * 0.904521 / 1000
        hours = self.table("table-34")

        def column(name):
            return np.array([float(row[name]) for row in hours])

        def months(code):
            return np.array([self.cubic("table-47", f"{code}-{zone}-{m}", demand) for m in MONTHS])

        def components(code):
            letters = [row["storage_component"] for row in hours]
            return np.array([self.cubic("table-48", f"{code}-{x}", demand) for x in letters])

        def spread(annual, monthly, daily, whole=None):
            shares = monthly / (whole or monthly.sum()) / DAYS
            return annual * shares[MONTH] * (daily / daily.sum())[HOUR]

        use = column("hot_water_use_share")
        out = dict.fromkeys(["electricity", "gas", "solid_fuel"], NOTHING)
        by_month = [float(row["share_pct"]) for row in self.rows("table-28", type="demand")]
        out["demand"] = spread(demand * 1000, np.array(by_month), use)
        if code := CODES.get(heater["type"]):
            level = heater.get("stc") or round(heater.get("stars", 0) * 10) or "00"
            annual = self.cubic("table-46", f"{code}-{zone}-{level}", demand)
            schedule = heater.get("schedule", "overnight" if code == "ESL" else "continuous")
            if "hourly_shares" in heater:
                daily = np.array(heater["hourly_shares"])
            elif schedule != "continuous":
                daily = column(schedule + "_energisation_share")
            else:
                daily = components(code) if code in ("ESS", "GST", "SHP") else use
            fuel = {"SOF": "solid_fuel", "GST": "gas", "GIN": "gas", "STG": "gas"}
            whole = months("STG").sum() + months("STX").sum() if code == "STG" else None
            out[fuel.get(code, "electricity")] = spread(annual, months(code), daily, whole)
            if code == "STG":
                pump = column("solar_gas_auxiliary_share_pct")
                out["electricity"] = spread(annual, months("STX"), pump, whole)
            if code == "GIN":
                auxiliary = self.cubic("table-46", f"GIN-{zone}-99", demand)
                out["electricity"] = spread(auxiliary, months(code), components(code))
        return {"hot_water_" + name: values for name, values in out.items()}


def read_table(folder, name):
    (path,) = folder.glob(name + "*.csv")
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def occupants(case):
    area = sum(zone["area"] for zone in case["zones"] if not zone["type"].startswith("garage"))
    return math.floor(min(max(1.525 * math.log(area) - 4.533, 1), 6) * 100 + 0.5) / 100


def ancillary_share(heater):
    distribution = heater.get("distribution", "non_ducted")
    if "ancillary_factor" in heater:
        return heater["ancillary_factor"]
    if distribution.startswith("ducted"):
        return 0.0104 + 0.0044 * heater["stars"] if heater["type"] == "gas" else 0.03
    if distribution == "non_ducted":
        return 0.01 if heater.get("fan", True) else 0
    return 0.01  # the pump of a panel or slab system


def pool(given):
    volume = given.get("volume") or 1500 * given["area"]
    pump, cleaner = given.get("pump", "single_speed"), given.get("cleaner", "booster_pump")
    factor, stars = PUMPS[pump]
    size = 0.0598 * volume**0.9377 / 1000
    power = size * factor
    litres_per_wh = 1.25 ** (given.get("stars", stars) - 1) * (13.5 - 4.5 * math.log(size))
    flow = litres_per_wh * power * 1000
    if cleaner != "main_pump":
        cleaning = 1 if cleaner == "booster_pump" else 0.07
    else:
        cleaning = power * (6600 / flow) ** 3 if pump != "single_speed" and flow < 6600 else 0
    since_start = (HOUR - 8) % 24
    return 3.6 * (power * (since_start < math.ceil(volume / flow)) + cleaning * (since_start < 3))
