import json

import openpyxl
import pytest

from batch_kit import batch, column, write_meter, write_shop

BASE = """
id: the base
size: 10
oven: {power: 3}
lamps: [{name: Front, power: 40}, {name: Back room, power: 60}]
"""


@pytest.fixture(scope="module")
def shop(tmp_path_factory):
    return write_shop(tmp_path_factory.mktemp("shop"))


@pytest.fixture
def table(tmp_path, shop):
    def run(text, base=BASE, encoding="utf-8"):
        (tmp_path / "cases.csv").write_bytes(text.encode(encoding))
        (tmp_path / "base.yaml").write_text(base)
        return batch(tmp_path / "cases.csv", "--ruleset", shop, "--base", tmp_path / "base.yaml")

    return run


def lighting(done):
    return [json.loads(row["lighting"]) for row in done.rows]


def test_an_empty_cell_keeps_the_base_and_no_row_affects_another(table):
    done = table("size,oven.power,lamps[1].power\n5,7,1\n,,2\n6,,\n")
    assert column(done.rows, "rent") == [10, 20, 12]
    assert column(done.rows, "baking") == [7, 3, 3]
    assert [lamps["Front"] for lamps in lighting(done)] == [1, 2, 40]
    assert [row["id"] for row in done.rows] == ["1", "2", "3"]


@pytest.mark.parametrize(
    "header",
    [
        "lamps[2].power",
        "lamps.2.power",
        "lamps[Back room].power",
        "Lamps . back_room . Power",
        "lamps['Back room'].power",
        "lamps[2][power]",
        "lamps[2].power (W)",
        "lamps[2].power [W]",
    ],
)
def test_spellings_of_a_list_item(table, header):
    assert lighting(table(f"id,{header}\na,9\n")) == [{"Front": 40, "Back room": 9}]


def test_a_table_with_an_item_0_counts_from_0_and_says_so(table):
    done = table("lamps.0.power,lamps.1.power\n1,2\n")
    assert lighting(done) == [{"Front": 1, "Back room": 2}]
    assert "count list items from 0" in done.err


def test_items_are_added_and_removed(table):
    done = table("lamps[1],lamps[3].name,lamps[3].power,lamps[Sign].power\nnone,Yard,5,\n,,,8\n")
    assert lighting(done) == [
        {"Back room": 60, "Yard": 5},
        {"Front": 40, "Back room": 60, "Sign": 8},
    ]


def test_a_whole_part_in_one_cell(table):
    done = table('oven,lamps\nnone,"[{name: A, power: 1}]"\n"{""power"": 4}",\n')
    assert column(done.rows, "baking") == [0, 4]
    assert lighting(done)[0] == {"A": 1}


def test_a_row_of_values_never_closes_a_gap(table):
    done = table("staff[1],staff[2],staff[3]\n1,2,\n1,,3\n")
    assert json.loads(done.rows[0]["staffing"]) == {"early": 1, "late": 2}
    assert done.rows[1]["error"]


def test_a_row_of_values_by_label_over_a_base_that_lists_them(table):
    done = table("id,staff.late\na,5\n", base="size: 1\nstaff: [1, 2]")
    assert json.loads(done.rows[0]["staffing"]) == {"early": 1, "late": 5}


@pytest.mark.parametrize(
    ("text", "encoding", "rents"),
    [
        (
            "Shops, 2024\n\nID,Size ,trade,oven.power,\r\na,1.5,Book Shop,1,\r\n,,,,\r\n",
            "utf-8-sig",
            [3],
        ),
        ("id\tsize\né\t1,5\n", "utf-16", [3]),
        ("id;size\né;1,5\nb;35.000\nc;1,250\n", "cp1252", [3, 70000, 2.5]),
        ('id,size\na,1.5\nb,"35,000"\nc,1.250\n', "utf-8", [3, 70000, 2.5]),
        ("id,size (cm2)\na,10000\nb,2 m2\n", "utf-8", [2, 4]),
        ("Shops\nsize\n4\n", "utf-8", [8]),
    ],
)
def test_tables_as_people_save_them(table, text, encoding, rents):
    assert column(table(text, encoding=encoding).rows, "rent") == rents


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("id;size\n1.5;35.000\n", "could be 35000 or 35.000"),
        ('id,size\na,"35,000"\n', "could be 35000 or 35.000"),
        ("id,size\na,1,5\n", "no header"),
        ("id,oven.powr\na,1\n", 'did you mean "power"'),
        ("id,lamps.power\na,1\n", "which of the 2 items"),
        ("lamps[1].power,lamps[Front].power\n1,2\n", "sets the same input"),
        ("id,size (kg)\na,1\n", "cannot be converted"),
        ("id,size.x\na,1\n", "has no parts"),
        ("id,lamps[99999].power\na,1\n", "number items from"),
        ("id,oven\na,{power\n", "cannot be read"),
    ],
)
def test_a_doubtful_row_is_refused(table, text, complaint):
    done = table(text)
    assert done.code == 2
    assert complaint in done.rows[0]["error"]
    assert done.rows[0]["rent"] == ""


def test_short_rows_and_a_row_of_totals_are_pointed_out(table):
    done = table("id,size,oven.power\na,1,\nb,2\nTotal,3,\n")
    assert "on 1 of its rows, first on line 3" in done.err
    assert "looks like a summary" in done.err
    assert table("id,size,oven.power\na,1,\n").err == ""


def test_a_fault_names_its_cell(table):
    done = table("title\nid,size,oven.power\na,1,1\n\nb,1,lots\n")
    assert done.rows[1]["error"].endswith("cases.csv:5:5")


@pytest.mark.parametrize(
    ("text", "code"),
    [("size,Size\n1,2\n", "duplicate-key"), ("1,2\n3,4\n", "no-header"), ("size\n", "no-cases")],
)
def test_a_table_that_cannot_be_read_writes_nothing(table, text, code):
    done = table(text)
    assert (done.code, done.rows) == (2, None)
    assert code in done.err


def test_a_workbook(tmp_path, shop):
    book = openpyxl.Workbook()
    for row in (["Shops"], ["id", "size", "trade"], [7, 1.125, "Book shop"], ["a, b", 3]):
        book.active.append(row)
    book.save(tmp_path / "cases.xlsx")
    rows = batch(tmp_path / "cases.xlsx", "--ruleset", shop).rows
    assert [(r["id"], r["rent"], r["sells_books"]) for r in rows] == [
        ("7", "2.25", "true"),
        ("a, b", "6.0", "false"),
    ]


def test_paths_are_relative_to_the_file_that_names_them(tmp_path):
    write_shop(tmp_path / "bases" / "rules")
    write_meter(tmp_path / "bases" / "meter.csv", 1)
    write_meter(tmp_path / "meter.csv", 10)
    (tmp_path / "bases" / "base.yaml").write_text("ruleset: rules\nsize: 1\nmeter: meter.csv")
    (tmp_path / "cases.csv").write_text("id,meter\nbase's,\nown,meter.csv\n")
    done = batch(tmp_path / "cases.csv", "--base", tmp_path / "bases" / "base.yaml")
    assert column(done.rows, "metered") == [4, 40]
