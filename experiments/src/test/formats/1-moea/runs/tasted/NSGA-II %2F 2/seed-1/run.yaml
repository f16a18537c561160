format: 1
evaluations: 8
simulations: 32
seconds: 0.071
failures: 0
failed-designs: 0
versions: RobustMO 0.1.0, MOEA Framework 5.0, Java 17.0.15
settings: {variables: '[{name: sugar, min: 0, max: 1, type: real}, {name: flour, min: 0, max: 1, type: real}]', objectives: '[{name: taste, sense: max}, {name: cost, sense: min}]', observations: sha256-eadea86f931b4d4dad67ed7b, linear-constraints: '[{terms: {sugar: 1, flour: 1}, min: 1, max: 1}]', scenarios: '{sobol: 4, seed: 1}', reference: '[0, 4]', ideal: '[5, 1]', scaling: 'true', framework: moea, algorithm: NSGAII, label: NSGA-II / 2, search: str(cvar(0.5)), preferences: '2', scalarisation: length, properties: '{pm.rate: 0.5}', population: '4', evaluations: '8', scored: final, seed: '1'}
files: {curves.csv: sha256-7a98b2c402e0401de8fe05b4, designs.csv: sha256-0af394a6e365287117eaa198, nominal.bin: sha256-d74cc5dbdc720b445a6d8038, parameters.txt: sha256-fd49624535ce0ec7d4bcedd8, result.txt: sha256-2c0b61b198265c21bda6ad9d, search.bin: sha256-4f6a579cfbfa13c31ad80b3f, snapshots.csv: sha256-48ee6a8c12d13caf4ed38de7}
digest: sha256-9abd8f41f8b01d551a6b814b
