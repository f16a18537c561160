format: 1
evaluations: 40
simulations: 320
seconds: 0.072
failures: 0
failed-designs: 0
model-calls: {search: 320, scoring: 4, holdout: 32}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 2
settings: {moea: Srinivas, constraints: '[{name: c1, holds: chance(0.75)}, {name: f1, max: 200, holds: worst}]', noise: '{distribution: [normal(0,0.5)], relative: false, bounds: clamp}', scenarios: '{random: 8, seed: 1}', holdout: '{random: 8, seed: 1}', reference: '[218.989999994505, 53.2860356709544]', ideal: '[10.100000054683, -200.249999999975]', scaling: 'true', framework: moea, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {curves.csv: sha256-08c03788f4d991d2d86321da, designs.csv: sha256-eb1bb32de3d85fdead3096b8, holdout.bin: sha256-f03b68f39ffee56f00b65dc5, nominal.bin: sha256-9161d4d58abc600638140fcb, parameters.txt: sha256-a5d0468bf7eab9f205ef82fe, result.txt: sha256-0661ff9c79f165017a7332c5, search.bin: sha256-89016ba8fb3c2820923fadab, snapshots.csv: sha256-40337c20e0e4b0aa8b73658e}
digest: sha256-1777e1a09aca9c0348f3ab33
