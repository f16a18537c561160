# What holding back from constraints does in fresh scenarios. See docs/definitions.md.
problems:
  - name: brake
    model: disc-brake
    holdout: {sobol: 1024}
    constraints:
      - {name: width_slack, holds: joint-chance(0.95)}
      - {name: pressure_slack, holds: joint-chance(0.95)}
      - {name: temperature_slack, holds: joint-chance(0.95)}
      - {name: torque_slack, holds: joint-chance(0.95)}
    sweep: {hold-back: [false, true]}
  - name: Osyczka2
    moea: Osyczka2
    noise: normal(0, 0.05)
    holdout: {sobol: 1024}
    reference: [0, 80]
    sweep: {hold-back: [false, true]}
algorithms: [RacingEMOA]
population: 40
simulations: 32000
seeds: 11
indicators: [hv]
snapshots: false
