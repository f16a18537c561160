# Every key of an external simulator, in each of its forms.
problems:
  - name: lines
    command: [sh, model.sh, notes.txt]
    files: [loads.csv]
    timeout: 5
    workers: 3
    scenario-index: true
    retries: 2
    on-failure: infeasible
    variables:
      - {name: x, min: 0, max: 1}
      - {name: n, min: 1, max: 4, type: integer}
      - {name: b, type: binary}
      - {name: size, values: [1.5, 2, 10]}
    uncertain: [{name: u}]
    objectives: [{name: a, sense: max}, {name: c}]
    constraints: [{name: stress, max: 1, holds: chance(0.9)}, {name: c, min: -1, max: 7}]
    outputs: [mass, {name: heat}]
    noise: {distribution: 'normal(0, 0.1)', relative: range, bounds: clamp}
    scenarios: {file: loads.csv}
    holdout: {file: loads-wide.csv, layout: columns, header: false}
    reference: [0, 9]
    ideal: [9, 0]
    targets: [[1, 2], [2, 3]]
    best: {hv: 0.5}
    requirements: {satisfy: [a>=1, 'mass<=2'], at-least: 0.8, sort: c}
  - command: sh model.sh
    protocol: json
    constants: {g: 9.81, tags: [a, 1, true, null]}
    folder: [missing, .]
    startup-timeout: 7
    journal: false
    on-failure: penalize
    variables: [{name: w, min: -1, max: 1, size: 2}, {name: metal, values: [iron, '3', 4, true]}]
    uncertain:
      - {name: u, distribution: 'uniform(0, 2)'}
      - {name: v, distribution: 'normal(1, 2)', nominal: 0}
      - {name: sky, values: [wet, dry], weights: [1, 3], nominal: wet}
    objectives: [{name: a}, {name: c, sense: maximise}]
    output-noise: ['normal(0, 1)', 'normal(0, 2)']
    scenarios: {lhs: 8}
    holdout: {random: 16, seed: 4}
    reference: [9, 0]
    ideal: [0, 9]
    scaling: false
    population: 6
    simulations: 4800
    requirements: a<=1
  - name: vectorised
    python: pkg/model.py:simulate
    interpreter: [python3, -B]
    vectorised: true
    typed-labels: false
    on-failure: penalise
    penalty: reference
    hold-back: false
    decimal-mark: comma
    variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 2}]
    objectives: [{name: a}, {name: c}]
    constraints: [{name: stress, min: 0}]
    linear-constraints: [{terms: {y: 1, x: 2}, max: 3}]
    noise: {covariance: [[1, 0.5], [0.5, 1]], relative: true}
    output-noise: {distribution: 'normal(0, 1)', shared: true}
    scenarios: {sobol: 4, seed: 9}
    holdout: {grid: 2}
    initial: designs-comma.csv
    reference: [9, 9]
    ideal: [0, 0]
  - name: typed
    python: pkg/model.py:simulate
    on-failure: skip
    variables: [{name: metal, values: [é, '3', 4]}, {name: x, min: 0, max: 1}]
    objectives: [{name: a}, {name: c}]
    scenarios: {file: flags.csv, offset: 5}
    initial: [[é, 0.5], [4, 1]]
    pilot: {reference: [8, 8], ideal: [1, 1]}
    sweep: {constants: {k: [1, 2.5]}, labels: [low, high]}
robustness: [rts(mean), str(worst)]
framework: jmetal
algorithms: [NSGAII, {name: RobustEMOA, label: ours, population: 8}]
population: 4
evaluations: 40
seeds: 2
scored: all
snapshots: holdout
