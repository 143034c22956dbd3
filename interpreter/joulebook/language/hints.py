"""What to write instead, for the habits that people bring from paper, spreadsheets and code."""

import re

_POWER = 'write a power with "^", as in x^2'
_CHOICE = "write a choice as: a if condition else b"
_TRUTH = "write true and false in lower case"
UNIT_IN_A_FORMULA = (
    'in a formula a unit has no spaces, brackets or "*": write 2 W/m2/K, or 2 kW * 1 h'
)

_BY_SYMBOL = {
    "=": 'compare with "=="',
    "*": _POWER,
    "²": _POWER,
    "³": _POWER,
    "×": 'multiply with "*"',  # noqa: RUF001
    "·": 'multiply with "*"',
    "÷": 'divide with "/"',
    "−": 'subtract with "-"',  # noqa: RUF001
    "≥": 'write ">="',
    "≤": 'write "<="',
    "≠": 'write "!="',
    "&": 'join conditions with "and"',
    "|": 'join conditions with "or"',
    "!": 'write "not"',
    "?": _CHOICE,
    "%": 'for a remainder write mod(a, b); "%" follows a number, as in 50%',
    "$": "a unit follows its number, as in 5 $",
    "#": 'a formula has no comments: put it in "note:"',
}

# Tried in order, on the text that surrounds the fault.
_BY_PATTERN = [
    (r"\d\s*\.\.", "for a range, write a <= x <= b"),
    (r"(?<![\w\])])\.\d|\d\.(?!\d)", "a number needs a digit on each side of its point, as in 0.5"),
    (r"\bin\s*\(", "list the options in square brackets: x in [a, b]"),
    (r"\d\s*in\b(?!\s*\[)(\s*\S|\s*$)", '"in" is part of the language: write the unit as inch'),
    (r"\b(AND|OR|NOT)\b\s*\S+", 'write "and", "or" and "not" in lower case'),
    (r"^\s*if\b.*|\bthen\b\s*\S+", _CHOICE),
    (r"<>", 'write "!="'),
    (r"\d\s*%\s*\d", "for a remainder write mod(a, b)"),
    (r"\d[, ]\d", "write a number with a decimal point and no separators, as in 1000.5"),
    (r"[\d)]\s*\(", 'multiply with "*"'),
    (r"\d\s*[A-Za-z][\w/]*\s+[A-Za-z]\w*", UNIT_IN_A_FORMULA),
]

_BY_NAME = {
    "log": "ln is the natural logarithm; for base 10, write ln(x) / ln(10)",
    "log10": "write ln(x) / ln(10)",
    "pow": _POWER,
    "power": _POWER,
    "if": _CHOICE,
    "avg": "write mean(x, over=axis)",
    "average": "write mean(x, over=axis)",
    "e": "for a power of e, write exp(x)",
    "true": _TRUTH,
    "false": _TRUTH,
}

_IN_CAPITALS = "J kJ MJ GJ TJ PJ W kW MW GW Wh kWh MWh GWh Pa kPa kL Btu kBtu degC degF"
_BY_UNIT = {
    **{name.lower(): f"write {name}" for name in _IN_CAPITALS.split()},
    **dict.fromkeys(("mw", "mwh"), "write M for millions, as in MW and MWh"),
    "mmbtu": "write megaBtu",
}

MISREAD_UNITS = {
    "C": "write degC, or coulomb",
    "F": "write degF, or farad",
    "c": "write cent, or speed_of_light",
    "MBtu": "write kBtu for a thousand, or megaBtu for a million",
    "Nm": "write N*m",
    "ton": "write tonne, short_ton, long_ton or refrigeration_ton",
    "tons": "write tonne, short_ton, long_ton or refrigeration_ton",
}
"""Pint knows these, but often not as their writer means them."""


def for_syntax(text: str, start: int, found: str) -> str:
    for pattern, hint in _BY_PATTERN:
        if any(match.start() <= start <= match.end() for match in re.finditer(pattern, text)):
            return _BY_SYMBOL.get(found, hint)
    return _BY_SYMBOL.get(found, "")


def for_name(name: str) -> str:
    return _BY_NAME.get(name.lower(), "")


def for_unit(name: str) -> str:
    return _BY_UNIT.get(name.lower(), "")
