# Does it pay to search robustly? Five searches on the rocket injector, all judged on single uses.
problems:
  - model: rocket-injector
    scenarios: {sobol: 128}
    holdout: {sobol: 1024}
robustness: str(cvar(0.9))
algorithms:
  - {name: NSGAII, label: NSGA-II nominal, search: nominal}
  - {name: NSGAII, label: NSGA-II RTS, search: rts(cvar(0.9))}
  - {name: NSGAII, label: NSGA-II STR}
  - {name: SPEA2, label: SPEA2 STR}
  - {name: Random, label: Random}
population: 40
evaluations: 2000
seeds: 10
indicators: [hv]
