import inspect
import re
from dataclasses import fields, is_dataclass
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from pathlib import Path

import numpy as np
import pytest

import core
from core.sheets.reading import read_draft
from core.shops.catalog import SHOPS

ROOT = Path(core.__file__).parents[1]
PAGE = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
EXAMPLES = [example.file for shop in SHOPS.values() for example in shop.examples]


def names(text, word):
    return re.search(rf"\b{word}\b", text)


@pytest.mark.parametrize("name", core.__all__)
def test_every_public_name_argument_and_member_is_documented(name):
    thing = getattr(core, name)
    assert not thing.__doc__.startswith(f"{name}("), "a dataclass makes this docstring up"
    assert re.search(rf"`{name}\b", PAGE)
    if inspect.isfunction(thing):
        parts = list(inspect.signature(thing).parameters)
    else:
        parts = [each.name for each in fields(thing)] if is_dataclass(thing) else []
        for member, value in vars(thing).items():
            has_code = isinstance(value, property | cached_property | classmethod) or callable(
                value
            )
            if has_code and not member.startswith("_"):
                assert value.__doc__, member
    described = thing.__doc__.partition("\n")[2]
    assert [part for part in parts if not names(described, part)] == []
    assert name == "Plan" or [part for part in parts if not names(PAGE, part)] == []


@pytest.mark.filterwarnings("error")
def test_the_examples_of_the_page_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec("\n".join(re.findall(r"(?s)```python\n(.*?)```", PAGE)), {})
    assert (tmp_path / "schedule.xlsx").exists()


@pytest.mark.parametrize("as_dicts", [False, True])
@pytest.mark.parametrize("file", EXAMPLES)
def test_every_shops_tables_give_the_plan_of_its_file(file, as_dicts):
    path = next(ROOT.glob(f"resources/**/{file}"))
    draft = read_draft(path).draft
    keys = {"Shop": draft.shop, "Objective": draft.objective, "Time unit": draft.unit}
    keys |= {"Waiting": draft.waiting} if SHOPS[draft.shop].has_waiting else {}
    keys |= {"Changeovers": draft.changeovers}
    tables = {"Plan": {**keys, "Start": draft.start}}
    for table in draft.tables:
        headings = [header.name for header in table.headers]
        dicts = [dict(zip(headings, row, strict=True)) for row in table.rows]
        tables[table.name] = dicts if as_dicts else [headings, *table.rows]
    assert core.plan_from_tables(tables) == core.read_plan(path)


def with_coat(value):
    return {"Jobs": [["Job", "Wash", "Coat"], ["A", 2, 3], ["B", 4, value], ["C", 1, 1]]}


@pytest.mark.parametrize(
    ("value", "minutes"),
    [
        (1.125, Fraction(9, 8)),
        (0.1 + 0.2, Fraction(3, 10)),
        (7 * 60 / 9, Fraction(140, 3)),
        (Fraction(10, 3), Fraction(10, 3)),
        (Decimal("1.18"), Fraction(118, 100)),
        (np.int32(7), 7),
        (np.float32(1.18), Fraction(118, 100)),
        (timedelta(seconds=90), Fraction(3, 2)),
        (timedelta(hours=25), 1500),
        (time(0, 4), 4),
    ],
)
def test_python_values_keep_their_meaning(value, minutes):
    plan = core.plan_from_tables(with_coat(value))
    assert plan.clock.units(plan.steps(1)[1][1]) == minutes


@pytest.mark.parametrize(
    "value",
    [
        -1,
        "soon",
        Decimal("sNaN"),
        float("nan"),
        float("inf"),
        True,
        [3],
        date(2027, 3, 1),
        np.timedelta64(3, "h"),
    ],
)
def test_a_faulty_cell_is_named(value):
    with pytest.raises(core.InputError) as raised:
        core.plan_from_tables(with_coat(value))
    assert [fault.place for fault in raised.value.faults] == ["Jobs!C3"]


def test_a_time_zone_is_refused():
    with pytest.raises(core.InputError, match=r"Plan!B1.*time zone"):
        core.plan_from_tables({"Plan": {"Start": datetime(2027, 3, 1, tzinfo=UTC)}, **with_coat(1)})


@pytest.mark.parametrize(
    "tables",
    [
        [],
        {},
        {"Jobs": []},
        {"Jobs": None},
        {"Jobs": "A,1"},
        {"Jobs": ["Job", "Wash"]},
        {"Jobs": {"Job": ["A"]}},
        {"Jobs": [["Job", "Wash"], {"Job": "A", "Wash": 1}]},
    ],
)
def test_other_shapes_get_a_message(tables):
    with pytest.raises(core.InputError):
        core.plan_from_tables(tables)


def test_a_machine_that_the_first_job_skips_keeps_its_place():
    jobs = [{"Job": "A", "Wash": 1, "Dry": 2}, {"Job": "B", "Wash": 1, "Coat": 5, "Dry": 2}]
    assert core.plan_from_tables({"Jobs": jobs}).machines == ("Wash", "Coat", "Dry")


def test_a_row_is_a_job_whatever_the_names():
    jobs = [{"Job": "M1", "J1": 1, "J2": 2}, {"Job": "M2", "J1": 3, "J2": 4}]
    assert core.plan_from_tables({"Jobs": jobs}).jobs == ("M1", "M2")
    assert core.plan_from_tables({"Jobs": [{"Job": "A", "Oven": 1}]}).machines == ("Oven",)


def test_a_row_can_be_an_operation():
    rows = [["Job", "Step", "Machine", "Time"], ["A", 1, "Wash", 2], ["A", 2, "Dry", 3]]
    assert [dict(step) for step in core.plan_from_tables({"Jobs": rows}).steps(0)] == [
        {0: 2},
        {1: 3},
    ]


def test_the_order_of_columns_matters_only_on_a_line():
    jobs = [{"Job": "A", "Wash": 1, "Dry": 2}, {"Job": "B", "Dry": 2, "Wash": 1}]
    with pytest.raises(core.InputError, match="different orders"):
        core.plan_from_tables({"Jobs": jobs})
    graded = {
        "Plan": {"Shop": "graded machines"},
        "Jobs": [{"Job": "A", "Time": 1}, {"Time": 2, "Job": "B"}],
        "Machines": [{"Machine": "M"}],
    }
    assert core.plan_from_tables(graded).jobs == ("A", "B")


def test_an_unknown_table_is_not_dropped_silently():
    with pytest.warns(UserWarning, match="Lunch") as caught:
        core.plan_from_tables({**with_coat(1), "Lunch": [{"Dish": "Soup"}]})
    assert caught[0].filename == __file__
