format: 1
evaluations: 16
simulations: 32
seconds: 0.133
failures: 0
failed-designs: 0
model-calls: {search: 26, scoring: 0, holdout: 0}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 2
settings: {python: '2-models.py:labels', vectorised: 'false', scenario-index: 'false', variables: '[{name: x, min: 0, max: 1, type: real}, {name: insulated, values: [True, False]}, {name: depth, values: [null, 5]}, {name: version, values: [1.1, 2.50]}]', objectives: '[{name: cost, sense: min}, {name: loss, sense: min}]', uncertain: '[{name: storm, values: [True, False], weights: [1, 1], nominal: True}]', scenarios: '{sobol: 2, seed: 1}', reference: '[11.3637289576674, 9.62845832013358]', ideal: '[9.64532322606131, 4.91609838249755]', scaling: 'true', the file 2-models.py: sha256-37b593b1d2e05cf598f0c1e0, framework: moea, algorithm: NSGAII, label: NSGAII, search: rts(mean), scalarisation: length, properties: '{}', population: '4', evaluations: '16', scored: final, seed: '1'}
files: {curves.csv: sha256-2c105fc5e33292e9795d474b, designs.csv: sha256-b690e793d104e7f50b65c455, nominal.bin: sha256-39ce92a613338447452901b5, parameters.txt: sha256-ac8565297ddcbbe1cf2a97bd, result.txt: sha256-863b649d0b0b46c870cfaadf, search.bin: sha256-eed47bd2962c133b090b03e3, snapshots.csv: sha256-ccafe399ea737a4ba439d384}
digest: sha256-68f6e1bf2485b3496df39e08
