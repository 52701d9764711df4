from dataclasses import replace

from core import Settings, solve
from core.engine import search
from tests.bench.floor_plans import mixed_plan


def test_auto_gives_the_model_a_turn_under_due_dates(monkeypatch):
    plan = mixed_plan(30, 10, "tardiness", "ready downtime pins", seed=13)
    settings = Settings(iterations=300, threads=1)
    assert solve(plan, "auto", settings).optimal
    monkeypatch.setattr(search, "TUNING", replace(search.TUNING, most_modelled=0))
    assert not solve(plan, "auto", settings).optimal
