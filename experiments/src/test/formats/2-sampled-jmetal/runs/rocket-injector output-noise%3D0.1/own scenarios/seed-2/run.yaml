format: 1
evaluations: 40
simulations: 138
seconds: 0.058
failures: 0
failed-designs: 0
model-calls: {search: 138, scoring: 20, holdout: 16}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 1
settings: {model: rocket-injector, output-noise: '[normal(0,0.1)]', scenarios: '{lhs: 4, seed: 1}', holdout: '{lhs: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: jmetal, algorithm: RacingEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '2'}
files: {FUN.csv: sha256-4f3542585294985ceb318f21, VAR.csv: sha256-ecb7560e86fddda006f61143, curves.csv: sha256-4fd4c1b6489b78b90b9b4c8e, designs.csv: sha256-537703ea1a84382d86a939fc, holdout.bin: sha256-f647d727a060e2b11870c0fd, nominal.bin: sha256-656b822f3cfbf943680ebdc3, search.bin: sha256-e07ea46e4c7f4e8073bfa667, snapshots.csv: sha256-88e13ca1c2f9896fb1479cdf}
digest: sha256-3cdceb68434de143ce1ea3f5
