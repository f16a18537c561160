"""The models of the studies beside this file. Each result shows exactly what the model was given."""
import random


def shaft(d, r):
    """The best shafts lie at the upper bound of d, so that noise takes them beyond it."""
    return {"weight": 20 - d + r / 1000, "play": (d - 9) ** 2 + 1000 / r, "diameter": d}


def kind(value):
    return {bool: 1, str: 2, int: 3, float: 4, type(None): 5}[type(value)] + len(str(value)) / 10


def labels(x, insulated, depth, version, storm):
    return {
        "cost": x + kind(insulated) + 2 * kind(depth) + (3 if insulated else 0),
        "loss": (1 - x) * kind(version) + kind(storm) + (2 if storm else 0) + 1 / kind(depth),
    }


def fragile(x, y, u):
    if y > 0.3 and u > 0.6:
        return {"a": float("nan"), "b": float("nan"), "g": float("nan")}
    return {"a": x + y * y + 10 * u * u, "b": 2 - x - y + u / 2, "g": x + y + u}


def seeded(x, u, scenario):
    error = random.Random(int(scenario)).random()
    return {"a": x + u + error, "b": (1 - x) * (1 + error) + u}


def bowl(x, y, u):
    if x < -1.5:
        return {"f": 1e6, "g": 1e6}
    return {"f": (x - 1) * (x - 1) + y * y + u, "g": x * x + (y - 1) * (y - 1)}
