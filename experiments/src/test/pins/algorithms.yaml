# Every key of an algorithm, of a model in this process, and of the study itself.
problems:
  - name: table
    observations: experiments.csv
    journal: true
    variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 2}]
    objectives: [{name: a}, {name: c}]
    candidates: {grid: 3}
    initial: [[0.5, 1]]
    observation-noise: [0.1, 0.2]
    scenarios: {sobol: 4}
    holdout: {sobol: 8}
    reference: [9, 9]
    ideal: [0, 0]
  - name: listed
    observations: experiments.csv
    variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 2}]
    objectives: [{name: a}, {name: c}]
    candidates: runs.csv
    targets: experiments.csv
    reference: [9, 9]
    ideal: [0, 0]
robustness: str(mean)
algorithms:
  - {name: NSGA-II, search: single-draw}
  - {name: STR-HVI-UCB, properties: {beta: 2}}
  - {name: NSGAII, label: few, scenarios: {random: 2}}
  - {name: NSGAII, label: many, scenarios: {sobol: 16}}
  - {name: NSGAII, label: fixed, scenarios: {lhs: 3, seed: 7}, search: 'rts(cvar(0.5))'}
  - {name: SPEA2, search: resampled(3), preferences: 3, scalarisation: linear, properties: {z: 1, k: 2}}
  - {name: GDE3, preferences: [[1, 2], [2, 1]]}
  - {name: Random, search: nominal}
  - {class: example.Absent, label: theirs}
  - {designs: {table: runs.csv, listed: runs.csv}, evaluations: 100, simulations: 400, label: imported, decimal-mark: point}
indicators: [hv, 'igd(1, 2)']
simulations: 64
population: 4
seeds: 2
control: few
table: mean
target-levels: [0.5, 0.8]
snapshots: false
