"""A ruleset with a data file, a list and a recurrence, and its answer worked out apart from it."""

RULESET = """
format: 1
name: tank
version: VERSION
title: A tank that fills steadily
axes:
  hour: {title: Hour, length: 24, step: 1 h}
inputs:
  inflow: {title: Inflow, type: number, unit: L, minimum: 0, source: Clause 1}
  draws:
    title: Draws
    source: Clause 1
    type: series
    axis: hour
    fields:
      volume: {title: Volume drawn, type: column, unit: L, headers: [volume]}
  leaks:
    title: Leaks
    source: Clause 1
    type: list
    axis: leak
    optional: true
    fields:
      size: {title: Hourly loss, type: number, unit: L, minimum: 0}
rules:
  level:
    title: Water left
    source: Equation 1
    unit: L
    initial: START L
    formula: max(previous(level) + inflow - draws.volume - sum(leaks.size, over=leak), 0)
outputs:
  last_level: {title: Level at the end, unit: L, formula: "level[hour=24]"}
  drawn: {title: Drawn, unit: L, formula: draws.volume, total_over: hour}
"""
STARTS = {"1.0.0": 100, "1.1.0": 150}


def draws_text(volumes):
    return "volume (L)\n" + "".join(f"{volume}\n" for volume in volumes)


DRAWS = draws_text(range(24))
CASE = {"ruleset": "tank@1.0.0", "inflow": 10, "draws": "draws.csv"}


def write_tanks(folder):
    for version, start in STARTS.items():
        (folder / "tank" / version).mkdir(parents=True)
        text = RULESET.replace("VERSION", version).replace("START", str(start))
        (folder / "tank" / version / "ruleset.yaml").write_text(text)


def last_level(inflow, volumes=range(24), version="1.0.0"):
    level = STARTS[version]
    for volume in volumes:
        level = max(level + inflow - volume, 0)
    return level
