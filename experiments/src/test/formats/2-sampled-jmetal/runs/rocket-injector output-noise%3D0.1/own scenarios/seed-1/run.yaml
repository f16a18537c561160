format: 1
evaluations: 40
simulations: 128
seconds: 0.063
failures: 0
failed-designs: 0
model-calls: {search: 128, scoring: 20, holdout: 16}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 1
settings: {model: rocket-injector, output-noise: '[normal(0,0.1)]', scenarios: '{lhs: 4, seed: 1}', holdout: '{lhs: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: jmetal, algorithm: RacingEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {FUN.csv: sha256-890a7dfa68f107d9cb88a4db, VAR.csv: sha256-614f4869ca06e8d28e9d6196, curves.csv: sha256-60fd789b016970d5f557b970, designs.csv: sha256-beb4d5a57e32b604f65367ff, holdout.bin: sha256-b6c9af85b96f012337437b30, nominal.bin: sha256-f4028c080672d2fd46905835, search.bin: sha256-d99f7dcb2f4e99b457b1bac4, snapshots.csv: sha256-98f778af036874f11207a6bd}
digest: sha256-d130a690c4c311510711f540
