format: 1
evaluations: 8
simulations: 32
seconds: 0.078
failures: 0
failed-designs: 0
versions: RobustMO 0.1.0, MOEA Framework 5.0, Java 17.0.15
settings: {variables: '[{name: sugar, min: 0, max: 1, type: real}, {name: flour, min: 0, max: 1, type: real}]', objectives: '[{name: taste, sense: max}, {name: cost, sense: min}]', observations: sha256-eadea86f931b4d4dad67ed7b, linear-constraints: '[{terms: {sugar: 1, flour: 1}, min: 1, max: 1}]', scenarios: '{sobol: 4, seed: 1}', reference: '[0, 4]', ideal: '[5, 1]', scaling: 'true', framework: moea, algorithm: RobustEMOA, label: RobustEMOA, search: str(cvar(0.5)), scalarisation: length, properties: '{}', population: '4', evaluations: '8', scored: final, seed: '1'}
files: {curves.csv: sha256-db4488f3e19d890745014081, designs.csv: sha256-9962e6cb5fb876927f356bde, nominal.bin: sha256-43bec15f76b46f9429b32f65, parameters.txt: sha256-2a72a9c83638314cbe835846, result.txt: sha256-d5e6998d18f57cc4f8b5d95a, search.bin: sha256-e24be54dcb23209b9a0f5514, snapshots.csv: sha256-eba106ffa014ed7e6994f2ab}
digest: sha256-41a23033fa0ac112072d7529
