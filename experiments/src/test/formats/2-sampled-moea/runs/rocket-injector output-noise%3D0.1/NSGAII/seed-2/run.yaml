format: 1
evaluations: 40
simulations: 160
seconds: 0.124
failures: 0
failed-designs: 0
model-calls: {search: 160, scoring: 4, holdout: 16}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 2
settings: {model: rocket-injector, output-noise: '[normal(0,0.1)]', scenarios: '{lhs: 4, seed: 1}', holdout: '{lhs: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: moea, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '40', scored: final, seed: '2'}
files: {curves.csv: sha256-099f113c865cdc1ca7974906, designs.csv: sha256-7c361fb3bdd5d750221ed38a, holdout.bin: sha256-0de5618bc5ca99e9e525c2bf, nominal.bin: sha256-887f232ae756c9678d5205e4, parameters.txt: sha256-38c06d552a24e5e2118c2dc0, result.txt: sha256-c46246076b2fcb6cc4ca7647, search.bin: sha256-d79bac97b8ae4f15796ee846, snapshots.csv: sha256-840cf9ec4291ee3a743620ea}
digest: sha256-75b0373d195ee230bf4ee702
