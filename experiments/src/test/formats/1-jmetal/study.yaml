format: 1
problems:
- name: rocket
  model: rocket-injector
  constraints:
  - {name: face_temperature, max: 1.0, holds: chance(0.5)}
  scenarios: {file: inputs/rocket/scenarios/days.csv, layout: rows}
  holdout: {sobol: 4, seed: 1}
  retries: 0
  on-failure: stop
  reference: [1.05, 1.3, 1.2]
  ideal: [0.0, 0.0, -0.44]
  scaling: true
- name: tasted
  variables:
  - {name: sugar, min: 0.0, max: 1.0, type: real}
  - {name: flour, min: 0.0, max: 1.0, type: real}
  objectives:
  - {name: taste, sense: max}
  - {name: cost, sense: min}
  observations: inputs/tasted/observations/tasted.csv
  linear-constraints:
  - terms: {sugar: 1.0, flour: 1.0}
    min: 1.0
    max: 1.0
  scenarios: {sobol: 4, seed: 1}
  retries: 0
  on-failure: stop
  reference: [0.0, 4.0]
  ideal: [5.0, 1.0]
  scaling: true
robustness: [str(cvar(0.5)), rts(mean)]
framework: jmetal
algorithms:
- name: NSGAII
  label: NSGA-II / 2
  search: str(cvar(0.5))
  preferences: 2
  scalarisation: length
  properties: {pm.rate: '0.5'}
- name: RobustEMOA
  label: RobustEMOA
  search: str(cvar(0.5))
  scalarisation: length
  properties: {}
population: 4
evaluations: 8
seeds: 1
indicators: [hv, r2, igd+]
scored: final
