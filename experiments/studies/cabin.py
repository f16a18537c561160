"""One day of an off-grid cabin. The figures are invented."""
import sys

for line in sys.stdin:
    panels, battery, sun_hours, demand, fuel_price = map(float, line.split())
    solar = 0.4 * panels * sun_hours
    by_day = min(solar, 0.4 * demand)
    by_night = min(solar - by_day, battery, 0.6 * demand)
    shortfall = demand - by_day - by_night
    cost = 0.25 * panels + 0.3 * battery + 0.3 * fuel_price * shortfall
    print(cost, (by_day + by_night) / demand, shortfall / 2, flush=True)
