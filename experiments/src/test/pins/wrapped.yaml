# A complete model with changed parts, and scales that come from a pilot sample.
problems:
  - moea: ZDT1
    noise: uniform(-0.01, 0.01)
    sweep: {scenarios: [{sobol: 2}, {sobol: 4}]}
  - model: disc-brake
    journal: true
    bounds: allow
    constraints: [{name: mass, max: 3, holds: mean}]
    scenarios: {random: 4}
  - {model: rocket-injector, ideal: [0, 0, -0.5], scenarios: {grid: 2}}
algorithms: [NSGAII]
seeds: 2
