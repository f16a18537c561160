format: 1
evaluations: 40
simulations: 166
seconds: 0.135
failures: 0
failed-designs: 0
model-calls: {search: 166, scoring: 132, holdout: 128}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 1
settings: {model: disc-brake, scenarios: '{sobol: 32, seed: 1}', holdout: '{sobol: 32, seed: 1}', reference: '[5.89, 3.27]', ideal: '[1.2, 1.1]', scaling: 'true', framework: jmetal, algorithm: RacingEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '2'}
files: {FUN.csv: sha256-63df7bc197710c2f95720ac7, VAR.csv: sha256-d30e6294893f68373fbc3b22, curves.csv: sha256-91f6597b82a6a1e8013f8227, designs.csv: sha256-8ab7bda78a10e77f9ccd2f3e, holdout.bin: sha256-85c3c2bd6ddebdd00f613ebe, nominal.bin: sha256-b6c09d5f047c1ffcb6374ad7, search.bin: sha256-2ec80e3c7d1b0d444c23284f, snapshots.csv: sha256-9a90bd4b949eac98465d89d8}
digest: sha256-8603ef6b939877e9668adae3
