format: 1
evaluations: 8
simulations: 24
seconds: 0.117
failures: 0
failed-designs: 0
versions: RobustMO 0.1.0, jMetal 6.6, Java 17.0.15
settings: {model: rocket-injector, constraints: '[{name: face_temperature, max: 1, holds: chance(0.5)}]', scenarios: '3 from a file, with the digest 13410b8dd2e9fa6', holdout: '{sobol: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: jmetal, algorithm: RobustEMOA, label: RobustEMOA, search: str(cvar(0.5)), scalarisation: length, properties: '{}', population: '4', evaluations: '8', scored: final, seed: '1'}
files: {FUN.csv: sha256-125e42ae26836798b244dc6d, VAR.csv: sha256-433c0907533244b06e4fd7b9, curves.csv: sha256-6c7811db263918c0e6f7e928, designs.csv: sha256-66c8c7ff11ddf971019f0802, holdout.bin: sha256-335ffc8581e387aaec279d1e, nominal.bin: sha256-885a467582791cd810fe6550, search.bin: sha256-127265aa98c9b4902177e602, snapshots.csv: sha256-7792133fd8e8d5adc34bf54a}
digest: sha256-b8edb89d3a383cf65ef50221
