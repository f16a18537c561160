format: 1
problems:
- name: disc-brake
  model: disc-brake
  scenarios: {sobol: 32, seed: 1}
  holdout: {sobol: 32, seed: 1}
  retries: 0
  on-failure: stop
  reference: [5.89, 3.27]
  ideal: [1.2, 1.1]
  scaling: true
- name: edges
  jmetal: Srinivas
  constraints:
  - {name: c1, holds: chance(0.75)}
  - {name: f1, max: 200.0, holds: worst}
  noise:
    distribution: ['normal(0,0.5)']
    relative: false
    bounds: clamp
  scenarios: {random: 8, seed: 1}
  holdout: {random: 8, seed: 1}
  retries: 0
  on-failure: stop
  reference: [218.98999999274278, 52.822852981812375]
  ideal: [10.100000072570275, -200.24999999999966]
  scaling: true
  pilot:
    reference: [218.98999999274278, 52.822852981812375]
    ideal: [10.100000072570275, -200.24999999999966]
- name: rocket-injector output-noise=0.01
  model: rocket-injector
  output-noise: ['normal(0,0.01)']
  scenarios: {lhs: 4, seed: 1}
  swept: {base: rocket-injector, key: output-noise, label: '0.01'}
  holdout: {lhs: 4, seed: 1}
  retries: 0
  on-failure: stop
  reference: [1.05, 1.3, 1.2]
  ideal: [0.0, 0.0, -0.44]
  scaling: true
- name: rocket-injector output-noise=0.1
  model: rocket-injector
  output-noise: ['normal(0,0.1)']
  scenarios: {lhs: 4, seed: 1}
  swept: {base: rocket-injector, key: output-noise, label: '0.1'}
  holdout: {lhs: 4, seed: 1}
  retries: 0
  on-failure: stop
  reference: [1.05, 1.3, 1.2]
  ideal: [0.0, 0.0, -0.44]
  scaling: true
robustness: [str(cvar(0.9))]
framework: jmetal
algorithms:
- name: NSGAII
  label: NSGAII
  search: str(cvar(0.9))
  scalarisation: length
  properties: {}
- name: RacingEMOA
  label: own scenarios
  search: str(cvar(0.9))
  scalarisation: length
  properties: {}
  scenarios: {sobol: 6, seed: 1}
population: 4
evaluations: 40
seeds: 2
indicators: [hv, r2, igd+]
scored: final
snapshots: false
