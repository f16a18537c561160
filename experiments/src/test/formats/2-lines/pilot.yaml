{model-calls: 4}
