"""Equations 1, 2 and 19 to 21 for 100,000 dwellings, in three rules engines that must agree."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
import yaml
from timing import Row, medians, seconds, shown

import joulebook

COUNT = 100_000
CODES = {
    "electric_storage_small": "ESS",
    "electric_storage_large": "ESL",
    "gas_storage": "GST",
    "gas_instantaneous": "GIN",
    "heat_pump": "SHP",
}
_RULES = Path(__file__).parents[1] / "rules" / "nathers-woh" / "1.0.0"

Dwellings = dict[str, Any]
Engine = Callable[[], Any]


def _rows(file: str, table: str) -> list[list[Any]]:
    text = (_RULES / file).read_text(encoding="utf-8")
    return list(yaml.safe_load(text)["tables"][table]["rows"])


def _coefficients() -> list[list[Any]]:
    rows = _rows("tables/annual_coefficients.yaml", "annual_coefficients")
    return [[*row[:3], *map(float, row[3:7])] for row in rows if row[0] in CODES.values()]


def _dwellings() -> Dwellings:
    random = np.random.default_rng(1)
    kind = random.integers(0, len(CODES), COUNT)
    return {
        "area": random.uniform(60, 400, COUNT).round(1),
        "postcode": random.choice([800, 2000, 2600, 3000, 4000, 5000, 6000, 7000], COUNT),
        "type": np.array(list(CODES))[kind],
        "stars": np.where((kind == 2) | (kind == 3), random.choice([4, 4.5, 5], COUNT), np.nan),
        "stc": np.where(kind == 4, 27, np.nan),
    }


def _joulebook(dwellings: Dwellings) -> Engine:
    ruleset = joulebook.load("nathers-woh@1.0.0")
    base = {"climate_zone": 21, "zones": [{"name": "Home", "type": "living_kitchen"}]}
    arrays = {"zones[1].area": dwellings["area"], "postcode": dwellings["postcode"]}
    arrays |= {f"hot_water.{name}": dwellings[name] for name in ("type", "stars", "stc")}

    def run() -> Any:
        result = ruleset.run_arrays(arrays, base=base, outputs=[], rules=["annual_energy"])
        return result["rules"]["annual_energy"]["value"]

    return run


def _openfisca(dwellings: Dwellings) -> Engine:
    """Each table is a scale, OpenFisca's fastest lookup. Nothing checks for a missing row."""
    from openfisca_core.entities import build_entity
    from openfisca_core.indexed_enums import Enum
    from openfisca_core.parameters import ParameterNode
    from openfisca_core.periods import DateUnit
    from openfisca_core.simulations import SimulationBuilder
    from openfisca_core.taxbenefitsystems import TaxBenefitSystem
    from openfisca_core.variables import Variable

    def scale(pairs: Any) -> dict[str, Any]:
        brackets = [
            {"threshold": {"2021-01-01": key}, "amount": {"2021-01-01": value}}
            for key, value in sorted(pairs)
        ]
        return {"metadata": {"type": "single_amount"}, "brackets": brackets}

    def row_key(kind: Any, zone: Any, level: Any) -> Any:
        return kind * 1000 + zone * 100 + level * 2

    numbers = list(CODES.values())
    tables = {
        name: scale((span[0], zone) for span, zone in _rows("tables/postcodes.yaml", name))
        for name in ("heat_pump_zones", "water_heater_zones")
    }
    tables["water_per_energy"] = scale(map(tuple, _rows("water_heater.yaml", "water_per_energy")))
    for place, name in enumerate("abcd", 3):
        tables[name] = scale(
            (row_key(numbers.index(r[0]), *r[1:3]), r[place]) for r in _coefficients()
        )
    kinds = Enum("Kinds", {name: name for name in CODES})

    def occupants(home: Any, year: Any) -> Any:
        return np.round(np.clip(1.525 * np.log(home("area", year)) - 4.533, 1, 6), 2)

    def zone(home: Any, year: Any, parameters: Any) -> Any:
        postcode, law = home("postcode", year), parameters(year)
        by_table = law.heat_pump_zones.calc(postcode), law.water_heater_zones.calc(postcode)
        return np.where(home("type", year) == kinds.heat_pump, *by_table)

    def demand(home: Any, year: Any, parameters: Any) -> Any:
        litres = parameters(year).water_per_energy.calc(home("zone", year))
        return 40 * home("occupants", year) / litres * 365 * 0.904521 / 1000

    def energy(home: Any, year: Any, parameters: Any) -> Any:
        level = np.nan_to_num(home("stars", year)) + np.nan_to_num(home("stc", year))
        key = row_key(np.asarray(home("type", year)).astype(int), home("zone", year), level)
        x, (a, b, c, d) = home("demand", year), (parameters(year)[n].calc(key) for n in "abcd")
        return a * x**3 + b * x**2 + c * x + d

    home = build_entity("home", "homes", "Home", is_person=True)
    system = TaxBenefitSystem([home])
    system.parameters = ParameterNode("", data=tables)
    declared: dict[str, dict[str, Any]] = {name: {} for name in dwellings}
    declared["type"] = {
        "value_type": Enum,
        "possible_values": kinds,
        "default_value": kinds.heat_pump,
    }
    declared |= {rule.__name__: {"formula": rule} for rule in (occupants, zone, demand, energy)}
    usual = {"value_type": float, "entity": home, "definition_period": DateUnit.YEAR}
    for name, fields in declared.items():
        system.add_variable(type(name, (Variable,), usual | fields))

    def run() -> Any:
        simulation = SimulationBuilder().build_default_simulation(system, COUNT)
        for name, values in dwellings.items():
            simulation.set_input(name, "2024", values)
        return simulation.calculate("energy", "2024")

    return run


def _zen(dwellings: Dwellings) -> Engine:
    """Compiled expressions, with the rows looked up in Python: faster than its decision tables."""
    import zen

    zones = {
        is_heat_pump: {
            code: z
            for (low, high), z in _rows("tables/postcodes.yaml", table)
            for code in range(low, high + 1)
        }
        for is_heat_pump, table in ((True, "heat_pump_zones"), (False, "water_heater_zones"))
    }
    fits = {tuple(row[:3]): dict(zip("abcd", row[3:], strict=True)) for row in _coefficients()}
    litres = dict(_rows("water_heater.yaml", "water_per_energy"))
    occupants = "round(min([max([1.525 * logArea - 4.533, 1]), 6]) * 100) / 100"
    demand = zen.compile_expression(f"40 * ({occupants}) / litres * 365 * 0.904521 / 1000")
    energy = zen.compile_expression("a * x * x * x + b * x * x + c * x + d")

    def one(log_area: float, postcode: int, kind: str, level: float) -> float:
        zone = zones[kind == "heat_pump"][postcode]
        x = demand.evaluate({"logArea": log_area, "litres": litres[zone]})
        return float(energy.evaluate({"x": x, **fits[CODES[kind], zone, level]}))

    # ZEN has no logarithm, so it is given that ready made.
    levels = np.nan_to_num(dwellings["stars"]) + np.nan_to_num(dwellings["stc"])
    columns = (np.log(dwellings["area"]), dwellings["postcode"], dwellings["type"], levels)
    return lambda: list(map(one, *(column.tolist() for column in columns)))


def annual_energy(folder: Path) -> Iterator[Row]:
    dwellings = _dwellings()
    ours, openfisca, zen = (make(dwellings) for make in (_joulebook, _openfisca, _zen))
    # In float32 a few dwellings round to the next hundredth of an occupant.
    np.testing.assert_allclose(openfisca(), ours(), rtol=0.01)
    zen_time = seconds(lambda: np.testing.assert_allclose(zen(), ours(), rtol=1e-6))
    our_time, openfisca_time = medians(ours, openfisca, rounds=15)
    for name, time in (("openfisca-core", openfisca_time), ("zen-engine", zen_time)):
        faster = f"{time / our_time:.1f} times faster"
        yield Row(
            "Annual hot water, 100,000 cases",
            shown(our_time),
            f"{name}, {shown(time)}",
            faster,
            "1",
        )
