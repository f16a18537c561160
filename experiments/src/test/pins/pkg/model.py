from . import parts


def simulate(**inputs):
    return parts.RESULTS
