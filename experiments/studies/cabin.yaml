# Solar panels and a battery for a cabin, with a simulator in Python. See docs/tutorial-simulator.md.
problems:
  - command: [python3, cabin.py]
    variables:
      - {name: panels, min: 2, max: 30, type: integer}
      - {name: battery, min: 0, max: 20}
    uncertain:
      - {name: sun_hours}
      - {name: demand}
      - {name: fuel_price}
    scenarios: {file: cabin-days.csv}
    objectives:
      - {name: cost, sense: min}
      - {name: solar_share, sense: max}
    constraints:
      - {name: generator_hours, max: 4, holds: chance(0.85)}
    reference: [16, 0]
    ideal: [3, 1]
robustness: str(cvar(0.75))
algorithms: [NSGAII]
population: 20
evaluations: 1000
seeds: 3
indicators: [hv]
