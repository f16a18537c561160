format: 1
evaluations: 40
simulations: 160
seconds: 0.033
failures: 0
failed-designs: 0
model-calls: {search: 160, scoring: 4, holdout: 16}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 2
settings: {model: rocket-injector, output-noise: '[normal(0,0.01)]', scenarios: '{lhs: 4, seed: 1}', holdout: '{lhs: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: jmetal, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '40', scored: final, seed: '2'}
files: {FUN.csv: sha256-ac0c2ad950679a49a3d07350, VAR.csv: sha256-19be595ff97fd821fc729a14, curves.csv: sha256-b99a526e98801687c7b6db40, designs.csv: sha256-e28e0c93939a1aadf010fa44, holdout.bin: sha256-f73a241948768a56caa6b58f, nominal.bin: sha256-0613e218fd2ec7add29d4f8b, search.bin: sha256-d2e8a5de519ccb2a0dadb80c, snapshots.csv: sha256-14363fd29dacdbc6da6fd4e8}
digest: sha256-5859f29ecc38c7d3cd6728eb
