format: 1
evaluations: 40
simulations: 140
seconds: 0.046
failures: 0
failed-designs: 0
model-calls: {search: 140, scoring: 20, holdout: 16}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 1
settings: {model: rocket-injector, output-noise: '[normal(0,0.01)]', scenarios: '{lhs: 4, seed: 1}', holdout: '{lhs: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: jmetal, algorithm: RacingEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '2'}
files: {FUN.csv: sha256-22db87ff8a2a407a37224e03, VAR.csv: sha256-d7040bfb4158f7d1e4fd64aa, curves.csv: sha256-fc7d9706d70be93957cc0580, designs.csv: sha256-acd43e9f45f780586008594d, holdout.bin: sha256-bfde52df9a16764e47097c8b, nominal.bin: sha256-ea4593ed17d64d445896da0d, search.bin: sha256-8a29b573dad75622ee6fc953, snapshots.csv: sha256-fa1567e542a0dc6dcd3e4a33}
digest: sha256-203efb454d1bc73f991a6189
