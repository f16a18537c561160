format: 1
evaluations: 40
simulations: 320
seconds: 0.049
failures: 0
failed-designs: 0
model-calls: {search: 320, scoring: 4, holdout: 32}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 2
settings: {jmetal: Srinivas, constraints: '[{name: c1, holds: chance(0.75)}, {name: f1, max: 200, holds: worst}]', noise: '{distribution: [normal(0,0.5)], relative: false, bounds: clamp}', scenarios: '{random: 8, seed: 1}', holdout: '{random: 8, seed: 1}', reference: '[218.989999992743, 52.8228529818124]', ideal: '[10.1000000725703, -200.25]', scaling: 'true', framework: jmetal, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '40', scored: final, seed: '2'}
files: {FUN.csv: sha256-c6412977472d81348849bf62, VAR.csv: sha256-6f656ccf2af9ef09eb765929, curves.csv: sha256-91dd52c271800a9bc625a62f, designs.csv: sha256-e89aa2c65c91b5d6fb222965, holdout.bin: sha256-1ae0bd3cc9c59e3c1fe3b3f8, nominal.bin: sha256-2dc2b79942f08bbc61b002d3, search.bin: sha256-03104c2db61e92db82eaa7c6, snapshots.csv: sha256-0f40e615de8898bef66d17a4}
digest: sha256-1db071cbccba7a12cf7332ce
