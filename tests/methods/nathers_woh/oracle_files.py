"""The oracle's calendar, and its own readers of weather and loads."""

import csv
from functools import cache
from pathlib import Path

import numpy as np

DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
MONTH = np.repeat(np.arange(12), DAYS * 24)
HOUR = np.arange(8760) % 24
DAY = np.arange(8760) // 24 + 1


@cache
def read_weather(path):
    lines = Path(path).read_text(encoding="latin-1").splitlines()
    if lines[0].startswith("LOCATION"):
        rows = [line.split(",") for line in lines[8:]]
        places = {"air": 6, "global": 13, "diffuse": 15}
        site = map(float, lines[0].split(",")[6:9])
        return {name: np.array([float(row[at]) for row in rows]) for name, at in places.items()} | {
            "site": dict(zip(["latitude", "longitude", "time_zone"], site, strict=True))
        }
    spans = {
        "air": (10, 14), "global": (33, 37), "diffuse": (37, 40),
        "altitude": (44, 46), "azimuth": (46, 49),
    }  # fmt: skip
    read = {
        name: np.array([float(line[start:end]) for line in lines[:8760]])
        for name, (start, end) in spans.items()
    }
    return read | {"air": read["air"] / 10}


@cache
def read_loads(path, zone, service):
    with open(path, encoding="utf-8") as file:
        header, *rows = (row for row in csv.reader(file) if not row[0].startswith("#"))
    energy_plus = f"{zone}:Zone Air System Sensible {service.title()}"
    scales = {
        f"{zone} {service} (MJ)": 1,
        f"{energy_plus} Energy [J](Hourly)": 1e-6,
        f"{energy_plus} Rate [W](Hourly)": 0.0036,
    }
    (at,) = [at for at, name in enumerate(header) if name.strip() in scales]
    return np.array([float(row[at]) for row in rows]) * scales[header[at].strip()]
