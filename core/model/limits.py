"""The largest input that the product takes."""

MAX_JOBS = 20_000
MAX_MACHINES = 200
# Each thread keeps tables of its own, so more would cost memory for little gain.
MAX_THREADS = 16
MAX_FILE_BYTES = 50 * 1024 * 1024
MAX_UNPACKED_BYTES = 500 * 1024 * 1024

# Excel keeps 15 digits, so every time of a schedule must fit in those to be exported exactly.
MAX_TICKS = 10**14
# Leaves kernels room to add a few objective values in 64 bits.
MAX_OBJECTIVE = 2**60
# Every shift up to the end of a schedule is listed, to check it and to draw it.
MAX_WEEKS_OF_A_JOB = 5218

# The job shop, where a few cells can ask for very many operations. Each load counts as a job.
MAX_OPERATIONS = 200_000
MAX_OPTIONS = 1_000_000
MAX_AFTER_PAIRS = 200_000
MAX_CREWS = 100
MAX_CREW_SIZE = 200
