format: 1
evaluations: 40
simulations: 160
seconds: 0.114
failures: 0
failed-designs: 0
model-calls: {search: 160, scoring: 4, holdout: 16}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 2
settings: {model: rocket-injector, output-noise: '[normal(0,0.1)]', scenarios: '{lhs: 4, seed: 1}', holdout: '{lhs: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: moea, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {curves.csv: sha256-9d2be403678ee4edde07207b, designs.csv: sha256-6825c7ca4be1f7d33931b085, holdout.bin: sha256-d48e2b8b46b64219f3ac9534, nominal.bin: sha256-524fc191527d34f5f7d3e308, parameters.txt: sha256-a5d0468bf7eab9f205ef82fe, result.txt: sha256-8b8b6e685984d96e8e7b011a, search.bin: sha256-ce69f93aed42bd8ab44e73f6, snapshots.csv: sha256-0833cfaa56f3b621c484306c}
digest: sha256-45475aea4a3a7c71d1748f05
