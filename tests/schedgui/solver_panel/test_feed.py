from concurrent.futures import ThreadPoolExecutor

from core.search.search import Candidate, Progress
from schedgui.solver_panel.feed import Feed, Pace, Trace


def progress(iteration, value=9, best=9):
    return Progress(
        iteration, iteration / 10, None, Candidate(value, list), Candidate(best, list), 0
    )


def test_full_speed_keeps_only_the_newest():
    feed = Feed()
    for iteration in range(5):
        feed.publish(progress(iteration))
    assert feed.take().iteration == 4
    assert feed.take() is None


def test_a_paced_feed_loses_nothing_from_several_threads():
    feed, seen = Feed(Pace.PAUSED), []
    with ThreadPoolExecutor(4) as pool:
        pool.map(feed.publish, map(progress, range(20)))
        while len(seen) < 20:
            if (newest := feed.take()) is not None:
                seen.append(newest.iteration)
                feed.allow_one()
    assert sorted(seen) == list(range(20))


def test_a_long_trace_is_thinned_but_keeps_every_best():
    trace = Trace()
    for iteration in range(20_000):
        trace.record(progress(iteration, 50, 40 - iteration // 1000))
    assert len(trace.current) <= 1000
    assert trace.current[-1][0] > 1990
    assert [value for _, value in trace.best] == list(range(40, 20, -1))
