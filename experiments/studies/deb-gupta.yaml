# A nominal search settles in the narrow well at x2 = 0.85; a robust one in the broad well at 0.35.
# Both mutate widely: with small steps, the nominal search often never finds the narrow well.
problems:
  - model: deb-gupta-3
    holdout: {sobol: 1024}
robustness: rts(mean)
algorithms:
  - {name: NSGAII, label: NSGA-II nominal, search: nominal, properties: {pm.distributionIndex: 1}}
  - {name: NSGAII, label: NSGA-II RTS, properties: {pm.distributionIndex: 1}}
population: 100
evaluations: 10000
seeds: 5
indicators: [hv]
