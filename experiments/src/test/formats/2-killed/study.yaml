format: 1
problems:
- name: 2-logged
  python: 2-logged.py:logged
  vectorised: false
  interpreter: [python3]
  folder: [/home/user/studies, inputs/2-logged/command]
  timeout: 60.0
  startup-timeout: 70.0
  workers: 1
  scenario-index: false
  variables:
  - {name: x, min: 0.0, max: 1.0, type: real}
  - {name: y, min: 0.0, max: 1.0, type: real}
  objectives:
  - {name: a, sense: min}
  - {name: b, sense: min}
  uncertain:
  - {name: u, distribution: 'uniform(0,1)', nominal: 0.5}
  constraints:
  - {name: g, max: 2.0, holds: worst}
  scenarios: {sobol: 2, seed: 1}
  holdout: {sobol: 4, seed: 1}
  retries: 0
  on-failure: stop
  reference: [1.222874069598582, 1.5854888694090536]
  ideal: [0.15087893347712047, 0.09935407623137288]
  scaling: true
  pilot:
    reference: [1.222874069598582, 1.5854888694090536]
    ideal: [0.15087893347712047, 0.09935407623137288]
robustness: [str(cvar(0.9))]
framework: moea
algorithms:
- name: NSGAII
  label: NSGAII
  search: str(cvar(0.9))
  scalarisation: length
  properties: {}
population: 4
evaluations: 40
seeds: 2
indicators: [hv, r2, igd+]
scored: final
