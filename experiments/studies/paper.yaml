# A comparison for a paper: five algorithms on five problems, at three levels of noise.
# docs/tutorial-paper.md goes from here to a PDF.
problems:
  - model: tp1
    noise: &noise {relative: range}
    holdout: &holdout {sobol: 512}
    sweep: &levels
      noise: {distribution: ["uniform(-0.02, 0.02)", "uniform(-0.05, 0.05)", "uniform(-0.1, 0.1)"]}
      labels: [0.02, 0.05, 0.1]
  - {model: tp2, noise: *noise, holdout: *holdout, sweep: *levels}
  - {model: tp3, noise: *noise, holdout: *holdout, sweep: *levels}
  - {model: tp4, noise: *noise, holdout: *holdout, sweep: *levels}
  - {model: tp5, noise: *noise, holdout: *holdout, sweep: *levels}
robustness: rts(mean)
algorithms:
  - RacingEMOA
  - RTEA
  - {name: NSGAII, label: NSGA-II resampled, search: resampled(4)}
  - {name: NSGAII, label: NSGA-II nominal, search: nominal}
  # These runs were made by paper-rival.py.
  - {label: Rival ES, designs: paper-rival.csv, evaluations: 10000, simulations: 10000}
control: RacingEMOA
population: 20
simulations: 10000
seeds: 11
snapshots: holdout
indicators: [hv, igd+]
