"""A rival that is no part of RobustMO. It stands for runs that you made with another tool.

It minimises ten Chebyshev sums of each of tp1 to tp5 with a (1+1) evolution strategy, and ignores
the noise. Each run calls the model 10,000 times. To make its runs again:

    python3 paper-rival.py > paper-rival.csv
"""
from math import cos, e, exp, pi, sin
from random import Random

VARIABLES, WEIGHTS, CALLS, SEEDS = 10, 10, 1000, 11


def objectives(problem, x):
    m = sum(x[1:]) / (VARIABLES - 1)
    g = 1 + 10 * m
    wave = sin(4 * pi * x[0]) / 15 - x[0] + 1
    return {
        "tp1": (x[0], (0.4**3 - (x[0] - 0.6) ** 3) / (0.6**3 + 0.4**3) + m / (x[0] + 0.2)),
        "tp2": (cos(pi * x[0] / 2), g * sin(pi * x[0] / 2)),
        "tp3": (1 - x[0] ** 2, g * sin(pi * x[0] / 2)),
        "tp4": ((exp(x[0]) - 1) / (e - 1), g * wave),
        "tp5": (x[0], g * wave),
    }[problem]


def search(problem, weight, random):
    def cost(x):
        first, second = objectives(problem, x)
        return max(weight * first, (1 - weight) * second)

    best = [random.random() for _ in range(VARIABLES)]
    least = cost(best)
    for _ in range(CALLS - 1):
        child = list(best)
        i = random.randrange(VARIABLES)
        child[i] = min(1, max(0, child[i] + random.gauss(0, 0.2)))
        value = cost(child)
        if value <= least:
            best, least = child, value
    return best


print("problem,seed," + ",".join(f"x{i + 1}" for i in range(VARIABLES)))
for problem in ["tp1", "tp2", "tp3", "tp4", "tp5"]:
    for seed in range(1, SEEDS + 1):
        random = Random(f"{problem} {seed}")
        for k in range(WEIGHTS):
            design = search(problem, (k + 0.5) / WEIGHTS, random)
            print(f"{problem},{seed}," + ",".join(f"{round(value, 4):g}" for value in design))
