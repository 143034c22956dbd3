"""Cases for the life-cycle rulesets, each beside the same setup for the plain-Python model."""

import functools
import random

import pytest

import joulebook
from kit import ROOT, values
from methods.hot_water_life_cycle.reference import OUTLETS, PATTERNS, Setup, simulate

EXAMPLES = ROOT / "examples" / "hot-water-life-cycle"
COSTS = {"price": 1000, "installation": 300, "maintenance": 100}
TUBES = {"collector": "evacuated_tube", "collectors": 2}
FLAT = {"collector": "flat_plate", "collectors": 2}

_seeded = random.Random(2014)
_CHANCE = {name: [_seeded.random() for _ in range(29)] for name in ("maximum", "minimum", "sun")}
_LENGTHS = dict(zip(OUTLETS, (15, 10, 12, 14, 3, 0), strict=True))
_OWN_DRAWS = [
    {"time": 18, "outlet": "bath", "weekday": 6},
    {"time": 19.5, "outlet": "shower", "uses": 3},
    {"time": 6.5, "outlet": "basin", "uses": 4},
    {"time": 19.5, "outlet": "kitchen"},
    {"time": 24, "outlet": "dishwasher", "weekday": 2},
]
_OWN_PATTERN = (
    [(19.5, "shower", 3), (6.5, "basin", 4), (19.5, "kitchen", 1)],
    [(138, "bath", 1), (48, "dishwasher", 1)],
)


@functools.cache
def ruleset(version):
    return joulebook.load(f"hot-water-life-cycle@{version}")


def system(name="A", **fields):
    return {"name": name, "heater": "gas"} | COSTS | fields


def household(*systems, **inputs):
    return {"people": 4, "systems": list(systems) or [system()]} | inputs


def assert_agrees(result, setup):
    found = values(result)
    for name, expected in simulate(setup).items():
        if setup.collector or name.startswith("annual"):
            assert found[name]["A"] == pytest.approx(expected, rel=1e-9), name


PAIRS = {
    "gas": (household(), Setup()),
    "electric for six": (
        household(system(heater="electric"), people=6),
        Setup(PATTERNS[6], heater="electric"),
    ),
    "tubes": (household(system(**TUBES)), Setup(**TUBES)),
    "no heater": (household(system(heater="none", **FLAT)), Setup(heater="none", **FLAT)),
    "random weather": (
        household(system(**FLAT), chance=_CHANCE),
        Setup(**FLAT, chance=tuple(_CHANCE.values())),
    ),
    "random frosts": (household(chance=_CHANCE), Setup(chance=tuple(_CHANCE.values()))),
    "a couple with a steep collector and an indoor tank": (
        household(
            system(heater="electric", tilt=55, tank_location="inside", **TUBES),
            people=2,
            shower_length=4,
            tank_surface=2.5,
        ),
        Setup(
            PATTERNS[2],
            "electric",
            **TUBES,
            tilt=55,
            tank=250,
            indoors=True,
            tank_surface=2.5,
            shower=4,
        ),
    ),
    "long pipes": (
        household(
            system(pipe_lengths=_LENGTHS, tank_volume=315, **TUBES),
            pipes={"diameter": 20, "to_collector": 0.9, "from_collector": 1.5},
        ),
        Setup(**TUBES, tank=315, pipe_lengths=_LENGTHS, diameter=0.02, collector_pipes=(0.9, 1.5)),
    ),
    "circulation": (household(system(circulation={})), Setup(loop=(13.5, 4))),
    "a long loop after a cool tank": (
        household(system(circulation={"length": 90, "hours": 2}, **FLAT)),
        Setup(**FLAT, loop=(90, 2)),
    ),
    "own draws, two in one step": (
        household(system(**TUBES), people=3, draws=_OWN_DRAWS, shower_length=5),
        Setup(_OWN_PATTERN, **TUBES, tank=315, shower=5),
    ),
    "own draws without a tank": (
        household(people=3, draws=_OWN_DRAWS),
        Setup(_OWN_PATTERN),
    ),
}
