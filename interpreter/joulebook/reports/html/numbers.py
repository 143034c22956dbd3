"""Numbers and units as a reader sees them."""

import math
import re
from decimal import ROUND_HALF_UP, Context, Decimal

MINUS = "\N{MINUS SIGN}"
_EXACT = Context(prec=400, rounding=ROUND_HALF_UP)
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_UNIT_SIGNS = {
    "degC": "°C",
    "degF": "°F",
    "deg": "°",
    "degree": "°",
    "percent": "%",
    "delta_degF": "°F",
    "delta_degC": "K",
}


def figure(value: object, digits: int = 4, decimals: int | None = None) -> str:
    """A number to `digits` significant figures (whole digits are all kept), or to `decimals`."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value is None:
        return "\N{EN DASH}"
    if not isinstance(value, int | float) or not math.isfinite(value):
        return str(value)
    if decimals is not None:
        return _fixed(value, decimals)
    if value == 0:
        return "0"
    if not 1e-6 <= abs(value) < 1e15:
        return f"{value:.{digits}g}".replace("-", MINUS)
    text = _fixed(value, max(0, digits - 1 - math.floor(math.log10(abs(value)))))
    return text.rstrip("0").rstrip(".") if "." in text else text


def signed(value: float, digits: int = 4) -> str:
    return ("+" if value > 0 else "") + figure(value, digits)


def percent(fraction: float, decimals: int = 1) -> str:
    return f"{figure(100 * fraction, decimals=decimals)}%"


def unit_text(unit: str) -> str:
    """`W/m2` as W/m², `degC` as °C."""
    text = re.sub(r"(?:\^|\*\*)(-?\d+)(?![.\d])", lambda m: m[1].translate(SUPERSCRIPTS), unit)
    text = re.sub(r"(?<=[A-Za-z])[23]\b", lambda m: m[0].translate(SUPERSCRIPTS), text)
    text = re.sub(r"[A-Za-z_]+", lambda m: _UNIT_SIGNS.get(m[0], m[0]), text)
    return re.sub(r"\s*\*\s*", "·", text)


def _fixed(value: float, decimals: int) -> str:
    # Halves go away from zero, as they do in the rule language.
    rounded = _EXACT.quantize(Decimal(str(value)), Decimal(1).scaleb(-decimals))
    return (MINUS if rounded < 0 else "") + f"{rounded.copy_abs():,f}"
