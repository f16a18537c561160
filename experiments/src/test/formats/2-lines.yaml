problems:
  - command: [sh, 2-lines.sh]
    variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}]
    uncertain: [{name: u, distribution: "uniform(0, 1)"}]
    objectives: [{name: a}, {name: b}]
    scenarios: {sobol: 2}
    reference: [2, 2]
    ideal: [0, 0]
algorithms: [NSGAII]
population: 4
evaluations: 40
seeds: 1
