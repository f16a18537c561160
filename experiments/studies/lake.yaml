# Release rules for a shallow lake: does it pay to search under deep uncertainty? See docs/tutorial-lake.md.
problems:
  - name: lake
    model: lake(10)
    scenarios: {sobol: 64}
    holdout: {lhs: 1000}
    requirements: {satisfy: reliability>=0.95, at-least: 0.6, sort: benefit}
robustness: rts(mean)
algorithms:
  - {name: NSGAII, label: nominal, search: nominal}
  - {name: NSGAII, label: robust}
population: 40
evaluations: 3000
seeds: 5
indicators: [hv]
