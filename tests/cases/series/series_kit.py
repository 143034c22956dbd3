"""Series declarations like those of a real ruleset, and short ways to bind them."""

from pathlib import Path

import pytest

from joulebook.analysis.plan import Axis, Input
from joulebook.cases.series import SeriesFiles
from joulebook.diagnostics import JoulebookError
from joulebook.documents.place import Document, Place

HOURS = Axis("hour", "Hour", 8760, step_seconds=3600)
HALF_HOURS = Axis("half_hour", "Half hour", 17520, step_seconds=1800)
FOUR_HOURS = Axis("hour", "Hour", 4, step_seconds=3600)
PLACE = Place(Document("case.yaml"), ("data",))


def field(header, unit, kind="column", **more):
    headers = (header,) if isinstance(header, str) else header
    return Input(headers[0], kind, headers[0], unit=unit, headers=headers, **more)


def series_of(**fields):
    return Input("data", "series", "Data", axis="hour", fields=fields)


def zone_field(word):
    headers = (
        f"{{}} {word}",
        f"{{}}:Zone Air System Sensible {word} Energy",
        f"{{}}:Zone Air System Sensible {word} Rate",
        f"{{}} Ideal Loads Air System:Zone Ideal Loads Supply Air Sensible {word} Energy",
    )
    return field(headers, "MJ", minimum=0, optional=True, each="zone")


WEATHER = series_of(
    temperature=field("dry bulb", "degC"),
    total=field("global horizontal", "W/m2"),
    diffuse=field("diffuse horizontal", "W/m2"),
    altitude=field("sun altitude", "deg", optional=True),
    azimuth=field("sun azimuth", "deg", optional=True),
    latitude=field("latitude", "deg", "fact", minimum=-90, maximum=90),
    longitude=field("longitude", "deg", "fact"),
    time_zone=field("time zone", "h", "fact"),
)
LOADS = series_of(heating=zone_field("heating"), cooling=zone_field("cooling"))
METER = series_of(load=field("load", "kWh", minimum=0))


def bind(spec, given, axis=HOURS, zones=(), folder=Path(), files=None):
    given = str(given) if isinstance(given, Path) else given
    return (files or SeriesFiles()).bind(spec, given, PLACE, folder, axis, {"zone": zones})


def faults(*arguments, **named):
    with pytest.raises(JoulebookError) as raised:
        bind(*arguments, **named)
    return raised.value.diagnostics


def codes(diagnostics):
    return [diagnostic.code for diagnostic in diagnostics]


def underlined(diagnostic):
    span = diagnostic.span
    return span.text[span.column - 1 : span.column - 1 + span.length]
