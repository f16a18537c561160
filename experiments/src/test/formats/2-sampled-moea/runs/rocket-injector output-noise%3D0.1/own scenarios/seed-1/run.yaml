format: 1
evaluations: 40
simulations: 240
seconds: 0.076
failures: 0
failed-designs: 0
model-calls: {search: 240, scoring: 20, holdout: 16}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 3
settings: {model: rocket-injector, output-noise: '[normal(0,0.1)]', scenarios: '{lhs: 4, seed: 1}', holdout: '{lhs: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: moea, algorithm: RobustEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {curves.csv: sha256-50ca7f50078c560d8409de1a, designs.csv: sha256-4de85c2a34fdb0732e04826b, holdout.bin: sha256-fb1cf26429571ae22abb321e, nominal.bin: sha256-1cb255e251d43f2d6f07269b, parameters.txt: sha256-a5d0468bf7eab9f205ef82fe, result.txt: sha256-5ba829947cacf6dde351d112, search.bin: sha256-f669141c9554c437ce7abf8e, snapshots.csv: sha256-61676f878d144d9e056ca697}
digest: sha256-2076fb777e849e417a143ed9
