from dataclasses import replace

from core import Settings, solve
from core.engine import search
from tests.bench.floor_plans import mixed_plan


def test_auto_gives_the_model_a_turn_where_annealing_stalls(monkeypatch):
    plan = mixed_plan(30, 10, "tardiness", "ready downtime pins", seed=13)
    settings = Settings(iterations=500, threads=1)
    with_model = solve(plan, "auto", settings)
    monkeypatch.setattr(search, "TUNING", replace(search.TUNING, most_modelled=0))
    assert with_model.value < solve(plan, "auto", settings).value
