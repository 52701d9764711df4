"""The kernels of Nagata's edge assembly crossover, for directed tours.

A tour is an array of successors. Where two parents differ, their arcs form alternating cycles. A
child takes one such cycle from the other parent, and the loops that result are joined cheaply.
"""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR
from core.model.routes import Floats, Ints
from core.search.budget import SLICE
from core.search.kernel import inline_kernel, kernel, lean_inline_kernel, lean_kernel
from core.search.random_draws import below
from core.shops.line.makespan.tuning import EVOLUTION


class Graph(NamedTuple):
    """`costs` are reduced, and `near` lists each node's cheapest successors."""

    costs: Ints
    near: Ints


class Population(NamedTuple):
    """`counts` says how many tours use each arc, and `entropies` what such a count adds."""

    tours: Ints
    lengths: Ints
    counts: Ints
    entropies: Floats


@lean_inline_kernel
def _exchange_cost(costs: Ints, tour: Ints, before: Ints, node: int, target: int) -> int:
    """What it costs to lead `node` to `target`, and the target's predecessor to where it led."""
    other, old = before[target], tour[node]
    return costs[node, target] + costs[other, old] - costs[node, old] - costs[other, target]


@lean_inline_kernel
def _exchange(tour: Ints, before: Ints, node: int, target: int) -> None:
    other, old = before[target], tour[node]
    tour[node], tour[other] = target, old
    before[target], before[old] = node, other


@lean_kernel
def join_loops(graph: Graph, tour: Ints, room: Ints) -> int:
    """Join the smallest loop cheaply to another, until one is left. Returns its length."""
    before, loop_of, firsts, sizes = room[0], room[1], room[2], room[3]
    loop_of[:] = -1
    loops = length = 0
    for first in range(len(tour)):
        if loop_of[first] < 0:
            node, firsts[loops], sizes[loops] = first, first, 0
            while loop_of[node] < 0:
                loop_of[node], before[tour[node]] = loops, node
                length += graph.costs[node, tour[node]]
                sizes[loops] += 1
                node = tour[node]
            loops += 1
    for _ in range(loops - 1):
        smallest = 0
        for loop in range(loops):
            if sizes[loop] < sizes[smallest]:
                smallest = loop
        cost, node, target = _cheapest_exit(graph, tour, room, smallest)
        sizes[loop_of[target]] += sizes[smallest]
        sizes[smallest] = FAR
        member = node
        while loop_of[member] == smallest:
            loop_of[member], member = loop_of[target], tour[member]
        _exchange(tour, before, node, target)
        length += cost
    return length


@lean_inline_kernel
def _cheapest_exit(graph: Graph, tour: Ints, room: Ints, loop: int) -> tuple[int, int, int]:
    before, loop_of, node = room[0], room[1], room[2, loop]
    best = (FAR, node, node)
    for _ in range(room[3, loop]):
        for target in graph.near[node]:
            if loop_of[target] != loop:
                cost = _exchange_cost(graph.costs, tour, before, node, target)
                if cost < best[0]:
                    best = (cost, node, target)
        node = tour[node]
    if best[0] == FAR:
        for target in range(len(tour)):
            cost = _exchange_cost(graph.costs, tour, before, node, target)
            if loop_of[target] != loop and cost < best[0]:
                best = (cost, node, target)
    return best


@inline_kernel
def _shuffled(size: int) -> Ints:
    nodes = np.empty(size, np.int64)
    for node in range(size):
        place = below(node + 1)
        nodes[node] = nodes[place]
        nodes[place] = node
    return nodes


@kernel
def random_tour(graph: Graph, tour: Ints, seed: int) -> int:
    """A random tour, improved by exchanges that may split it, and joined up again."""
    np.random.seed(seed)
    size = len(tour)
    nodes, before, room = _shuffled(size), np.empty(size, np.int64), np.empty((4, size), np.int64)
    for place in range(size):
        tour[nodes[place - 1]], before[nodes[place]] = nodes[place], nodes[place - 1]
    improved = True
    while improved:
        improved = False
        for node in nodes:
            for target in graph.near[node]:
                if _exchange_cost(graph.costs, tour, before, node, target) < 0:
                    _exchange(tour, before, node, target)
                    improved = True
    return join_loops(graph, tour, room)


@kernel
def breed(
    graph: Graph, population: Population, ring: Ints, done: int, seed: int
) -> tuple[int, int, int]:
    """Cross each tour of the ring with the next, from `done` on, for one slice.

    Returns the new `done`, how many tours were replaced, and the work.
    """
    np.random.seed(seed)
    size = population.tours.shape[1]
    room = np.empty((7, size), np.int64)
    replaced = work = 0
    while done < len(ring) and work < SLICE:
        own, mate = ring[done], population.tours[ring[(done + 1) % len(ring)]]
        length, children = _best_child(graph, population, own, mate, _shuffled(size), room)
        if length < population.lengths[own]:
            tour, child = population.tours[own], room[6]
            for node in range(size):
                population.counts[node, tour[node]] -= 1
                population.counts[node, child[node]] += 1
                tour[node] = child[node]
            population.lengths[own] = length
            replaced += 1
        done += 1
        work += (1 + children) * size * 25
    return done, replaced, work


@lean_kernel
def _best_child(
    graph: Graph, population: Population, own: int, mate: Ints, nodes: Ints, room: Ints
) -> tuple[int, int]:
    """The child that gains most for the variety that it costs goes to room[6].

    Returns its length, and how many children were tried.
    """
    tour, mate_before, child, best = population.tours[own], room[4], room[5], room[6]
    for node in range(len(tour)):
        mate_before[mate[node]] = node
    best_length, best_merit, children = population.lengths[own], 0.0, 0
    for first in nodes:
        # Following a cycle spends its entries of mate_before, so each is used once.
        if children == EVOLUTION.children or mate_before[tour[first]] in (first, -1):
            continue
        for node in range(len(tour)):
            child[node] = tour[node]
        node = first
        while mate_before[tour[node]] >= 0:
            child[node] = mate[node]
            mate_before[tour[node]], node = -1, mate_before[tour[node]]
        length = join_loops(graph, child, room)
        children += 1
        gain = population.lengths[own] - length
        merit = gain / max(_variety_lost(population, tour, child), 1e-9) if gain > 0 else 0.0
        if merit > best_merit:
            best_length, best_merit = length, merit
            for node in range(len(tour)):
                best[node] = child[node]
    return best_length, children


@lean_inline_kernel
def _variety_lost(population: Population, tour: Ints, child: Ints) -> float:
    entropies, lost = population.entropies, 0.0
    for node in range(len(tour)):
        if child[node] != tour[node]:
            old, new = population.counts[node, tour[node]], population.counts[node, child[node]]
            lost += entropies[old] - entropies[old - 1] + entropies[new] - entropies[new + 1]
    return lost
