# RobustEMOA against three stock algorithms on every built-in problem. See docs/robust-emoa.md.
problems:
  - {model: rocket-injector, scenarios: {sobol: 128}, holdout: {sobol: 1024}}
  - {model: correlated-dtlz2, holdout: {sobol: 2048}}
  - {name: lake, model: lake(10), holdout: {sobol: 256}}
  - {model: deb-gupta-1, holdout: {sobol: 1024}}
  - {model: deb-gupta-2, holdout: {sobol: 1024}}
  - {model: deb-gupta-3, holdout: {sobol: 1024}}
  - {model: deb-gupta-4, holdout: {sobol: 1024}}
robustness: str(cvar(0.9))
algorithms:
  - RobustEMOA
  - NSGA-II
  - MOEA/D
  - SMS-EMOA
population: 40
evaluations: 4000
seeds: 11
indicators: [hv]
