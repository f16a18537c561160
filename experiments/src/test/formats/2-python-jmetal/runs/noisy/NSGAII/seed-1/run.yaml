format: 1
evaluations: 16
simulations: 48
seconds: 0.177
failures: 0
failed-designs: 0
model-calls: {search: 48, scoring: 4, holdout: 12}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 2
settings: {python: '2-models.py:seeded', vectorised: 'false', scenario-index: 'true', variables: '[{name: x, min: 0, max: 1, type: real}]', objectives: '[{name: a, sense: min}, {name: b, sense: min}]', uncertain: '[{name: u, distribution: uniform(0,1), nominal: 0.5}]', constraints: '[{name: a, max: 2, holds: mean}]', noise: '{distribution: [uniform(-0.4,0.4)], relative: range, bounds: clamp}', output-noise: '[normal(0,0.1)]', scenarios: '{sobol: 3, seed: 1}', holdout: '{sobol: 3, seed: 1}', reference: '[2.63214058844757, 2.64793231200054]', ideal: '[0.591620452867133, -0.0539360423383837]', scaling: 'true', the file 2-models.py: sha256-37b593b1d2e05cf598f0c1e0, framework: jmetal, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '16', scored: final, seed: '1'}
files: {FUN.csv: sha256-476e1765ac8fb776ba8b57c8, VAR.csv: sha256-fa22f6c9ecc513fa468cb05a, curves.csv: sha256-6a56ebcf42129a280e55b624, designs.csv: sha256-cca083e5e9d4e3eaa0f85799, holdout.bin: sha256-54a7be5cf4fa2f0d4f22cf37, nominal.bin: sha256-64d3452f204df548d530d64b, search.bin: sha256-10032deeb2af309a28b1d9c4, snapshots.csv: sha256-325f072f1cdd46c473b79e7b}
digest: sha256-cc39beb1ea1ae219dc0773ba
