format: 1
evaluations: 16
simulations: 48
seconds: 0.212
failures: 0
failed-designs: 0
model-calls: {search: 48, scoring: 4, holdout: 16}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 2
settings: {python: '2-models.py:seeded', vectorised: 'false', scenario-index: 'true', variables: '[{name: x, min: 0, max: 1, type: real}]', objectives: '[{name: a, sense: min}, {name: b, sense: min}]', scenarios: '3 from a file, with the digest 8af3fd148bcf81b2', holdout: '4 from a file, with the digest 61a2fb8ca76e9cce', reference: '[2.66622184482038, 2.65249165467221]', ideal: '[0.252068549699333, 0.110527930691193]', scaling: 'true', the file 2-models.py: sha256-37b593b1d2e05cf598f0c1e0, framework: jmetal, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '16', scored: final, seed: '1'}
files: {FUN.csv: sha256-009b08732ab9ba90df6bb244, VAR.csv: sha256-efca0faacc88d9d77eada287, curves.csv: sha256-70c856998aa5f57a5722c7c0, designs.csv: sha256-7d3068e32e1af714b384853b, holdout.bin: sha256-f3d14335e4459e5d3b797470, nominal.bin: sha256-4803d04192346272eb2c1f2a, search.bin: sha256-f6b273fc8807bfd31ab67cee, snapshots.csv: sha256-655d853073b12df2a4b3bddc}
digest: sha256-2d4f258bf38499fd7e5de255
