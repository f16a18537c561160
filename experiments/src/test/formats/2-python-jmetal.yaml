framework: jmetal
problems:
  - name: seeded
    python: 2-models.py:seeded
    scenario-index: true
    variables: [{name: x, min: 0, max: 1}]
    objectives: [{name: a}, {name: b}]
    scenarios: {file: 2-search.csv}
    holdout: {file: 2-holdout.csv}
  - name: noisy
    python: 2-models.py:seeded
    scenario-index: true
    variables: [{name: x, min: 0, max: 1}]
    uncertain: [{name: u, distribution: "uniform(0, 1)"}]
    objectives: [{name: a}, {name: b}]
    noise: {distribution: "uniform(-0.4, 0.4)", relative: range}
    output-noise: normal(0, 0.1)
    constraints: [{name: a, max: 2, holds: mean}]
    scenarios: {sobol: 3}
    holdout: {sobol: 3}
algorithms: [NSGAII, {label: Theirs, designs: 2-theirs.csv}]
population: 4
evaluations: 16
seeds: 1
