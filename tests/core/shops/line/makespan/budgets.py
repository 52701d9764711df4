from core import Settings
from core.search.search import Search
from core.shops.line.makespan.budget import line_budgets


def search_and_budgets(plan, iterations=10**6):
    """A one-thread search that counts work, and its budgets by thread."""
    search = Search(Settings(iterations=iterations, threads=1))
    return search, line_budgets(plan, search)
