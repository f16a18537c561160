format: 1
evaluations: 40
simulations: 128
seconds: 0.053
failures: 0
failed-designs: 0
model-calls: {search: 128, scoring: 36, holdout: 32}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 1
settings: {jmetal: Srinivas, constraints: '[{name: c1, holds: chance(0.75)}, {name: f1, max: 200, holds: worst}]', noise: '{distribution: [normal(0,0.5)], relative: false, bounds: clamp}', scenarios: '{random: 8, seed: 1}', holdout: '{random: 8, seed: 1}', reference: '[218.989999992743, 52.8228529818124]', ideal: '[10.1000000725703, -200.25]', scaling: 'true', framework: jmetal, algorithm: RacingEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {FUN.csv: sha256-6ee262122a816b695cb4be59, VAR.csv: sha256-c30defbd21841fa3c8bc39ba, curves.csv: sha256-74b74cc115a87b7da2e0e7ab, designs.csv: sha256-f3c726554d800367b4ef265a, holdout.bin: sha256-e785197b75384cb2d86b2832, nominal.bin: sha256-6465377d95cb4d87532738d0, search.bin: sha256-05ecd7f1a92e0d8558518b6f, snapshots.csv: sha256-f24a4eddff90c2c87ae0f122}
digest: sha256-ef8cb651bd7b73197b6bf7d9
