format: 1
evaluations: 40
simulations: 1280
seconds: 0.124
failures: 0
failed-designs: 0
model-calls: {search: 1280, scoring: 4, holdout: 128}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 2
settings: {model: disc-brake, scenarios: '{sobol: 32, seed: 1}', holdout: '{sobol: 32, seed: 1}', reference: '[5.89, 3.27]', ideal: '[1.2, 1.1]', scaling: 'true', framework: jmetal, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {FUN.csv: sha256-daf7a5a3db9e3260a3643d83, VAR.csv: sha256-8adbd97f176c2d804790863f, curves.csv: sha256-281ebc533974cb10185136e9, designs.csv: sha256-b2d9ef1106ff405e02c5c631, holdout.bin: sha256-c925afcdbec9ed3c9200f790, nominal.bin: sha256-a1cb30d88570257cd7c1e2a7, search.bin: sha256-c30d485beff67c7474fa8911, snapshots.csv: sha256-8082f3aa017ce61e160ca449}
digest: sha256-fe9b5e623c55fed3381b2007
