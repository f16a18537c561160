format: 1
evaluations: 40
simulations: 160
seconds: 0.18
failures: 0
failed-designs: 0
model-calls: {search: 160, scoring: 4, holdout: 16}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 2
settings: {model: rocket-injector, output-noise: '[normal(0,0.01)]', scenarios: '{lhs: 4, seed: 1}', holdout: '{lhs: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: moea, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {curves.csv: sha256-7883809c4406891a64b71f86, designs.csv: sha256-6825c7ca4be1f7d33931b085, holdout.bin: sha256-8f6fa60931dd251d470be6b7, nominal.bin: sha256-524fc191527d34f5f7d3e308, parameters.txt: sha256-a5d0468bf7eab9f205ef82fe, result.txt: sha256-513b93642b81bec89101f746, search.bin: sha256-fb368054870afe390544baa5, snapshots.csv: sha256-0833cfaa56f3b621c484306c}
digest: sha256-38d715a4df09331966b42519
