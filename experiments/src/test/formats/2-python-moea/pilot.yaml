{model-calls: 536}
