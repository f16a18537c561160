{model-calls: 396}
