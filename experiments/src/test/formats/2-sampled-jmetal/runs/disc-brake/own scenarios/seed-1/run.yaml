format: 1
evaluations: 40
simulations: 132
seconds: 0.145
failures: 0
failed-designs: 0
model-calls: {search: 132, scoring: 132, holdout: 128}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 1
settings: {model: disc-brake, scenarios: '{sobol: 32, seed: 1}', holdout: '{sobol: 32, seed: 1}', reference: '[5.89, 3.27]', ideal: '[1.2, 1.1]', scaling: 'true', framework: jmetal, algorithm: RacingEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {FUN.csv: sha256-4e2320ddf0be69d32c830062, VAR.csv: sha256-29b45d3907c48d808aeb7305, curves.csv: sha256-6bccf472d5fadd3395283e0c, designs.csv: sha256-59f40be29d5a9b9c285aeab9, holdout.bin: sha256-669c2c0d16a6f5f9f6409d60, nominal.bin: sha256-5e3b8dcff221a6b94cfcc15b, search.bin: sha256-f23e78470b320b2d5aa7d217, snapshots.csv: sha256-76c930b57129600cd01aa558}
digest: sha256-ab910f43807fe29158f01d67
