# Solar panels and a battery for a cabin, with a model in Python. See docs/tutorial-simulator.md.
problems:
  - python: cabin.py:day
    variables:
      - {name: panels, min: 2, max: 30, type: integer}
      - {name: battery, min: 0, max: 20}
      - {name: chemistry, values: [lead, lithium, salt water]}
      - {name: tilt, min: 0, max: 90, size: 4}
    uncertain: [{name: season, values: [spring, summer, autumn, winter]}, {name: sun_hours}, {name: demand}, {name: fuel_price}]
    scenarios: {file: cabin-days.csv}
    objectives: [{name: cost}, {name: solar_share, sense: max}]
    constraints: [{name: generator_hours, max: 4, holds: chance(0.85)}]
    outputs: [wasted]
    reference: [16, 0]
robustness: str(cvar(0.75))
algorithms: [NSGAII]
population: 20
evaluations: 2000
seeds: 3
indicators: [hv]
