format: 1
evaluations: 8
simulations: 24
seconds: 0.144
failures: 0
failed-designs: 0
versions: RobustMO 0.1.0, MOEA Framework 5.0, Java 17.0.15
settings: {model: rocket-injector, constraints: '[{name: face_temperature, max: 1, holds: chance(0.5)}]', scenarios: '3 from a file, with the digest 13410b8dd2e9fa6', holdout: '{sobol: 4, seed: 1}', reference: '[1.05, 1.3, 1.2]', ideal: '[0, 0, -0.44]', scaling: 'true', framework: moea, algorithm: RobustEMOA, label: RobustEMOA, search: str(cvar(0.5)), scalarisation: length, properties: '{}', population: '4', evaluations: '8', scored: final, seed: '1'}
files: {curves.csv: sha256-3d479a22a71b94d7692c04f2, designs.csv: sha256-a66ad72f1870f8b598191c38, holdout.bin: sha256-e7716ea22f28b910f5b71d69, nominal.bin: sha256-dc7cceee1eb5bfcace899985, parameters.txt: sha256-2a72a9c83638314cbe835846, result.txt: sha256-7728f045f8ee5a585f827e2d, search.bin: sha256-b3ee2b968c953311b552f8d1, snapshots.csv: sha256-482733ce35b501f9833af839}
digest: sha256-305f8be9f968bf2bcb4cfea6
