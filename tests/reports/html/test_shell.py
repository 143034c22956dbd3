import pytest

from browser import PHONE, broken_links, check_page, chromium, visit
from joulebook.reports.html import environment, figure, percent, signed, unit_text

PAGE = """{% extends "base.html" %}{% block title %}{{ name }}{% endblock %}
{% block content %}<p id="name">{{ name }}</p>{{ extra | safe }}{% endblock %}"""


@pytest.fixture(scope="module")
def browser():
    with chromium() as running:
        yield running


def write(folder, name="A page", extra=""):
    path = folder / "page.html"
    path.write_text(environment().from_string(PAGE).render(name=name, extra=extra), "utf-8")
    return path


def test_text_stays_text(browser, tmp_path):
    name = "</title><script>alert(1)</script>"
    path = write(tmp_path, name)
    check_page(browser, path)
    with visit(browser, path) as page:
        assert page.title() == page.inner_text("#name") == page.inner_text("h1") == name


def test_the_first_tab_stop_skips_to_the_content(browser, tmp_path):
    with visit(browser, write(tmp_path)) as page:
        page.keyboard.press("Tab")
        page.keyboard.press("Enter")
        assert page.url.endswith("#content")


@pytest.mark.parametrize(
    ("extra", "problem"),
    [("<script>alert(1)</script>", "console"), ('<p style="width: 500px">wide</p>', "wider")],
)
def test_the_checks_notice_a_bad_page(browser, tmp_path, extra, problem):
    path = write(tmp_path, extra=extra)
    with pytest.raises(AssertionError, match=problem), visit(browser, path, PHONE):
        pass


def test_broken_links_are_found(tmp_path):
    extra = '<a href="#name">a</a><a href="#nowhere">b</a><a href="other.html">c</a>'
    assert broken_links(write(tmp_path, extra=extra)) == ["#nowhere", "other.html"]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (6372.4, "6,372"),
        (1234567.5, "1,234,568"),
        (3.55, "3.55"),
        (-0.012345, "\N{MINUS SIGN}0.01235"),
        (99.9996, "100"),
        (1200, "1,200"),
        (-0.0, "0"),
        (True, "yes"),
        ("gas", "gas"),
    ],
)
def test_figures(value, text):
    assert figure(value) == text


def test_other_formats():
    assert figure(2.675, decimals=2) == "2.68"
    assert figure(-0.004, decimals=2) == "0.00"
    assert (signed(12.5), percent(0.1234)) == ("+12.5", "12.3%")
    assert [unit_text(unit) for unit in ("W/m^2", "degC", "kW*h")] == ["W/m²", "°C", "kW·h"]
