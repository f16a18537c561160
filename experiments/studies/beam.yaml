# The thinnest beam that bears its loads 99 times in 100. See docs/optimise.md.
problems:
  - python: beam.py:bend
    variables: [{name: width, min: 1, max: 5}, {name: height, min: 1, max: 5}]
    uncertain:
      - {name: down, distribution: "normal(1000, 100)"}
      - {name: across, distribution: "normal(500, 100)"}
      - {name: strength, distribution: "normal(40000, 2000)"}
      - {name: stiffness, distribution: "normal(29e6, 1.45e6)"}
    objectives: [{name: area}, {name: sag}]
    outputs: [margin]
    requirements: {satisfy: [margin>=0], at-least: 0.99, sort: area}
