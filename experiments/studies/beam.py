"""A cantilever of 100 inches, with a load down and a load across its end."""
import math

LENGTH = 100


def bend(width, height, down, across, strength, stiffness):
    area = width * height
    stress = 6 * LENGTH * (down / height + across / width) / area
    sag = 4 * LENGTH**3 / (stiffness * area) * math.hypot(down / height**2, across / width**2)
    return {"area": area, "sag": sag, "margin": strength - stress}
