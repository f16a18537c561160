format: 1
evaluations: 4
simulations: 4
seconds: 0.148
failures: 0
failed-designs: 0
versions: RobustMO 0.1.0, MOEA Framework 5.0, Java 17.0.15
settings: {variables: '[{name: sugar, min: 0, max: 1, type: real}, {name: flour, min: 0, max: 1, type: real}]', objectives: '[{name: taste, sense: max}, {name: cost, sense: min}]', observations: sha256-eadea86f931b4d4dad67ed7b, scenarios: '{sobol: 4, seed: 1}', reference: '[0.105920131632692, 4.60235108845703]', ideal: '[4.8205619900605, -0.156524952398387]', scaling: 'true', framework: moea, algorithm: Sobol, label: Sobol, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '4', scored: final, seed: '1'}
files: {curves.csv: sha256-b3788bfaa7a32785e8e7e6ec, designs.csv: sha256-b84c87e509a25406fabebc82, nominal.bin: sha256-3ae33f677f1e92e0e1b97ff1, parameters.txt: sha256-84176f753202e90ca9ed6a98, result.txt: sha256-509487bad3b0978f33912d22, search.bin: sha256-471f2fcaaeabfe1dfbdfc723, snapshots.csv: sha256-c6ee2617320875cee634eb9b}
digest: sha256-6b84a5b94afe89113451a825
