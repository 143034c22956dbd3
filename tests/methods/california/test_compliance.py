import pytest

from kit import faults, values
from methods.california import reference as ref
from methods.california.reference import HOURS

LOAD = [1.0] * 8760
PV = [2.5 * (9 <= h % 24 < 15) for h in HOURS]
SEEN = [load - pv for load, pv in zip(LOAD, PV, strict=True)]
BOUGHT = [8.0 if h % 24 >= 16 else 4.0 for h in HOURS]
SOLD = [1.0] * 8760
FACTORS = {
    "electricity lsc ($/kWh)": BOUGHT,
    "export lsc ($/kWh)": SOLD,
    "electricity source (kBtu/kWh)": [3.0] * 8760,
    "propane lsc ($/therm)": [100.0] * 8760,
    "propane source (kBtu/therm)": [90.0] * 8760,
}
STANDARD = {"efficiency_lsc": 1e6, "total_lsc": 1e6, "source_energy": 1e6, "pv_lsc": 20000}
PROPANE_LSC, PROPANE_SOURCE = 87.6 * 100, 87.6 * 90


def case(capacity=10, factors=FACTORS, cap=0.1, kind="single_family", **standard):
    return {
        "dwelling": {"type": kind, "units": 4 if kind == "multifamily" else None},
        "metered": {
            "columns": {"load (kWh)": LOAD, "pv (kWh)": PV, "propane (therm)": [0.01] * 8760}
        },
        "battery": capacity and {"capacity": capacity},
        "compliance": {
            "factors": {"columns": factors},
            "standard_design": STANDARD | standard,
            "self_utilization_cap": cap,
        },
    }


def net_with(capacity):
    return [load + power for load, power in zip(SEEN, ref.battery(SEEN, capacity), strict=True)]


def saving(capacity):
    return ref.cost(SEEN, BOUGHT, SOLD) - ref.cost(net_with(capacity), BOUGHT, SOLD)


@pytest.mark.parametrize(
    ("capacity", "pv_lsc", "credit"), [(10, 20000, 2000), (5, 1e6, saving(5)), (4.9, 20000, 0)]
)
def test_the_credit_is_the_lesser_of_the_saving_and_the_cap(acm, capacity, pv_lsc, credit):
    outputs = values(acm.run(case(capacity, pv_lsc=pv_lsc)))
    net = net_with(capacity)
    assert outputs["battery_lsc_saving"] == pytest.approx(saving(capacity))
    assert outputs["self_utilization_credit"] == pytest.approx(credit)
    assert outputs["efficiency_lsc"] == pytest.approx(sum(BOUGHT) + PROPANE_LSC - credit)
    assert outputs["total_lsc"] == pytest.approx(ref.cost(net, BOUGHT, SOLD) + PROPANE_LSC)
    assert outputs["source_energy"] == pytest.approx(3 * sum(net) + PROPANE_SOURCE)


def test_a_battery_that_costs_more_than_it_saves_earns_nothing(acm):
    outputs = values(acm.run(case(factors=FACTORS | {"export lsc ($/kWh)": [9.0] * 8760})))
    assert outputs["battery_lsc_saving"] < 0
    assert outputs["self_utilization_credit"] == 0


TIES = {
    "efficiency_lsc": sum(BOUGHT) + PROPANE_LSC,
    "total_lsc": ref.cost(SEEN, BOUGHT, SOLD) + PROPANE_LSC,
    "source_energy": 3 * sum(SEEN) + PROPANE_SOURCE,
}


def test_a_tie_passes(acm):
    assert values(acm.run(case(None, **TIES)))["complies"] is True


@pytest.mark.parametrize("missed", TIES)
def test_each_test_can_fail_alone(acm, missed):
    outputs = values(acm.run(case(None, **TIES | {missed: TIES[missed] - 0.01})))
    assert [test for test in TIES if not outputs[f"passes_{test}"]] == [missed]
    assert outputs["complies"] is False


def without(header):
    return {name: column for name, column in FACTORS.items() if not name.startswith(header)}


@pytest.mark.parametrize(
    ("bad", "code"),
    [
        (case(factors=without("export")), "export_value_needed"),
        (case(factors=without("propane source")), "fuel_factors_needed"),
        (case(cap=None), "credit_cap_needed"),
        (case(4, kind="multifamily"), "battery_too_small_for_multifamily"),
    ],
)
def test_what_the_method_leaves_open_must_be_given(acm, bad, code):
    assert [fault.code for fault in faults(acm.run, bad)] == [code]


def test_a_cap_outside_the_printed_range_is_noticed(acm):
    warnings = acm.run(case(kind="multifamily")).warnings
    assert [warning["code"] for warning in warnings] == ["credit_cap_unusual"]
