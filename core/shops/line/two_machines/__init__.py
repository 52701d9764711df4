"""Total completion time on a no-wait line of two machines, by branch and bound.

With times (a, b), a job leaves the first machine max(a, the previous job's b) after the previous
job did. That gap delays the job and all behind it. So the objective is the sum of the gaps, each
times the number of jobs from there on, plus the sum of all b.
"""
