"""A header's name and unit, as people and programs write them."""

import re
import unicodedata

from joulebook.language.units import Unit, UnitError, parse_unit

_ENERGY_AND_POWER = ("J", "kJ", "MJ", "GJ", "Wh", "kWh", "W", "kW")
_SPELLINGS = {
    **{(unit + per).lower(): unit + per for unit in _ENERGY_AND_POWER for per in ("", "/m2", "/h")},
    **dict.fromkeys(("c", "°c", "oc", "degc", "degreesc", "celsius"), "degC"),
    **dict.fromkeys(("f", "°f", "of", "degf", "degreesf", "fahrenheit"), "degF"),
    **dict.fromkeys(("°", "deg", "degrees"), "deg"),
    **{unit.lower(): unit for unit in ("Pa", "hPa", "kPa", "m/s", "km/h", "%")},
}
_BRACKETED = re.compile(r"(.*)(?:\(([^()]*)\)|\[([^\[\]]*)\])", re.DOTALL)
_SUFFIXED = re.compile(r"(.*[^\s_,])[\s_,]+([^\s_,]+)", re.DOTALL)
_IGNORED = re.compile(r"[\s_\u200b\ufeff]+")
_LONGEST_HEADER = 500


def key(name: str) -> str:
    """What is left of a name without its case, spaces and underscores."""
    return _IGNORED.sub("", unicodedata.normalize("NFKC", name)).casefold()


def split_unit(header: str) -> tuple[str, str]:
    """The name and unit of `load (kW)`, `load [kW]` or `load_kW`."""
    if len(header) > _LONGEST_HEADER:
        return header, ""
    if found := _BRACKETED.fullmatch(header):
        return found[1].strip(), (found[2] or found[3] or "").strip()
    found = _SUFFIXED.fullmatch(header)
    # In "Flat C" and "share of", the last word is no temperature.
    if found and is_common_unit(found[2]) and key(found[2]) not in ("c", "f", "oc", "of"):
        return found[1], found[2]
    return header, ""


def is_common_unit(text: str) -> bool:
    return key(text) in _SPELLINGS


def read_unit(text: str) -> Unit:
    """Like `parse_unit`, but common units may be in any case, and C is not the coulomb."""
    if re.match(r"\s*m(J|W)", text):
        raise UnitError(f'"{text}" means thousandths; write M for millions')
    return parse_unit(_SPELLINGS.get(key(text).replace("^", ""), text))
