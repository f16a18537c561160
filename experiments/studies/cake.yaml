# The cake of docs/tutorial-cake.md, which says where to get cake.csv.
problems:
  - name: cake
    observations: cake.csv
    variables:
      - {name: wheat_flour, min: 0, max: 1}
      - {name: spelt_flour, min: 0, max: 1}
      - {name: sugar, min: 0, max: 1}
      - {name: chocolate, min: 0, max: 1}
      - {name: nuts, min: 0, max: 1}
      - {name: carrot, min: 0, max: 1}
    objectives:
      - {name: calories, sense: min}
      - {name: taste, sense: max}
      - {name: browning, sense: max}
    linear-constraints:
      - {terms: {wheat_flour: 1, spelt_flour: 1, sugar: 1, chocolate: 1, nuts: 1, carrot: 1}, min: 1, max: 1}
      - {terms: {wheat_flour: 1, spelt_flour: 1}, min: 0.2, max: 0.4}
      - {terms: {sugar: 1}, min: 0.15, max: 0.35}
      - {terms: {chocolate: 1, nuts: 1, carrot: 1}, min: 0.2}
    scenarios: {sobol: 1024}
    reference: [600, 0, 0]
    ideal: [360, 4, 1]
robustness: str(mean)
algorithms: [RobustEMOA]
population: 20
evaluations: 1000
seeds: 3
indicators: [hv]
