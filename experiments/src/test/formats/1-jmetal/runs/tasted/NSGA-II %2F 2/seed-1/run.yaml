format: 1
evaluations: 8
simulations: 32
seconds: 0.024
failures: 0
failed-designs: 0
versions: RobustMO 0.1.0, jMetal 6.6, Java 17.0.15
settings: {variables: '[{name: sugar, min: 0, max: 1, type: real}, {name: flour, min: 0, max: 1, type: real}]', objectives: '[{name: taste, sense: max}, {name: cost, sense: min}]', observations: sha256-eadea86f931b4d4dad67ed7b, linear-constraints: '[{terms: {sugar: 1, flour: 1}, min: 1, max: 1}]', scenarios: '{sobol: 4, seed: 1}', reference: '[0, 4]', ideal: '[5, 1]', scaling: 'true', framework: jmetal, algorithm: NSGAII, label: NSGA-II / 2, search: str(cvar(0.5)), preferences: '2', scalarisation: length, properties: '{pm.rate: 0.5}', population: '4', evaluations: '8', scored: final, seed: '1'}
files: {FUN.csv: sha256-235de4cd2a01600a82456d69, VAR.csv: sha256-728b7c8c39abe56d8b1676e5, curves.csv: sha256-05775c898a007183dec72f17, designs.csv: sha256-c4d0b02b58748c6aa1f9f8c2, nominal.bin: sha256-efb1fc695c19e7897e23669e, search.bin: sha256-46871cd77516920049818a93, snapshots.csv: sha256-e8bff5745e038a35924dd5be}
digest: sha256-d8757936a49adf4398439d57
