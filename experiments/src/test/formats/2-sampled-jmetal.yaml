framework: jmetal
problems:
  - {model: disc-brake, scenarios: {sobol: 32}, holdout: {sobol: 32}}
  - name: edges
    jmetal: Srinivas
    noise: normal(0, 0.5)
    constraints: [{name: c1, holds: chance(0.75)}, {name: f1, max: 200}]
    scenarios: {random: 8}
    holdout: {random: 8}
  - model: rocket-injector
    sweep: {output-noise: ["normal(0, 0.01)", "normal(0, 0.1)"], labels: [0.01, 0.1]}
    scenarios: {lhs: 4}
    holdout: {lhs: 4}
algorithms:
  - NSGAII
  - {name: RacingEMOA, label: own scenarios, scenarios: {sobol: 6}}
population: 4
evaluations: 40
seeds: 2
snapshots: false
