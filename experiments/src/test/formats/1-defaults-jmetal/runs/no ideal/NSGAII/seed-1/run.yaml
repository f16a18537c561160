format: 1
evaluations: 80
simulations: 160
seconds: 0.152
failures: 0
failed-designs: 0
versions: RobustMO 0.1.0, jMetal 6.6, Java 17.0.15
settings: {jmetal: Tanaka, noise: '{distribution: [normal(0,0.01)], relative: false, bounds: clamp}', scenarios: '{sobol: 2, seed: 1}', reference: '[0.1, 1.2]', scaling: 'true', framework: jmetal, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '80', scored: final, seed: '1'}
files: {FUN.csv: sha256-4470d4ad396c53d80a27ca6b, VAR.csv: sha256-bd77c21c66588b77e8d1ef07, curves.csv: sha256-3e7b96b3e681ad44e75f80b8, designs.csv: sha256-7049f5a377e5399f0bf90f68, nominal.bin: sha256-ba6fa3dcccc4108e832d9585, search.bin: sha256-4e1c4008782b601faa7d807f, snapshots.csv: sha256-f61f26220f74efac710ae42b}
digest: sha256-9309be513eea89a14d0a9373
