format: 1
evaluations: 80
simulations: 160
seconds: 0.17
failures: 0
failed-designs: 0
versions: RobustMO 0.1.0, jMetal 6.6, Java 17.0.15
settings: {jmetal: Srinivas, noise: '{distribution: [normal(0,0.1)], relative: false, bounds: clamp}', scenarios: '{sobol: 2, seed: 1}', reference: '[159.063127870202, 44.2851103711699]', ideal: '[16.726383832459, -140.523022861111]', scaling: 'true', framework: jmetal, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '80', scored: final, seed: '1'}
files: {FUN.csv: sha256-8725c61185602b35e7ceb4ee, VAR.csv: sha256-5f6eae91f13ac1a554c7efb3, curves.csv: sha256-9a8dad49aa534e7b29583937, designs.csv: sha256-9ca610e885087e3081fc466c, nominal.bin: sha256-0d394a6bd35c3156fe4e372f, search.bin: sha256-9e577953e312c3479fe7edeb, snapshots.csv: sha256-275d3086cbc08e07b1aae9d4}
digest: sha256-00f52ee7b437632bd75da4b6
