format: 1
evaluations: 40
simulations: 240
seconds: 0.22
failures: 0
failed-designs: 0
model-calls: {search: 240, scoring: 132, holdout: 128}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 3
settings: {model: disc-brake, scenarios: '{sobol: 32, seed: 1}', holdout: '{sobol: 32, seed: 1}', reference: '[5.89, 3.27]', ideal: '[1.2, 1.1]', scaling: 'true', framework: moea, algorithm: RobustEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {curves.csv: sha256-7b581aaac39b39bfc5591a71, designs.csv: sha256-d87993a3757eba25c910ab16, holdout.bin: sha256-0a8099e007823c0df5b16a23, nominal.bin: sha256-bf9441512aed5efee269676a, parameters.txt: sha256-a5d0468bf7eab9f205ef82fe, result.txt: sha256-e47904e17ef3deba3ca1cc0e, search.bin: sha256-11e30e63b2e38b7f0294884a, snapshots.csv: sha256-469b92a4f2299bdd14d2c898}
digest: sha256-32f6ff6a5478c185f7ae4019
