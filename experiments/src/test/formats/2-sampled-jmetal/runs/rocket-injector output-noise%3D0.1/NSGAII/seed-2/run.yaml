format: 1
evaluations: 40
simulations: 160
seconds: 0.025
failures: 0
failed-designs: 0
model-calls: {search: 160, scoring: 4, holdout: 16}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 2
settings: {model: rocket-injector, output-noise: '[normal(0,0.1)]', scenarios: '{lhs: 4, seed: 1}', holdout: '{lhs: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: jmetal, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '40', scored: final, seed: '2'}
files: {FUN.csv: sha256-f3c2ffbcf011a74860696a3a, VAR.csv: sha256-e074ee5c414e3c8e7e185ae7, curves.csv: sha256-59222f03c07fb8e6f0aa6bdb, designs.csv: sha256-fc9f3439443f5b72a4d538ce, holdout.bin: sha256-fb661c7818fb0f2367f03180, nominal.bin: sha256-e155f6a116561337a2d74217, search.bin: sha256-8227c8d62439441c0b649acb, snapshots.csv: sha256-e0b109229df721e5a1d178ca}
digest: sha256-db5c794b6d6e0a9b0280d031
