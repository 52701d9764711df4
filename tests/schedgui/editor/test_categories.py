from core.shops.catalog import SHOPS, empty_draft
from core.tables.draft import Header
from schedgui.editor import categories
from tests.shops import draft


def painted():
    return draft(
        "no-wait line",
        Jobs=[("Job", "Family"), ("red", "Red"), ("J2", "Dark red"), ("J3", " RED ")],
        Changeovers=[("From family", "To family", "Time"), ("red", "Blue", 5), ("Blue", "Red", 9)],
    )


def test_every_spelling_of_a_family_is_renamed_and_nothing_else():
    columns = categories.columns_like(painted(), Header("To family"))
    renamed = categories.rename(painted(), columns, "Red", "Ruby")
    assert renamed.table("Jobs").rows == (("red", "Ruby"), ("J2", "Dark red"), ("J3", "Ruby"))
    assert renamed.table("Changeovers").rows == (("Ruby", "Blue", "5"), ("Blue", "Ruby", "9"))


def test_a_name_that_only_a_changeover_has_is_taken_but_another_case_is_not():
    columns = categories.columns_like(painted(), Header("Family"))
    assert categories.would_merge(painted(), columns, "Red", "blue")
    assert not categories.would_merge(painted(), columns, "Red", "RED")


def test_only_families_are_categories():
    found = {
        column.name
        for shop in SHOPS.values()
        for table in shop.tables
        for column in table.columns
        if categories.columns_like(empty_draft(shop), Header(column.name))
    }
    assert found == {"Family", "From family", "To family"}
