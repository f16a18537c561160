format: 1
evaluations: 40
simulations: 240
seconds: 0.155
failures: 0
failed-designs: 0
model-calls: {search: 240, scoring: 36, holdout: 32}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 3
settings: {moea: Srinivas, constraints: '[{name: c1, holds: chance(0.75)}, {name: f1, max: 200, holds: worst}]', noise: '{distribution: [normal(0,0.5)], relative: false, bounds: clamp}', scenarios: '{random: 8, seed: 1}', holdout: '{random: 8, seed: 1}', reference: '[218.989999994505, 53.2860356709544]', ideal: '[10.100000054683, -200.249999999975]', scaling: 'true', framework: moea, algorithm: RobustEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '2'}
files: {curves.csv: sha256-65640609ff387abc0c86d324, designs.csv: sha256-7d0e915907a7aa0474691f37, holdout.bin: sha256-3777eb58e52fa82569888b44, nominal.bin: sha256-0c560cb1d687cce0cbb3580f, parameters.txt: sha256-38c06d552a24e5e2118c2dc0, result.txt: sha256-a6f5291ee5945d972f01dc65, search.bin: sha256-78d1ef19cb6d39d3176ddf2c, snapshots.csv: sha256-f6a0a1888a07e3089b10f28a}
digest: sha256-5db8cdcbb68aad791c23de2a
