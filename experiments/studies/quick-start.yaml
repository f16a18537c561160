# Does it pay to search robustly? Every search may call the model 25,600 times.
problems:
  # The highest peaks are narrow, so errors in setting the variables miss them. Robust search pays.
  - {model: gmm, holdout: {sobol: 1024}}
  # The same designs are good in nearly every scenario. Ignoring the uncertainty costs little.
  - {model: rocket-injector, scenarios: {sobol: 128}, holdout: {sobol: 1024}}
robustness: str(cvar(0.9))
algorithms:
  - {name: NSGAII, label: NSGA-II nominal, search: nominal}
  - {name: NSGAII, label: NSGA-II 128 scenarios}
  - RacingEMOA
population: 40
simulations: 25600
seeds: 7
indicators: [hv]
