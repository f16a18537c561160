format: 1
evaluations: 0
simulations: 0
seconds: 0.024
failures: 0
failed-designs: 0
model-calls: {search: 0, scoring: 8, holdout: 6}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 1
settings: {python: '2-models.py:seeded', vectorised: 'false', scenario-index: 'true', variables: '[{name: x, min: 0, max: 1, type: real}]', objectives: '[{name: a, sense: min}, {name: b, sense: min}]', uncertain: '[{name: u, distribution: uniform(0,1), nominal: 0.5}]', constraints: '[{name: a, max: 2, holds: mean}]', noise: '{distribution: [uniform(-0.4,0.4)], relative: range, bounds: clamp}', output-noise: '[normal(0,0.1)]', scenarios: '{sobol: 3, seed: 1}', holdout: '{sobol: 3, seed: 1}', reference: '[2.63214058844757, 2.64793231200054]', ideal: '[0.591620452867133, -0.0539360423383837]', scaling: 'true', the file 2-models.py: sha256-37b593b1d2e05cf598f0c1e0, designs: sha256-5b0f01292e032b565b68082c}
files: {designs.csv: sha256-a919931ca0c5f98c1a111f55, holdout.bin: sha256-d643654b9db4c9c5a5164f04, nominal.bin: sha256-ab3b16df156b68e5050c64a1, search.bin: sha256-bf2a574cac2b0b29e816ae7d, snapshots.csv: sha256-2427b9e8fafabe2f9c7b6926}
digest: sha256-31fce283b474b266b690318b
