"""A small method whose results can be worked out by hand, and ways to run batches of it."""

import copy
import csv
import json
import os
import subprocess
import sys
import time

from kit import ROOT, cli, write_ruleset

SHOP = {
    "axes": {"hour": {"length": 4, "step": "1 h"}, "shift": {"labels": ["early", "late"]}},
    "inputs": {
        "size": {"type": "number", "unit": "m2", "minimum": 0},
        "trade": {"type": "choice", "choices": ["bakery", "book_shop"], "default": "bakery"},
        "staff": {"type": "number", "axis": "shift", "optional": True},
        "oven": {
            "type": "record",
            "optional": True,
            "fields": {"power": {"title": "Power", "type": "number", "unit": "kW"}},
        },
        "lamps": {
            "type": "list",
            "axis": "lamp",
            "key": "name",
            "optional": True,
            "fields": {
                "name": {"title": "Name", "type": "text"},
                "power": {"title": "Power", "type": "number", "unit": "W"},
            },
        },
        "meter": {
            "type": "series",
            "axis": "hour",
            "optional": True,
            "fields": {
                "use": {"title": "Use", "type": "column", "unit": "kWh", "headers": ["use"]}
            },
        },
    },
    "rules": {"rate": "2"},
    "checks": {"large": {"severity": "warning", "when": "size > 1000 m2", "message": "Large."}},
    "outputs": {
        "rent": {"formula": "rate * size / 1 m2"},
        "baking": {"formula": "oven.power if given(oven) else 0", "unit": "kW"},
        "lighting": {"formula": "lamps.power", "unit": "W"},
        "metered": {"formula": "sum(meter.use, over=hour) if given(meter) else 0", "unit": "kWh"},
        "staffing": {"formula": "staff", "when": "given(staff)"},
        "sells_books": {"formula": 'trade == "book_shop"'},
    },
}


def write_shop(folder, **changes):
    """Entries in `changes` replace the shop's, and None removes one."""
    sections = copy.deepcopy(SHOP)
    for section, entries in changes.items():
        merged = sections.get(section, {}) | entries
        sections[section] = {name: entry for name, entry in merged.items() if entry is not None}
    return write_ruleset(folder, **sections)


def write_lines(path, cases):
    path.write_text("".join(json.dumps(case) + "\n" for case in cases), encoding="utf-8")
    return path


def write_meter(path, use):
    path.write_text("use (kWh)\n" + f"{use}\n" * 4)
    return path


def read_rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def column(rows, name):
    return [float(row[name]) if row[name] else None for row in rows]


def batch(cases, *options):
    """The command's outcome, with the `rows` of the CSV that it wrote."""
    out = cases.parent / "out.csv"
    done = cli("batch", cases, "--out", out, *options)
    done.rows = read_rows(out) if out.exists() else None
    return done


def start(*arguments, env=(), **options):
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "interpreter"), **dict(env)}
    return subprocess.Popen(
        [sys.executable, *map(str, arguments)], env=environment, text=True, **options
    )


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "waited too long"
        time.sleep(0.01)
    return found


def saved_parts(folder):
    return list(folder.glob(".out.csv.resume/*"))
