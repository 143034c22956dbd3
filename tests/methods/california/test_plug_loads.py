import numpy as np
import pytest
from numpy.testing import assert_allclose

from kit import faults, values

EVERYTHING = {"dishwasher": True, "clothes_washer": True, "garage": True}
ELECTRIC = EVERYTHING | dict.fromkeys(("dryer", "oven", "cooktop"), "electric")
GAS = EVERYTHING | dict.fromkeys(("dryer", "oven", "cooktop"), "propane")


def case(plug_loads, bedrooms=3, area=2000, kind="single_family", **dwelling):
    units = 1 if kind == "multifamily" else None
    home = {"type": kind, "bedrooms": bedrooms, "floor_area": area, "units": units}
    return {"dwelling": home | dwelling, "plug_loads": plug_loads}


@pytest.mark.parametrize(("bedrooms", "area"), [(0, 500), (3, 2000), (9, 6000)])
def test_the_straight_lines_of_table_2(acm, bedrooms, area):
    electric, gas = (values(acm.run(case(fuel, bedrooms, area))) for fuel in (ELECTRIC, GAS))
    n, area = min(bedrooms, 7), min(area, 4150)
    expected = {
        "refrigerator": 454 + 37 * n,
        "other_refrigeration": 71 * n,
        "oven": 138 + 16 * n,
        "cooktop": 84 + 5.68 * n,
        "televisions": 265 + 31.8 * n,
        "set_top_boxes": 76 + 59.4 * n,
        "computers": 79 + 55.4 * n,
        "residual": 672 + 235 * n,
        "interior_lighting": 100 + 0.1775 * area,
        "exterior_lighting": 8 + 0.0532 * area,
        "garage_lighting": 20 + 0.0063 * area,
    }
    assert {name: electric[f"{name}_electricity"] for name in expected} == pytest.approx(expected)
    names = ("oven_electricity", "oven_gas", "cooktop_electricity", "cooktop_gas")
    assert [gas[name] for name in names] == pytest.approx(
        [41 + 4.79 * n, 6 + 0.95 * n, 0, 5 + 0.3 * n]
    )


@pytest.mark.parametrize("bedrooms", range(7))
@pytest.mark.parametrize(
    ("kind", "caption", "side"),
    [("single_family", "Table 3: Single", 0), ("multifamily", "Table 4: Multi", 1)],
)
def test_wet_appliances_against_the_sources_tables(acm, source, kind, caption, side, bedrooms):
    def run(plug_loads):
        return values(acm.run(case(plug_loads, bedrooms, kind=kind)))

    row = min(bedrooms, 5)
    printed = source.table(caption, 6)[row]
    washers = source.table("Table 6: Minimum", 6)[row]
    cycles = source.table("Table 7: Annual", 6)[row][side]
    if printed[1] == 227:
        printed[1] = washers[0]
    electric, gas = run(ELECTRIC), run(GAS)
    found = [electric[f"{name}_electricity"] for name in ("dishwasher", "clothes_washer", "dryer")]
    assert [*found, gas["dryer_gas"], gas["dryer_electricity"]] == printed

    efficient = {"efficient_washer": True, "remaining_moisture": 0.35}
    electric, gas = run(ELECTRIC | efficient), run(GAS | efficient)
    assert electric["clothes_washer_electricity"] == washers[2 * side + 1]
    assert electric["dryer_electricity"] == pytest.approx(12.67 + (3.8 * 0.35 + 0.25) * cycles)
    assert gas["dryer_gas"] == pytest.approx((0.136 * 0.35 + 0.00853) * cycles)
    assert gas["dryer_electricity"] == printed[4]


@pytest.mark.parametrize(("rating", "counted"), [(200, 316.2), (400, 400), (900, 900)])
def test_a_rated_refrigerator_counts_down_to_the_minimum(acm, rating, counted):
    outputs = values(acm.run(case({"refrigerator_rating": rating})))
    assert outputs["refrigerator_electricity"] == pytest.approx(counted)


def test_each_apartment_counts_and_has_one_refrigerator(acm):
    outputs = values(acm.run(case({}, 2, 900, "multifamily", units=10)))
    assert outputs["plug_load_electricity"] == pytest.approx(10 * (1546 + 2 * 418.6))
    assert outputs["lighting_electricity"] == pytest.approx(10 * (108 + 900 * 0.2307))
    assert outputs["other_refrigeration_electricity"] is outputs["dryer_electricity"] is None


@pytest.mark.parametrize(("available", "therms"), [(True, 8.85), (False, None)])
def test_an_appliance_burns_gas_where_the_site_has_it(acm, available, therms):
    outputs = values(acm.run(case({"oven": "present"}, natural_gas=available)))
    assert outputs["oven_gas"] == pytest.approx(therms)


@pytest.mark.parametrize(("first_day", "number"), [("monday", 0), ("saturday", 5)])
def test_every_hour_against_the_sources_profiles(acm, source, first_day, number):
    dishes, laundry = np.arange(24.0), np.array([0] * 22 + [1, 3])
    cold = 1 + np.sin(np.arange(8760) / 500) / 5
    plug_loads = GAS | {
        "first_day": first_day,
        "dishwasher_timing": dishes,
        "laundry_timing": laundry,
    }
    plug_loads["refrigeration_factors"] = {"columns": {"refrigerator": cold}}
    hourly = acm.run(case(plug_loads), hourly=True).hourly
    cooking, tv, boxes, computers, rest, inside, outside = (
        np.array(source.profile(column, number)) for column in range(7)
    )
    dishes, washing = (np.tile(day / day.sum(), 365) / 365 for day in (dishes, laundry))
    drying = np.roll(washing, 1)
    plugs = (565 * cold + 213) / 8760 + 100 * dishes + 99 * washing + 37 * drying + 55.37 * cooking
    plugs += 360.4 * tv + 254.2 * boxes + 245.2 * computers + 1377 * rest
    assert_allclose(hourly["hourly_plug_loads"], plugs)
    assert_allclose(hourly["hourly_lighting"], (455 + 32.6) * inside + 114.4 * outside)
    assert_allclose(hourly["propane_use"], 26 * drying + (8.85 + 5.9) * cooking)


@pytest.mark.parametrize(("scaled", "tolerance"), [(False, 0.0015), (True, 1e-12)])
def test_the_hours_add_up_to_the_year(acm, scaled, tolerance):
    outputs = values(acm.run(case({"first_day": "sunday", "scale_to_annual": scaled})))
    assert outputs["hourly_plug_loads"] == pytest.approx(
        outputs["plug_load_electricity"], rel=tolerance
    )
    assert outputs["hourly_lighting"] == pytest.approx(
        outputs["lighting_electricity"], rel=tolerance
    )


def test_without_timing_there_are_annual_figures_only(acm):
    result = acm.run(case(ELECTRIC))
    assert values(result)["dryer_electricity"] == 748
    assert values(result)["hourly_plug_loads"] is values(result)["electricity_use"] is None
    codes = [warning["code"] for warning in result.warnings]
    assert codes == ["calendar_absent", "dishwasher_untimed", "laundry_untimed"]


@pytest.mark.parametrize(
    ("bad", "code"),
    [
        (case({}, bedrooms=None), "bedrooms_needed"),
        (case({"oven": "present"}), "appliance_fuel_needed"),
        (case({"oven": "natural_gas"}, natural_gas=False), "natural_gas_not_available"),
        (
            case({}) | {"battery": {"capacity": 5, "standalone": True, "discharge_start_hour": 19}},
            "hourly_use_needed",
        ),
        ({}, "nothing_to_calculate"),
    ],
)
def test_what_cannot_be_calculated_is_refused(acm, bad, code):
    assert [fault.code for fault in faults(acm.run, bad)] == [code]


@pytest.mark.parametrize(
    ("bedrooms", "area", "noticed"), [(2, 20000, True), (24, 900, True), (7, 4150, False)]
)
def test_a_buildings_totals_given_for_one_unit_are_noticed(acm, bedrooms, area, noticed):
    result = acm.run(case({}, bedrooms, area, "multifamily", units=12))
    assert ("unit_large_for_multifamily" in [w["code"] for w in result.warnings]) == noticed
