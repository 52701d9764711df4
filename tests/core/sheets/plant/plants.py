"""A small plant in one line for each table, and what a reading of it comes to."""

import re

from core.shops.catalog import build_plan
from core.solve import time_sequence

ORDERS = "Order,Customer,Part no,Qty ; S1,Ames,P-1,10 ; S2,Birk,P-2,20 ; S3,Ames,P-1,5"
ROUTING = (
    "Part no,Op,Work centre,Setup,Run per piece ; P-1,10,Saw,5,1 ; P-1,20,Mill,8,2"
    " ; P-2,10,Mill,4,0.5 ; P-2,20,Saw,0,3 ; P-9,10,Saw,1,1"
)
# Czech, for which the reader has no words.
FOREIGN_ORDERS = "Číslo,Odběratel,Díl,Počet ; S1,Ames,P-1,10 ; S2,Birk,P-2,20 ; S3,Ames,P-1,5"
FOREIGN_ROUTING = "Díl,Krok,Pracoviště,Příprava,Kusový" + ROUTING[ROUTING.index(" ; ") :]
STEPS = {
    "S1": [{"Saw": 15}, {"Mill": 28}],
    "S2": [{"Mill": 14}, {"Saw": 60}],
    "S3": [{"Saw": 10}, {"Mill": 18}],
}


def rows_of(table):
    """Numbers are stored as numbers, unless they begin with a quote."""

    def value(text):
        if re.fullmatch(r"\d+(\.\d+)?", text):
            return float(text) if "." in text else int(text)
        return text.removeprefix("'") or None

    return [[value(text) for text in row.split(",")] for row in table.split(" ; ")]


def plan_of(imported):
    return build_plan(imported.checked_draft())


def steps(imported):
    """Each job's steps, each with its time on every machine that can do it."""
    plan = plan_of(imported)
    return {
        name: [
            {plan.machines[machine]: plan.clock.units(ticks) for machine, ticks in step.items()}
            for step in plan.steps(job)
        ]
        for job, name in enumerate(plan.jobs)
    }


def cells(imported, table, *columns):
    own = imported.draft.table(table)
    return [",".join(row) for row in zip(*map(own.cells, columns), strict=True)]


def makespan(imported, order):
    plan = plan_of(imported)
    return plan.clock.units(time_sequence(plan, order).value)
