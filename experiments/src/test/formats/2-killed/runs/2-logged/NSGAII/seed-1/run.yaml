format: 1
evaluations: 40
simulations: 80
seconds: 0.517
failures: 0
failed-designs: 0
model-calls: {search: 72, scoring: 4, holdout: 16}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 2
settings: {python: '2-logged.py:logged', vectorised: 'false', scenario-index: 'false', variables: '[{name: x, min: 0, max: 1, type: real}, {name: y, min: 0, max: 1, type: real}]', objectives: '[{name: a, sense: min}, {name: b, sense: min}]', uncertain: '[{name: u, distribution: uniform(0,1), nominal: 0.5}]', constraints: '[{name: g, max: 2, holds: worst}]', scenarios: '{sobol: 2, seed: 1}', holdout: '{sobol: 4, seed: 1}', reference: '[1.22287406959858, 1.58548886940905]', ideal: '[0.15087893347712, 0.0993540762313729]', scaling: 'true', the file 2-logged.py: sha256-68331ae7bdceae271ed8480c, framework: moea, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '40', scored: final, seed: '1'}
files: {curves.csv: sha256-71e5d2adef3410a94de33ce1, designs.csv: sha256-a943919668aa5b247a60588d, holdout.bin: sha256-f313f8529a8b2ab440c6c00e, nominal.bin: sha256-ccd6ca17902da7786daaf42b, parameters.txt: sha256-a5d0468bf7eab9f205ef82fe, result.txt: sha256-2fac0caae1b62dc6d8d3008e, search.bin: sha256-9612904a86232117ed794eec, snapshots.csv: sha256-3e9a15184b6889b5e579bdd6}
digest: sha256-e08b773db1429c31e57bbca5
