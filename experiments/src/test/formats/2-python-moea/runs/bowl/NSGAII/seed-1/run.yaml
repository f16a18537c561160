format: 1
evaluations: 16
simulations: 32
seconds: 0.115
failures: 0
failed-designs: 0
model-calls: {search: 32, scoring: 4, holdout: 0}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 2
settings: {python: '2-models.py:bowl', vectorised: 'false', scenario-index: 'false', variables: '[{name: x, min: -2, max: 2, type: real}, {name: y, min: -2, max: 2, type: real}]', objectives: '[{name: f, sense: min}, {name: g, sense: min}]', uncertain: '[{name: u, distribution: uniform(0,1), nominal: 0.5}]', scenarios: '{sobol: 2, seed: 1}', reference: '[1099999.95662975, 1099999.99220531]', ideal: '[0.433702451152138, 0.0779468626623597]', scaling: 'true', the file 2-models.py: sha256-37b593b1d2e05cf598f0c1e0, framework: moea, algorithm: NSGAII, label: NSGAII, search: rts(mean), scalarisation: length, properties: '{}', population: '4', evaluations: '16', scored: final, seed: '1'}
files: {curves.csv: sha256-453c23a718003223693dd07f, designs.csv: sha256-140257c88657dc6eb04bbf9b, nominal.bin: sha256-998afa0a0dc2aaec31220106, parameters.txt: sha256-ac8565297ddcbbe1cf2a97bd, result.txt: sha256-cd58aacee009aceac07d4739, search.bin: sha256-3e5fc82bd6faefac98e01516, snapshots.csv: sha256-b94133c892f8c9fe1bbd46e9}
digest: sha256-d2f5e7b0280a31346763a8a8
