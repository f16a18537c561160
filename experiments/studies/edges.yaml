# What a confidence and a margin do for constraints in fresh scenarios. See docs/definitions.md.
problems:
  - name: brake
    model: disc-brake
    holdout: {sobol: 1024}
    constraints:
      - {name: width_slack, holds: joint-chance(0.95)}
      - {name: pressure_slack, holds: joint-chance(0.95)}
      - {name: temperature_slack, holds: joint-chance(0.95)}
      - {name: torque_slack, holds: joint-chance(0.95)}
  - {name: brake with confidence, model: disc-brake, holdout: {sobol: 1024}}
  - {name: Osyczka2, moea: Osyczka2, noise: normal(0, 0.05), holdout: {sobol: 1024}, reference: [0, 80]}
  - name: Osyczka2 with margins
    moea: Osyczka2
    noise: normal(0, 0.05)
    holdout: {sobol: 1024}
    reference: [0, 80]
    constraints:
      - {name: c1, holds: worst(margin(0.1))}
      - {name: c2, holds: worst(margin(0.1))}
      - {name: c3, holds: worst(margin(0.1))}
      - {name: c4, holds: worst(margin(0.3))}
      - {name: c5, holds: worst(margin(0.3))}
      - {name: c6, holds: worst(margin(0.3))}
algorithms: [RacingEMOA]
population: 40
simulations: 32000
seeds: 11
indicators: [hv]
snapshots: false
