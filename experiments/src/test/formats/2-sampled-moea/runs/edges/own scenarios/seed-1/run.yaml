format: 1
evaluations: 40
simulations: 240
seconds: 0.131
failures: 0
failed-designs: 0
model-calls: {search: 240, scoring: 36, holdout: 32}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 3
settings: {moea: Srinivas, constraints: '[{name: c1, holds: chance(0.75)}, {name: f1, max: 200, holds: worst}]', noise: '{distribution: [normal(0,0.5)], relative: false, bounds: clamp}', scenarios: '{random: 8, seed: 1}', holdout: '{random: 8, seed: 1}', reference: '[218.989999994505, 53.2860356709544]', ideal: '[10.100000054683, -200.249999999975]', scaling: 'true', framework: moea, algorithm: RobustEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {curves.csv: sha256-233c8edd5923a77ea542daa3, designs.csv: sha256-20d15c2188eccac37df33325, holdout.bin: sha256-79d43ceb389ff16f07471251, nominal.bin: sha256-f2f0d50b2a723f4958a7e03d, parameters.txt: sha256-a5d0468bf7eab9f205ef82fe, result.txt: sha256-29c765d13822c5ff628a0944, search.bin: sha256-e0edc82b8160c258d14575a9, snapshots.csv: sha256-8f5b460d9c0a50ad2bd7d521}
digest: sha256-f84c900b2bf644995634b1d0
