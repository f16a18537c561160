format: 1
evaluations: 40
simulations: 240
seconds: 0.167
failures: 0
failed-designs: 0
model-calls: {search: 240, scoring: 20, holdout: 16}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 3
settings: {model: rocket-injector, output-noise: '[normal(0,0.01)]', scenarios: '{lhs: 4, seed: 1}', holdout: '{lhs: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: moea, algorithm: RobustEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '2'}
files: {curves.csv: sha256-1bc98cda5d72b1d840db194c, designs.csv: sha256-42bbc17a9fb6cf24816cda3f, holdout.bin: sha256-a5933bf1204f406fcdf0ba40, nominal.bin: sha256-ba6d2e42d45f5b11f4032fa1, parameters.txt: sha256-38c06d552a24e5e2118c2dc0, result.txt: sha256-17c001aa0d1a51f851c5a734, search.bin: sha256-279f3c13b7087a12379f4680, snapshots.csv: sha256-f9550898c903ebf1ae18cfdd}
digest: sha256-ec9df0e3d93aaec8c21a461d
