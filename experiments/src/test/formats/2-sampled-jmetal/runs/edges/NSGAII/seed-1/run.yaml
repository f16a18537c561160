format: 1
evaluations: 40
simulations: 320
seconds: 0.047
failures: 0
failed-designs: 0
model-calls: {search: 320, scoring: 4, holdout: 24}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 2
settings: {jmetal: Srinivas, constraints: '[{name: c1, holds: chance(0.75)}, {name: f1, max: 200, holds: worst}]', noise: '{distribution: [normal(0,0.5)], relative: false, bounds: clamp}', scenarios: '{random: 8, seed: 1}', holdout: '{random: 8, seed: 1}', reference: '[218.989999992743, 52.8228529818124]', ideal: '[10.1000000725703, -200.25]', scaling: 'true', framework: jmetal, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {FUN.csv: sha256-14f916ddb7c3e879b29183a6, VAR.csv: sha256-15f31cf7d461c1aa95fae6d6, curves.csv: sha256-333300c26e5655af0ac4ecfb, designs.csv: sha256-b779f53279772f81ebdaad91, holdout.bin: sha256-35c2bce6a9ea5df38bf1ecba, nominal.bin: sha256-53bc7bb34a4cebf1c8a3c182, search.bin: sha256-1fdebc44874aee45e812edbf, snapshots.csv: sha256-4e620c1ec314c68386215580}
digest: sha256-527ca0dabe2b7ed9dcb95289
