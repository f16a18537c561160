# Ten settings, of which one is picked once the scenario is known. See docs/concepts.md.
problems:
  - model: correlated-dtlz2
    scenarios: {sobol: 64}
    holdout: {sobol: 1024}
robustness: front-statistic(cvar(0.9))
algorithms:
  - RobustEMOA
  - RacingEMOA
  - {name: RobustEMOA, label: RobustEMOA under STR, search: str(cvar(0.9))}
population: 10
evaluations: 2000
seeds: 11
indicators: [hv]
