format: 1
evaluations: 40
simulations: 1280
seconds: 0.22
failures: 0
failed-designs: 0
model-calls: {search: 1280, scoring: 4, holdout: 128}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 2
settings: {model: disc-brake, scenarios: '{sobol: 32, seed: 1}', holdout: '{sobol: 32, seed: 1}', reference: '[5.89, 3.27]', ideal: '[1.2, 1.1]', scaling: 'true', framework: moea, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '40', scored: final, seed: '2'}
files: {curves.csv: sha256-59ce735869ac1463812dec5d, designs.csv: sha256-c4a18603bf7ce27ba9cee49b, holdout.bin: sha256-49c5085b15fdd46e5c517a58, nominal.bin: sha256-5e616465e0b37fd6f2b1e665, parameters.txt: sha256-38c06d552a24e5e2118c2dc0, result.txt: sha256-e7d7eaa0fec840463160ab43, search.bin: sha256-b7aa35726bc1a7951eb6b929, snapshots.csv: sha256-c031a9d81162cb47e418d317}
digest: sha256-42955825373649e2b274d427
