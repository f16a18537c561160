format: 1
evaluations: 8
simulations: 24
seconds: 0.139
failures: 0
failed-designs: 0
versions: RobustMO 0.1.0, MOEA Framework 5.0, Java 17.0.15
settings: {model: rocket-injector, scenarios: '3 from a file, with the digest ed3142ade17bd024', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: moea, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '8', scored: final, seed: '1'}
files: {curves.csv: sha256-234f735bdc796c6b9cf98a9f, designs.csv: sha256-32e5f8a1ff40916187da24d5, nominal.bin: sha256-6b9a1fbbeefe5c9fe6284946, parameters.txt: sha256-2a72a9c83638314cbe835846, result.txt: sha256-b63ddf9e7f96ed879f01519a, search.bin: sha256-5894076c5dc21dd77a0bf504, snapshots.csv: sha256-cab0c6f41bb50a189d7dc9be}
digest: sha256-2b65585550030e1c367ac7f5
