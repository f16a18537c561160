format: 1
evaluations: 40
simulations: 1280
seconds: 0.122
failures: 0
failed-designs: 0
model-calls: {search: 1280, scoring: 4, holdout: 128}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 2
settings: {model: disc-brake, scenarios: '{sobol: 32, seed: 1}', holdout: '{sobol: 32, seed: 1}', reference: '[5.89, 3.27]', ideal: '[1.2, 1.1]', scaling: 'true', framework: jmetal, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '40', scored: final, seed: '2'}
files: {FUN.csv: sha256-cf70256ee47d451dd9dbaeec, VAR.csv: sha256-063654c765cfb8d21c26e556, curves.csv: sha256-7b44b2a5071b80b027328c6e, designs.csv: sha256-793036d2660fa808099cba19, holdout.bin: sha256-d2c7c95e4ed4f37128691c47, nominal.bin: sha256-cbbb29a3c61c8881fca2dc85, search.bin: sha256-066e401f2e5f1856305a2c01, snapshots.csv: sha256-d2717677acc02cda2ad6eca2}
digest: sha256-2a1dbea1b73eb8b8be8709fc
