format: 1
evaluations: 80
simulations: 160
seconds: 0.135
failures: 0
failed-designs: 0
versions: RobustMO 0.1.0, MOEA Framework 5.0, Java 17.0.15
settings: {moea: Tanaka, noise: '{distribution: [normal(0,0.01)], relative: false, bounds: clamp}', scenarios: '{sobol: 2, seed: 1}', reference: '[0.1, 1.2]', scaling: 'true', framework: moea, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '80', scored: final, seed: '1'}
files: {curves.csv: sha256-3e7b96b3e681ad44e75f80b8, designs.csv: sha256-a8073833e12b7b45720247f4, nominal.bin: sha256-c0f3d126393821e16343646c, parameters.txt: sha256-4c5dcb6ed993f4e06ea42a55, result.txt: sha256-813cc6e39459446efb3fae80, search.bin: sha256-342fd0cd2c4fecbc4f47fe63, snapshots.csv: sha256-536d6b2185eab419209e45d4}
digest: sha256-2233accba01a6376bd294306
