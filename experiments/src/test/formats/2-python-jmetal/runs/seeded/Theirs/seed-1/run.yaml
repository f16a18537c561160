format: 1
evaluations: 0
simulations: 0
seconds: 0.052
failures: 0
failed-designs: 0
model-calls: {search: 0, scoring: 8, holdout: 8}
versions: RobustMO 0.2.0, jMetal 6.6, Java 17.0.15
revision: 1
settings: {python: '2-models.py:seeded', vectorised: 'false', scenario-index: 'true', variables: '[{name: x, min: 0, max: 1, type: real}]', objectives: '[{name: a, sense: min}, {name: b, sense: min}]', scenarios: '3 from a file, with the digest 8af3fd148bcf81b2', holdout: '4 from a file, with the digest 61a2fb8ca76e9cce', reference: '[2.66622184482038, 2.65249165467221]', ideal: '[0.252068549699333, 0.110527930691193]', scaling: 'true', the file 2-models.py: sha256-37b593b1d2e05cf598f0c1e0, designs: sha256-5b0f01292e032b565b68082c}
files: {designs.csv: sha256-a919931ca0c5f98c1a111f55, holdout.bin: sha256-f86db5f98f88cce9589faad3, nominal.bin: sha256-0cb3003148e021312f0513df, search.bin: sha256-3bf303c5e42c8a689842f626, snapshots.csv: sha256-2427b9e8fafabe2f9c7b6926}
digest: sha256-3ff43bc34fecd6c8ca13f4f7
