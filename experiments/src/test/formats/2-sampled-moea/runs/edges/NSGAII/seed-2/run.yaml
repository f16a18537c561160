format: 1
evaluations: 40
simulations: 320
seconds: 0.13
failures: 0
failed-designs: 0
model-calls: {search: 320, scoring: 4, holdout: 32}
versions: RobustMO 0.2.0, MOEA Framework 5.0, Java 17.0.15
revision: 2
settings: {moea: Srinivas, constraints: '[{name: c1, holds: chance(0.75)}, {name: f1, max: 200, holds: worst}]', noise: '{distribution: [normal(0,0.5)], relative: false, bounds: clamp}', scenarios: '{random: 8, seed: 1}', holdout: '{random: 8, seed: 1}', reference: '[218.989999994505, 53.2860356709544]', ideal: '[10.100000054683, -200.249999999975]', scaling: 'true', framework: moea, algorithm: NSGAII, label: NSGAII, search: str(cvar(0.9)), scalarisation: length, properties: '{}', population: '4', evaluations: '40', scored: final, seed: '2'}
files: {curves.csv: sha256-75d5a8cc09dd5e309d6d80c0, designs.csv: sha256-c96db59ebf13769a6c182705, holdout.bin: sha256-3a0bea6ede45e01d26ff78d8, nominal.bin: sha256-c4a7721ff1553612a3ab736e, parameters.txt: sha256-38c06d552a24e5e2118c2dc0, result.txt: sha256-9d518a70d2b642162a48f634, search.bin: sha256-9413da0c1f74c395dd2ae327, snapshots.csv: sha256-5ab2fc7498dee65415b5b1ef}
digest: sha256-df09d3822efbce40d94fb454
