format: 1
evaluations: 16
simulations: 64
seconds: 0.149
failures: 0
failed-designs: 0
model-calls: {search: 48, scoring: 4, holdout: 16}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 2
settings: {python: '2-models.py:shaft', vectorised: 'false', scenario-index: 'false', variables: '[{name: d, min: 9.5, max: 10, type: real}, {name: r, values: [1000, 1200, 1500]}]', objectives: '[{name: weight, sense: min}, {name: play, sense: min}]', constraints: '[{name: diameter, max: 10.1, holds: worst}]', noise: '{distribution: [normal(0,0.3)], relative: false, bounds: clamp}', scenarios: '{sobol: 4, seed: 1}', holdout: '{sobol: 4, seed: 1}', reference: '[12.1, 2.10833333333333]', ideal: '[11, 0.916666666666667]', scaling: 'true', the file 2-models.py: sha256-37b593b1d2e05cf598f0c1e0, framework: moea, algorithm: NSGAII, label: NSGAII, search: rts(mean), scalarisation: length, properties: '{}', population: '4', evaluations: '16', scored: final, seed: '1'}
files: {curves.csv: sha256-2ff4501e3b9e533f126a783c, designs.csv: sha256-eae04c9320255e8cace0df65, holdout.bin: sha256-24741b762dd402097e669791, nominal.bin: sha256-44fcb60ccd93ac41e9897c39, parameters.txt: sha256-ac8565297ddcbbe1cf2a97bd, result.txt: sha256-390ce7980d91377ec6818134, search.bin: sha256-2293922bc4bfe19237c1c68f, snapshots.csv: sha256-e47bb5c820431f3dfedcc883}
digest: sha256-92ce3e072eeedd2f1883183c
