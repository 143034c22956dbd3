"""Costs, paybacks and the choice of a system, and what a case is told when it cannot be run."""

import pytest

from kit import faults, values
from methods.hot_water_life_cycle.cases import FLAT, TUBES, household, ruleset, system
from methods.hot_water_life_cycle.reference import ALL_FIXES, Setup, simulate

EMBODIED = {"embodied_energy": 21814, "embodied_carbon": 1508}


def run(*systems, **inputs):
    return ruleset("1.1.0").run(household(*systems, **inputs))


def test_totals_and_paybacks_against_a_named_baseline():
    solar = system("Solar", price=5460, certificates=37, replacement=20, **TUBES, **EMBODIED)
    found = values(run(solar, system("Gas"), baseline="Gas", years=20, certificate_price=30))
    gas, tubes = simulate(Setup(fixes=ALL_FIXES)), simulate(Setup(**TUBES, fixes=ALL_FIXES))
    upfront, yearly = 5460 + 300 - 37 * 30, tubes["annual_energy_cost"] + 120
    saved = {name: gas[name] - tubes[name] for name in gas}
    expected = {
        "lifetime_cost": upfront + 20 * yearly,
        "lifetime_energy": 21814 + 20 * tubes["annual_energy"],
        "lifetime_emissions": 1508 + 20 * tubes["annual_emissions"],
        "cost_saving": 1300 - upfront + 20 * (saved["annual_energy_cost"] - 20),
        "emissions_saving": 20 * saved["annual_emissions"] - 1508,
        "cost_payback": (upfront - 1300) / (saved["annual_energy_cost"] - 20),
        "carbon_payback": 1508 / saved["annual_emissions"],
        "energy_payback": 21814 / saved["annual_energy"],
    }
    assert {name: found[name]["Solar"] for name in expected} == pytest.approx(expected)
    curve = [upfront + age * yearly for age in range(21)]
    assert found["cumulative_cost"]["Solar"] == pytest.approx(curve + [None] * 10)
    assert found["cheapest_system"] == found["cleanest_system"] == "Solar"
    assert found["baseline_annual_energy"] == pytest.approx(gas["annual_energy"])


def test_a_short_stay_favours_the_system_that_is_cheap_to_buy():
    systems = system("Gas"), system("Solar", price=5460, **TUBES)
    assert values(run(*systems, years=3))["cheapest_system"] == "Gas"
    assert values(run(*systems, years=15))["cheapest_system"] == "Solar"


def test_only_a_system_that_costs_less_to_run_pays_back():
    found = values(run(system(), system("Dear", maintenance=200), system("Free", maintenance=0)))
    assert found["cost_payback"] == {"A": None, "Dear": None, "Free": 0}


def test_the_first_of_equals_is_chosen():
    assert (
        values(run(system("Dear", price=2000), system("B"), system("C")))["cheapest_system"] == "B"
    )


def test_a_system_with_no_heater_is_not_ranked():
    unboosted = system("Solar", heater="none", **TUBES, **EMBODIED)
    found = values(run(unboosted, system("Gas")))
    assert found["lifetime_cost"]["Solar"] < found["lifetime_cost"]["Gas"]
    assert found["cheapest_system"] == found["cleanest_system"] == "Gas"
    assert values(run(unboosted))["cheapest_system"] is None


def test_unknown_embodied_carbon_is_not_taken_as_none():
    found = values(run(system("Gas"), system("Solar", **TUBES)))
    assert found["cleanest_system"] is found["cleanest_lifetime_emissions"] is None
    for name in ("lifetime_emissions", "emissions_saving", "carbon_payback", "energy_payback"):
        assert found[name]["Solar"] is None


def test_the_cleanest_is_named_where_no_missing_figure_could_change_it():
    # In Table 3 one flat panel emits more in use alone than 44 tubes do in all.
    panel = system("Panel", collector="flat_plate", collectors=1)
    assert values(run(panel, system("Tubes", **TUBES, **EMBODIED)))["cleanest_system"] == "Tubes"


def test_materials_give_the_embodied_figures():
    parts = [{"material": "aluminium", "mass": 11}, {"material": "copper", "mass": 27}]
    found = values(run(system("Gas"), system(materials=parts, **TUBES)))
    assert found["embodied_energy"] == {"Gas": None, "A": pytest.approx(11 * 213.5 + 27 * 70)}
    assert found["embodied_carbon"]["A"] == pytest.approx(11 * 11.2 + 27 * 3.83)


def test_a_system_is_unaffected_by_those_beside_it():
    alone = values(run(system(**FLAT)))
    among = values(run(system("B", circulation={}), system(**FLAT), system("C", **TUBES)))
    assert among["annual_energy"]["A"] == alone["annual_energy"]["A"]


_SHOWER = {"time": 7, "outlet": "shower"}
_COPPER = [{"material": "copper", "mass": 1}]
REFUSED = {
    "no_pattern_of_use": household(people=3),
    "too_many_draws": household(draws=[_SHOWER] * 33),
    "nothing_heats_the_water": household(system(heater="none")),
    "circulation_needs_gas": household(system(heater="electric", circulation={})),
    "draw_far_exceeds_tank": household(system(tank_volume=100, **TUBES)),
    "embodied_given_twice": household(system(materials=_COPPER, **EMBODIED)),
    "embodied_half_given": household(system(embodied_energy=1)),
    "site_without_weather": household(site={"latitude": -30}),
}
WARNED = [
    ("1.0.0", "published_slips_kept", household()),
    ("1.0.0", "pipe_loss_overstated", household(system(circulation={}))),
    ("1.1.0", "pattern_for_fewer_people", household(people=5)),
    ("1.1.0", "unboosted", household(system(heater="none", **TUBES))),
    ("1.1.0", "embodied_unknown", household(system(**TUBES))),
    ("1.1.0", "cleanest_unknown", household(system("Gas"), system(**TUBES))),
    ("1.1.0", "rebate_exceeds_cost", household(system(certificates=1480, **TUBES))),
    ("1.1.0", "certificates_without_collector", household(system(certificates=16))),
    ("1.1.0", "gas_emission_factor_tiny", household(gas_emission_factor=0.064)),
    ("1.1.0", "electricity_emission_factor_tiny", household(electricity_emission_factor=0.79)),
    ("1.1.0", "draw_exceeds_tank", household(system(tank_volume=200, **TUBES))),
    ("1.1.0", "tank_boils", household(system(collector="evacuated_tube", collectors=8))),
    (
        "1.1.0",
        "own_draws_have_no_shower",
        household(draws=[{"time": 7, "outlet": "bath"}], shower_length=4),
    ),
]


@pytest.mark.parametrize("code", REFUSED)
def test_refuses(code):
    assert [fault.code for fault in faults(ruleset("1.1.0").run, REFUSED[code])] == [code]


@pytest.mark.parametrize(("version", "code", "case"), WARNED)
def test_warns(version, code, case):
    assert code in [warning["code"] for warning in ruleset(version).run(case)["warnings"]]


def test_an_ordinary_case_has_no_warnings():
    assert run(system("Gas"), system(**TUBES, **EMBODIED))["warnings"] == []
