import os
from pathlib import Path

from hypothesis import HealthCheck, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# A kernel that indexes past an array must fail, not corrupt memory. numba's cache does not tell
# such kernels from the product's, so they get a folder of their own.
os.environ["NUMBA_BOUNDSCHECK"] = "1"
os.environ["NUMBA_CACHE_DIR"] = str(Path(__file__).parent / "__pycache__" / "kernels")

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
