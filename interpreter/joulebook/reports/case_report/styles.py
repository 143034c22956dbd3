"""Gives each series a look of its own, which it keeps from one chart to the next."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import count

from joulebook.reports.html.charts import PALETTE

_DASHES = ((), (5, 2), (1, 1.5), (6, 1.5, 1, 1.5), (3, 1.5))
_HATCHES = ("", "///", "...")


@dataclass(frozen=True)
class Style:
    colour: str
    dashes: tuple[float, ...]
    hatch: str
    """Tells bars apart once the colours run out."""


class Styles:
    def __init__(self) -> None:
        self._given: dict[str, int] = {}

    def for_chart(self, titles: Iterable[str]) -> dict[str, Style]:
        titles = list(dict.fromkeys(titles))
        places: dict[str, int] = {}
        for title in titles:
            if title in self._given and self._given[title] not in places.values():
                places[title] = self._given[title]
        for title in titles:
            if title not in places:
                places[title] = next(place for place in count() if place not in places.values())
                self._given.setdefault(title, places[title])
        return {title: _style(places[title]) for title in titles}


def _style(place: int) -> Style:
    lap, colour = divmod(place, len(PALETTE))
    return Style(PALETTE[colour], _DASHES[place % len(_DASHES)], _HATCHES[lap % len(_HATCHES)])
