format: 1
evaluations: 8
simulations: 32
seconds: 0.041
failures: 0
failed-designs: 0
versions: RobustMO 0.1.0, jMetal 6.6, Java 17.0.15
settings: {variables: '[{name: sugar, min: 0, max: 1, type: real}, {name: flour, min: 0, max: 1, type: real}]', objectives: '[{name: taste, sense: max}, {name: cost, sense: min}]', observations: sha256-eadea86f931b4d4dad67ed7b, linear-constraints: '[{terms: {sugar: 1, flour: 1}, min: 1, max: 1}]', scenarios: '{sobol: 4, seed: 1}', reference: '[0, 4]', ideal: '[5, 1]', scaling: 'true', framework: jmetal, algorithm: RobustEMOA, label: RobustEMOA, search: str(cvar(0.5)), scalarisation: length, properties: '{}', population: '4', evaluations: '8', scored: final, seed: '1'}
files: {FUN.csv: sha256-cab2d192a9e5be3b85533de2, VAR.csv: sha256-a178f5574aad4707dc2d0314, curves.csv: sha256-6dfe8a900056074546f7b0fb, designs.csv: sha256-a825afeaccb27190817486f5, nominal.bin: sha256-dbe00dbef79a20d7198756ec, search.bin: sha256-f378e28ab19d4e0466869ad2, snapshots.csv: sha256-296f7e8b52b525bc016d6715}
digest: sha256-ec42c30028b0419e42b62488
