format: 1
evaluations: 40
simulations: 240
seconds: 0.132
failures: 0
failed-designs: 0
model-calls: {search: 240, scoring: 132, holdout: 128}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 3
settings: {model: disc-brake, scenarios: '{sobol: 32, seed: 1}', holdout: '{sobol: 32, seed: 1}', reference: '[5.89, 3.27]', ideal: '[1.2, 1.1]', scaling: 'true', framework: moea, algorithm: RobustEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '2'}
files: {curves.csv: sha256-b5ae6f2576f14af9f9426c1c, designs.csv: sha256-e780cb1f867c64f19b959e3b, holdout.bin: sha256-b81e7840558aa995992e17dd, nominal.bin: sha256-309c19cbcc94a24a6b3b14d8, parameters.txt: sha256-38c06d552a24e5e2118c2dc0, result.txt: sha256-8c5cde16cc2f1f2011c70d48, search.bin: sha256-5dc019754201a9ce0a613dd4, snapshots.csv: sha256-8d792b4ae389489e167f9968}
digest: sha256-544c68bc21334f1a0a9e9766
