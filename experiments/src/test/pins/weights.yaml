# Other weights count among a run's settings, for imported runs too.
problems:
  - name: p
    command: [sh, model.sh]
    variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 2}]
    objectives: [{name: a}, {name: c}]
    scenarios: {file: climates.csv}
    reference: [9, 9]
    ideal: [0, 0]
robustness: str(worst-of(wet, dry))
algorithms:
  - NSGAII
  - {name: NSGAII, label: nominal, search: nominal}
  - {name: NSGAII, label: wet, search: 'rts(worst-of(wet))', scenarios: {file: climates.csv}}
  - designs: runs.csv
seeds: 2
