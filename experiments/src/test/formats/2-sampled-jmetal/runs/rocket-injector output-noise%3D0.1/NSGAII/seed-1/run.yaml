format: 1
evaluations: 40
simulations: 160
seconds: 0.027
failures: 0
failed-designs: 0
model-calls: {search: 160, scoring: 4, holdout: 16}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 2
settings: {model: rocket-injector, output-noise: '[normal(0,0.1)]', scenarios: '{lhs: 4, seed: 1}', holdout: '{lhs: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: jmetal, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {FUN.csv: sha256-ea51f2f8e630840f51baf8f2, VAR.csv: sha256-b463840793a6be860cddf271, curves.csv: sha256-b26e49e752d45dd7a3b38397, designs.csv: sha256-7eecf507dabc0031a9326e44, holdout.bin: sha256-29c238a4d373ecc790c021b9, nominal.bin: sha256-dc3973b438df1277aedcc106, search.bin: sha256-2f65f06496ce9e4ff15293ab, snapshots.csv: sha256-dae054921139d193ed26c3c2}
digest: sha256-7de921af87a319dfeedbbbe7
