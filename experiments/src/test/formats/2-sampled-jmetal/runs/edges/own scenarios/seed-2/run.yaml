format: 1
evaluations: 40
simulations: 174
seconds: 0.09
failures: 0
failed-designs: 0
model-calls: {search: 174, scoring: 36, holdout: 32}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 1
settings: {jmetal: Srinivas, constraints: '[{name: c1, holds: chance(0.75)}, {name: f1, max: 200, holds: worst}]', noise: '{distribution: [normal(0,0.5)], relative: false, bounds: clamp}', scenarios: '{random: 8, seed: 1}', holdout: '{random: 8, seed: 1}', reference: '[218.989999992743, 52.8228529818124]', ideal: '[10.1000000725703, -200.25]', scaling: 'true', framework: jmetal, algorithm: RacingEMOA, label: own scenarios, search: str(cvar(0.9)), scalarisation: length, properties: '{}', the algorithm's scenarios: '{sobol: 6, seed: 1}', population: '4', evaluations: '40', scored: final, seed: '2'}
files: {FUN.csv: sha256-6aabf7990fb8913013e346c4, VAR.csv: sha256-3aad8e9701d5a56350618a10, curves.csv: sha256-2d88dd3234b3fa760e31fd0c, designs.csv: sha256-a766b9d979d3ad676b7855e4, holdout.bin: sha256-6a9cd19b712de9f496fa6a33, nominal.bin: sha256-55274e65e073c6f56ba90e3a, search.bin: sha256-9c15a7d2841fdb8740cf7a48, snapshots.csv: sha256-dc9af243d5eebcbccf7d112c}
digest: sha256-6508d437ecf895a3b3d1ae4e
