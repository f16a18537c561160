format: 1
evaluations: 40
simulations: 124
seconds: 0.081
failures: 0
failed-designs: 0
model-calls: {search: 124, scoring: 20, holdout: 16}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 1
settings: {model: rocket-injector, output-noise: '[normal(0,0.01)]', scenarios: '{lhs: 4, seed: 1}', holdout: '{lhs: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: jmetal, algorithm: RacingEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {FUN.csv: sha256-3d04bc09d6ddc5039531eedb, VAR.csv: sha256-8ad4250f3348254160ca8d15, curves.csv: sha256-1151381c50a6daf42a17a2ce, designs.csv: sha256-dbf476a3b83408f777df0854, holdout.bin: sha256-7d0f12e807183519011e589f, nominal.bin: sha256-236e4712003370a399e2eff7, search.bin: sha256-9b34b129806ccdbb05beab7f, snapshots.csv: sha256-8a741ceb8f25f97fa44a290d}
digest: sha256-00f1293bfba07fd774cb3c5f
