"""Writes two SYNTHETIC hourly logs of the sequence for SFH60. No real system was tested.

One follows the sequence. The other departs from it in a few chosen hours.

Usage: python make_hourly_logs.py
"""

from pathlib import Path

import yaml

HERE = Path(__file__).resolve().parent
TABLES = HERE.parents[2] / "rules/combisystem-dc-test/1.0.0/tables"
HEADER = (
    "hour,irradiance (W/m2),hot water (MJ),heating flow (L/h),flow temperature (degC),"
    "return temperature (degC),fuel volume (m3),parasitic electricity (W)"
)
WATER = 4.18e-3
"""MJ/L/K."""
FUEL = 40
"""MJ/m3."""


def sequence():
    """For each hour: the sun, the draw, the heating's flow and return, and its load."""
    first_draws = {20: 5.41, 21: 26.65, 22: 5.41}
    for hour in range(24):
        flow, heat = (356, 10.8) if 8 <= hour < 20 else (0, 0)
        yield 0, first_draws.get(hour, 0), flow, 28, heat
    for file, name in (("second_day", "sfh60_second_day"), ("sfh60_core", "sfh60_core")):
        tables = yaml.safe_load((TABLES / f"{file}.yaml").read_text("utf-8"))["tables"]
        for *_, sun, _, draw, flow, _, back, heat in tables[name]["rows"]:
            yield sun, draw, flow, back, heat


def rows(departing):
    for hour, (sun, draw, flow, back, heat) in enumerate(sequence()):
        if departing and hour == 7:
            flow, heat = 356, 2
        if departing and hour in (10, 30, 70):
            flow *= 1.5
        if heat and not flow:
            flow = 10  # A few small loads have no reference flow.
        back = back or 20
        forward = back + (heat / (flow * WATER) if flow else 0)
        cells = (hour, sun, draw, flow, forward, back, (draw + heat) / FUEL, 40)
        yield ",".join(f"{cell:.5g}" for cell in cells)


if __name__ == "__main__":
    for name, departing in (("following", False), ("departing", True)):
        text = "\n".join([HEADER, *rows(departing), ""])
        (HERE / f"synthetic-{name}.csv").write_text(text, "utf-8", newline="")
