"""Every file of the site, by name."""

import json
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from markupsafe import Markup

from joulebook.reports.html import environment, stylesheet
from joulebook.reports.mathml import STYLE, Typesetter, symbols_of
from joulebook.reports.rulebook import phrases
from joulebook.reports.rulebook.book import KINDS, Book, Chapter, Item, message_parts

_TEMPLATES = Path(__file__).with_name("templates")
_SPAN = re.compile(r"\b(\d{1,4}) to (\d{1,4})\b")
_WIDEST_SPAN = 50


def site_files(book: Book) -> dict[str, str]:
    typesetter = Typesetter(symbols_of(book.source))
    shared = {
        "book": book,
        "header": book.source.header,
        "kinds": KINDS,
        "phrases": phrases,
        "typesetter": typesetter,
        "symbol": cache(lambda text: Typesetter({"": text}).name("")),
        "message_parts": message_parts,
        "unit_text": phrases.unit_words,
    }

    def page(template: str, **context: Any) -> str:
        context = {**shared, "href": _address, "current": None, **context}
        return environment(_TEMPLATES).get_template(template).render(context)

    css = (stylesheet(), STYLE, Markup((_TEMPLATES / "rulebook.css").read_text(encoding="utf-8")))
    return {
        "index.html": page("index.html"),
        **{chapter.page: page("chapter.html", current=chapter) for chapter in book.chapters},
        "errata.html": page("errata.html"),
        "symbols.html": page("symbols.html"),
        "print.html": page("print.html", href=lambda target: f"#{target.anchor}"),
        "rulebook.css": "\n".join(css),
        "search-index.js": f"const ENTRIES = {json.dumps(list(_search_entries(book)))};\n",
        "search.js": (_TEMPLATES / "search.js").read_text(encoding="utf-8"),
    }


def _address(target: Item | Chapter) -> str:
    return target.page if isinstance(target, Chapter) else f"{target.chapter.page}#{target.anchor}"


def _search_entries(book: Book) -> Iterator[dict[str, str]]:
    for chapter in book.chapters:
        yield {"title": chapter.title, "kind": "chapter", "href": chapter.page} | {
            "text": chapter.description
        }
    for item in book.items:
        data = item.data
        texts = [data.get(key, "") for key in ("note", "interpretation", "message")]
        texts += [*data.get("erratum", {}).values(), *data.get("choices", ()), item.chapter.title]
        texts += [key for key in ("erratum", "interpretation") if key in data]
        yield {
            "title": item.title,
            "kind": item.kind,
            "href": _address(item),
            "name": item.name,
            "symbol": data.get("symbol", ""),
            **_clause(data.get("source", "")),
            "text": " ".join(filter(None, texts)),
        }
    for name, entry in book.source.sections["not_encoded"].items():
        yield {
            "title": entry.data["reason"],
            "kind": "not encoded",
            "href": f"errata.html#omitted-{name}",
            **_clause(entry.data["source"]),
        }


def _clause(source: str) -> dict[str, str]:
    """ "Equations 25 to 28" must also be found by a search for Equation 26."""
    spans = [range(int(low) + 1, int(high)) for low, high in _SPAN.findall(source)]
    between = [str(number) for span in spans if len(span) <= _WIDEST_SPAN for number in span]
    return {"source": source, "between": " ".join(between)}
