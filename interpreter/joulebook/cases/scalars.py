"""Single values as people write them."""

import math
import re
from functools import lru_cache
from numbers import Real
from typing import Any

import numpy as np

from joulebook.analysis.plan import Input
from joulebook.diagnostics import suggest

_NUMBER = re.compile(r"\s*[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?\s*")
_TRUTH = {"true": 1.0, "yes": 1.0, "false": 0.0, "no": 0.0}


class BadValue(Exception):
    """The text completes a sentence that starts with the input's name."""

    def __init__(self, code: str, complaint: str, hint: str = "") -> None:
        super().__init__(complaint)
        self.code, self.hint = code, hint


@lru_cache(maxsize=4096)
def spelling(text: str) -> str:
    """What stays the same however a name is capitalised and spaced: "Heat Pump" is heat_pump."""
    return "_".join(re.split(r"[\s_-]+", text.strip().casefold()))


def shown(given: Any) -> str:
    if isinstance(given, dict | list | tuple):
        return "a mapping" if isinstance(given, dict) else "a list"
    return f'"{given[:60]}"' if isinstance(given, str) else str(given)[:60].lower()


def read_text(given: Any) -> str:
    if isinstance(given, bool) or not isinstance(given, str | Real) or not str(given).strip():
        raise BadValue("invalid-value", f"must be text, not {shown(given)}")
    return str(given).strip()


def read_boolean(given: Any) -> float:
    if isinstance(given, bool | np.bool_):
        return float(given)
    if isinstance(given, str) and spelling(given) in _TRUTH:
        return _TRUTH[spelling(given)]
    raise BadValue("invalid-value", f"must be true or false, not {shown(given)}")


def read_choice(given: Any, choices: tuple[str, ...]) -> str:
    if isinstance(given, str) and given in choices:
        return given
    wanted = spelling(read_text(given))
    for choice in choices:
        if spelling(choice) == wanted:
            return choice
    raise BadValue("unknown-choice", f"cannot be {shown(given)}", suggest(wanted, choices, 20))


def read_number(given: Any, spec: Input) -> float:
    is_number = type(given) in (float, int) or (
        isinstance(given, Real) and not isinstance(given, bool)
    )
    if not is_number and not (isinstance(given, str) and _NUMBER.fullmatch(given)):
        raise BadValue("invalid-value", f"must be {described_range(spec)}, not {shown(given)}")
    try:
        number = float(given)
    except OverflowError:
        number = math.inf
    if not (math.isfinite(number) and spec.allows(number)):
        raise BadValue("out-of-range", f"must be {described_range(spec)}, not {number:g}")
    return number


def described_range(spec: Input) -> str:
    unit = f" {spec.unit}" if spec.unit else ""
    bounds = {
        "at least": spec.minimum,
        "above": spec.above,
        "at most": spec.maximum,
        "below": spec.below,
    }
    stated = " and ".join(
        f"{word} {bound:g}{unit}" for word, bound in bounds.items() if bound is not None
    )
    kind = "a whole number" if spec.type == "integer" else "a number"
    return f"{kind} that is {stated}" if stated else kind + (f" of{unit}" if unit else "")
