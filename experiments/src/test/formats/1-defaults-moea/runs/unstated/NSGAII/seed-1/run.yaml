format: 1
evaluations: 80
simulations: 160
seconds: 0.133
failures: 0
failed-designs: 0
versions: RobustMO 0.1.0, MOEA Framework 5.0, Java 17.0.15
settings: {moea: Srinivas, noise: '{distribution: [normal(0,0.1)], relative: false, bounds: clamp}', scenarios: '{sobol: 2, seed: 1}', reference: '[174.007399418446, 43.9078015225965]', ideal: '[37.9355016464837, -161.847936435692]', scaling: 'true', framework: moea, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '80', scored: final, seed: '1'}
files: {curves.csv: sha256-764a000cb677c9320ed1c609, designs.csv: sha256-b405e0186da0ea52be7c89e8, nominal.bin: sha256-a0ab1bdf7351549558b2a751, parameters.txt: sha256-4c5dcb6ed993f4e06ea42a55, result.txt: sha256-b1d1a6aa1c1b7793ceab0391, search.bin: sha256-a555189b34b23f0aa83eb7ce, snapshots.csv: sha256-ca5dcc833060bb93b234d5fc}
digest: sha256-a367e876bcdf9591116bdb6c
