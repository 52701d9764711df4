from core import Settings
from core.nowait.makespan.search import _efforts
from core.search import Search


def efforts(plan, iterations=10**6):
    """A one-thread search that counts work, and its efforts by thread."""
    search = Search(Settings(iterations=iterations, threads=1))
    return search, _efforts(plan, search)
