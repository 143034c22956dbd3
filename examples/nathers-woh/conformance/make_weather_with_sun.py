"""Writes the synthetic weather with the sun in whole degrees, as climate files give it."""

from pathlib import Path

import joulebook

HERE = Path(__file__).parent
COLUMNS = {
    "weather.dry_bulb": ("dry bulb (degC)", 1),
    "weather.global_horizontal": ("global horizontal (W/m2)", 0),
    "weather.diffuse_horizontal": ("diffuse horizontal (W/m2)", 0),
    "start_sun_altitude": ("sun altitude (deg)", 0),
    "start_sun_azimuth": ("sun azimuth (deg)", 0),
}

if __name__ == "__main__":
    result = joulebook.load("nathers-woh@1.0.0").run(HERE.parent / "home.yaml", rules=list(COLUMNS))
    columns = [
        [header, *(f"{round(value, places) + 0.0:g}" for value in result["rules"][name]["value"])]
        for name, (header, places) in COLUMNS.items()
    ]
    text = "".join(",".join(row) + "\n" for row in zip(*columns, strict=True))
    (HERE / "synthetic-canberra-with-sun.csv").write_text(text, encoding="utf-8", newline="")
