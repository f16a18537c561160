problems:
  - python: 2-logged.py:logged
    variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}]
    uncertain: [{name: u, distribution: "uniform(0, 1)"}]
    objectives: [{name: a}, {name: b}]
    constraints: [{name: g, max: 2}]
    scenarios: {sobol: 2}
    holdout: {sobol: 4}
algorithms: [NSGAII]
population: 4
evaluations: 40
seeds: 2
