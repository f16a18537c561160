"""One day of an off-grid cabin. The figures are invented."""
import math

SEASONS = ["spring", "summer", "autumn", "winter"]
BEST_TILT = [40, 20, 50, 65]
BATTERIES = {"lead": (0.17, 0.5), "lithium": (0.3, 0.95), "salt water": (0.27, 0.8)}


def day(panels, battery, chemistry, tilt, season, sun_hours, demand, fuel_price):
    price, usable = BATTERIES[chemistry]
    now = SEASONS.index(season)
    solar = 0.4 * panels * sun_hours * math.cos(math.radians(tilt[now] - BEST_TILT[now]))
    by_day = min(solar, 0.4 * demand)
    by_night = min(solar - by_day, usable * battery, 0.6 * demand)
    shortfall = demand - by_day - by_night
    return {
        "cost": 0.25 * panels + price * battery + 0.3 * fuel_price * shortfall,
        "solar_share": (by_day + by_night) / demand,
        "generator_hours": shortfall / 2,
        "wasted": solar - by_day - by_night,
    }
