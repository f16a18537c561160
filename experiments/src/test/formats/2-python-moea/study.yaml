format: 1
problems:
- name: shaft
  python: 2-models.py:shaft
  vectorised: false
  interpreter: [python3]
  folder: [/home/user/studies, inputs/shaft/command]
  timeout: 60.0
  startup-timeout: 70.0
  workers: 1
  scenario-index: false
  variables:
  - {name: d, min: 9.5, max: 10.0, type: real}
  - name: r
    values: ['1000', '1200', '1500']
  objectives:
  - {name: weight, sense: min}
  - {name: play, sense: min}
  constraints:
  - {name: diameter, max: 10.1, holds: worst}
  noise:
    distribution: ['normal(0,0.3)']
    relative: false
    bounds: clamp
  scenarios: {sobol: 4, seed: 1}
  holdout: {sobol: 4, seed: 1}
  retries: 0
  on-failure: stop
  reference: [12.1, 2.1083333333333334]
  ideal: [11.0, 0.9166666666666666]
  scaling: true
  pilot:
    reference: [12.1, 2.1083333333333334]
    ideal: [11.0, 0.9166666666666666]
- name: labels
  python: 2-models.py:labels
  vectorised: false
  interpreter: [python3]
  folder: [/home/user/studies, inputs/labels/command]
  timeout: 60.0
  startup-timeout: 70.0
  workers: 1
  scenario-index: false
  variables:
  - {name: x, min: 0.0, max: 1.0, type: real}
  - name: insulated
    values: ['True', 'False']
  - name: depth
    values: ['null', '5']
  - name: version
    values: ['1.1', '2.50']
  objectives:
  - {name: cost, sense: min}
  - {name: loss, sense: min}
  uncertain:
  - name: storm
    values: ['True', 'False']
    weights: [1.0, 1.0]
    nominal: 'True'
  scenarios: {sobol: 2, seed: 1}
  retries: 0
  on-failure: stop
  reference: [11.363728957667396, 9.628458320133578]
  ideal: [9.645323226061308, 4.916098382497549]
  scaling: true
  pilot:
    reference: [11.363728957667396, 9.628458320133578]
    ideal: [9.645323226061308, 4.916098382497549]
- name: fragile
  python: 2-models.py:fragile
  vectorised: false
  interpreter: [python3]
  folder: [/home/user/studies, inputs/fragile/command]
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
  - {name: g, max: 2.5, holds: chance(0.5)}
  scenarios: {sobol: 4, seed: 1}
  holdout: {sobol: 4, seed: 1}
  retries: 0
  on-failure: penalise
  reference: [6.0, 3.0]
  ideal: [0.0, 0.0]
  scaling: true
- name: bowl
  python: 2-models.py:bowl
  vectorised: false
  interpreter: [python3]
  folder: [/home/user/studies, inputs/bowl/command]
  timeout: 60.0
  startup-timeout: 70.0
  workers: 1
  scenario-index: false
  variables:
  - {name: x, min: -2.0, max: 2.0, type: real}
  - {name: y, min: -2.0, max: 2.0, type: real}
  objectives:
  - {name: f, sense: min}
  - {name: g, sense: min}
  uncertain:
  - {name: u, distribution: 'uniform(0,1)', nominal: 0.5}
  scenarios: {sobol: 2, seed: 1}
  retries: 0
  on-failure: stop
  reference: [1099999.956629755, 1099999.9922053136]
  ideal: [0.4337024511521375, 0.07794686266235973]
  scaling: true
  pilot:
    reference: [1099999.956629755, 1099999.9922053136]
    ideal: [0.4337024511521375, 0.07794686266235973]
robustness: [rts(mean)]
framework: moea
algorithms:
- name: NSGAII
  label: NSGAII
  search: rts(mean)
  scalarisation: length
  properties: {}
population: 4
evaluations: 16
seeds: 1
indicators: [hv, r2, igd+]
scored: final
