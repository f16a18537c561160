format: 1
evaluations: 40
simulations: 240
seconds: 0.201
failures: 0
failed-designs: 0
model-calls: {search: 240, scoring: 20, holdout: 16}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 3
settings: {model: rocket-injector, output-noise: '[normal(0,0.01)]', scenarios: '{lhs: 4, seed: 1}', holdout: '{lhs: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: moea, algorithm: RobustEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {curves.csv: sha256-7ee63c24d88c6d02e9566cd0, designs.csv: sha256-a701bd1de5594689c1c2f52d, holdout.bin: sha256-01c940716fb510aa5e1dcf5f, nominal.bin: sha256-70af4909d7bbd3302c24cd2f, parameters.txt: sha256-a5d0468bf7eab9f205ef82fe, result.txt: sha256-1af076bbec601fd41ab80a6e, search.bin: sha256-a966411153467931fa2fc9c8, snapshots.csv: sha256-dc6abbbae00244221145f4c5}
digest: sha256-52d47fb15b0cb2e8595af603
