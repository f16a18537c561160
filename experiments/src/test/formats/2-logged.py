def logged(x, y, u):
    with open("calls.log", "a") as log:
        log.write(f"{x!r} {y!r} {u!r}\n")
    return {"a": x + y * u, "b": 1 - x + (y - u) * (y - u), "g": x + y + u}
