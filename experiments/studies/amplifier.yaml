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
    noise: {distribution: "normal(0, 0.01)", relative: true}
    constants: {r2: 15000}
    uncertain:
      - {name: beta, distribution: "uniform(100, 300)"}
      - {name: temperature, distribution: "uniform(-20, 70)"}
      - {name: supply, distribution: "uniform(11, 13)"}
    objectives: [{name: power}, {name: gain, sense: max}]
    outputs: [headroom]
    requirements: {satisfy: [gain>=18, headroom>=2], at-least: 0.99, sort: power}
budget: 1000
