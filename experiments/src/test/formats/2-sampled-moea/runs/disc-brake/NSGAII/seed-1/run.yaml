format: 1
evaluations: 40
simulations: 1280
seconds: 0.214
failures: 0
failed-designs: 0
model-calls: {search: 1280, scoring: 4, holdout: 128}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 2
settings: {model: disc-brake, scenarios: '{sobol: 32, seed: 1}', holdout: '{sobol: 32, seed: 1}', reference: '[5.89, 3.27]', ideal: '[1.2, 1.1]', scaling: 'true', framework: moea, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {curves.csv: sha256-499698c8cdfc10766d8a2dbf, designs.csv: sha256-912dd68ced2bddf25e48884d, holdout.bin: sha256-19ef75b72ef0e0de4afda481, nominal.bin: sha256-57c555d3fdf53859b71be16a, parameters.txt: sha256-a5d0468bf7eab9f205ef82fe, result.txt: sha256-5897ef7bfb79de5daf6a277a, search.bin: sha256-0c1e2447123c9421393b5bd5, snapshots.csv: sha256-38876ad0c09697da86635c7c}
digest: sha256-ab8be61f14a1237322b20f5d
