"""Lines for tests. The tables are those of Tsung-Han Tsai's thesis (NCTU, 2008); 0 is a skip."""

from core.nowait.plan import LinePlan

TABLE_1_1 = [(3, 6, 2, 4), (3, 4, 4, 2), (4, 3, 3, 3), (3, 3, 2, 4)]
TABLE_1_2 = [(2, 0, 6, 0, 3), (4, 10, 0, 2, 0), (1, 0, 3, 4, 4), (2, 0, 0, 0, 2)]
TABLE_3_1 = [(1, 0, 5, 0, 3), (1, 0, 2, 4, 2), (3, 2, 0, 1, 0), (2, 4, 2, 0, 1)]
TABLE_4_1 = [(1, 0, 8, 0, 2), (2, 0, 5, 7, 3), (2, 8, 0, 3, 0), (2, 0, 2, 0, 5), (2, 2, 0, 0, 6)]
TABLE_5_1 = [
    (7, 0, 15, 5, 0),
    (2, 0, 13, 0, 6),
    (15, 10, 5, 0, 12),
    (4, 2, 5, 0, 4),
    (8, 13, 5, 13, 4),
    (6, 11, 9, 9, 8),
    (13, 0, 0, 3, 7),
]
# No priority order reaches this line's optimum of 30.
TRAP = [(6, 8, 0, 5), (5, 0, 9, 9), (4, 7, 3, 0), (3, 0, 0, 2)]


def line(rows, **fields):
    """A plan with jobs J1, J2, … and machines M1, M2, …"""
    return LinePlan(
        jobs=tuple(f"J{number + 1}" for number in range(len(rows))),
        machines=tuple(f"M{number + 1}" for number in range(len(rows[0]))),
        times=tuple(tuple(int(time) for time in row) for row in rows),
        **fields,
    )
