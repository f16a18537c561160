format: 1
evaluations: 8
simulations: 24
seconds: 0.121
failures: 0
failed-designs: 0
versions: RobustMO 0.1.0, jMetal 6.6, Java 17.0.15
settings: {model: rocket-injector, constraints: '[{name: face_temperature, max: 1, holds: chance(0.5)}]', scenarios: '3 from a file, with the digest 13410b8dd2e9fa6', holdout: '{sobol: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: jmetal, algorithm: NSGAII, label: NSGA-II / 2, search: str(cvar(0.5)), preferences: '2', scalarisation: length, properties: '{pm.rate: 0.5}', population: '4', evaluations: '8', scored: final, seed: '1'}
files: {FUN.csv: sha256-f6002bde2ddb2849e830711e, VAR.csv: sha256-c8363b77dc3d5557273524e8, curves.csv: sha256-560dfc9c7ac827256fe04d09, designs.csv: sha256-de03db486537b1c8958379be, holdout.bin: sha256-2680edceb084a9bfcf170621, nominal.bin: sha256-3e127af2885c8453207f3ba8, search.bin: sha256-d11a388b29d4fc6f30df3c33, snapshots.csv: sha256-6eb412d2f22048f59d97b214}
digest: sha256-5a35235136d854da5de8f95a
