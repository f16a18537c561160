format: 1
problems:
- name: seeded
  python: 2-models.py:seeded
  vectorised: false
  interpreter: [python3]
  folder: [/home/user/studies, inputs/seeded/command]
  timeout: 60.0
  startup-timeout: 70.0
  workers: 1
  scenario-index: true
  variables:
  - {name: x, min: 0.0, max: 1.0, type: real}
  objectives:
  - {name: a, sense: min}
  - {name: b, sense: min}
  scenarios: {file: inputs/seeded/scenarios/2-search.csv, layout: rows}
  holdout: {file: inputs/seeded/holdout/2-holdout.csv, layout: rows}
  retries: 0
  on-failure: stop
  reference: [2.666221844820385, 2.652491654672211]
  ideal: [0.25206854969933346, 0.11052793069119325]
  scaling: true
  pilot:
    reference: [2.666221844820385, 2.652491654672211]
    ideal: [0.25206854969933346, 0.11052793069119325]
- name: noisy
  python: 2-models.py:seeded
  vectorised: false
  interpreter: [python3]
  folder: [/home/user/studies, inputs/noisy/command]
  timeout: 60.0
  startup-timeout: 70.0
  workers: 1
  scenario-index: true
  variables:
  - {name: x, min: 0.0, max: 1.0, type: real}
  objectives:
  - {name: a, sense: min}
  - {name: b, sense: min}
  uncertain:
  - {name: u, distribution: 'uniform(0,1)', nominal: 0.5}
  constraints:
  - {name: a, max: 2.0, holds: mean}
  noise:
    distribution: ['uniform(-0.4,0.4)']
    relative: range
    bounds: clamp
  output-noise: ['normal(0,0.1)']
  scenarios: {sobol: 3, seed: 1}
  holdout: {sobol: 3, seed: 1}
  retries: 0
  on-failure: stop
  reference: [2.632140588447565, 2.647932312000535]
  ideal: [0.5916204528671328, -0.05393604233838373]
  scaling: true
  pilot:
    reference: [2.632140588447565, 2.647932312000535]
    ideal: [0.5916204528671328, -0.05393604233838373]
robustness: [str(cvar(0.9))]
framework: jmetal
algorithms:
- name: NSGAII
  label: NSGAII
  search: str(cvar(0.9))
  scalarisation: length
  properties: {}
- name: Theirs
  label: Theirs
  designs: {seeded: inputs/algorithm Theirs/designs/seeded-1/2-theirs.csv, noisy: inputs/algorithm Theirs/designs/seeded-1/2-theirs.csv}
population: 4
evaluations: 16
seeds: 1
indicators: [hv, r2, igd+]
scored: final
