format: 1
evaluations: 40
simulations: 240
seconds: 0.087
failures: 0
failed-designs: 0
model-calls: {search: 240, scoring: 20, holdout: 16}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 3
settings: {model: rocket-injector, output-noise: '[normal(0,0.1)]', scenarios: '{lhs: 4, seed: 1}', holdout: '{lhs: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: moea, algorithm: RobustEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '2'}
files: {curves.csv: sha256-c9fcbf53ae62e56f7738a437, designs.csv: sha256-49255c468f6667e434a0fd84, holdout.bin: sha256-1002d2d8610cd86beea74614, nominal.bin: sha256-e3858ceefa211c17caaf66af, parameters.txt: sha256-38c06d552a24e5e2118c2dc0, result.txt: sha256-bda0442e3cec7b3be77a831a, search.bin: sha256-5c67b71e67e064f1727574d7, snapshots.csv: sha256-251c6f76c14da62b067451d1}
digest: sha256-12aaff27302f28079a9aef8a
