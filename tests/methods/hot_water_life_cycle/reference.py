"""The life-cycle model in plain Python, step by step as its source's program runs.

It shares nothing with the ruleset: sunrise is found from the air temperature, pipes are walked
section by section, and the slips arise from lists and counters as they did in Appendices M and N of
B. Schneider, "Analysis of household hot water systems" (2014). `fixes` names those to correct.
"""

import math
from dataclasses import dataclass, field
from types import SimpleNamespace

ALL_FIXES = frozenset({"second_day", "pairing", "mains", "year", "gas", "pipes", "circulation"})

HORIZONTAL = [28.6, 23.7, 19.2, 13.8, 9.8, 7.9, 9.0, 11.9, 16.5, 21.5, 24.7, 26.9]
VERTICAL = [10.5, 12.7, 15.3, 15.5, 13.9, 12.3, 13.6, 15, 15.2, 13.6, 11.0, 9.9]
DAY_HOURS = [15, 14, 13, 12, 10, 10, 10, 11, 12, 13, 14, 14]
MAXIMA = [28, 27.5, 24, 20, 16, 12, 11, 12.5, 17, 19.5, 22, 27]
MINIMA = [12.5, 12.5, 10.5, 7, 3, 1, 0, 1, 3, 6.5, 9, 10.5]
MAXIMUM_RANGES = [13, 14.5, 14, 12, 10, 8, 9, 10.5, 12, 12.5, 17, 12]
MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

_TUBE_MORNING = [0, 0.95, 1.57, 1.39, 1.47, 1.35, 1.18, 1.08, 1.02]
MODIFIERS = {
    "evacuated_tube": [*_TUBE_MORNING, 1, *reversed(_TUBE_MORNING)],
    "flat_plate": [math.cos(math.radians(angle)) for angle in range(-90, 91, 10)],
}
COLLECTORS = {
    "evacuated_tube": (2.07, 0.687, 1.505, 0.0111),
    "flat_plate": (1.874, 0.801, 3.64, 0.0112),
}
# Litres a minute, litres a use, and the ideal temperature.
OUTLETS = {
    "basin": (3.8, 3.8 / 12, 41),
    "kitchen": (5.7, 5, 41),
    "shower": (15, 105, 41),
    "bath": (15, 100, 44),
    "washing_machine": (7.5, 50, 40),
    "dishwasher": (5.7, 13, 50),
}
S, K, W, D = "shower", "kitchen", "washing_machine", "dishwasher"
# Daily draws, then weekly ones: hours from the start, outlet and uses.
PATTERNS = {
    2: (
        [(7, S, 2), (9, K, 0.5), (20, K, 1)],
        [(12, W, 0.5), (60, W, 0.5), (44.5, D, 1), (116.5, D, 1)],
    ),
    4: (
        [(7, S, 2), (9, K, 1), (17, K, 1), (20, K, 1), (22, S, 2)],
        [(12, W, 1), (60, W, 1), (44.5, D, 1), (116.5, D, 1), (164.5, D, 1)],
    ),
    6: (
        [(7, S, 2), (8, S, 1), (9, K, 1), (17, K, 1), (20, K, 1), (21.5, S, 2), (22.5, S, 1)],
        [(12, W, 1), (60, W, 1), (44.5, D, 1), (92.5, D, 1), (140.5, D, 1)],
    ),
}
STEP = 30.001 * 60
HEAT = 4184


@dataclass
class Setup:
    pattern: tuple = PATTERNS[4]
    heater: str = "gas"
    collector: str = ""
    collectors: int = 0
    tilt: float = 35
    tank: float = 400
    indoors: bool = False
    tank_surface: float = 1
    shower: float = 7
    pipe_lengths: dict = field(default_factory=lambda: dict.fromkeys(OUTLETS, 5))
    diameter: float = 0.015
    collector_pipes: tuple = (0.5, 0.5)
    loop: tuple = ()
    """Its length and its hours a day."""
    chance: tuple = ([0.5] * 29,) * 3
    weather: list = field(default_factory=list)
    """For each half hour of a year: air, irradiance on the collector and share of the day gone."""
    fixes: frozenset = frozenset()


def along_pipe(setup, start, air, length, resistance, litres_a_second):
    if "pipes" in setup.fixes:
        return air + (start - air) * math.exp(-length / (resistance * litres_a_second * HEAT))
    speed = litres_a_second / 1000 / (math.pi * setup.diameter**2 / 4)
    sections = int(length / speed)
    for _ in range(sections - 1):
        start -= (start - air) / (resistance / sections / speed) / (litres_a_second * HEAT)
    return start


def week_of_draws(setup):
    daily, weekly = setup.pattern
    days = range(7) if "second_day" in setup.fixes else (0, 2, 3, 4, 5, 6)
    draws = []
    for hour, outlet, uses in [(h + 24 * d, *rest) for d in days for h, *rest in daily] + weekly:
        flow, volume, ideal = OUTLETS[outlet]
        in_pipe = 1000 * setup.pipe_lengths[outlet] * math.pi * setup.diameter**2 / 4
        litres = (volume + in_pipe) * uses * (setup.shower / 7 if outlet == S else 1)
        step = round(hour * 3600 / STEP) - 1
        draws.append((step, litres, litres / flow * 60, ideal))
    return draws


def cosine_air(highest, lowest, seconds):
    return (highest + lowest) / 2 - (highest - lowest) / 2 * math.cos(math.tau * seconds / 86400)


def month_of_weather(setup, month, days):
    hours, usual = DAY_HOURS[month], (MAXIMA[month], MINIMA[month])
    theta = math.atan(HORIZONTAL[month] / VERTICAL[month])
    flux = VERTICAL[month] / math.cos(theta) * math.sin(theta + math.radians(setup.tilt))
    threshold = cosine_air(*usual, (2 + (24 - hours) / 24) * 43200)
    weather, is_day, day, since_sunrise = [], False, 0, 0
    for t in range(days * 48):
        now, before = cosine_air(*usual, t * STEP), cosine_air(*usual, (t - 1) * STEP)
        if t and min(now, before) <= threshold <= max(now, before):
            is_day, since_sunrise = not is_day, 0
            day += not is_day
        high, low, sun = (numbers[day % 29] for numbers in setup.chance)
        highest = usual[0] + MAXIMUM_RANGES[month] * (high - 0.5)
        air = cosine_air(highest, usual[1] + 10 * (low - 0.5), (t + 1) * STEP)
        since_sunrise += STEP
        gone = since_sunrise / (hours * 3600)
        shape = (0.5 + sun) * (1 - math.cos(math.tau * gone)) if is_day else 0
        weather.append((air, flux * 1e6 / (hours * 3600) * shape, gone))
    return weather


def run_tank(setup, weather, drawn, totals):
    """The tank's temperature at the start of each step."""
    aperture, optical, a1, a2 = COLLECTORS[setup.collector]
    area, flow = aperture * setup.collectors, 1.5 / 60
    tank = inlet = mean = weather[0][0]
    before = [tank]
    for (air, sun, gone), litres in zip(weather[1:], drawn[1:], strict=True):
        before.append(tank)
        outlet = inlet
        if sun:
            modifier = MODIFIERS[setup.collector][min(max(int(gone * 19 + 0.5), 1), 19) - 1]
            gain = (optical * sun - a1 * (mean - air) - a2 * (mean - air) ** 2) * modifier * area
            outlet += gain / (flow * HEAT)
        back = along_pipe(setup, outlet, air, setup.collector_pipes[1], 1, flow)
        delivered = flow * HEAT * (back - tank) * STEP if outlet >= tank else 0
        taken = litres * HEAT * (tank - air)
        lost = (tank - (20 if setup.indoors else air)) * setup.tank_surface / (23 * 0.1761) * STEP
        tank += (delivered - taken - lost) / (setup.tank * HEAT)
        inlet = along_pipe(setup, tank, air, setup.collector_pipes[0], 1, flow) if sun else air
        mean = (outlet + inlet) / 2 if sun else air
        totals.incident_sun += sun * area * STEP / 1e6
        totals.solar_heat += delivered / 1e6
        totals.heat_drawn += taken / 1e6
        totals.tank_heat_loss += lost / 1e6
    return before


def run_heater(setup, draws, start, days, weather, tank, totals):
    """One month, which begins at step `start` of its run."""
    fixes = setup.fixes
    in_time_order = sorted(draw[0] for draw in draws)
    setting = 50
    if tank:
        found = [tank[step] for step in in_time_order]
        warm, hot = sum(t > 50 for t in found), sum(t > 60 for t in found)
        if warm * 7 < 12 * days and hot < 5:
            setting = 70
            totals.months_at_70 += 1
    loop_energy = loop_seconds = 0
    if setup.loop:
        length, hours = setup.loop
        if setting - along_pipe(setup, setting, 20, length, 2, 4 / 60) > 5:
            setting = max(setting, 60) if "circulation" in fixes else 60
        loop_seconds = hours * 3600 * days
        loss = 4 / 60 * HEAT * (setting - along_pipe(setup, setting, 20, length, 2, 4 / 60))
        loop_energy = loss * loop_seconds / (0.74 if "circulation" in fixes else 1)
    energy = controls = 0
    for k, (step, litres, seconds, ideal) in enumerate(draws):
        paired = step if "pairing" in fixes else in_time_order[k]
        source = tank[paired] if tank else weather[step if "mains" in fixes else start + k][0]
        totals.cool_draws += source < ideal
        if source <= setting and setup.heater != "none":
            energy += litres * HEAT * (setting - source) / (0.74 if setup.heater == "gas" else 1)
            controls += (144 if weather[paired][0] <= 0 else 62) * seconds
    billed = energy + loop_energy
    if setup.loop:
        billed += 0 if "circulation" in fixes else energy
        controls += 62 * (loop_seconds - sum(draw[2] for draw in draws))
    gas, electricity = (billed, controls) if setup.heater == "gas" else (0, billed)
    totals.annual_energy += (energy + loop_energy) / 1e6
    totals.annual_energy_cost += gas * 0.029535e-6 + electricity * 0.18304 / 3.6e6
    totals.annual_emissions += (gas * (64.1 if "gas" in fixes else 13) + electricity * 293) / 1e9


def simulate(setup):
    """A year's totals, under the names of the ruleset's outputs."""
    names = "annual_energy annual_energy_cost annual_emissions months_at_70 cool_draws"
    names += " incident_sun solar_heat heat_drawn tank_heat_loss"
    totals = SimpleNamespace(**dict.fromkeys(names.split(), 0))
    runs = (
        [list(enumerate(MONTH_DAYS))] if "year" in setup.fixes else [[(m, 28)] for m in range(12)]
    )
    for months in runs:
        weather = setup.weather
        if not weather:
            weather = [step for month in months for step in month_of_weather(setup, *month)]
            weather[0] = (MINIMA[months[0][0]], 0, 0)
        week = week_of_draws(setup)
        draws = [(step + first, *rest) for first in range(0, 17520, 336) for step, *rest in week]
        draws = [draw for draw in draws if draw[0] < len(weather)]
        drawn = [0] * len(weather)
        for step, litres, _, _ in draws:
            drawn[step] += litres
        tank = run_tank(setup, weather, drawn, totals) if setup.collector else None
        start = 0
        for _, days in months:
            own = [draw for draw in draws if start <= draw[0] < start + days * 48]
            run_heater(setup, own, start, days, weather, tank, totals)
            start += days * 48
    return vars(totals)
