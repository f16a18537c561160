format: 1
evaluations: 16
simulations: 64
seconds: 0.125
failures: 36
failed-designs: 0
first-failure: the model 'fragile' returned NaN for 'a', at the design (x = 0.5315228505808669, y = 0.43534595835836676) in scenario 1 of 4 (u = 0.8974421095335856)
model-calls: {search: 62, scoring: 4, holdout: 16}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 2
settings: {python: '2-models.py:fragile', vectorised: 'false', scenario-index: 'false', variables: '[{name: x, min: 0, max: 1, type: real}, {name: y, min: 0, max: 1, type: real}]', objectives: '[{name: a, sense: min}, {name: b, sense: min}]', uncertain: '[{name: u, distribution: uniform(0,1), nominal: 0.5}]', constraints: '[{name: g, max: 2.5, holds: chance(0.5)}]', scenarios: '{sobol: 4, seed: 1}', holdout: '{sobol: 4, seed: 1}', on-failure: penalise, reference: '[6, 3]', ideal: '[0, 0]', scaling: 'true', the file 2-models.py: sha256-37b593b1d2e05cf598f0c1e0, framework: moea, algorithm: NSGAII, label: NSGAII, search: rts(mean), scalarisation: length, properties: '{}', population: '4', evaluations: '16', scored: final, seed: '1'}
files: {curves.csv: sha256-c5043f51d05e87aa781d778d, designs.csv: sha256-349f02342a402d7dc306d225, holdout.bin: sha256-c982af82abfb718a33b5ddd9, nominal.bin: sha256-5f73e4ef76f377cc5770f3d3, parameters.txt: sha256-ac8565297ddcbbe1cf2a97bd, result.txt: sha256-93888553a06410ba18edf250, search.bin: sha256-ff79d27171fa17ba25252704, snapshots.csv: sha256-38497c096cdd65b3c99cbe94}
digest: sha256-523b28041a84dfeaacf04f6f
