import os
from pathlib import Path

from hypothesis import HealthCheck, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# A kernel that indexes past an array must fail, not corrupt memory.
os.environ["NUMBA_BOUNDSCHECK"] = "1"
# Child processes must run this checkout too, and not a copy that was installed from it.
os.environ["PYTHONPATH"] = os.pathsep.join(
    filter(None, [str(Path(__file__).parents[1]), os.environ.get("PYTHONPATH")])
)

# The same examples on every run, and no deadline: a first call may have to compile its kernels.
settings.register_profile(
    "schedgui",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("schedgui")
