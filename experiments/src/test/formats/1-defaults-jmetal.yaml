problems:
  - {name: unstated, jmetal: Srinivas, noise: "normal(0, 0.1)", scenarios: {sobol: 2}}
  - {name: no ideal, jmetal: Tanaka, noise: "normal(0, 0.01)", scenarios: {sobol: 2}, reference: [0.1, 1.2]}
algorithms: [NSGAII]
indicators: [hv, r2(chebyshev)]
population: 4
evaluations: 80
seeds: 1
