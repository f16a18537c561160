problems:
  - name: shaft
    python: 2-models.py:shaft
    variables: [{name: d, min: 9.5, max: 10}, {name: r, values: [1000, 1200, 1500]}]
    noise: normal(0, 0.3)
    objectives: [{name: weight}, {name: play}]
    constraints: [{name: diameter, max: 10.1}]
    scenarios: {sobol: 4}
    holdout: {sobol: 4}
  - name: labels
    python: 2-models.py:labels
    variables:
      - {name: x, min: 0, max: 1}
      - {name: insulated, values: [True, False]}
      - {name: depth, values: [null, 5]}
      - {name: version, values: ["1.1", "2.50"]}
    uncertain: [{name: storm, values: [True, False]}]
    objectives: [{name: cost}, {name: loss}]
    scenarios: {sobol: 2}
  - name: fragile
    python: 2-models.py:fragile
    variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}]
    uncertain: [{name: u, distribution: "uniform(0, 1)"}]
    objectives: [{name: a}, {name: b}]
    constraints: [{name: g, max: 2.5, holds: chance(0.5)}]
    on-failure: penalise
    reference: [6, 3]
    ideal: [0, 0]
    scenarios: {sobol: 4}
    holdout: {sobol: 4}
  - name: bowl
    python: 2-models.py:bowl
    variables: [{name: x, min: -2, max: 2}, {name: y, min: -2, max: 2}]
    uncertain: [{name: u, distribution: "uniform(0, 1)"}]
    objectives: [{name: f}, {name: g}]
    scenarios: {sobol: 2}
robustness: rts(mean)
algorithms: [NSGAII]
population: 4
evaluations: 16
seeds: 1
