format: 1
evaluations: 8
simulations: 24
seconds: 0.137
failures: 0
failed-designs: 0
versions: RobustMO 0.1.0, MOEA Framework 5.0, Java 17.0.15
settings: {model: rocket-injector, constraints: '[{name: face_temperature, max: 1, holds: chance(0.5)}]', scenarios: '3 from a file, with the digest 13410b8dd2e9fa6', holdout: '{sobol: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: moea, algorithm: NSGAII, label: NSGA-II / 2, search: str(cvar(0.5)), preferences: '2', scalarisation: length, properties: '{pm.rate: 0.5}', population: '4', evaluations: '8', scored: final, seed: '1'}
files: {curves.csv: sha256-83f54b1e01af6972a25dd36d, designs.csv: sha256-3ad5641229568406ac9d9999, holdout.bin: sha256-6c2148c551b6db0096ab5a63, nominal.bin: sha256-7820f716ab933772f1e81870, parameters.txt: sha256-fd49624535ce0ec7d4bcedd8, result.txt: sha256-bfe18b571e2170ee5db7ee94, search.bin: sha256-15ddc16e2897c542340bebbd, snapshots.csv: sha256-ff1ad7d6cebd404bbc7f9e09}
digest: sha256-319e58b6c0cdb8c5280ccbbc
