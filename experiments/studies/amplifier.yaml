# The resistors of a transistor amplifier, sized with ngspice. See docs/tutorial-circuit.md.
problems:
  - command: [ngspice, -b, amplifier.cir]
    protocol: files
    templates: {amplifier.cir: amplifier.tmpl}
    read:
      gain: {pattern: '^gain = (\S+)'}
      power: {pattern: '^power = (\S+)'}
      headroom: {pattern: '^headroom = (\S+)'}
    workers: 2
    variables:
      - {name: r1, min: 100000, max: 300000}
      - {name: rc, min: 1000, max: 10000}
      - {name: re, min: 100, max: 1000}
    constants: {r2: 15000}
    uncertain:
      - {name: beta, distribution: "uniform(100, 300)"}
      - {name: temperature, distribution: "uniform(-20, 70)"}
      - {name: supply, distribution: "uniform(11, 13)"}
    scenarios: {sobol: 8}
    objectives: [{name: gain, sense: max}, {name: power}]
    constraints: [{name: headroom, min: 2}]
    reference: [0, 30]
    ideal: [35, 0]
robustness: str(worst)
algorithms: [NSGAII]
population: 12
evaluations: 120
seeds: 1
indicators: [hv]
