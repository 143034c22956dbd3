from math import cos, pi

import pytest
from numpy.testing import assert_allclose

from kit import BACKENDS, faults, values
from methods.california import reference as ref
from methods.california.reference import HOURS

AIR = [66 - 22 * cos(2 * pi * (h - 500) / 8760) + 9 * cos(pi * h / 12) + h % 97 / 20 for h in HOURS]
GROUND, MAINS = ref.ground_and_mains(AIR)
DRAWS = [
    {"end_use": "shower", "start": 6.9, "duration": 10, "flow": 2},
    {"end_use": "shower", "day": 365, "start": 23.95, "duration": 9, "flow": 2},
    {"end_use": "bath", "day": 40, "start": 7, "duration": 6, "flow": 4},
    {"end_use": "faucet", "start": 7.5, "duration": 12, "flow": 1.2},
    {"end_use": "faucet", "start": 23.9, "duration": 8, "flow": 0.5},
    {"end_use": "clothes_washer", "start": 10, "duration": 7, "flow": 2.5},
    {"end_use": "dishwasher", "start": 20, "duration": 4, "flow": 1},
]
MIXED = ref.mixed_water(DRAWS)
HOURLY_DRAWS = {"columns": {f"{use} (gal)": gallons for use, gallons in MIXED.items()}}
GALLONS, INLET, LOAD = ref.hot_water(MIXED, MAINS, ref.duration_factor(1800))
TANKLESS = {"type": "gas_instantaneous", "energy_factor": 0.8}
APARTMENTS = {"type": "multifamily", "units": 12, "floors": 3, "floor_area": 1800}
CENTRAL = {"indoor_temperature": 70, "plant_location": "outside", "branch_insulation": 1}
LOOP = {"control": "demand", "pump_power": 0.5, "motor_efficiency": 0.7, "insulation": [1.5] * 6}


def case(dwelling=None, **water_heating):
    return {
        "dwelling": dwelling or {"floor_area": 1800},
        "weather": {"columns": {"dry bulb (degF)": AIR}},
        "water_heating": {"draws": DRAWS, "heater": TANKLESS} | water_heating,
    }


def same(actual, expected, scale=1):
    assert_allclose(actual * scale, expected, rtol=1e-8, atol=1e-9)


def test_ground_and_mains_temperature(acm):
    rules = acm.run(case(), rules=["ground_temperature", "mains_temperature"])["rules"]
    assert rules["ground_temperature"]["value"] == pytest.approx(GROUND)
    assert rules["mains_temperature"]["value"] == pytest.approx(MAINS)
    assert min(MAINS) < 81 < max(MAINS), "the year must cross the cap of Equation 12"


@pytest.mark.parametrize("draws", [{}, {"draws": None, "hourly_draws": HOURLY_DRAWS}])
def test_events_and_hourly_draws_give_the_same_load(acm, draws):
    hourly = acm.run(case(**draws), hourly=True).hourly
    same(hourly["hot_water"], GALLONS)
    same(hourly["recovery_load"], LOAD, 1000)


@pytest.mark.parametrize(
    ("distribution", "multiplier", "waste", "pump"),
    [
        ("parallel_piping", 1.1, 1, 0),
        ("point_of_use", 0.3, 1, 0),
        ("recirculation", 9.8, 0.9, 350),
        ("manual_demand_recirculation", 1.75, 0.9, 23),
        ("sensor_demand_recirculation", 2.6, 0.9, 23),
        ("verified_pipe_insulation", 0.85, 1, 0),
        ("verified_parallel_piping", 1, 1, 0),
        ("verified_compact_design", 0.7, 1, 0),
        ("verified_manual_demand_recirculation", 1.6, 0.9, 23),
        ("verified_sensor_demand_recirculation", 2.4, 0.9, 23),
    ],
)
def test_distribution_within_a_home(acm, distribution, multiplier, waste, pump):
    outputs = values(acm.run(case(distribution=distribution, compactness=0.9)))
    gallons, _, _ = ref.hot_water(MIXED, MAINS, ref.duration_factor(1800, multiplier * 0.9, waste))
    assert outputs["hot_water"] == pytest.approx(sum(gallons))
    assert outputs["water_heating_electricity"] == pytest.approx(pump, abs=0.5)


@pytest.mark.parametrize("backend", BACKENDS)
@pytest.mark.parametrize("feeds", ["both", "heater", "shower"])
def test_drain_recovery_with_solar_preheating(acm, feeds, backend):
    solar = [h % 24 / 23 for h in HOURS]
    recovering = case(
        drain_recovery={"effectiveness": 0.5, "feeds": feeds, "share_of_showers": 0.75},
        hourly_solar={"columns": {"solar fraction": solar}},
    )
    hourly = acm.run(recovering, hourly=True, backend=backend).hourly
    f_dur = ref.duration_factor(1800)
    gallons, _, load = ref.hot_water(MIXED, MAINS, f_dur, solar, (2, 0.5, feeds, 0.75))
    same(hourly["hot_water"], gallons)
    same(hourly["end_use_load"], load, 1000)


def test_equal_flow_recovery_saves_the_heat_that_crosses_the_exchanger(acm):
    recovery = {"effectiveness": 0.5, "feeds": "both", "shower_flow": 2}
    result = acm.run(case(draws=None, hourly_draws=HOURLY_DRAWS, drain_recovery=recovery))
    crossing = sum(
        8.345 * MIXED["shower"][h] * ref.recovered_rise(MAINS[h // 24], 2, 0.5, "both")
        for h in HOURS
    )
    assert values(result)["end_use_load"] * 1000 == pytest.approx(sum(LOAD) - crossing)


def test_a_solar_fraction_saves_that_fraction(acm):
    outputs = values(acm.run(case(solar_fraction=0.9)))
    assert outputs["end_use_load"] * 1000 == pytest.approx(0.1 * sum(LOAD))


def test_a_storage_heater_with_no_load_burns_nothing(acm):
    heater = {"type": "gas_storage", "energy_factor": 0.6}
    assert values(acm.run(case(solar_fraction=1, heater=heater)))["water_heating_fuel"] == 0


HALF = [load / 2 for load in LOAD]


@pytest.mark.parametrize(
    ("heater", "btu", "kwh"),
    [
        (
            {"type": "gas_storage", "energy_factor": 0.6},
            sum(LOAD) / ref.storage_factor(LOAD, 0.6),
            0,
        ),
        ({"type": "gas_storage", "volume": 19}, sum(LOAD) / ref.storage_factor(LOAD, 0.58), 0),
        (
            {"type": "gas_storage", "energy_factor": 0.6, "count": 2},
            sum(LOAD) / ref.storage_factor(HALF, 0.6),
            0,
        ),
        (TANKLESS | {"fuel": "oil"}, sum(LOAD) / 0.8 / 0.92, 0),
        (
            {"type": "electric_instantaneous", "energy_factor": 0.98},
            0,
            sum(LOAD) / 0.98 / 0.92 / 3413,
        ),
        (
            {"type": "large_gas_storage", "efficiency": 0.8, "input_rating": 80000, "volume": 100},
            sum(LOAD) / 0.8 + 8760 * (100 + 1100),
            0,
        ),
        (
            {"type": "large_gas_storage", "efficiency": 0.8, "standby_loss": 900, "count": 2},
            sum(LOAD) / 0.8 + 2 * 8760 * 900,
            0,
        ),
        (
            {"type": "large_gas_instantaneous", "efficiency": 0.8},
            sum(LOAD) / 0.8 / 0.92 + 8760 * 750,
            0,
        ),
        ({"type": "large_gas_instantaneous", "efficiency": 0.89}, sum(LOAD) / 0.89 / 0.92, 0),
    ],
)
def test_every_heater_that_has_an_equation(acm, heater, btu, kwh):
    outputs = values(acm.run(case(heater=heater)))
    assert outputs["water_heating_fuel"] == (pytest.approx(btu / 1e5) if btu else None)
    assert outputs["water_heating_electricity"] == pytest.approx(kwh)


def test_two_systems_halve_the_area_and_double_the_tanks(acm):
    tanks = [
        {"volume": 80, "location": "outside", "wrap_r_value": 12, "internal_r_value": 4},
        {"volume": 50, "location": "conditioned", "wrap_r_value": 14},
    ]
    boiler = {"type": "large_gas_instantaneous", "efficiency": 0.9}
    two = case(systems=2, tanks=tanks, heater=boiler, mini_tanks=[{}, {"standby_power": 20}])
    outputs = values(acm.run(two))
    _, _, load = ref.hot_water(MIXED, MAINS, ref.duration_factor(900))
    jackets = 2 * sum(ref.jacket_loss(80, 16, air) + ref.jacket_loss(50, 14, 75) for air in AIR)
    assert outputs["water_heating_fuel"] * 1e5 == pytest.approx((sum(load) + jackets) / 0.9)
    assert outputs["water_heating_electricity"] == pytest.approx(2 * 8.76 * 55)


@pytest.mark.parametrize("backend", BACKENDS)
@pytest.mark.parametrize(
    ("control", "supply", "pump"),
    [
        ("none", [130] * 24, 1),
        ("demand", [130] * 24, 0.2),
        ("modulation", [120] * 5 + [125] + [130] * 17 + [125], 1),
        ("monitored_modulation", [115] * 5 + [120] + [125] * 17 + [120], 1),
    ],
)
def test_the_default_loop_under_each_control(acm, control, supply, pump, backend):
    central = CENTRAL | {"loop": LOOP | {"control": control}}
    hourly = acm.run(case(APARTMENTS, central=central), hourly=True, backend=backend).hourly
    pipes = zip([7.6, 66, 66, 66, 66, 7.6], [2, 1.5, 1.5, 0.75, 0.75, 0.75], strict=True)
    sections = [(length, size, 1.5, 70) for length, size in pipes]
    losses = []
    for h in HOURS:
        loop, first = ref.loop_loss(sections, 2.4, supply[h % 24], pump, 120, GALLONS[h])
        losses.append(loop + ref.branch_loss(h, 12, GALLONS[h], first, 70, INLET[h]))
    plant = [3.5 * 12 * 0.252 * 1.4 * (125 - air) for air in AIR]
    same(hourly["distribution_loss"], losses, 1000)
    same(hourly["recovery_load"], list(map(sum, zip(LOAD, losses, plant, strict=True))), 1000)
    same(hourly["water_heating_electricity"], 0.746 * 0.5 * pump / 0.7)


def test_two_loops_as_built_on_a_heat_pump_plant(acm):
    lengths, sizes = [20, 50, 40, 40, 50, 20], [2, 1.5, 1, 0.75, 0.75, 1]
    insulation, indoor = [2, 1.5, 0, 1, 1, 1], [68 + h % 7 for h in HOURS]
    loop = LOOP | {"count": 2, "lengths": lengths, "diameters": sizes, "insulation": insulation}
    loop |= {"locations": ["outside", "underground", "conditioned"] * 2}
    central = {
        "hourly_indoor": {"columns": {"indoor temperature (degF)": indoor}},
        "plant_location": "unconditioned",
        "pipe_sizing": "appendix_m",
        "plant_insulation_verified": True,
        "branch_insulation": 1,
        "units_per_branch": 1.5,
        "loop": loop | {"balanced": True, "insulation_verified": True},
    }
    energy = {"columns": {"electricity (kWh)": [1] * 8760}}
    heater = {"type": "heat_pump", "count": 3, "energy": energy}
    result = acm.run(case(APARTMENTS, central=central, heater=heater), hourly=True)
    losses, draws = [], []
    for h in HOURS:
        around = [AIR[h], GROUND[h // 24], indoor[h]] * 2
        sections = list(zip(lengths, sizes, insulation, around, strict=True))
        loss, first = ref.loop_loss(sections, 2, 130, 0.2, 72, GALLONS[h] / 2)
        losses.append(
            2 * loss + ref.branch_loss(h, 12, GALLONS[h], first, indoor[h], INLET[h], 1.5)
        )
        draws.append((GALLONS[h] + losses[h] / 8.345 / (125 - INLET[h])) / 3)
    plant = [2.4 * 12 * 0.8 * 0.252 * (125 - (AIR[h] + indoor[h]) / 2) for h in HOURS]
    same(result.hourly["distribution_loss"], losses, 1000)
    same(result.hourly["plant_pipe_loss"], plant, 1000)
    same(result.hourly["simulated_heater_draw"], draws)
    same(result.hourly["water_heating_electricity"], 1 + 0.746 * 0.5 * 0.2 / 0.7)
    assert "heater_energy_supplied" in [warning["code"] for warning in result.warnings]


def test_a_central_system_without_a_loop_loses_heat_from_its_branches(acm):
    central = CENTRAL | {"branch_temperature": 125}
    hourly = acm.run(case(APARTMENTS, central=central), hourly=True).hourly
    losses = [ref.branch_loss(h, 12, GALLONS[h], 125, 70, INLET[h]) for h in HOURS]
    same(hourly["distribution_loss"], losses, 1000)


@pytest.mark.parametrize(
    ("units", "sizing", "sizes"),
    [
        (4, "appendix_a", [1.5, 0.75, 0.75]),
        (5, "appendix_a", [1.5, 1, 0.75]),
        (35, "appendix_m", [1.5, 1.5, 1]),
        (36, "appendix_m", [2, 1.5, 1]),
        (198, "appendix_a", [6, 2, 1.5]),
    ],
)
def test_inferred_readings_show_among_the_defaults(acm, units, sizing, sizes):
    central = CENTRAL | {"loop": LOOP, "pipe_sizing": sizing}
    defaults = acm.run(case(APARTMENTS | {"units": units}, central=central))["defaults"]
    inferred = {
        d["input"].split(".")[-1]: d["value"] for d in defaults if "Inferred" in d["source"]
    }
    assert inferred["diameters"] == [*sizes, 0.75, 0.75, 0.75]
    assert inferred["plant_pipe_u_value"] == 0.252
    assert {"lengths", "count", "units_per_branch", "branch_length"} < set(inferred)


def test_without_a_heater_there_are_draws_but_no_energy(acm):
    outputs = values(acm.run(case(heater=None)))
    assert outputs["simulated_heater_draw"] == pytest.approx(sum(GALLONS))
    assert outputs["water_heating_fuel"] is outputs["electricity_use"] is None


def test_a_uef_tankless_heater_takes_its_fuel_and_electricity_from_the_case(acm):
    energy = {"columns": {"fuel (kBtu)": [2] * 8760, "electricity (Wh)": [5] * 8760}}
    heater = {"type": "uef_gas_instantaneous", "fuel": "propane", "energy": energy}
    outputs = values(acm.run(case(heater=heater)))
    assert outputs["propane_use"] == pytest.approx(175.2)
    assert outputs["electricity_use"] == pytest.approx(43.8)
    assert outputs["natural_gas_use"] is None


@pytest.mark.parametrize(
    ("bad", "code"),
    [
        (case(heater={"type": "heat_pump"}), "heater_energy_needed"),
        (case(heater={"type": "gas_storage", "volume": 20}), "energy_factor_needed"),
        (case(heater={"type": "large_gas_storage", "efficiency": 0.8}), "standby_loss_needed"),
        (
            case(tanks=[{"volume": 50, "location": "outside", "wrap_r_value": 0}]),
            "tank_uninsulated",
        ),
        (case(draws=None), "draws_needed"),
        (case(hourly_draws=HOURLY_DRAWS), "two_draw_schedules"),
        (case(APARTMENTS, systems=2), "too_few_systems"),
        (case(central=CENTRAL | {"branch_temperature": 125}), "central_needs_units"),
        (case(APARTMENTS, central=CENTRAL | {"loop": LOOP | {"count": 2}}), "loops_need_geometry"),
        (
            case(APARTMENTS, central=CENTRAL | {"loop": LOOP}, distribution="point_of_use"),
            "distribution_not_for_central",
        ),
        (case() | {"weather": None}, "weather_needed"),
        (case() | {"weather": {"columns": {"dry bulb (degC)": [60] * 8760}}}, "mains_too_warm"),
    ],
)
def test_what_cannot_be_calculated_is_refused(acm, bad, code):
    assert [fault.code for fault in faults(acm.run, bad)] == [code]


STORAGE = {"type": "gas_storage", "energy_factor": 0.6}
RECOVERY = {"effectiveness": 0.5, "feeds": "both"}
LONG_SHOWER = {"end_use": "shower", "start": 7, "duration": 60}


@pytest.mark.parametrize(
    ("doubtful", "codes"),
    [
        (case(heater=STORAGE | {"input_rating": 75000}), ["heater_may_be_large"]),
        (case(heater=STORAGE | {"input_rating": 74999}), []),
        (case(draws=[DRAWS[0] | {"day": 1}]), ["draws_on_few_days"]),
        (case(draws=DRAWS[2:], drain_recovery=RECOVERY), ["drain_recovery_without_showers"]),
        (
            case(APARTMENTS, draws=[LONG_SHOWER | {"flow": 4}], drain_recovery=RECOVERY),
            ["showers_may_be_lumped"],
        ),
        (case(APARTMENTS, draws=[LONG_SHOWER | {"flow": 2}] * 2, drain_recovery=RECOVERY), []),
    ],
)
def test_a_likely_mistake_is_noticed(acm, doubtful, codes):
    assert [warning["code"] for warning in acm.run(doubtful).warnings] == codes


def test_the_pump_table_is_the_sources(acm, source):
    table = source.table("Table B-8", 24)
    for column, system in enumerate(["recirculation", "manual_demand_recirculation"]):
        hourly = acm.run(case(distribution=system), hourly=True).hourly
        same(hourly["water_heating_electricity"][:24], [row[column] for row in table])
