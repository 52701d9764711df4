import subprocess
import sys

CALLER = """
from callee import value
from core.kernel import kernel

@kernel
def doubled():
    return 2 * value()

print(doubled(), sum(doubled.stats.cache_hits.values()))
"""


def test_a_cached_kernel_follows_a_change_in_another_file(tmp_path):
    def run(number):
        source = f"from core.kernel import kernel\n\n@kernel\ndef value():\n    return {number}\n"
        (tmp_path / "callee.py").write_text(source)
        command = [sys.executable, "-B", str(tmp_path / "caller.py")]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()

    (tmp_path / "caller.py").write_text(CALLER)
    assert [run(1), run(1), run(50)] == [["2", "0"], ["2", "1"], ["100", "0"]]
